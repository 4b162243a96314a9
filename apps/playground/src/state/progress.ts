/*
 * A learner's progress in the lesson, stored under "tote.lesson.v1" as { chapter, steps }. Steps are stored
 * by id, so an id must never change, and a step whose question changes needs a new id. A new format must use
 * a new storage key.
 */
import { useCallback, useState } from "react";
import { readStored, store } from "./storage.ts";

export interface StepRecord {
  /** Whether the learner found the answer or asked for it. */
  status?: "solved" | "shown";
  /** The answer that is in the step's controls. */
  answer?: unknown;
  /** The answer that was last checked. */
  tried?: unknown;
  /** How many hints are shown. */
  hints?: number;
}

export type Steps = Readonly<Record<string, StepRecord | undefined>>;

const STORAGE_KEY = "lesson.v1";

function readProgress(): { chapter?: string; steps: Steps } {
  const { chapter, steps } = Object(readStored(STORAGE_KEY)) as Record<string, unknown>;
  return { chapter: typeof chapter === "string" ? chapter : undefined, steps: Object(steps) as Steps };
}

export function lastChapter(): string | undefined {
  return readProgress().chapter;
}

export function rememberChapter(chapter: string): void {
  store(STORAGE_KEY, { ...readProgress(), chapter });
}

/** The steps' records, and a function that updates some of them. Setting a step to undefined resets it. */
export function useProgress(isPersistent: boolean): [Steps, (changedSteps: Steps) => void] {
  const [steps, setSteps] = useState<Steps>(() => (isPersistent ? readProgress().steps : {}));
  const updateSteps = useCallback(
    (changedSteps: Steps) => {
      setSteps((old) => ({ ...old, ...changedSteps }));
      // Read again, so that another tab's steps are not overwritten.
      if (isPersistent)
        store(STORAGE_KEY, { ...readProgress(), steps: { ...readProgress().steps, ...changedSteps } });
    },
    [isPersistent],
  );
  return [steps, updateSteps];
}
