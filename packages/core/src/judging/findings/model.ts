import type { Problem } from "../../problem/model.ts";

/** The faulty part of a program, the most basic first. "size" is a fault that only large inputs show. */
export type Stage =
  "build" | "reading" | "marking" | "buying" | "printing" | "size" | "time" | "memory" | "crash" | "unknown";

/** One fault in a program, written for its author. */
export interface Finding {
  stage: Stage;
  /** What happened, and how to get the right result. It gives advice only if an experiment supports it. */
  summary: string;
  /** A valid contest input on which the program was seen to fail. */
  input?: string;
  /** The right answer to that input. */
  expected?: string;
  /** What the program printed for it. */
  found?: string;
  /** The file and line of a crash, such as `"main.cpp:12"`. */
  location?: string;
  /** The `id` of one of the `MISTAKES`. */
  mistake?: string;
  /** True if the experiments stopped early, so there may be more faults. Only the last finding has it. */
  isCutShort?: boolean;
}

/** What a program did on one input. */
export interface Trial {
  /** How it ended: normally, with a crash or a non-zero exit code, or at a time, memory or output limit. */
  ending: "finished" | "crashed" | "time" | "memory" | "output";
  /** What it gave as its answer. */
  output: string;
  /** What it wrote to a place that the judge does not read, such as `"standard error"`. */
  elsewhere?: { place: string; text: string };
  /** What is known of a crash. `isAboutInput` says that the language's own reader or parser failed. */
  crash?: { cause?: string; location?: string; isAboutInput?: boolean };
}

/**
 * Runs the program on an input, under the judge's limits. If `checked` is true, it may use a slower build
 * that says more about a crash, such as one with sanitizers. Some inputs are in a wrong format on purpose, so
 * if the program crashes, this must report that in the `Trial` and not throw.
 */
export type RunProgram = (input: string, checked: boolean) => Promise<Trial>;

/** A test that the program failed. */
export interface FailedTest {
  problem: Problem;
  trial: Trial;
  /** If true, no finding quotes the test, or any part that could reveal it. */
  isSecret?: boolean;
}
