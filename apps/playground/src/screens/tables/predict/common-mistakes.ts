import type { MarkingCell } from "@tote-solver/core/tables";
import type { BudgetCell } from "../../../worker/budget-calls.ts";

/** A wrong value that a common mistake leads to, and the hint for a learner who gives it. */
export interface CommonMistake {
  value: number;
  hint: string;
}

export function markingMistakes({ options }: MarkingCell): CommonMistake[] {
  const possibleOptions = options.filter(({ source }) => source);
  return [
    ...possibleOptions.map(({ mark, value }) => ({
      value,
      hint: `That is what a ${mark} gives, but another mark gives more: every option must be compared.`,
    })),
    ...possibleOptions.map(({ source }) => ({
      value: source!.value,
      hint: "That is a source's own value: multiply it by the chance that the mark covers.",
    })),
    {
      value: possibleOptions.reduce((sum, { value }) => sum + value, 0),
      hint: "That is the sum of the options, but a match gets one mark: take the largest.",
    },
  ];
}

/** For the cell value[k][c], `aboveLeftValue` is value[k - 1][c - cost]. */
export function budgetMistakes(
  { skip, buy, chance }: Pick<BudgetCell, "skip" | "buy" | "chance">,
  aboveLeftValue: number,
): CommonMistake[] {
  return [
    { value: skip, hint: "That is what skipping gives, but buying gives more: both must be compared." },
    ...(buy
      ? [
          {
            value: buy.value,
            hint: "That is what buying gives, but skipping gives more: both must be compared.",
          },
          {
            value: aboveLeftValue + chance,
            hint: "That buys on top of the row above, which allows the type only once.",
          },
        ]
      : []),
  ];
}
