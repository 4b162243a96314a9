/*
 * The search (widening.ts) is usually far quicker than a table, but on some inputs its bounds rule out almost nothing.
 * So it counts its steps. When it has taken a good part of the time that the table needs, the table takes over.
 */
import type { WorkMeter } from "../work-meter.ts";
import { BestPlan } from "./best-plan.ts";
import type { Table } from "./half-table.ts";
import type { LossKnapsack } from "./losses.ts";
import { searchByWidening } from "./widening.ts";

/** The steps that the search may take before the table is tried. The constants are fitted to the benchmark. */
function searchAllowance({ capacity, filler, items }: LossKnapsack, textbookCells: number): number {
  const stepsPerCoin = Math.min(
    0.8,
    0.2 + items.length / 100,
    // The search's bounds are weak when few fillers fit.
    (0.2 * capacity) / filler.cost,
    // Thousands of items fill the table's cells so densely that the table rules most plans out at once.
    1000 / items.length,
  );
  // The search is slow until the engine has compiled it. If the problem is small, the table ends before that.
  const steps = Math.min(stepsPerCoin * capacity, textbookCells ** 2 / 8e9);
  // The table tries most pairs of items, while the search skips more pairs as the number of items grows.
  return 5000 + steps + items.length ** 3 / 500_000;
}

/** How many of each of the caller's items make the plan with the least gap. */
export function optimise<Knapsack extends LossKnapsack>(
  knapsack: Knapsack,
  items: readonly { cost: number }[],
  coins: number,
  table: Table<Knapsack>,
  meter: WorkMeter,
): number[] {
  const best = new BestPlan(knapsack);
  if (knapsack.items.length > 0) {
    const textbookCells = items.reduce((cells, { cost }) => cells + Math.max(0, coins - cost), 0);
    const deadline = meter.steps + searchAllowance(knapsack, textbookCells);
    // The search resumes only if the table gives up, which it cannot within the contest's limits.
    for (const candidates of searchByWidening(knapsack, best, meter, deadline)) {
      if (table(knapsack, candidates, best, meter)) break;
    }
  }
  const counts = items.map(() => 0);
  for (const { item, count } of best.picks) if (item.index >= 0) counts[item.index]! += count;
  return counts;
}
