import type { BestPlan } from "./best-plan.ts";
import type { CountBound } from "./count-bound.ts";
import type { LossItem, LossKnapsack } from "./losses.ts";

/**
 * A short depth-first search for a good plan. It does not prove that the plan is the best. When thousands of items
 * have the same value per coin, it soon finds a plan that meets the lower bound. The main search would first have
 * to list every cheaper partial plan.
 */
export function dive(
  { capacity, filler, coin }: LossKnapsack,
  items: readonly LossItem[],
  bounds: readonly CountBound[],
  gapLimit: number,
  best: BestPlan,
  tries: number,
): void {
  const path: number[] = [];
  let left = capacity;
  let loss = 0;
  for (let index = items.length - 1; tries-- > 0 && (index >= 0 || path.length > 0); index--) {
    if (index < 0) {
      index = path.pop()!;
      left += items[index]!.cost;
      loss -= items[index]!.loss;
      continue;
    }
    const item = items[index]!;
    const limit = Math.min(gapLimit, best.gapToBeat);
    if (item.cost > left || loss + item.loss + bounds[index]!.leastGap(left - item.cost) > limit) continue;
    path.push(index++);
    left -= item.cost;
    loss += item.loss;
    if (loss + (left % filler.cost) * coin.loss > best.gapToBeat) continue;
    tries -= path.length;
    best.offer(path.map((step) => ({ item: items[step]!, count: 1 })));
  }
}
