import { counted, digitsToSeparate, formatInteger, formatNumber } from "../../words/numbers.ts";
import { typeName } from "../../words/signs.ts";
import type { BudgetCell } from "../../worker/budget-calls.ts";
import type { Explanation } from "../step-panel.tsx";

const PSEUDOCODE = [
  "value[0][c] = 0 for every c",
  "for each type k, coins c:",
  "  value[k][c] = max(",
  "    value[k-1][c],",
  "    value[k][c-cost] + chance)",
];

export function budgetCellName(types: number, coins: number): string {
  return `value[${types}][${coins}]`;
}

export function explainBudgetCell({
  types,
  coins,
  cost,
  chance,
  value,
  skip,
  buy,
  isBought,
}: BudgetCell): Explanation {
  const digits = digitsToSeparate([skip, buy?.value ?? skip]);
  const format = (number: number): string => formatNumber(number, digits);
  const ticketTypeName = typeName(types - 1);
  let sentence = `${ticketTypeName} costs ${formatInteger(cost)}, more than ${counted(coins, "coin")}, so the value comes down from the row above.`;
  if (buy && isBought) {
    sentence = `Buying one ${ticketTypeName} and spending the other ${counted(coins - cost, "coin")} in the best way beats doing without it.`;
  } else if (buy) {
    const comparison = format(buy.value) === format(skip) ? "no more than" : "less than";
    sentence = `With ${counted(coins, "coin")}, buying a ${ticketTypeName} gives ${comparison} the earlier types alone, so it is skipped.`;
  }
  return {
    name: budgetCellName(types, coins),
    value: format(value),
    options: [
      {
        label: "skip",
        formula: budgetCellName(types - 1, coins),
        numbers: format(skip),
        isWinner: !isBought,
      },
      {
        label: "buy",
        formula: buy ? `${budgetCellName(types, coins - cost)} + ${format(chance)}` : "not possible",
        numbers: buy ? `${format(buy.source)} + ${format(chance)} = ${format(buy.value)}` : "too few coins",
        isWinner: isBought,
      },
    ],
    sentence,
    code: PSEUDOCODE,
    activeLine: isBought ? 4 : 3,
  };
}
