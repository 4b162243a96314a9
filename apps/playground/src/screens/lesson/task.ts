/*
 * The lesson has chapters, and a chapter has steps. A step asks one question. Its "task" is the state of the
 * learner's answer, and its "feedback" is the reply to an answer that they submitted.
 */
import { createContext, type ReactNode, use } from "react";
import type { StepRecord } from "../../state/progress.ts";
import type { Examples } from "../../worker/lesson-calls.ts";

export interface Step {
  /** Links and saved progress contain this id, so never change it. */
  id: string;
  title: string;
  /** A summary has no question, so the learner does not need to complete it. */
  isSummary?: boolean;
  /** An optional step is shown only to a learner who follows its link or has already worked on it. */
  isOptional?: boolean;
  /**
   * Names the example input whose probabilities the learner may change once the step is done. If this is set,
   * the text of the finished step must be true for any probabilities.
   */
  editableExample?: "pair" | "pool";
  /** Whether the learner may change that example's ticket costs too. */
  canEditCosts?: boolean;
  /** The id of an earlier step whose answer this step uses. */
  usesAnswerOf?: string;
  View(examples: Examples): ReactNode;
}

export interface Chapter {
  id: string;
  title: string;
  introduction: string;
  steps: readonly Step[];
}

/** What a step gets from the page around it. */
export interface StepEnvironment {
  record: StepRecord;
  saveRecord(record: StepRecord | undefined): void;
  /** Defined only when the step is shown as a slide. Moves forward by this many slides, or back if negative. */
  moveSlides?(slides: number): void;
  /** The last answer that the learner submitted in the earlier step named by `Step.usesAnswerOf`. */
  earlierAnswer?: unknown;
  /** The form in which the learner changes the example's numbers. */
  numbersForm?: ReactNode;
  /**
   * Defined only while the example has the learner's own numbers. The step then accepts no answers. Instead,
   * the step passes its solution for the new `input` to `showSolution`.
   */
  customNumbers?: { input: string; showSolution(record: StepRecord): void };
}

export const StepContext = createContext<StepEnvironment>({ record: {}, saveRecord() {} });

export interface Task<Answer> {
  /** The answer that is in the form now. It may not have been submitted yet. */
  answer: Answer;
  /** The last answer that was submitted. */
  submitted: Answer | undefined;
  /** Whether `answer` has been submitted, and has not been edited since. */
  isSubmitted: boolean;
  /** Whether the learner has solved the step or asked to see its solution. */
  isDone: boolean;
  setAnswer(answer: Answer): void;
  submit(answer: Answer): void;
}

/** The reply to one submitted answer. */
export interface Feedback {
  isRight: boolean;
  /** Replaces the default heading, which is "Right." or "Not yet." */
  heading?: string;
  /** A neutral reply only gives information, and is not coloured as right or wrong. */
  isNeutral?: boolean;
  message: ReactNode;
}

export const right = (message: ReactNode): Feedback => ({ isRight: true, message });
export const wrong = (message: ReactNode): Feedback => ({ isRight: false, message });
/** Creates neutral feedback for an answer that cannot be judged, for example because a part is missing. */
export const incomplete = (message: ReactNode): Feedback => ({
  isRight: false,
  isNeutral: true,
  heading: "",
  message,
});

/** Returns the current step's task. Ignores a saved answer that has another type than `initialAnswer`. */
export function useTask<Answer>(initialAnswer: Answer): Task<Answer> {
  const { record, saveRecord } = use(StepContext);
  const asAnswer = (storedValue: unknown): Answer | undefined =>
    storedValue !== null &&
    typeof storedValue === typeof initialAnswer &&
    Array.isArray(storedValue) === Array.isArray(initialAnswer)
      ? (storedValue as Answer)
      : undefined;
  const answer = asAnswer(record.answer) ?? initialAnswer;
  const submitted = asAnswer(record.tried);
  return {
    answer,
    submitted,
    isSubmitted: JSON.stringify(submitted) === JSON.stringify(answer),
    isDone: record.status !== undefined,
    setAnswer: (newAnswer) => saveRecord({ ...record, answer: newAnswer }),
    submit: (newAnswer) => saveRecord({ ...record, answer: newAnswer, tried: newAnswer }),
  };
}
