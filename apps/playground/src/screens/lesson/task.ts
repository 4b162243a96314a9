import { createContext, type ReactNode, use } from "react";
import type { StepRecord } from "../../state/progress.ts";
import type { Examples } from "../../worker/lesson-calls.ts";

export interface Step {
  /** In links and stored progress, so it never changes. */
  id: string;
  title: string;
  /** It asks nothing, so there is nothing to finish. */
  isTold?: boolean;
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
