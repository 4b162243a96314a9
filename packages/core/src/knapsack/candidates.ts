import { totalValue } from "./counts.ts";
import type { Item } from "./losses.ts";

/**
 * The indices, in order, of the items that a best plan could contain, when each value is only known to within
 * `relativeError`. Exact values are slow to compute, so doubles first rule out as many items as they safely can.
 * `goodCounts` is a good plan that fits, which the best plan must match or beat.
 */
export function candidateItems(
  items: readonly Item<number>[],
  capacity: number,
  relativeError: number,
  goodCounts: readonly number[],
): number[] {
  // The error counts once for each side of a comparison, and once more for the rounding of the sums below.
  const safetyFactor = 1 - 3 * relativeError;
  const goodValue = totalValue(items, goodCounts);
  const byCost = items
    .map((item, index) => ({ ...item, index }))
    .filter(({ cost }) => cost <= capacity)
    .sort((a, b) => a.cost - b.cost || b.value - a.value);
  const bestRate = byCost.reduce((rate, { cost, value }) => Math.max(rate, value / cost), 0);

  const kept: number[] = [];
  let bestSoFar = 0;
  for (const { cost, value, index } of byCost) {
    // Safe: an item that costs no more and is certainly worth more can replace it.
    const isDominated = value < bestSoFar * safetyFactor;
    // Safe: even with the rest of the capacity spent at the best rate, it falls short of a known plan.
    const fallsShort = value + (capacity - cost) * bestRate < goodValue * safetyFactor;
    if (!isDominated && !fallsShort) kept.push(index);
    bestSoFar = Math.max(bestSoFar, value);
  }
  return kept.sort((a, b) => a - b);
}
