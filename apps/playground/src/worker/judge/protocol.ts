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

export interface JudgeRequest {
  /**
   * What to judge. A table's name means that table's exercise. "suite" runs the whole program on the built-in
   * tests, and "once" runs it on `input`.
   */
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

/** One of the options that the correct recurrence compares for a cell, such as "skip" or "buy". */
export interface CalculatedOption {
  name: string;
  /** The earlier cell whose value the option uses. */
  cell: number[];
  /** Such as "best(0, 0, 0) × 0.5 = 1 × 0.5 = 0.5". */
  calculation: string;
  isWinner: boolean;
}

/** How the correct recurrence computes a cell. */
export interface CorrectCalculation {
  call: string;
  value: string;
  /** The options to compare. A base case has none, and `baseCase` then explains its value. */
  sources: CalculatedOption[];
  baseCase?: string;
  /** The steps that achieve this cell's value, such as "a double on match 2". */
  plan: string[];
}

/** What the judge found out about one wrong cell. */
export interface Diagnosis {
  /** Sentences for the learner. Each one is based on a run of their code. */
  facts: string[];
  /** Set if the call did not return: the error, or the limit that it exceeded. */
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
  /**
   * Whether each call's arguments are known to be the indices of a table cell. If so, calls for cells that
   * cannot exist are left out.
   */
  callsAreCells: boolean;
  given: Record<string, unknown>;
  /**
   * If a memo avoided a node's call, `onto` is the index of the earlier node that computed the value.
   * Otherwise it is the node's own index.
   */
  nodes: { parent?: number; depth: number; text: string; name: string; about: string; onto: number }[];
  /** Pairs of nodes where the same call was computed twice. */
  repeatedNodePairs: [first: number, again: number][];
}

export interface TableReport {
  kind: "table";
  isRight: boolean;
  heading: string;
  diagnosis?: Diagnosis;
  /** The input that the heading refers to, as the global variables that the learner's code received. */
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
  /**
   * The first failed test. For Python, exceeding a limit on a full-size test is normal, so such a test is
   * chosen only if nothing else failed.
   */
  failure?: { name: string; message: string; runResult: RunResult };
  findings?: LinkedFinding[];
  /** True if the first test exceeded the time or output limit, so that no other test was run. */
  isStoppedEarly?: boolean;
  /** True if the program is in Python, and failed only by exceeding limits on full-size tests. */
  failsOnlyOnLimits?: boolean;
}

/** The result of a single run. A syntax error in any task is also reported in this form. */
export interface OnceReport {
  kind: "once";
  runResult: RunResult;
  /** Absent if the code has a syntax error, or if the input is not valid. */
  check?: { answer: string; isRight: boolean; message: string };
  /** Why the input is not valid. */
  inputError?: string;
}

export type Report = TableReport | SuiteReport | OnceReport;

export type MessageToJudge = { request: JudgeRequest } | { runResult: RunResult };

export type MessageFromJudge =
  | { job: Job }
  | { activity: string; progress?: number; report?: Report }
  | { finalReport: Report }
  | { failure: string };

/** What the judging functions need from the worker. */
export interface TaskContext {
  language: Language;
  /** Runs the learner's code in the sandbox. */
  run(job: Omit<Job, "code">): Promise<RunResult>;
  /** `activity` is a text such as "Test 3 of 79", `progress` goes from 0 to 1, and `report` is the result so far. */
  reportProgress(activity: string, progress?: number, report?: Report): void;
}
