import { checkAnswer } from "@tote-solver/core/judging";
import type { Answer, Ending } from "../../../sandbox/protocol.ts";
import { digitsToSeparate, short } from "../../../words/numbers.ts";

/** A cell's indices, which are the function's arguments. */
export type Cell = number[];

/** A choice in a recurrence: the cell that it builds on, and what it adds to that or multiplies it by. */
export interface Option {
  name: string;
  source: Cell;
  amount: number;
  /** What it does, as a part of a whole plan: "a double on match 2". Absent if it does nothing. */
  action?: string;
}

/** A known slip, and what a function with it would give. NaN stands for an error. */
export interface Slip {
  text: string;
  valueAt(cell: Cell): number;
}

/** One input of an exercise, with its right table. */
export interface Table {
  given: Record<string, unknown>;
  /** In the order of filling. */
  cells: Cell[];
  /** Cells that cannot exist, but are drawn. */
  impossible: Cell[];
  /** Undefined outside the table. */
  valueAt(cell: Cell): number | undefined;
  /** Empty for a base case. It also has the options whose source cannot exist. */
  optionsOf(cell: Cell): Option[];
  slips: Slip[];
}

/** A function that the learner writes, and that is judged cell by cell. */
export interface TableExercise {
  name: string;
  parameters: string[];
  /** How an option joins its source and its amount. */
  sign: "×" | "+";
  baseCase: string;
  /** Ends "It called best(0, 0, -1), …". */
  whyImpossible(cell: Cell): string | undefined;
  /** Parts of the table that a fault may keep to. `text` ends "Every wrong cell has …". */
  regions: { text: string; has(cell: Cell, table: Table): boolean }[];
  /** Small enough to draw. Each catches something that those before it let through. */
  small(): Table[];
  /** The call whose tree is drawn, on one of the small inputs. */
  tree: { input: number; cell: Cell };
  /** The first is hopeless without memory. The next has indices of two digits, which a careless label confuses. */
  large(): { table: Table; cells: Cell[] }[];
}

export function callOf({ name }: TableExercise, cell: Cell): string {
  return `${name}(${cell.join(", ")})`;
}

export function joined(sign: TableExercise["sign"], source: number, amount: number): number {
  return sign === "×" ? source * amount : source + amount;
}

/** As the contest compares numbers. */
export function agrees(own: Answer | undefined, right: number | undefined): boolean {
  if (typeof own !== "number" || !Number.isFinite(own) || !Number.isFinite(right)) return false;
  return own === right || checkAnswer(String(own), String(right)).verdict === "AC";
}

export function isStop(answer: Answer | undefined): answer is Ending {
  return answer instanceof Object;
}

export function textOf(answer: Answer | undefined, digits = 7): string {
  if (typeof answer === "number") return Number.isFinite(answer) ? short(answer, digits) : String(answer);
  if (isStop(answer)) return "an error";
  return answer ?? "nothing";
}

/** Both with enough digits to tell them apart. */
export function contrast(own: Answer | undefined, right: number): [own: string, right: string] {
  const digits = Number.isFinite(own) ? digitsToSeparate([Number(own), right], 7) : 7;
  return [textOf(own, digits), textOf(right, digits)];
}
