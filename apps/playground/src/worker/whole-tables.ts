import { type Problem, type Solution, solve } from "@tote-solver/core";
import { BudgetTable, type MarkingCell, MarkingTable } from "@tote-solver/core/tables";
import { upTo } from "../words/numbers.ts";
import { type Cover, coversOf } from "./covers.ts";
import { readProblem } from "./read-problem.ts";
import { finishSweep } from "./sweeps.ts";

/** The marking table and the budget table of a small problem, with every cell. */
export interface WholeTables {
  input: string;
  problem: Problem;
  solution: Solution;
  covers: Cover[];
  /** Indexed by the numbers of matches, doubles and triples. */
  marking: MarkingCell[][][];
  items: readonly { cost: number; value: number }[];
  /** The number of coins for each column of the budget table. */
  coins: number[];
  /** Indexed by the number of ticket types, and then by column. */
  values: number[][];
  buys: boolean[][];
}

/** Computes both tables. The budget table has columns for 0, step, 2 × step, … coins. */
export function wholeTables({ input, step = 1 }: { input: string; step?: number }): WholeTables {
  const problem = readProblem(input);
  const marking = new MarkingTable(problem);
  const budget = new BudgetTable(problem);
  const coins = upTo(Math.floor(problem.budget / step)).map((column) => column * step);
  const { values, buys } = finishSweep(budget.columns(coins));
  return {
    input,
    problem,
    solution: solve(problem),
    covers: coversOf(problem, marking),
    marking: upTo(problem.matches.length).map((m) =>
      upTo(m).map((d) => upTo(m - d).map((t) => marking.cell(m, d, t))),
    ),
    items: budget.items,
    coins,
    values: values.map((row) => [...row]),
    buys: buys.map((row) => [...row].map(Boolean)),
  };
}
