import { createContext, type ReactNode, use } from "react";
import type { StepRecord } from "../../state/progress.ts";
import type { Examples } from "../../worker/lesson-calls.ts";

export interface Step {
  /** In links and stored progress, so it never changes. */
  id: string;
  title: string;
  /** It asks nothing, so there is nothing to finish. */
  isTold?: boolean;
  /** It is not part of the course. It is shown to those who follow its link, or have worked on it. */
  isExtra?: boolean;
  /** The input whose odds may be changed once the step is done. All that it says when done must then still hold. */
  example?: "pair" | "pool";
  hasCosts?: boolean;
  /** The step whose answer it uses. */
  buildsOn?: string;
  View(examples: Examples): ReactNode;
}

export interface Chapter {
  id: string;
  title: string;
  opening: string;
  steps: readonly Step[];
}

/** What a step is told of where it is shown. */
export interface Stage {
  record: StepRecord;
  save(record: StepRecord | undefined): void;
  /** Present when the step is a slide: goes so many slides on. */
  turn?(slides: number): void;
  /** The last answer to the step that this one builds on. */
  earlier?: unknown;
  /** Lets the learner change the step's numbers. */
  form?: ReactNode;
  /** Present while they are changed. The step then takes no answers, and shows its own. */
  changed?: { input: string; show(record: StepRecord): void };
}

export const StageContext = createContext<Stage>({ record: {}, save() {} });

export interface Task<Answer> {
  answer: Answer;
  /** The last answer that was checked. */
  tried: Answer | undefined;
  /** The same, but only until the answer is changed. */
  checked: Answer | undefined;
  isDone: boolean;
  set(answer: Answer): void;
  check(answer: Answer): void;
}

/** The reply to one try. */
export interface Verdict {
  isRight: boolean;
  /** In place of "Right." or "Not yet." */
  heading?: string;
  /** It is news, and neither praise nor a correction. */
  isPlain?: boolean;
  says: ReactNode;
}

export const right = (says: ReactNode): Verdict => ({ isRight: true, says });
export const wrong = (says: ReactNode): Verdict => ({ isRight: false, says });

export function useTask<Answer>(start: Answer): Task<Answer> {
  const { record, save } = use(StageContext);
  const asAnswer = (stored: unknown): Answer | undefined =>
    stored !== null && typeof stored === typeof start && Array.isArray(stored) === Array.isArray(start)
      ? (stored as Answer)
      : undefined;
  const answer = asAnswer(record.answer) ?? start;
  const tried = asAnswer(record.tried);
  return {
    answer,
    tried,
    checked: JSON.stringify(tried) === JSON.stringify(answer) ? tried : undefined,
    isDone: record.status !== undefined,
    set: (next) => save({ ...record, answer: next }),
    check: (next) => save({ ...record, answer: next, tried: next }),
  };
}
