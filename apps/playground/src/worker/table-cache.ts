import type { Problem } from "@tote-solver/core";
import { type BudgetColumns, BudgetTable, MarkingTable } from "@tote-solver/core/tables";
import { readProblem } from "./read-problem.ts";

/** The tables of the input that is being shown. Only the latest input is cached. */
export interface TableCache {
  input: string;
  problem: Problem;
  marking: MarkingTable;
  budget: BudgetTable;
  /** Ranges of the budget table's columns around recently visited cells, newest first. */
  cachedRanges: ({ first: number } & BudgetColumns)[];
  /** Evenly spaced columns of the whole budget table, for the overview chart. */
  overview?: BudgetColumns;
}

let latestCache: TableCache | undefined;

export function tablesFor(input: string): TableCache {
  if (latestCache?.input !== input) {
    const problem = readProblem(input);
    latestCache = {
      input,
      problem,
      marking: new MarkingTable(problem),
      budget: new BudgetTable(problem),
      cachedRanges: [],
    };
  }
  return latestCache;
}
