import { type ReactNode, use, useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";
import { useKeys } from "../../ui/use-keys.ts";
import { type Feedback, StepContext, type Task } from "./task.ts";

/** The text of one step of the lesson. */
export interface SceneText {
  /** The introduction, shown when the lesson is read as a page. */
  intro: ReactNode;
  /** A shorter introduction for a slide. Omit it if the figure and the question are enough. */
  slideIntro?: string;
  question: ReactNode;
  hints: readonly string[];
  /** The step's idea in one sentence. It is shown only once the step is done. */
  mainPoint: ReactNode;
  /** Shown under the main point, on slides too. */
  formula?: string;
  /** More text after the main point. Slides leave it out. */
  children?: ReactNode;
}

interface SceneProps<Answer> extends SceneText {
  task: Task<Answer>;
  figure: ReactNode;
  controls?: ReactNode;
  /** The code that goes with the figure. A slide shows it only once the step is done. */
  listing?: ReactNode;
  /** The submit button's text. Null hides the button, for a step answered by a click in the figure. */
  submitLabel?: string | null;
  /** Changes the answer just before it is submitted. */
  answerToSubmit?(answer: Answer): Answer;
  /** Returns undefined if there is no feedback yet, for example while the worker is computing it. */
  judge(submitted: Answer): Feedback | undefined;
  solution: Answer;
}

/**
 * Lays out one step, for reading or as a slide. It asks the question, replies to each submitted answer, and
 * offers hints and the solution. It shows the main point only once the step is done.
 */
export function Scene<Answer>(props: SceneProps<Answer>): ReactNode {
  const {
    task,
    intro,
    figure,
    question,
    controls,
    submitLabel = "Check",
    answerToSubmit,
    hints,
    solution,
    mainPoint,
    formula,
    listing,
  } = props;
  const { record, saveRecord, moveSlides, numbersForm, customNumbers } = use(StepContext);
  const { isDone } = task;
  const isSlide = moveSlides !== undefined;
  const lastFeedback = task.submitted === undefined ? undefined : props.judge(task.submitted);
  // While the learner edits a submitted answer, keep its feedback if the answer was wrong, and hide the
  // feedback if it was right.
  const feedback = lastFeedback?.isRight && !task.isSubmitted ? undefined : lastFeedback;
  const isNewlySolved = feedback?.isRight && !isDone;
  useEffect(() => {
    if (isNewlySolved) saveRecord({ ...record, status: "solved" });
  });
  // After a new submission, scroll the feedback and then the figure into view, because a phone's screen may
  // not show them. If the screen cannot hold both, the figure stays in view.
  const sceneRef = useRef<HTMLDivElement>(null);
  const submittedJson = customNumbers ? undefined : JSON.stringify(task.submitted);
  const lastSubmittedJson = useRef(submittedJson);
  useEffect(() => {
    if (customNumbers || lastSubmittedJson.current === submittedJson) return;
    lastSubmittedJson.current = submittedJson;
    for (const part of [".scene-feedback", ".scene-figure"])
      sceneRef.current?.querySelector(part)?.scrollIntoView({ block: "nearest" });
  }, [submittedJson, customNumbers]);
  const showSolutionForCustomNumbers = useEffectEvent(() =>
    customNumbers?.showSolution({ status: "shown", answer: solution, tried: solution }),
  );
  const customInput = customNumbers?.input;
  useLayoutEffect(() => {
    if (customInput) showSolutionForCustomNumbers();
  }, [customInput]);
  const showSolution = (): void =>
    saveRecord({ ...record, status: "shown", answer: solution, tried: solution });
  useKeys(
    moveSlides
      ? {
          PageDown: () => (isDone ? moveSlides(1) : showSolution()),
          PageUp: () => (isDone ? saveRecord(undefined) : moveSlides(-1)),
        }
      : {},
  );

  const hintCount = Math.min(hints.length, record.hints ?? 0);
  const headingIfCorrect = record.status === "shown" ? "" : "Right.";
  const heading = customNumbers ? "With your numbers:" : feedback?.isRight ? headingIfCorrect : "Not yet.";
  // A slide has no room for both the controls and the finished formula.
  const hasControls = !customNumbers && !(isSlide && isDone && (formula || listing));
  const hasListing = listing && (!isSlide || isDone);
  return (
    <div ref={sceneRef} className={hasListing ? "scene with-listing" : "scene"}>
      <div className="scene-intro">{isSlide ? props.slideIntro : intro}</div>
      <div className="scene-figure">{figure}</div>
      <form
        className="scene-form"
        onSubmit={(event) => {
          event.preventDefault();
          task.submit(answerToSubmit ? answerToSubmit(task.answer) : task.answer);
        }}
      >
        {!customNumbers && <p className="question">{question}</p>}
        {hasControls && controls}
        {hasControls && (
          <div className="row">
            {submitLabel && (
              <button type="submit" className="primary">
                {submitLabel}
              </button>
            )}
            <button
              type="button"
              aria-disabled={hintCount === hints.length}
              onClick={() => saveRecord({ ...record, hints: hintCount + 1 })}
            >
              {hintCount > 0 && hints.length > 1 ? "Next hint" : "Hint"}
            </button>
            <button type="button" onClick={showSolution}>
              Show me
            </button>
          </div>
        )}
        <div role="status" aria-label="Reply" className="scene-feedback">
          {feedback && (
            <p
              className={`reply ${feedback.isNeutral || !task.isSubmitted ? "" : feedback.isRight ? "right" : "wrong"}`}
            >
              <b>
                {!task.isSubmitted && !feedback.isNeutral ? "Your last try:" : (feedback.heading ?? heading)}
              </b>{" "}
              {feedback.message}
            </p>
          )}
        </div>
        <div aria-live="polite" className="hints">
          {!feedback?.isRight &&
            hints.slice(isSlide ? Math.max(0, hintCount - 1) : 0, hintCount).map((hint) => (
              <p key={hint} className="hint">
                {hint}
              </p>
            ))}
        </div>
      </form>
      <div className="scene-conclusion" aria-live="polite">
        {isDone && (
          <>
            <p className="point">{mainPoint}</p>
            {formula && <pre>{formula}</pre>}
            {!isSlide && props.children}
          </>
        )}
      </div>
      {hasListing && listing}
      {isDone && numbersForm}
    </div>
  );
}

/** Lays out a step that has no question. */
export function SummaryScene({ figure, children }: { figure: ReactNode; children: ReactNode }): ReactNode {
  const { moveSlides } = use(StepContext);
  useKeys(moveSlides ? { PageDown: () => moveSlides(1), PageUp: () => moveSlides(-1) } : {});
  return (
    <div className="scene">
      <div className="scene-intro">{children}</div>
      <div className="scene-figure">{figure}</div>
    </div>
  );
}
