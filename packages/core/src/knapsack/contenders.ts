import { totalValue } from "./counts.ts";
import type { Item } from "./losses.ts";

/**
 * The indices, in order, of the items that a best plan could hold, when each value is only known to within
 * `relativeError`. Exact values are dear, so doubles rule out as many items as they safely can,
 * against a good plan that fits.
 */
export function contenders(
  items: readonly Item<number>[],
  capacity: number,
  relativeError: number,
  goodCounts: readonly number[],
): number[] {
  // Both sides of a comparison carry the error; the rest of the margin covers the sums made here.
  const surely = 1 - 3 * relativeError;
  const reached = totalValue(items, goodCounts);
  const byCost = items
    .map((item, index) => ({ ...item, index }))
    .filter(({ cost }) => cost <= capacity)
    .sort((a, b) => a.cost - b.cost || b.value - a.value);
  const bestRate = byCost.reduce((rate, { cost, value }) => Math.max(rate, value / cost), 0);

  const kept: number[] = [];
  let bestSoFar = 0;
  for (const { cost, value, index } of byCost) {
    // Safe: an item that costs no more and is surely worth more can replace it.
    const isDominated = value < bestSoFar * surely;
    // Safe: even with the rest of the capacity spent at the best rate, it falls short of a known plan.
    const fallsShort = value + (capacity - cost) * bestRate < reached * surely;
    if (!isDominated && !fallsShort) kept.push(index);
    bestSoFar = Math.max(bestSoFar, value);
  }
  return kept.sort((a, b) => a - b);
}
