/*
 * A lower bound on the gap that any plan must add while it spends the coins that are left.
 * The terms filler, loss and gap are defined in losses.ts.
 *
 * When the costs are close together, the losses alone give a weak bound. Most of the gap then comes from the fact that
 * the number of items is whole. Suppose that exactly m items are bought. Their average (cost, loss) lies on or above
 * the lower convex hull H of the items, so the gap is at least m × H(left / m). Beyond the most expensive item, H rises
 * by the loss of one unspent coin for each coin. The bound is convex in m and is zero at m = left / filler's cost, so
 * its minimum is at one of the two nearest whole numbers. One query costs O(log k).
 */
import { costUnitOf, type LossItem, type LossKnapsack } from "./losses.ts";

/** More than the relative rounding error of one call of `isCertainlyBelowLine`, or of one query. */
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
      while (hull.length > 1 && !isCertainlyBelowLine(hull.at(-2)!, hull.at(-1)!, item)) hull.pop();
      hull.push(item);
    }
    this.#fillerCost = filler.cost;
    this.#coin = coin.loss;
    this.#costUnit = costUnitOf(others, narrower ? narrower.#costUnit : filler.cost);
    // Each item left out of the hull may lie below it by one rounding error.
    this.#roundDown = (narrower ? narrower.#roundDown : 1) - 2 * ROUNDING * (others.length + 1);
  }

  leastGap(left: number): number {
    // Only a multiple of the costs' greatest common divisor can be spent.
    const unspendable = this.#costUnit > 1 ? left % this.#costUnit : 0;
    const fillers = Math.floor(left / this.#fillerCost);
    let least = Infinity;
    for (let count = fillers; count <= fillers + 1; count++) {
      const gap = this.leastGapOf(count, left - unspendable);
      if (gap < least) least = gap;
    }
    return (least + unspendable * this.#coin) * this.#roundDown;
  }

  /** The bound for exactly `count` items, before any allowance for rounding. */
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
    const costlier = hull[high]!;
    const weighted =
      (count * costlier.cost - left) * cheaper.loss + (left - count * cheaper.cost) * costlier.loss;
    return weighted / (costlier.cost - cheaper.cost);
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

/** Whether b lies below the line from a to c, by more than any rounding error. */
function isCertainlyBelowLine(a: LossItem, b: LossItem, c: LossItem): boolean {
  return (
    b.loss * (c.cost - a.cost) < (a.loss * (c.cost - b.cost) + c.loss * (b.cost - a.cost)) * (1 - ROUNDING)
  );
}
