/* As in a finding, a slip is named only if imitating it gives every answer, and no other slip does. */
import type { Answer } from "../../../sandbox/protocol.ts";
import { agrees, type Cell, joined, type Slip, type Table, type TableExercise } from "./exercise.ts";

/** One small input, and the learner's answer for each of its cells. */
export interface Attempt {
  table: Table;
  answers: Answer[];
}

type Recurrence = Pick<Table, "valueAt" | "optionsOf">;

/** Follows a recurrence down to the right base cases. `pick` is given what each possible option comes to. */
export function imitation(
  { valueAt, optionsOf }: Recurrence,
  sign: TableExercise["sign"],
  pick = (offers: number[]): number => Math.max(...offers),
): Slip["valueAt"] {
  const imitate = (cell: Cell): number => {
    const possible = optionsOf(cell).filter(({ source }) => valueAt(source) !== undefined);
    if (possible.length === 0) return valueAt(cell)!;
    return pick(possible.map(({ source, amount }) => joined(sign, imitate(source), amount)));
  };
  return imitate;
}

export function slipsOfChoosing(recurrence: Recurrence, sign: TableExercise["sign"]): Slip[] {
  const picks: Record<string, (offers: number[]) => number> = {
    "It adds the options up. Only one of them can be chosen.": (offers) => offers.reduce((a, b) => a + b),
    "It takes the smallest option, and not the largest.": (offers) => Math.min(...offers),
    "It takes one possible option by a fixed rule, and does not compare it with the others.": (offers) =>
      offers.at(-1)!,
  };
  return Object.entries(picks).map(([text, pick]) => ({ text, valueAt: imitation(recurrence, sign, pick) }));
}

export function slipBehind(attempts: readonly Attempt[]): string | undefined {
  // Too many faults give one answer everywhere.
  if (new Set(attempts.flatMap(({ answers }) => answers).filter(Number.isFinite)).size < 3) return undefined;
  const explains = (slip: number): boolean =>
    attempts.every(({ table, answers }) =>
      table.cells.every((cell, index) => {
        const imitated = table.slips[slip]!.valueAt(cell);
        return Number.isNaN(imitated) ? !Number.isFinite(answers[index]) : agrees(answers[index], imitated);
      }),
    );
  const [only, another] = new Set(
    attempts[0]!.table.slips.flatMap(({ text }, slip) => (explains(slip) ? text : [])),
  );
  return another ? undefined : only;
}
