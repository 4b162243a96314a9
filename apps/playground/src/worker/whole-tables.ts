import { type Problem, type Solution, solve } from "@tote-solver/core";
import { BudgetTable, type MarkingCell, MarkingTable } from "@tote-solver/core/tables";
import { upTo } from "../words/numbers.ts";
import { type Cover, coversOf } from "./covers.ts";
import { readProblem } from "./workbench.ts";

/** Both tables of a small problem, with every cell. */
export interface WholeTables {
  input: string;
  problem: Problem;
  solution: Solution;
  covers: Cover[];
  /** By matches, doubles and triples. */
  marking: MarkingCell[][][];
  items: readonly { cost: number; value: number }[];
  /** The budget table's columns. */
  coins: number[];
  /** By types and column. */
  values: number[][];
  buys: boolean[][];
}

/** The budget table gets a column for every `step` coins. */
export function wholeTables({ input, step = 1 }: { input: string; step?: number }): WholeTables {
  const problem = readProblem(input);
  const marking = new MarkingTable(problem);
  const budget = new BudgetTable(problem);
  const coins = upTo(Math.floor(problem.budget / step)).map((column) => column * step);
  const sweep = budget.columns(coins);
  let swept = sweep.next();
  while (!swept.done) swept = sweep.next();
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
    values: swept.value.values.map((row) => [...row]),
    buys: swept.value.buys.map((row) => [...row].map(Boolean)),
  };
}
