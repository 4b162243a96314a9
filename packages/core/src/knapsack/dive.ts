import type { BestPlan } from "./best-plan.ts";
import type { CountBound } from "./count-bound.ts";
import type { LossItem, LossKnapsack } from "./losses.ts";

/**
 * Looks depth first for a good plan, and proves nothing. Among thousands of items that tie, a plan as good
 * as the bound is easy to hit this way, while the step-off would first list every cheaper one.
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
