/*
 * A learner's way through the lesson, stored under "tote.lesson.v1" as { chapter, steps }. A step is known by its id,
 * so ids never change, and a step that asks something new takes a new one. A later format takes a new name.
 */
import { useCallback, useState } from "react";
import { readStored, store } from "./storage.ts";

export interface StepRecord {
  /** Whether the learner found the answer or asked for it. */
  status?: "solved" | "shown";
  /** As it stands in the controls. */
  answer?: unknown;
  /** As it was last checked. */
  tried?: unknown;
  hints?: number;
}

export type Steps = Readonly<Record<string, StepRecord | undefined>>;

const NAME = "lesson.v1";

function read(): { chapter?: string; steps: Steps } {
  const { chapter, steps } = Object(readStored(NAME)) as Record<string, unknown>;
  return { chapter: typeof chapter === "string" ? chapter : undefined, steps: Object(steps) as Steps };
}

export function lastChapter(): string | undefined {
  return read().chapter;
}

export function rememberChapter(chapter: string): void {
  store(NAME, { ...read(), chapter });
}

/** Progress that `isKept` outlives the page. A step set to undefined starts afresh. */
export function useProgress(isKept: boolean): [Steps, (changed: Steps) => void] {
  const [steps, setSteps] = useState<Steps>(() => (isKept ? read().steps : {}));
  const change = useCallback(
    (changed: Steps) => {
      setSteps((old) => ({ ...old, ...changed }));
      // Read again, so that another tab's steps are not overwritten.
      if (isKept) store(NAME, { ...read(), steps: { ...read().steps, ...changed } });
    },
    [isKept],
  );
  return [steps, change];
}
