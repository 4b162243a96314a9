/* The messages between the Code page and the judge's worker, and the reports that the page shows. */
import type { Finding } from "@tote-solver/core/judging";
import type {
  Answer,
  Ending,
  Job,
  Language,
  PrintedText,
  RunResult,
  Variable,
} from "../../sandbox/protocol.ts";

export type TableName = "marking" | "buying" | "edit-distance";

export interface Request {
  /** What to judge: a table exercise, the whole program on the built-in tests ("suite"), or on `input` ("once"). */
  task: TableName | "suite" | "once";
  language: Language;
  code: string;
  input: string;
}

/** One line in the indented list of what the learner's code did. */
export interface CallLine {
  depth: number;
  /** Such as "best(1, 0, 0)". */
  call: string;
  /** Such as "→ 0.5". */
  result: string;
  note?: string;
  isFaulty?: boolean;
}

/** One option of the correct recurrence for a cell. */
export interface Source {
  name: string;
  /** The cell that the option builds on. */
  cell: number[];
  /** Such as "best(0, 0, 0) × 0.5 = 1 × 0.5 = 0.5". */
  calculation: string;
  isWinner: boolean;
}

/** How the correct recurrence computes a cell. */
export interface CorrectCalculation {
  call: string;
  value: string;
  /** Empty for a base case, which has the explanation `baseCase` instead. */
  sources: Source[];
  baseCase?: string;
  /** The actions of the best plan for this cell. */
  plan: string[];
}

/** What the judge found out about one wrong cell. */
export interface Diagnosis {
  /** Sentences for the learner. Each one is based on a run of their code. */
  facts: string[];
  /** Why the call did not return, if it did not. */
  failure?: Ending;
  calls: CallLine[];
  correct?: CorrectCalculation;
  /** The line where the call returned or failed. */
  line?: number;
  variables: { owner: string; list: Variable[] }[];
}

/** The tree of the learner's calls on a small input, including the calls that their memo avoided. */
export interface LearnerTree {
  /** The text of the root call. */
  call: string;
  /** Whether the calls are known to be cells of the table. If so, calls for impossible cells are left out. */
  hasCells: boolean;
  given: Record<string, unknown>;
  /**
   * `onto` is the index of the node that computed this node's value: the node itself, unless a memo avoided
   * the call.
   */
  nodes: { parent?: number; depth: number; text: string; name: string; about: string; onto: number }[];
  /** Pairs of nodes where the same call was computed twice. */
  repeats: [first: number, again: number][];
}

export interface TableReport {
  kind: "table";
  isRight: boolean;
  heading: string;
  diagnosis?: Diagnosis;
  /** The input that the heading refers to. */
  given: Record<string, unknown>;
  printed: PrintedText & Pick<RunResult, "files">;
  /** The learner's table and the correct one, for a small input. A key is a cell's indices, joined with commas. */
  tables?: {
    parameters: string[];
    actual: Record<string, Answer>;
    expected: Record<string, number>;
    firstWrongCell?: number[];
  };
  tree?: LearnerTree;
}

export type Verdict = "AC" | "WA" | "PE" | "TLE" | "MLE" | "OLE" | "RE";

/** `link` opens the finding's input in the tables page. */
export type LinkedFinding = Finding & { link?: { input: string; place: object } };

export interface SuiteReport {
  kind: "suite";
  /** The verdict of the test in `failure`, or "AC". Absent while the tests are running. */
  verdict?: Verdict;
  groups: {
    name: string;
    skill: string;
    weight: number;
    /** A test has no verdict before it runs, or if it was skipped because its group had already failed. */
    tests: { name: string; verdict?: Verdict }[];
    mark?: { isEarned: boolean; note?: string };
  }[];
  /** The first failed test. Failures that are normal for plain Python are chosen only if there are no others. */
  failure?: { name: string; message: string; runResult: RunResult };
  findings?: LinkedFinding[];
  /** The first test exceeded the time or output limit, so no other test was run. */
  isStoppedEarly?: boolean;
  /** The program is Python, and its only failures are limits that it exceeded on full-size tests. */
  isMethodRight?: boolean;
}

/** The result of a single run. A syntax error in any task is also reported in this form. */
export interface OnceReport {
  kind: "once";
  runResult: RunResult;
  /** Absent if the code has a syntax error, or if the input is not valid. */
  check?: { answer: string; isRight: boolean; message: string };
  /** Why the input is not valid. */
  refusal?: string;
}

export type Report = TableReport | SuiteReport | OnceReport;

export type ToJudge = { request: Request } | { runResult: RunResult };

export type FromJudge =
  | { job: Job }
  | { activity: string; progress?: number; report?: Report }
  | { done: Report }
  | { failure: string };

/** What the judging functions need from the worker. */
export interface TaskContext {
  language: Language;
  /** Runs the learner's code in the sandbox. */
  run(job: Omit<Job, "code">): Promise<RunResult>;
  /** `activity` is a text such as "Test 3 of 79", `progress` goes from 0 to 1, and `report` is the result so far. */
  reportProgress(activity: string, progress?: number, report?: Report): void;
}
