import { type ReactNode, useEffect, useRef } from "react";
import { lastChapter, rememberChapter, type Steps, useProgress } from "../../state/progress.ts";
import { replaceAddress } from "../../state/use-location.ts";
import { counted } from "../../words/numbers.ts";
import type { Examples } from "../../worker/lesson-calls.ts";
import { CHAPTERS } from "./chapters/index.ts";
import { StepView } from "./step-view.tsx";
import type { Chapter } from "./task.ts";

function isFinished({ steps }: Chapter, progress: Steps): boolean {
  return steps.every(({ id, isSummary, isOptional }) => isSummary || isOptional || progress[id]?.status);
}

/**
 * Shows one chapter of the lesson as a page, up to its first unanswered question. `fragment` is the part of
 * the URL after "#", either "chapter" or "chapter/step".
 */
export function ReadingView({ fragment, examples }: { fragment: string; examples: Examples }): ReactNode {
  const [progress, onProgress] = useProgress(true);
  const [chapterId, stepId] = fragment.split("/");
  const chapterIndex = Math.max(
    0,
    CHAPTERS.findIndex(({ id }) => id === (chapterId || lastChapter())),
  );
  const chapter = CHAPTERS[chapterIndex]!;
  const [previousChapter, nextChapter] = [CHAPTERS[chapterIndex - 1], CHAPTERS[chapterIndex + 1]];
  const isChapterDone = isFinished(chapter, progress);
  const steps = chapter.steps.filter(({ id, isOptional }) => !isOptional || id === stepId || progress[id]);
  const hiddenOptionalSteps = chapter.steps.filter((step) => !steps.includes(step));
  /** A step is unlocked when the last required step before it is done. */
  const isUnlocked = (index: number): boolean => {
    const stepBefore = steps[index - 1];
    return Boolean(
      stepBefore && (stepBefore.isOptional ? isUnlocked(index - 1) : progress[stepBefore.id]?.status),
    );
  };
  const lastShownIndex = steps.findLastIndex(
    ({ id }, index) => id === stepId || progress[id] || isUnlocked(index),
  );
  const shownSteps = steps.slice(0, Math.max(0, lastShownIndex) + 1);
  const lockedCount = steps.length - shownSteps.length;

  const lastAnchor = useRef<string>(undefined);
  useEffect(() => {
    // Do nothing if the URL has changed again since this render.
    if (location.hash.slice(1) !== fragment) return;
    // Put the chapter's id in the URL. Without an id, the Back button would open the most recently read
    // chapter instead of this one.
    if (chapterId !== chapter.id) replaceAddress(`#${chapter.id}`);
    rememberChapter(chapter.id);
    document.title = `${chapter.title} · Tote`;
    const anchor = stepId ? `${chapter.id}/${stepId}` : chapter.id;
    const heading = document.querySelector<HTMLElement>(`[data-anchor="${CSS.escape(anchor)}"]`);
    if (lastAnchor.current && lastAnchor.current !== anchor) {
      heading?.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
    lastAnchor.current = anchor;
    if (!stepId) return;
    // Wait until the figures above the step have been measured and have their final heights.
    const timer = setTimeout(() => heading?.scrollIntoView(), 100);
    return () => clearTimeout(timer);
  }, [fragment, chapter, chapterId, stepId]);

  return (
    <main className="prose lesson">
      <nav aria-label="Chapters">
        <ol className="step-links chapters">
          {CHAPTERS.map((other, index) => {
            const isDone = isFinished(other, progress);
            return (
              <li key={other.id}>
                <a
                  href={`#${other.id}`}
                  className={isDone ? "done" : undefined}
                  aria-current={other === chapter ? "step" : undefined}
                >
                  <b>{index + 1}</b> <span>{other.title}</span>
                  {isDone && <span className="visually-hidden">, done</span>}
                </a>
              </li>
            );
          })}
        </ol>
      </nav>
      <div className="opening">
        <h1 tabIndex={-1} data-anchor={chapter.id}>{`${chapterIndex + 1}. ${chapter.title}`}</h1>
        <p>{chapter.introduction}</p>
      </div>
      {shownSteps.map((step) => (
        <section key={step.id} className="lesson-step" aria-label={step.title}>
          <h2 tabIndex={-1} data-anchor={`${chapter.id}/${step.id}`}>
            <a href={`#${chapter.id}/${step.id}`}>{step.title}</a>
          </h2>
          <StepView
            {...{ step, examples, onProgress }}
            record={progress[step.id]}
            earlierAnswer={progress[step.usesAnswerOf ?? ""]?.tried}
          />
        </section>
      ))}
      <div className="closing-row">
        {lockedCount > 0 && (
          <p className="quiet">{`${counted(lockedCount, "more step")} in this chapter, once this one is answered or shown.`}</p>
        )}
        {isChapterDone &&
          hiddenOptionalSteps.map(({ id, title }) => (
            <p key={id}>
              For more practice: <a href={`#${chapter.id}/${id}`}>{title}</a>
            </p>
          ))}
        <p className="row spread">
          {previousChapter ? <a href={`#${previousChapter.id}`}>{`← ${previousChapter.title}`}</a> : <span />}
          {nextChapter && (
            <a
              className={isChapterDone ? "button primary" : undefined}
              href={`#${nextChapter.id}`}
            >{`Next: ${nextChapter.title} →`}</a>
          )}
        </p>
        {chapter.steps.some(({ id }) => progress[id]) && (
          <p>
            <button
              type="button"
              className="plain"
              onClick={() =>
                confirm("Clear your answers in this chapter?") &&
                onProgress(Object.fromEntries(chapter.steps.map(({ id }) => [id, undefined])))
              }
            >
              Start this chapter again
            </button>
          </p>
        )}
      </div>
    </main>
  );
}
