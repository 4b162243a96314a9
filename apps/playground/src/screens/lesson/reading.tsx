import { type ReactNode, useEffect, useRef } from "react";
import { lastChapter, rememberChapter, type Steps, useProgress } from "../../state/progress.ts";
import { replaceAddress } from "../../state/use-location.ts";
import { counted } from "../../words/numbers.ts";
import type { Examples } from "../../worker/lesson-calls.ts";
import { CHAPTERS } from "./chapters/index.ts";
import { StepView } from "./step-view.tsx";
import type { Chapter } from "./task.ts";

/** The index of the first step still to do, or -1. */
function nextIn({ steps }: Chapter, progress: Steps): number {
  return steps.findIndex(({ id, isTold, isExtra }) => !isTold && !isExtra && !progress[id]?.status);
}

/** One chapter, as far as its first open question. `fragment` is "chapter" or "chapter/step". */
export function Reading({ fragment, examples }: { fragment: string; examples: Examples }): ReactNode {
  const [progress, onProgress] = useProgress(true);
  const [chapterId, stepId] = fragment.split("/");
  const number = Math.max(
    0,
    CHAPTERS.findIndex(({ id }) => id === (chapterId || lastChapter())),
  );
  const chapter = CHAPTERS[number]!;
  const [previous, next] = [CHAPTERS[number - 1], CHAPTERS[number + 1]];
  const open = nextIn(chapter, progress);
  const steps = chapter.steps.filter(({ id, isExtra }) => !isExtra || id === stepId || progress[id]);
  const extras = chapter.steps.filter((step) => !steps.includes(step));
  const isOpen = (index: number): boolean => {
    const before = steps[index - 1];
    return Boolean(before && (before.isExtra ? isOpen(index - 1) : progress[before.id]?.status));
  };
  const reached = steps.findLastIndex(({ id }, index) => id === stepId || progress[id] || isOpen(index));
  const shown = steps.slice(0, Math.max(0, reached) + 1);
  const waiting = steps.length - shown.length;

  const arrivedAt = useRef<string>(undefined);
  useEffect(() => {
    // The reader may have moved on since this was drawn.
    if (location.hash.slice(1) !== fragment) return;
    // Back must find this chapter again, whichever was read last.
    if (chapterId !== chapter.id) replaceAddress(`#${chapter.id}`);
    rememberChapter(chapter.id);
    document.title = `${chapter.title} · Tote`;
    const place = stepId ? `${chapter.id}/${stepId}` : chapter.id;
    const heading = document.querySelector<HTMLElement>(`[data-place="${CSS.escape(place)}"]`);
    if (arrivedAt.current && arrivedAt.current !== place) {
      heading?.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
    arrivedAt.current = place;
    if (!stepId) return;
    // The figures above it take their heights a moment later.
    const timer = setTimeout(() => heading?.scrollIntoView(), 100);
    return () => clearTimeout(timer);
  }, [fragment, chapter, chapterId, stepId]);

  return (
    <main className="prose lesson">
      <nav aria-label="Chapters">
        <ol className="step-links chapters">
          {CHAPTERS.map((other, index) => {
            const isDone = nextIn(other, progress) < 0;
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
        <h1 tabIndex={-1} data-place={chapter.id}>{`${number + 1}. ${chapter.title}`}</h1>
        <p>{chapter.opening}</p>
      </div>
      {shown.map((step) => (
        <section key={step.id} className="lesson-step" aria-label={step.title}>
          <h2 tabIndex={-1} data-place={`${chapter.id}/${step.id}`}>
            <a href={`#${chapter.id}/${step.id}`}>{step.title}</a>
          </h2>
          <StepView
            {...{ step, examples, onProgress }}
            record={progress[step.id]}
            earlier={progress[step.buildsOn ?? ""]?.tried}
          />
        </section>
      ))}
      <div className="closing-row">
        {waiting > 0 && (
          <p className="quiet">{`${counted(waiting, "more step")} in this chapter, once this one is answered or shown.`}</p>
        )}
        {open < 0 &&
          extras.map(({ id, title }) => (
            <p key={id}>
              For more practice: <a href={`#${chapter.id}/${id}`}>{title}</a>
            </p>
          ))}
        <p className="row spread">
          {previous ? <a href={`#${previous.id}`}>{`← ${previous.title}`}</a> : <span />}
          {next && (
            <a
              className={open < 0 ? "button primary" : undefined}
              href={`#${next.id}`}
            >{`Next: ${next.title} →`}</a>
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
