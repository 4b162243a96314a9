export type Language = "python" | "javascript";

/** Calls one function of the learner's for each cell, with `given` as its global variables. */
export interface CellsTask {
  name: string;
  given: Record<string, unknown>;
  cells: number[][];
  /** Cells that cannot exist. They are asked last, and whatever goes wrong in them is let pass. */
  impossible: number[][];
  /** Limits on the calls of the learner's own functions: in all, and inside one another. */
  mostCalls: number;
  mostDepth: number;
  /** What it prints is dropped. */
  isQuiet?: boolean;
  /** How many of the last cell's calls to record. */
  mostRecorded?: number;
  /** Also record what is read and written by index. This is slow, and changes the words of errors. */
  tracesEntries?: boolean;
}

export interface Job {
  code: string;
  /** Standard input, which is also the file input.txt. */
  input: string;
  /** Absent for a whole program. */
  cells?: CellsTask;
}

/** A number; null for None, null or undefined; or else a short text that shows the value. */
export type CellValue = number | null | string;

/** How a run ended, or one cell of it. */
export interface Ending {
  ending: "finished" | "syntax" | "crashed" | "recursion" | "time" | "memory" | "output" | "calls";
  fault?: { cause: string; line?: number; isAboutInput?: boolean };
}

/** What a cell gave, or why it gave nothing. */
export type Answer = CellValue | Ending;

export interface Variable {
  name: string;
  text: string;
  /** Two places in it that hold one and the same list, such as table[0] and table[1]. */
  twins?: [string, string];
  /** A key that a Map holds more than once. */
  repeatedKey?: string;
}

/** One call of one of the learner's functions. Its caller comes before it in the list. */
export interface RecordedCall {
  name: string;
  args: CellValue[];
  parent?: number;
  /** Absent if it never returned. */
  returned?: CellValue;
  /** Where it returned, and its variables as they were left. Only the first few calls have these, and one that failed. */
  line?: number;
  variables?: Variable[];
}

export interface EntryRead {
  /** Such as "table[1][0]". */
  place: string;
  value: CellValue;
  /** What an earlier assignment had put there. */
  before?: CellValue;
  /** There is no such index, or Python counted it from the end. */
  outside?: "missing" | "wrapped";
}

export interface EntryWrite {
  line: number;
  /** The call that was going on, such as "best(1, 0, 0)". Empty outside any. */
  during: string;
  /** A typed array may hold another value than it was given. */
  value: CellValue;
  given: CellValue;
  /** The last few since the write before. */
  reads: EntryRead[];
}

export interface Recording {
  /** The last entry that was read by index, with the last few assignments to it. */
  lastRead?: EntryRead & { line: number; writes: EntryWrite[] };
  calls: RecordedCall[];
  /** There were more calls than these. */
  isCutShort: boolean;
  /** Those outside any function. A given one is listed only if the code has changed it. */
  variables: Variable[];
}

export interface RunResult extends Ending {
  /** The start of standard output. */
  output: string;
  errors: string;
  /** The files that it wrote. */
  files: Record<string, string>;
  /** For each cell, and then for the impossible ones. */
  answers: Answer[];
  recording?: Recording;
  /** By the name of the function. */
  calls: Record<string, number>;
  /** Variables that JavaScript made global, because they were assigned but never declared. */
  undeclared?: string[];
}

export const NOTHING: Omit<RunResult, "ending"> = {
  output: "",
  errors: "",
  files: {},
  answers: [],
  calls: {},
};

export const MOST_PRINTED = 200_000;
export const MOST_KEPT = 10_000;
export const MOST_MEMORY_MB = 256;

/** From a runner. Printed text is sent as it comes, so that it survives a run that has to be stopped. */
export type RunnerMessage =
  | { isReady: true }
  | { printed: string; stream: "output" | "errors" }
  | { runResult: Ending & Partial<RunResult> }
  | { failure: string };

/** Pyodide's files by name, and then the state of a fresh interpreter. */
export interface PythonKit {
  files: Record<string, Blob | ArrayBuffer>;
  snapshot?: Blob | ArrayBuffer;
}
