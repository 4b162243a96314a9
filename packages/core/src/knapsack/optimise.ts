/*
 * The search is usually far quicker than any table, but some inputs defeat its bounds. So it counts its
 * steps, and once they would have paid for much of the table, the table takes over.
 */
import type { WorkMeter } from "../work-meter.ts";
import { BestPlan } from "./best-plan.ts";
import type { Table } from "./half-table.ts";
import type { LossKnapsack } from "./losses.ts";
import { searchByWidening } from "./widening.ts";

/** The steps that the search may take first. Even an easy table reads every cell and tries most pairs of items. */
export function headStart(itemCount: number, capacity: number): number {
  return 5000 + 0.8 * capacity + itemCount ** 2 / 8;
}

/** How many of each of the caller's items make the plan with the least gap. */
export function optimise(
  knapsack: LossKnapsack,
  itemCount: number,
  table: Table,
  meter: WorkMeter,
): number[] {
  const { capacity, items } = knapsack;
  const best = new BestPlan(knapsack);
  if (items.length > 0) {
    const deadline = meter.steps + headStart(items.length, capacity);
    // The search resumes only if the table gives up, which it cannot within the contest's limits.
    for (const contenders of searchByWidening(knapsack, best, meter, deadline)) {
      if (table(knapsack, contenders, best, meter)) break;
    }
  }
  const counts = new Array<number>(itemCount).fill(0);
  for (const { item, count } of best.picks) if (item.index >= 0) counts[item.index]! += count;
  return counts;
}
