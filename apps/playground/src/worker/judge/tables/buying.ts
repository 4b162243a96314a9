/*
 * The buying exercise. value(k, c) is the highest expected number of winning tickets, if we spend at most c
 * coins on the first k ticket types.
 */
import { type Problem, parseProblem } from "@tote-solver/core";
import { BudgetTable } from "@tote-solver/core/tables";
import { upTo } from "../../../words/numbers.ts";
import { finishSweep } from "../../sweeps.ts";
import type { Cell, Table, TableExercise } from "./exercise.ts";
import { mistakesFromCore, sampleMatches } from "./football.ts";
import { choiceMistakes, imitateRecurrence } from "./mistakes.ts";

const SMALL_INPUTS = [
  "2 3 8 1\n0.5 0.3 0.2\n0.4 0.3 0.3\n0 0 2\n0 1 4\n1 1 7",
  "1 3 8 1\n0.5 0.3 0.2\n1 0 5\n0 0 9\n0 0 3",
  "1 3 7 1\n0.4 0.3 0.3\n0 1 4\n0 0 1\n1 0 1",
];

const MISTAKE_IDS = [
  "each-type-once",
  "budget-off-by-one",
  "greedy-by-ratio",
  "one-type-only",
  "exact-spend",
];
const NEXT_TYPE_MESSAGE =
  "It uses the next type's cost and chance. The last type that it may buy has the index k - 1.";

function optionsWith(itemFor: (types: number) => { cost: number; value: number }): Table["optionsOf"] {
  return ([types = 0, coins = 0]) =>
    types === 0
      ? []
      : [
          { name: "skip", source: [types - 1, coins], amount: 0 },
          {
            name: "buy",
            source: [types, coins - itemFor(types).cost],
            amount: itemFor(types).value,
            action: `a ticket of type ${types}`,
          },
        ];
}

function tableOf(problem: Problem): Table {
  const { budget, ticketTypes } = problem;
  const budgetTable = new BudgetTable(problem);
  const { values } = finishSweep(budgetTable.columns(upTo(budget)));
  const { items } = budgetTable;
  const table = {
    valueAt: ([types = 0, coins = 0]: Cell) => values[types]?.[coins],
    optionsOf: optionsWith((types) => items[types - 1]!),
  };
  const imitateWithItems = (itemFor: Parameters<typeof optionsWith>[0]): ((cell: Cell) => number) =>
    imitateRecurrence({ ...table, optionsOf: optionsWith(itemFor) }, "+");
  const valueWithNextType = imitateWithItems((types) => items[types] ?? { cost: Infinity, value: 0 });
  return {
    ...table,
    given: {
      costs: items.map(({ cost }) => cost),
      chances: items.map(({ value }) => Number(value.toPrecision(14))),
      budget,
    },
    cells: upTo(items.length).flatMap((types) => upTo(budget).map((coins) => [types, coins])),
    impossible: [],
    mistakes: [
      ...mistakesFromCore(MISTAKE_IDS, ([types, coins = 0]) =>
        types && coins ? { ...problem, ticketTypes: ticketTypes.slice(0, types), budget: coins } : 0,
      ),
      ...choiceMistakes(table, "+"),
      // This mistake is listed twice, because it reads past the end of the list in the last row. In
      // JavaScript, the code then buys nothing. In Python, it fails with an error, which NaN stands for.
      { text: NEXT_TYPE_MESSAGE, valueAt: valueWithNextType },
      {
        text: NEXT_TYPE_MESSAGE,
        valueAt: (cell) => (cell[0] === items.length && cell[1]! > 0 ? Number.NaN : valueWithNextType(cell)),
      },
      {
        text: "It buys from the last types of the list, and not the first.",
        valueAt: imitateWithItems((types) => items.at(-types)!),
      },
    ],
  };
}

function largeTable(typeCount: number, budget: number): Table {
  const ticketTypes = upTo(typeCount - 1).map((index) => ({
    doubles: index % 3,
    triples: Math.floor(index / 3),
    cost: 3 + 2 * index,
  }));
  return tableOf({ matches: sampleMatches(6), ticketTypes, budget, prize: 1 });
}

export const BUYING: TableExercise = {
  name: "value",
  parameters: ["k", "c"],
  sign: "+",
  baseCase: "With 0 types, nothing can be bought. Coins may be left over.",
  whyImpossible([types = 0, coins = 0]) {
    if (types < 0) return "which has a negative number of types";
    return coins < 0 ? "which spends coins that it does not have" : undefined;
  },
  regions: [
    { text: "the largest k", has: ([types], { cells }) => types === cells.at(-1)![0] },
    { text: "c = budget", has: ([, coins], { cells }) => coins === cells.at(-1)![1] },
    { text: "k = 0", has: ([types]) => types === 0 },
    { text: "c = 0", has: ([, coins]) => coins === 0 },
    { text: "two types or more", has: ([types]) => types! > 1 },
  ],
  small: () => SMALL_INPUTS.map((input) => tableOf(parseProblem(input))),
  tree: { input: 0, cell: [2, 8] },
  large() {
    const mediumTable = largeTable(12, 30);
    return [
      { table: largeTable(10, 200), cells: [[10, 200]] },
      { table: mediumTable, cells: mediumTable.cells.filter(([types]) => types! % 10 === 1) },
    ];
  },
};
