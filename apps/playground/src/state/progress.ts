/*
 * A learner's progress in the lesson, stored under "tote.lesson.v1" as { chapter, steps }. Steps are stored
 * by id, so an id must never change, and a step whose question changes needs a new id. A new format must use
 * a new storage key.
 */
import { useCallback, useState } from "react";
import { readStored, writeStored } from "./storage.ts";

export interface StepRecord {
  /** "solved" if the learner found the answer, and "shown" if they asked to see it. */
  status?: "solved" | "shown";
  /** The answer that the learner has entered so far. */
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
  writeStored(STORAGE_KEY, { ...readProgress(), chapter });
}

/** Returns the steps' records and a function that updates some of them. An undefined record resets a step. */
export function useProgress(isPersistent: boolean): [Steps, (changedSteps: Steps) => void] {
  const [steps, setSteps] = useState<Steps>(() => (isPersistent ? readProgress().steps : {}));
  const updateSteps = useCallback(
    (changedSteps: Steps) => {
      setSteps((old) => ({ ...old, ...changedSteps }));
      // Reads the storage again, so that progress saved by another tab is not overwritten.
      if (isPersistent)
        writeStored(STORAGE_KEY, { ...readProgress(), steps: { ...readProgress().steps, ...changedSteps } });
    },
    [isPersistent],
  );
  return [steps, updateSteps];
}
