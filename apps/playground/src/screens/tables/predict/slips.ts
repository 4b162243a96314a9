import type { MarkingCell } from "@tote-solver/core/tables";
import type { BudgetCell } from "../../../worker/budget-calls.ts";

/** A value that a learner may reach by a known slip, with what to tell them. */
export interface Slip {
  value: number;
  hint: string;
}

export function markingSlips({ options }: MarkingCell): Slip[] {
  const possible = options.filter(({ source }) => source);
  return [
    ...possible.map(({ mark, value }) => ({
      value,
      hint: `That is what a ${mark} gives, but another mark gives more: every option must be compared.`,
    })),
    ...possible.map(({ source }) => ({
      value: source!.value,
      hint: "That is a source's own value: multiply it by the chance that the mark covers.",
    })),
    {
      value: possible.reduce((sum, { value }) => sum + value, 0),
      hint: "That is the sum of the options, but a match gets one mark: take the largest.",
    },
  ];
}

/** `aboveLeft` is the cell in the row above, `cost` to the left. */
export function budgetSlips(
  { skip, buy, chance }: Pick<BudgetCell, "skip" | "buy" | "chance">,
  aboveLeft: number,
): Slip[] {
  return [
    { value: skip, hint: "That is what skipping gives, but buying gives more: both must be compared." },
    ...(buy
      ? [
          {
            value: buy.value,
            hint: "That is what buying gives, but skipping gives more: both must be compared.",
          },
          {
            value: aboveLeft + chance,
            hint: "That buys on top of the row above, which allows the type only once.",
          },
        ]
      : []),
  ];
}
