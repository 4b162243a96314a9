/*
 * A lower bound on the gap that any plan must add while it spends the coins that are left.
 *
 * Losses alone say little when the costs are close together: the gap then comes from the number of items
 * being whole. Suppose exactly m items are bought. Their average (cost, loss) lies on or above the lower
 * convex hull H of the items, so the gap is at least m × H(left / m), where H goes on past the dearest
 * item at the price of unspent coins. That is convex in m and zero at m = left / filler's cost, so the
 * whole numbers on either side give its minimum. One query costs O(log k).
 */
import { costUnitOf, type LossItem, type LossKnapsack } from "./losses.ts";

/** More than the relative rounding error of one test against a chord, or of one query. */
const ROUNDING = 8 * Number.EPSILON;

export class CountBound {
  readonly #hull: LossItem[] = [];
  readonly #fillerCost: number;
  readonly #coin: number;
  readonly #costUnit: number;
  readonly #roundDown: number;

  /** For plans made of the filler, these other items, and those of the `narrower` bound. */
  constructor({ filler, coin }: LossKnapsack, others: readonly LossItem[], narrower?: CountBound) {
    const hull = this.#hull;
    for (const item of [...(narrower ? narrower.#hull : [filler]), ...others].sort(
      (a, b) => a.cost - b.cost,
    )) {
      while (hull.length > 1 && !isSurelyBelowChord(hull.at(-2)!, hull.at(-1)!, item)) hull.pop();
      hull.push(item);
    }
    this.#fillerCost = filler.cost;
    this.#coin = coin.loss;
    this.#costUnit = costUnitOf(others, narrower ? narrower.#costUnit : filler.cost);
    // Each item left out of the hull may lie a rounding below it.
    this.#roundDown = (narrower ? narrower.#roundDown : 1) - 2 * ROUNDING * (others.length + 1);
  }

  leastGap(left: number): number {
    // Coins beyond a multiple of every cost can never be spent.
    const stranded = this.#costUnit > 1 ? left % this.#costUnit : 0;
    const fillers = Math.floor(left / this.#fillerCost);
    let least = Infinity;
    for (let count = fillers; count <= fillers + 1; count++) {
      const gap = this.leastGapOf(count, left - stranded);
      if (gap < least) least = gap;
    }
    return (least + stranded * this.#coin) * this.#roundDown;
  }

  /** The bound for exactly so many items, before any allowance for rounding. */
  leastGapOf(count: number, left: number): number {
    const hull = this.#hull;
    let low = 0;
    let high = hull.length - 1;
    if (count * hull[0]!.cost > left) return Infinity;
    const unspent = left - count * hull[high]!.cost;
    if (unspent >= 0) return count * hull[high]!.loss + unspent * this.#coin;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (count * hull[middle]!.cost <= left) low = middle;
      else high = middle;
    }
    const cheaper = hull[low]!;
    const dearer = hull[high]!;
    const weighted =
      (count * dearer.cost - left) * cheaper.loss + (left - count * cheaper.cost) * dearer.loss;
    return weighted / (dearer.cost - cheaper.cost);
  }
}

/** For each index, a bound that holds for the items up to it. Indices share bounds, to keep this O(k log k). */
export function prefixBounds(knapsack: LossKnapsack, items: readonly LossItem[]): CountBound[] {
  const bounds: CountBound[] = [];
  for (let length = 1; bounds.length < items.length; length = Math.ceil(length * 1.15)) {
    const bound = new CountBound(knapsack, items.slice(bounds.length, length), bounds.at(-1));
    while (bounds.length < length) bounds.push(bound);
  }
  return bounds;
}

function isSurelyBelowChord(a: LossItem, b: LossItem, c: LossItem): boolean {
  return (
    b.loss * (c.cost - a.cost) < (a.loss * (c.cost - b.cost) + c.loss * (b.cost - a.cost)) * (1 - ROUNDING)
  );
}
