/* Finds patterns in the learner's answers that hold for all cells of all the small inputs. */
import type { Answer } from "../../../sandbox/protocol.ts";
import { type Cell, isClose, isFailure, type Table, type TableExercise, textOf } from "./exercise.ts";
import type { Attempt } from "./mistakes.ts";

/** The learner's answer and the correct value for one cell. `input` is an index into the small inputs. */
interface Entry {
  table: Table;
  input: number;
  cell: Cell;
  actual: Answer;
  expected: number;
}

/** Fewer wrong cells than this are not enough to show a pattern. */
const MIN_WRONG_CELLS = 3;

export function patternsIn(exercise: TableExercise, attempts: readonly Attempt[]): string[] {
  const entries = attempts.flatMap(({ table, answers }, input) =>
    table.cells.map(
      (cell, index): Entry => ({
        table,
        input,
        cell,
        actual: answers[index]!,
        expected: table.valueAt(cell)!,
      }),
    ),
  );
  const wrong = entries.filter(({ actual, expected }) => !isClose(actual, expected));
  if (wrong.length < MIN_WRONG_CELLS || entries.every(({ actual }) => isFailure(actual))) return [];
  if (entries.every(({ actual }) => Object.is(actual, entries[0]!.actual)))
    return [`Your function gives ${textOf(entries[0]!.actual)} for every cell of every input.`];
  const isWhole = (side: "actual" | "expected"): boolean =>
    entries.every((entry) => Number.isInteger(entry[side]));
  if (isWhole("actual") && !isWhole("expected")) return ["Every answer of yours is a whole number."];
  const general = exercise.parameters.flatMap(
    (name, position) =>
      ignoredParameterFact(name, position, entries) ?? offByOneFact(name, position, entries) ?? [],
  );
  return general.length > 0 ? general : commonTraitsOf(exercise, wrong, entries);
}

/**
 * A sentence for the learner, if their answers do not depend on this parameter. The cells where it is 0 are
 * left out in a second try, because a base case is often correct even when the rest is wrong.
 */
function ignoredParameterFact(name: string, position: number, entries: readonly Entry[]): string | undefined {
  for (const minIndex of [0, 1]) {
    const some = entries.filter(({ cell }) => cell[position]! >= minIndex);
    const keyOf = ({ input, cell }: Entry): string => String([input, cell.with(position, 0)]);
    const atLargestIndex = new Map(some.map((entry) => [keyOf(entry), entry]));
    const matchesLargest = (entry: Entry, side: "actual" | "expected"): boolean =>
      isClose(entry.actual, Number(atLargestIndex.get(keyOf(entry))![side]));
    if (!some.every((entry) => matchesLargest(entry, "actual"))) continue;
    const detail = some.every((entry) => matchesLargest(entry, "expected"))
      ? ` It always acts as if ${name} had its largest value.`
      : "";
    return `${minIndex ? `Apart from ${name} = 0, your` : "Your"} answer stays the same when ${name} changes.${detail}`;
  }
  return undefined;
}

/** A sentence for the learner, if every answer is the correct value of the neighbouring cell along this parameter. */
function offByOneFact(name: string, position: number, entries: readonly Entry[]): string | undefined {
  const step = [-1, 1].find((by) =>
    entries.every(({ table, cell, actual }) => {
      const other = table.valueAt(cell.with(position, cell[position]! + by));
      return other === undefined || isClose(actual, other);
    }),
  );
  if (step === undefined) return undefined;
  return `Your answers are the right ones for ${name} ${step < 0 ? "−" : "+"} 1, wherever that cell exists.`;
}

/** Says what all the wrong cells have in common: they are all too low, all too high, or all in one region. */
function commonTraitsOf(
  { regions }: TableExercise,
  wrong: readonly Entry[],
  entries: readonly Entry[],
): string[] {
  const count = (some: readonly Entry[], { has }: (typeof regions)[number]): number =>
    some.filter(({ cell, table }) => has(cell, table)).length;
  const [region] = regions
    // A region is useful only if it contains all the wrong cells, and most of its own cells are wrong.
    .filter((other) => count(wrong, other) === wrong.length && 2 * wrong.length > count(entries, other))
    .sort((a, b) => count(entries, a) - count(entries, b));
  const signs = wrong.map(({ actual, expected }) =>
    typeof actual === "number" ? Math.sign(actual - expected) : 0,
  );
  const traits = [
    signs.every((sign) => sign < 0) && " Each of these answers is too low.",
    signs.every((sign) => sign > 0) && " Each of these answers is too high.",
    region && ` Each of these cells has ${region.text}.`,
  ]
    .filter(Boolean)
    .join("");
  return traits
    ? [`Over all the small inputs, ${wrong.length} of ${entries.length} cells are wrong.${traits}`]
    : [];
}
