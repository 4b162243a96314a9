import type { Item } from "./losses.ts";

/** Takes as many of each item as fit, best value per coin first. This is quick, but often not optimal. */
export function greedyCounts(items: readonly Item<number>[], capacity: number): number[] {
  const counts = items.map(() => 0);
  const itemsByRate = items
    .map(({ cost, value }, index) => ({ index, cost, rate: value / cost }))
    .sort((a, b) => b.rate - a.rate);
  let coinsLeft = capacity;
  for (const { index, cost } of itemsByRate) {
    counts[index] = Math.floor(coinsLeft / cost);
    coinsLeft %= cost;
  }
  return counts;
}
