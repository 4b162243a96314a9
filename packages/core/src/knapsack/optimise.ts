/*
 * Chooses between two methods. The search (widening.ts) is usually far quicker than the table
 * (half-table.ts), but on some inputs it can prune almost nothing. So the search counts its steps. When it
 * has used a large part of the time that the table would need, it stops and the table is used instead.
 */
import type { WorkMeter } from "../work-meter.ts";
import { BestPlan } from "./best-plan.ts";
import type { FillTable } from "./half-table.ts";
import type { LossKnapsack } from "./losses.ts";
import { searchByWidening } from "./widening.ts";

/** Returns how many steps the search may take before the table is used. Tuned on the benchmark. */
function searchStepAllowance({ capacity, filler, items }: LossKnapsack, textbookCells: number): number {
  const stepsPerCoin = Math.min(
    0.8,
    0.2 + items.length / 100,
    // The search prunes little when few copies of the filler fit.
    (0.2 * capacity) / filler.cost,
    // With thousands of items the table rejects most plans at once, so the search gets fewer steps.
    1000 / items.length,
  );
  // The search is slow until the JIT has compiled it. On a small problem, the table would finish sooner.
  const steps = Math.min(stepsPerCoin * capacity, textbookCells ** 2 / 8e9);
  // With very many items the search gets extra steps: it skips many pairs of items that the table must try.
  return 5000 + steps + items.length ** 3 / 500_000;
}

/** Finds the best plan, and returns how many of each of `items` it takes. */
export function optimise<Knapsack extends LossKnapsack>(
  knapsack: Knapsack,
  items: readonly { cost: number }[],
  coins: number,
  fillTable: FillTable<Knapsack>,
  meter: WorkMeter,
): number[] {
  const best = new BestPlan(knapsack);
  if (knapsack.items.length > 0) {
    const textbookCells = items.reduce((cells, { cost }) => cells + Math.max(0, coins - cost), 0);
    const maxSteps = meter.steps + searchStepAllowance(knapsack, textbookCells);
    // The search resumes only if the table is too large. That never happens within the contest's limits.
    for (const candidates of searchByWidening(knapsack, best, meter, maxSteps)) {
      if (fillTable(knapsack, candidates, best, meter)) break;
    }
  }
  const counts = items.map(() => 0);
  for (const { item, count } of best.picks) if (item.index >= 0) counts[item.index]! += count;
  return counts;
}
