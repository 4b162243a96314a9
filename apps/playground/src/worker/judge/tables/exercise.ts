import { checkAnswer } from "@tote-solver/core/judging";
import type { Answer, Ending } from "../../../sandbox/protocol.ts";
import { digitsToSeparate, formatNumber } from "../../../words/numbers.ts";

/** A cell's indices, which are the function's arguments. */
export type Cell = number[];

/** One of the choices that a recurrence compares. */
export interface Option {
  name: string;
  /** The earlier cell whose value the option uses. */
  source: Cell;
  /** What the option adds to the source's value, or multiplies it by. */
  amount: number;
  /** The option as a step of a plan, such as "a double on match 2". Absent if the option does nothing. */
  action?: string;
}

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
  /** All cells, ordered so that each comes after the cells that it is computed from. */
  cells: Cell[];
  /** Cells that cannot exist but appear in the drawn grid, such as one with more doubles than matches. */
  impossible: Cell[];
  /** Returns the cell's correct value, or undefined if the cell is outside the table. */
  valueAt(cell: Cell): number | undefined;
  /** Lists the cell's options, even those whose source cannot exist. A base case has none. */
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
  /**
   * Says why a cell cannot exist, or returns undefined if it can. The text completes the sentence "It called
   * best(0, 0, -1), …".
   */
  whyImpossible(cell: Cell): string | undefined;
  /**
   * Named parts of the table. If all the wrong cells are in one part, the learner is told "Each of these
   * cells has <text>".
   */
  regions: { text: string; has(cell: Cell, table: Table): boolean }[];
  /** Inputs that are small enough to draw. Each one catches a mistake that the earlier ones miss. */
  small(): Table[];
  /** The call whose tree is drawn. `input` is an index into the small inputs. */
  tree: { input: number; cell: Cell };
  /**
   * Larger inputs, with the cells to call. The first input is too slow without a memo. The second has
   * two-digit indices. It catches memo keys without a separator, where (1, 11) and (11, 1) both become "111".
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

export function formatValue(answer: Answer | undefined, digits = 7): string {
  if (typeof answer === "number")
    return Number.isFinite(answer) ? formatNumber(answer, digits) : String(answer);
  if (isFailure(answer)) return "an error";
  return answer ?? "nothing";
}

/** Formats both values with enough digits to show that they differ. */
export function formatPair(actual: Answer | undefined, expected: number): [actual: string, expected: string] {
  const digits = Number.isFinite(actual) ? digitsToSeparate([Number(actual), expected], 7) : 7;
  return [formatValue(actual, digits), formatValue(expected, digits)];
}
