/*
 * The search is usually far quicker than any table, but some inputs defeat its bounds. So it counts its
 * steps, and once they would have paid for much of the table, the table takes over.
 */
import type { WorkMeter } from "../work-meter.ts";
import { BestPlan } from "./best-plan.ts";
import type { Table } from "./half-table.ts";
import type { LossKnapsack } from "./losses.ts";
import { searchByWidening } from "./widening.ts";

/** The steps that the search may take before the table is tried. */
function headStart({ capacity, filler, items }: LossKnapsack): number {
  // The textbook's table is the time to beat, and the search's bounds are weak when few fillers fit.
  // Thousands of items fill the cells so densely that most are ruled out at once.
  const stepsPerCoin = Math.min(
    0.8,
    0.2 + items.length / 100,
    (0.2 * capacity) / filler.cost,
    1000 / items.length,
  );
  // The table tries most pairs of items, while the search can leave out more of them the more there are.
  return 5000 + stepsPerCoin * capacity + items.length ** 3 / 500_000;
}

/** How many of each of the caller's items make the plan with the least gap. */
export function optimise<Knapsack extends LossKnapsack>(
  knapsack: Knapsack,
  itemCount: number,
  table: Table<Knapsack>,
  meter: WorkMeter,
): number[] {
  const best = new BestPlan(knapsack);
  if (knapsack.items.length > 0) {
    const deadline = meter.steps + headStart(knapsack);
    // The search resumes only if the table gives up, which it cannot within the contest's limits.
    for (const contenders of searchByWidening(knapsack, best, meter, deadline)) {
      if (table(knapsack, contenders, best, meter)) break;
    }
  }
  const counts = new Array<number>(itemCount).fill(0);
  for (const { item, count } of best.picks) if (item.index >= 0) counts[item.index]! += count;
  return counts;
}
