/* What holds across the learner's whole table, on every small input. */
import type { Answer } from "../../../sandbox/protocol.ts";
import { agrees, type Cell, isStop, type Table, type TableExercise, textOf } from "./exercise.ts";
import type { Attempt } from "./slips.ts";

interface Entry {
  table: Table;
  input: number;
  cell: Cell;
  own: Answer;
  right: number;
}

/** Fewer wrong cells than this make no pattern. */
const FEWEST = 3;

export function patternsIn(exercise: TableExercise, attempts: readonly Attempt[]): string[] {
  const entries = attempts.flatMap(({ table, answers }, input) =>
    table.cells.map(
      (cell, index): Entry => ({ table, input, cell, own: answers[index]!, right: table.valueAt(cell)! }),
    ),
  );
  const wrong = entries.filter(({ own, right }) => !agrees(own, right));
  if (wrong.length < FEWEST || entries.every(({ own }) => isStop(own))) return [];
  if (entries.every(({ own }) => Object.is(own, entries[0]!.own)))
    return [`Your function gives ${textOf(entries[0]!.own)} for every cell of every input.`];
  const isWhole = (side: "own" | "right"): boolean => entries.every((entry) => Number.isInteger(entry[side]));
  if (isWhole("own") && !isWhole("right")) return ["Every answer of yours is a whole number."];
  const general = exercise.parameters.flatMap(
    (name, place) => ignored(name, place, entries) ?? shifted(name, place, entries) ?? [],
  );
  return general.length > 0 ? general : extentOf(exercise, wrong, entries);
}

/** A base case at 0 is often right where the rest is not, so it is left out if need be. */
function ignored(name: string, place: number, entries: readonly Entry[]): string | undefined {
  for (const least of [0, 1]) {
    const some = entries.filter(({ cell }) => cell[place]! >= least);
    const keyOf = ({ input, cell }: Entry): string => String([input, cell.with(place, 0)]);
    const last = new Map(some.map((entry) => [keyOf(entry), entry]));
    const isAsLast = (entry: Entry, side: "own" | "right"): boolean =>
      agrees(entry.own, Number(last.get(keyOf(entry))![side]));
    if (!some.every((entry) => isAsLast(entry, "own"))) continue;
    const which = some.every((entry) => isAsLast(entry, "right"))
      ? ` It always acts as if ${name} had its largest value.`
      : "";
    return `${least ? `Apart from ${name} = 0, your` : "Your"} answer stays the same when ${name} changes.${which}`;
  }
  return undefined;
}

function shifted(name: string, place: number, entries: readonly Entry[]): string | undefined {
  const step = [-1, 1].find((by) =>
    entries.every(({ table, cell, own }) => {
      const other = table.valueAt(cell.with(place, cell[place]! + by));
      return other === undefined || agrees(own, other);
    }),
  );
  return (
    (step &&
      `Your answers are the right ones for ${name} ${step < 0 ? "−" : "+"} 1, wherever that cell exists.`) ||
    undefined
  );
}

function extentOf({ regions }: TableExercise, wrong: readonly Entry[], entries: readonly Entry[]): string[] {
  const count = (some: readonly Entry[], { has }: (typeof regions)[number]): number =>
    some.filter(({ cell, table }) => has(cell, table)).length;
  const [region] = regions
    // A part that is mostly right points at nothing.
    .filter((other) => count(wrong, other) === wrong.length && 2 * wrong.length > count(entries, other))
    .sort((a, b) => count(entries, a) - count(entries, b));
  const sides = new Set(
    wrong.map(({ own, right }) => (typeof own === "number" ? Math.sign(own - right) : 0)),
  );
  const side = sides.size === 1 && { "-1": "is too low", 1: "is too high" }[String([...sides][0])];
  const traits = [
    side && ` Each of these answers ${side}.`,
    region && ` Each of these cells has ${region.text}.`,
  ]
    .filter(Boolean)
    .join("");
  const share = `${wrong.length} of ${entries.length}`;
  return traits ? [`Over all the small inputs, ${share} cells are wrong.${traits}`] : [];
}
