import { type ReactNode, use, useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";
import { useKeys } from "../../ui/use-keys.ts";
import { StageContext, type Task, type Verdict } from "./task.ts";

export interface SceneWords {
  /** What a reader needs first. */
  lead: ReactNode;
  /** What a slide says instead, if its question needs more than the figure. */
  brief?: string;
  question: ReactNode;
  hints: readonly string[];
  /** The idea in a sentence, told only once the step is done. */
  point: ReactNode;
  /** A formula that goes with it, on slides too. */
  formula?: string;
  /** More for a reader, after the point. */
  children?: ReactNode;
}

interface SceneProps<Answer> extends SceneWords {
  task: Task<Answer>;
  figure: ReactNode;
  controls?: ReactNode;
  /** The code that goes with the figure. A slide has room for it only once the step is done. */
  listing?: ReactNode;
  /** The name of the button that checks; null where a click in the figure does. */
  action?: string | null;
  /** What is checked, if that is more than the answer as it stands. */
  prepare?(answer: Answer): Answer;
  judge(tried: Answer): Verdict | undefined;
  solution: Answer;
}

/** One step: it asks, replies to each try, offers hints and a way past, and only then tells. */
export function Scene<Answer>(props: SceneProps<Answer>): ReactNode {
  const {
    task,
    lead,
    figure,
    question,
    controls,
    action = "Check",
    prepare,
    hints,
    solution,
    point,
    formula,
    listing,
  } = props;
  const { record, save, turn, form, changed } = use(StageContext);
  const { isDone } = task;
  const judged = task.tried === undefined ? undefined : props.judge(task.tried);
  // A counterexample stays while the answer is mended; praise does not outlive its answer.
  const verdict = judged?.isRight && task.checked === undefined ? undefined : judged;
  const isNewlySolved = verdict?.isRight && !isDone;
  useEffect(() => {
    if (isNewlySolved) save({ ...record, status: "solved" });
  });
  // On a phone, the reply and the figure that goes with it may both be off the screen. The figure matters more.
  const scene = useRef<HTMLDivElement>(null);
  const tried = changed ? undefined : JSON.stringify(task.tried);
  const lastTried = useRef(tried);
  useEffect(() => {
    if (changed || lastTried.current === tried) return;
    lastTried.current = tried;
    for (const part of [".verdict", ".exhibit"])
      scene.current?.querySelector(part)?.scrollIntoView({ block: "nearest" });
  }, [tried, changed]);
  const showForNewNumbers = useEffectEvent(() =>
    changed?.show({ status: "shown", answer: solution, tried: solution }),
  );
  const changedInput = changed?.input;
  useLayoutEffect(() => {
    if (changedInput) showForNewNumbers();
  }, [changedInput]);
  const show = (): void => save({ ...record, status: "shown", answer: solution, tried: solution });
  useKeys(
    turn
      ? { PageDown: () => (isDone ? turn(1) : show()), PageUp: () => (isDone ? save(undefined) : turn(-1)) }
      : {},
  );

  const hintCount = Math.min(hints.length, record.hints ?? 0);
  const praise = record.status === "shown" ? "" : "Right.";
  const heading = changed ? "With your numbers:" : verdict?.isRight ? praise : "Not yet.";
  // A slide has no room for both the controls and the finished formula.
  const isAsking = !changed && !(turn && isDone && (formula || listing));
  const hasListing = listing && (!turn || isDone);
  return (
    <div ref={scene} className={hasListing ? "scene with-listing" : "scene"}>
      <div className="lead">{turn ? props.brief : lead}</div>
      <div className="exhibit">{figure}</div>
      <form
        className="asking"
        onSubmit={(event) => {
          event.preventDefault();
          task.check(prepare ? prepare(task.answer) : task.answer);
        }}
      >
        {!changed && <p className="question">{question}</p>}
        {isAsking && controls}
        {isAsking && (
          <div className="row">
            {action && (
              <button type="submit" className="primary">
                {action}
              </button>
            )}
            <button
              type="button"
              aria-disabled={hintCount === hints.length}
              onClick={() => save({ ...record, hints: hintCount + 1 })}
            >
              {hintCount > 0 && hints.length > 1 ? "Next hint" : "Hint"}
            </button>
            <button type="button" onClick={show}>
              Show me
            </button>
          </div>
        )}
        <div role="status" aria-label="Reply" className="verdict">
          {verdict && (
            <p
              className={`reply ${verdict.isPlain || task.checked === undefined ? "" : verdict.isRight ? "right" : "wrong"}`}
            >
              <b>
                {task.checked === undefined && !verdict.isPlain
                  ? "Your last try:"
                  : (verdict.heading ?? heading)}
              </b>{" "}
              {verdict.says}
            </p>
          )}
        </div>
        <div aria-live="polite" className="hints">
          {!verdict?.isRight &&
            hints.slice(turn ? Math.max(0, hintCount - 1) : 0, hintCount).map((hint) => (
              <p key={hint} className="hint">
                {hint}
              </p>
            ))}
        </div>
      </form>
      <div className="telling" aria-live="polite">
        {isDone && (
          <>
            <p className="point">{point}</p>
            {formula && <pre>{formula}</pre>}
            {!turn && props.children}
          </>
        )}
      </div>
      {hasListing && listing}
      {isDone && form}
    </div>
  );
}

/** A step that only tells. */
export function ToldScene({ figure, children }: { figure: ReactNode; children: ReactNode }): ReactNode {
  const { turn } = use(StageContext);
  useKeys(turn ? { PageDown: () => turn(1), PageUp: () => turn(-1) } : {});
  return (
    <div className="scene">
      <div className="lead">{children}</div>
      <div className="exhibit">{figure}</div>
    </div>
  );
}
