import type { Problem } from "../../problem/model.ts";

/** Where the evidence puts a fault, from the most basic. */
export type Stage =
  "build" | "reading" | "marking" | "buying" | "printing" | "size" | "time" | "memory" | "crash" | "unknown";

/** One fault in a program, written for its author. */
export interface Finding {
  stage: Stage;
  /** What was seen, and the working. It gives advice only where an experiment supports that. */
  summary: string;
  /** A valid contest input on which the program was seen to fail. */
  input?: string;
  /** The right answer to that input. */
  expected?: string;
  /** What the program printed for it. */
  found?: string;
  /** Such as `"main.cpp:12"`. */
  location?: string;
  /** The `id` of one of the `MISTAKES`. */
  mistake?: string;
  /** The experiments were stopped early, so there may be more to find. Only the last finding says so. */
  isCutShort?: boolean;
}

/** What a program did on one input. */
export interface Trial {
  /** By itself, with a crash or a failing exit, or at the limit on time, memory or output. */
  ending: "finished" | "crashed" | "time" | "memory" | "output";
  /** What it gave as its answer. */
  output: string;
  /** What it wrote somewhere that is not read, such as `"standard error"`. */
  elsewhere?: { place: string; text: string };
  /** What is known of a crash. `isAboutInput` says that the language's own reader or parser gave up. */
  crash?: { cause?: string; location?: string; isAboutInput?: boolean };
}

/**
 * Runs the program on an input, under the judge's limits. `checked` asks for a slower run that can say more
 * about a crash, such as one with sanitizers; it may be ignored. Some inputs are in a wrong format on
 * purpose, so a crash must come back as a trial.
 */
export type RunProgram = (input: string, checked: boolean) => Promise<Trial>;

/** A test that the program failed. */
export interface FailedTest {
  problem: Problem;
  trial: Trial;
  /** No finding then quotes it, nor any part of it that could give it away. */
  isSecret?: boolean;
}
