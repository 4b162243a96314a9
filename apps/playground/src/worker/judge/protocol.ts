import type { Finding } from "@tote-solver/core/judging";
import type { CellValue, Job, Language, Outcome } from "../../sandbox/protocol.ts";
import type { WholeTables } from "../whole-tables.ts";

export type TableName = "marking" | "buying";

export interface Request {
  /** One of the two tables, the whole program on the built-in tests, or the whole program on `input`. */
  task: TableName | "suite" | "once";
  language: Language;
  code: string;
  input: string;
}

export interface TableReport {
  kind: "table";
  table: TableName;
  /** The input on which it first went wrong, or else the first. */
  tables: WholeTables;
  given: Record<string, unknown>;
  /** By the cell's indices, joined with commas. */
  own: Record<string, CellValue>;
  outcome: Outcome;
  cellCount: number;
  /** The first cell that was wrong, or that was being worked out when the run ended. */
  wrong?: number[];
  /** Whether that cell is right when it is the only one asked for. */
  isRightAlone?: boolean;
  /** One cell of a larger input, asked once the small ones are right. */
  large?: {
    cell: number[];
    states: number;
    mostCalls: number;
    outcome: Outcome;
    /** The first wrong cell of any larger input. */
    wrong?: { cell: number[]; own: CellValue; right: number; given: Record<string, unknown> };
  };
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
  failure?: { name: string; message: string; outcome: Outcome };
  findings?: (Finding & { link?: { input: string; place: object } })[];
  /** It ran away on the very first test, so nothing else was tried. */
  isCutShort?: boolean;
  /** It is Python, has both tables and gives no wrong answer. It only runs out of time or room at full size. */
  isMethodRight?: boolean;
}

export interface OnceReport {
  kind: "once";
  outcome: Outcome;
  /** Absent if the code could not be parsed, or the input is not one that can be solved here. */
  check?: { answer: string; isRight: boolean; message: string };
  refusal?: string;
}

export type Report = TableReport | SuiteReport | OnceReport;

export type ToJudge = { request: Request } | { outcome: Outcome };

export type FromJudge =
  | { job: Job }
  | { activity: string; share?: number; report?: Report }
  | { done: Report }
  | { failure: string };

/** What a task is given to work with. */
export interface Bench {
  language: Language;
  run(job: Omit<Job, "code">): Promise<Outcome>;
  tell(activity: string, share?: number, report?: Report): void;
}
