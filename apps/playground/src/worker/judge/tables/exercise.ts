import { checkAnswer } from "@tote-solver/core/judging";
import type { Answer, Ending } from "../../../sandbox/protocol.ts";
import { digitsToSeparate, formatNumber } from "../../../words/numbers.ts";

/** A cell's indices, which are the function's arguments. */
export type Cell = number[];

/** One of the choices that a recurrence compares. */
export interface Option {
  name: string;
  /** The cell that the option builds on. */
  source: Cell;
  /** What the option adds to the source's value, or multiplies it by. */
  amount: number;
  /** The option as a step of a plan, such as "a double on match 2". Absent if the option does nothing. */
  action?: string;
}

/** A known mistake. */
export interface Mistake {
  /** The explanation for the learner. */
  text: string;
  /** What a function with this mistake would return. NaN means that it would fail with an error. */
  valueAt(cell: Cell): number;
}

/** One input of an exercise, with its correct table. */
export interface Table {
  /** The input, as global variables for the learner's code. */
  given: Record<string, unknown>;
  /** In an order where each cell comes after its sources. */
  cells: Cell[];
  /** Cells that cannot exist, but are drawn. */
  impossible: Cell[];
  /** Undefined outside the table. */
  valueAt(cell: Cell): number | undefined;
  /** Empty for a base case. It includes the options whose source cannot exist. */
  optionsOf(cell: Cell): Option[];
  mistakes: Mistake[];
}

/** A function that the learner writes, and that is judged cell by cell. */
export interface TableExercise {
  name: string;
  parameters: string[];
  /** How an option combines its source's value with its amount. */
  sign: "×" | "+";
  /** Explains the base cases to the learner. */
  baseCase: string;
  /** Why a cell cannot exist, as the end of the sentence "It called best(0, 0, -1), …". Undefined if it can exist. */
  whyImpossible(cell: Cell): string | undefined;
  /** Parts of the table that may contain all the wrong cells. `text` ends the sentence "Each of these cells has …". */
  regions: { text: string; has(cell: Cell, table: Table): boolean }[];
  /** Inputs that are small enough to draw. Each one catches a mistake that the earlier ones miss. */
  small(): Table[];
  /** The call whose tree is drawn. `input` is an index into the small inputs. */
  tree: { input: number; cell: Cell };
  /**
   * Larger inputs, with the cells to call. The first is too slow without a memo. The second has two-digit indices,
   * which catch a memo whose keys have no separator, so that (1, 11) and (11, 1) get the same key.
   */
  large(): { table: Table; cells: Cell[] }[];
}

export function formatCall({ name }: TableExercise, cell: Cell): string {
  return `${name}(${cell.join(", ")})`;
}

export function combine(sign: TableExercise["sign"], source: number, amount: number): number {
  return sign === "×" ? source * amount : source + amount;
}

export function isSameCell(a: Cell | undefined, b: Cell | undefined): boolean {
  return String(a) === String(b);
}

/** The value that an option gives in the correct table. NaN if its source cannot exist. */
export function optionValue({ sign }: TableExercise, table: Table, { source, amount }: Option): number {
  return combine(sign, table.valueAt(source) ?? Number.NaN, amount);
}

/** Whether both are finite numbers, and equal within the contest's tolerance. */
export function isClose(actual: Answer | undefined, expected: number | undefined): boolean {
  if (typeof actual !== "number" || !Number.isFinite(actual) || !Number.isFinite(expected)) return false;
  return actual === expected || checkAnswer(String(actual), String(expected)).verdict === "AC";
}

export function isFailure(answer: Answer | undefined): answer is Ending {
  return answer instanceof Object;
}

export function textOf(answer: Answer | undefined, digits = 7): string {
  if (typeof answer === "number")
    return Number.isFinite(answer) ? formatNumber(answer, digits) : String(answer);
  if (isFailure(answer)) return "an error";
  return answer ?? "nothing";
}

/** Formats both values with enough digits to show that they differ. */
export function formatPair(actual: Answer | undefined, expected: number): [actual: string, expected: string] {
  const digits = Number.isFinite(actual) ? digitsToSeparate([Number(actual), expected], 7) : 7;
  return [textOf(actual, digits), textOf(expected, digits)];
}
