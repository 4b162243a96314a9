import type { Finding } from "@tote-solver/core/judging";
import type { Answer, Ending, Job, Language, RunResult, Variable } from "../../sandbox/protocol.ts";

export type TableName = "marking" | "buying" | "edit-distance";

export interface Request {
  /** One of the tables, the whole program on the built-in tests, or the whole program on `input`. */
  task: TableName | "suite" | "once";
  language: Language;
  code: string;
  input: string;
}

/** One line of a drawing of calls. */
export interface CallLine {
  depth: number;
  /** Such as "best(1, 0, 0)". */
  call: string;
  /** What came of it, such as "→ 0.5". */
  result: string;
  note?: string;
  isFaulty?: boolean;
}

/** One of the choices that the right recurrence has for a cell. */
export interface Source {
  name: string;
  cell: number[];
  working: string;
  isWinner: boolean;
}

/** What is known of one cell that went wrong. Every sentence comes from a run of the learner's code. */
export interface Diagnosis {
  facts: string[];
  /** Why the cell gave nothing. */
  stop?: Ending;
  calls: CallLine[];
  /** The right recurrence at that cell. A base case has no sources. */
  right?: { call: string; value: string; sources: Source[]; baseCase?: string; plan: string[] };
  /** Where the call returned or failed. */
  line?: number;
  variables: { owner: string; list: Variable[] }[];
}

/** The learner's calls on a small input, with those that a memo saved them. */
export interface OwnTree {
  call: string;
  /** Whether its calls are known to be cells. Those that cannot exist are then left out. */
  hasCells: boolean;
  given: Record<string, unknown>;
  /** `onto` is the call that was made in its place: itself, unless a memo saved it. */
  nodes: { parent?: number; depth: number; text: string; name: string; about: string; onto: number }[];
  /** Calls that were worked out a second time, each with the first such call. */
  repeats: [first: number, again: number][];
}

export interface TableReport {
  kind: "table";
  isRight: boolean;
  heading: string;
  diagnosis?: Diagnosis;
  /** The input that the heading speaks of. */
  given: Record<string, unknown>;
  printed: Pick<RunResult, "output" | "errors" | "files">;
  /** Both tables of a small input. Cells go by their indices, joined with commas. */
  tables?: {
    parameters: string[];
    own: Record<string, Answer>;
    right: Record<string, number>;
    wrong?: number[];
  };
  tree?: OwnTree;
}

export type Verdict = "AC" | "WA" | "PE" | "TLE" | "MLE" | "OLE" | "RE";

export interface SuiteReport {
  kind: "suite";
  /** That of the first failing test; absent until all have run. */
  verdict?: Verdict;
  groups: {
    name: string;
    skill: string;
    weight: number;
    /** A test has no verdict until it is run, and none after one in its group has run away. */
    tests: { name: string; verdict?: Verdict }[];
    mark?: { isEarned: boolean; note?: string };
  }[];
  /** The first failing test, and how its run went. */
  failure?: { name: string; message: string; runResult: RunResult };
  findings?: (Finding & { link?: { input: string; place: object } })[];
  /** It ran away on the very first test, so nothing else was tried. */
  isCutShort?: boolean;
  /** It is Python, has both tables and gives no wrong answer. It only runs out of time or room at full size. */
  isMethodRight?: boolean;
}

export interface OnceReport {
  kind: "once";
  runResult: RunResult;
  /** Absent if the code could not be parsed, or the input is not one that can be solved here. */
  check?: { answer: string; isRight: boolean; message: string };
  refusal?: string;
}

export type Report = TableReport | SuiteReport | OnceReport;

export type ToJudge = { request: Request } | { runResult: RunResult };

export type FromJudge =
  | { job: Job }
  | { activity: string; share?: number; report?: Report }
  | { done: Report }
  | { failure: string };

/** What a task is given to work with. */
export interface Bench {
  language: Language;
  run(job: Omit<Job, "code">): Promise<RunResult>;
  tell(activity: string, share?: number, report?: Report): void;
}
