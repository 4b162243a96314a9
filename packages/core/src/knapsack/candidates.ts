import { totalValue } from "./counts.ts";
import type { Item } from "./losses.ts";

/**
 * Returns the indices, in order, of the items that could be in a best plan, when each value may be wrong by
 * `relativeError`. Exact values are slow to compute, so this first removes as many items as it safely can.
 * `knownPlanCounts` is a known plan that fits the capacity. The best plan is worth at least as much.
 */
export function candidateItems(
  items: readonly Item<number>[],
  capacity: number,
  relativeError: number,
  knownPlanCounts: readonly number[],
): number[] {
  // Allows for three errors: one on each side of a comparison, and one for rounding in the sums below.
  const safetyFactor = 1 - 3 * relativeError;
  const knownPlanValue = totalValue(items, knownPlanCounts);
  const itemsByCost = items
    .map((item, index) => ({ ...item, index }))
    .filter(({ cost }) => cost <= capacity)
    .sort((a, b) => a.cost - b.cost || b.value - a.value);
  const bestRate = itemsByCost.reduce((rate, { cost, value }) => Math.max(rate, value / cost), 0);

  const keptIndices: number[] = [];
  let bestValueSoFar = 0;
  for (const { cost, value, index } of itemsByCost) {
    // An item is not needed if another item costs no more and is certainly worth more.
    const isDominated = value < bestValueSoFar * safetyFactor;
    // Nor is it needed if it is worse than the known plan, even with all other coins spent at the best rate.
    const isBelowKnownPlan = value + (capacity - cost) * bestRate < knownPlanValue * safetyFactor;
    if (!isDominated && !isBelowKnownPlan) keptIndices.push(index);
    bestValueSoFar = Math.max(bestValueSoFar, value);
  }
  return keptIndices.sort((a, b) => a - b);
}
