/*
 * Recognises known mistakes by imitating them. We tell the learner about a mistake only if it reproduces all
 * their answers, and no other mistake does.
 */
import type { Answer } from "../../../sandbox/protocol.ts";
import { type Cell, combine, isClose, type Mistake, type Table, type TableExercise } from "./exercise.ts";

/** One small input, and the learner's answer for each of its cells. */
export interface Attempt {
  table: Table;
  answers: Answer[];
}

type Recurrence = Pick<Table, "valueAt" | "optionsOf">;

/**
 * Returns a function that computes cells as a mistaken recurrence would, starting from the correct base
 * cases. `pick` turns the values of a cell's possible options into the cell's value.
 */
export function imitateRecurrence(
  { valueAt, optionsOf }: Recurrence,
  sign: TableExercise["sign"],
  pick = (values: number[]): number => Math.max(...values),
): Mistake["valueAt"] {
  const imitate = (cell: Cell): number => {
    const possibleOptions = optionsOf(cell).filter(({ source }) => valueAt(source) !== undefined);
    if (possibleOptions.length === 0) return valueAt(cell)!;
    return pick(possibleOptions.map(({ source, amount }) => combine(sign, imitate(source), amount)));
  };
  return imitate;
}

/** Wrong ways to choose among a cell's options. */
export function choiceMistakes(recurrence: Recurrence, sign: TableExercise["sign"]): Mistake[] {
  const picks: Record<string, (values: number[]) => number> = {
    "It adds the options up. Only one of them can be chosen.": (values) => values.reduce((a, b) => a + b),
    "It takes the smallest option, and not the largest.": (values) => Math.min(...values),
    "It takes one possible option by a fixed rule, and does not compare it with the others.": (values) =>
      values.at(-1)!,
  };
  return Object.entries(picks).map(([text, pick]) => ({
    text,
    valueAt: imitateRecurrence(recurrence, sign, pick),
  }));
}

/** The explanation of the only known mistake that gives all these answers, if there is exactly one. */
export function identifyMistake(attempts: readonly Attempt[]): string | undefined {
  // Gives up if there are fewer than three distinct answers, because many different bugs lead to that.
  if (new Set(attempts.flatMap(({ answers }) => answers).filter(Number.isFinite)).size < 3) return undefined;
  const explainsAllAnswers = (mistakeIndex: number): boolean =>
    attempts.every(({ table, answers }) =>
      table.cells.every((cell, index) => {
        const imitatedValue = table.mistakes[mistakeIndex]!.valueAt(cell);
        return Number.isNaN(imitatedValue)
          ? !Number.isFinite(answers[index])
          : isClose(answers[index], imitatedValue);
      }),
    );
  const [firstExplanation, secondExplanation] = new Set(
    attempts[0]!.table.mistakes.flatMap(({ text }, mistakeIndex) =>
      explainsAllAnswers(mistakeIndex) ? text : [],
    ),
  );
  return secondExplanation ? undefined : firstExplanation;
}
