export type Language = "python" | "javascript";

/** Calls one function of the learner's for each cell, with `given` as its global variables. */
export interface CellsTask {
  name: string;
  given: Record<string, unknown>;
  cells: number[][];
  /** Cells that cannot exist. They are asked last, and whatever goes wrong in them is let pass. */
  impossible: number[][];
  mostCalls: number;
  /** What it prints is dropped. */
  isQuiet?: boolean;
}

export interface Job {
  code: string;
  /** Standard input, which is also the file input.txt. */
  input: string;
  /** Absent for a whole program. */
  cells?: CellsTask;
}

/** A number; null for None, null or undefined; or else the text of what was returned. */
export type CellValue = number | null | string;

export interface Outcome {
  ending: "finished" | "syntax" | "crashed" | "recursion" | "time" | "memory" | "output" | "calls";
  /** The start of standard output. */
  output: string;
  errors: string;
  /** The files that it wrote. */
  files: Record<string, string>;
  fault?: { cause: string; line?: number; isAboutInput?: boolean };
  /** For the cells that were answered, and then the impossible ones. */
  values: CellValue[];
  /** By the name of the function. */
  calls: Record<string, number>;
  /** Variables that JavaScript made global, because they were assigned but never declared. */
  undeclared?: string[];
}

export const NOTHING: Omit<Outcome, "ending"> = { output: "", errors: "", files: {}, values: [], calls: {} };

export const MOST_PRINTED = 200_000;
export const MOST_KEPT = 10_000;
export const MOST_MEMORY_MB = 256;

/** From a runner. Printed text is sent as it comes, so that it survives a run that has to be stopped. */
export type RunnerMessage =
  | { isReady: true; snapshot?: Blob }
  | { printed: string; stream: "output" | "errors" }
  | { outcome: Pick<Outcome, "ending"> & Partial<Outcome> }
  | { failure: string };

/** Pyodide's files by name, and then the state of a fresh interpreter. */
export interface PythonKit {
  files: Record<string, Blob>;
  snapshot?: Blob;
}
