/* The messages between the page and a runner, which is a worker in the sandbox that runs a learner's code. */

export type Language = "python" | "javascript";

export const SOURCE_FILE_NAMES: Record<Language, string> = { python: "main.py", javascript: "main.js" };

/** Asks a runner to call one of the learner's functions once for each cell of a table. */
export interface CellsTask {
  functionName: string;
  /** The input, as global variables for the learner's code. */
  given: Record<string, unknown>;
  /** Each cell is a list of indices, which are the function's arguments. */
  cells: number[][];
  /**
   * Cells that cannot exist, such as one with more doubles than matches. The function is called for these
   * last, and its answers are shown but not judged.
   */
  impossibleCells: number[][];
  /** Limits on the calls of the learner's own functions: their total number, and how deeply they are nested. */
  maxCalls: number;
  maxDepth: number;
  /** Discards everything that the code prints. */
  isQuiet?: boolean;
  /** Asks for a Recording of the last cell, with up to this many calls. */
  maxRecordedCalls?: number;
  /** Also records accesses such as table[m][d]. This is slow, and it changes the text of error messages. */
  tracesEntries?: boolean;
}

/** One run of a learner's code. */
export interface Job {
  code: string;
  /** Standard input, which is also the file input.txt. */
  input: string;
  /** If this is absent, the code runs as a whole program. */
  cellsTask?: CellsTask;
}

/**
 * A value from the learner's code. A number stays a number, None and undefined become null, and any other
 * value becomes a short description.
 */
export type CellValue = number | null | string;

/** How a job ended, or how the call for one cell ended. */
export interface Ending {
  /**
   * "syntax" means a syntax error. "recursion", "time", "memory", "output" and "calls" each mean that the
   * code exceeded that limit.
   */
  ending: "finished" | "syntax" | "crashed" | "recursion" | "time" | "memory" | "output" | "calls";
  /** `isAboutInput` means that the error came from reading the input. */
  fault?: { cause: string; line?: number; isAboutInput?: boolean };
}

/** The value that the function returned for a cell, or the reason why it did not return. */
export type Answer = CellValue | Ending;

export interface Variable {
  name: string;
  text: string;
  /** Two expressions that refer to the same list, such as table[0] and table[1]. */
  aliases?: [string, string];
  /** If the variable is a Map with two keys that look equal, such as [1, 2] and [1, 2], that key as text. */
  repeatedKey?: string;
}

/** One call of one of the learner's functions. */
export interface RecordedCall {
  name: string;
  args: CellValue[];
  /** The caller's index in the list of calls. A caller always comes before the calls that it makes. */
  parent?: number;
  /** Absent if the call never returned. */
  returned?: CellValue;
  /**
   * The line where the call ended, and its local variables at that moment. Variables are recorded only for
   * the first few calls and for the call that failed.
   */
  line?: number;
  variables?: Variable[];
}

/** A read of one entry of a list, an array or a dictionary. */
export interface EntryRead {
  /** Such as "table[1][0]". */
  expression: string;
  value: CellValue;
  /** The entry's value before its latest assignment, if it was assigned more than once. */
  previousValue?: CellValue;
  /** "missing": the index does not exist. "negative": Python counted from the end of the list. */
  badIndex?: "missing" | "negative";
}

export interface EntryWrite {
  line: number;
  /** The call that made the write, such as "best(1, 0, 0)". Empty at the top level. */
  duringCall: string;
  /** The value that was stored. It can differ from `assignedValue`, because a typed array converts its values. */
  value: CellValue;
  assignedValue: CellValue;
  /** The last few entries that the code read between its previous write (to any entry) and this write. */
  reads: EntryRead[];
}

/** What the learner's code did for one cell. */
export interface Recording {
  /** The last entry that was read by index, with the last few assignments to it. */
  lastRead?: EntryRead & { line: number; writes: EntryWrite[] };
  calls: RecordedCall[];
  /** Whether the code made more calls than could be recorded in `calls`. */
  isTruncated: boolean;
  /** The top-level variables. A variable from CellsTask.given is listed only if the code changed it. */
  variables: Variable[];
}

/** The first MAX_KEPT_CHARACTERS of standard output and of standard error. */
export interface PrintedText {
  output: string;
  errors: string;
}

export interface RunResult extends Ending, PrintedText {
  /** The text of each file that the code wrote, by name. */
  files: Record<string, string>;
  /** One answer for each of the task's `cells`, and then one for each of its `impossibleCells`. */
  answers: Answer[];
  recording?: Recording;
  /** The number of calls of each function, by name. */
  callCounts: Record<string, number>;
  /** Variables that JavaScript made global, because they were assigned but never declared. */
  undeclaredGlobals?: string[];
}

export const EMPTY_RUN_RESULT: Omit<RunResult, "ending"> = {
  output: "",
  errors: "",
  files: {},
  answers: [],
  callCounts: {},
};

/** A job is stopped when it prints more than this to one stream. */
export const MAX_PRINTED_CHARACTERS = 200_000;
export const MAX_KEPT_CHARACTERS = 10_000;
export const MAX_MEMORY_MB = 256;

/** A message from a runner. Printed text is sent immediately, so that it is not lost if the runner has to be killed. */
export type RunnerMessage =
  | { isReady: true }
  | { printed: string; stream: "output" | "errors" }
  | { runResult: Ending & Partial<RunResult> }
  | { failure: string };

/** What a runner needs to start Python. */
export interface PythonAssets {
  /** Pyodide's files, by name. */
  files: Record<string, Blob | ArrayBuffer>;
  /**
   * A copy of the memory of a newly started interpreter. The first runner creates it, and later runners load
   * it to start faster.
   */
  snapshot?: Blob | ArrayBuffer;
}
