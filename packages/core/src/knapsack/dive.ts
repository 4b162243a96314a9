import type { BestPlan } from "./best-plan.ts";
import type { CountBound } from "./count-bound.ts";
import type { LossItem, LossKnapsack } from "./losses.ts";

/**
 * Runs a short depth-first search for a good plan. It does not prove that the plan is the best. When
 * thousands of items have the same value per coin, it soon finds a plan that reaches the lower bound. The
 * main search (step-off.ts) would be slower there, because it first lists every cheaper partial plan.
 */
export function dive(
  { capacity, filler, coin }: LossKnapsack,
  items: readonly LossItem[],
  bounds: readonly CountBound[],
  gapLimit: number,
  best: BestPlan,
  triesLeft: number,
): void {
  const chosenIndices: number[] = [];
  let coinsLeft = capacity;
  let loss = 0;
  for (let index = items.length - 1; triesLeft-- > 0 && (index >= 0 || chosenIndices.length > 0); index--) {
    if (index < 0) {
      index = chosenIndices.pop()!;
      coinsLeft += items[index]!.cost;
      loss -= items[index]!.loss;
      continue;
    }
    const item = items[index]!;
    const limit = Math.min(gapLimit, best.gapToBeat);
    if (item.cost > coinsLeft || loss + item.loss + bounds[index]!.leastGap(coinsLeft - item.cost) > limit)
      continue;
    chosenIndices.push(index++);
    coinsLeft -= item.cost;
    loss += item.loss;
    if (loss + (coinsLeft % filler.cost) * coin.loss > best.gapToBeat) continue;
    triesLeft -= chosenIndices.length;
    best.keepIfBetter(chosenIndices.map((itemIndex) => ({ item: items[itemIndex]!, count: 1 })));
  }
}
