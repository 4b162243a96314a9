/*
 * A lower bound on the gap that any plan must add while it spends the remaining coins.
 *
 * When the costs are close together, the losses alone give a weak bound. Most of the gap then arises because
 * the number of items must be whole. Suppose that exactly m items are bought. Their average (cost, loss) lies
 * on or above the lower convex hull H of the items, so gap ≥ m × H(coinsLeft / m). Beyond the most expensive
 * item, the slope of H is the loss of one unspent coin. The bound is convex in m and is zero at
 * m = coinsLeft / filler's cost, so its minimum is at one of the two nearest whole numbers. One query costs
 * O(log k) for k items.
 */
import { gcdOfCosts, type LossItem, type LossKnapsack } from "./losses.ts";

/** An upper bound on the relative rounding error in `isCertainlyBelowLine`, and in one query. */
const ROUNDING_ERROR = 8 * Number.EPSILON;

export class CountBound {
  readonly #hull: LossItem[] = [];
  readonly #fillerCost: number;
  readonly #coinLoss: number;
  readonly #costUnit: number;
  readonly #safetyFactor: number;

  /** Builds the bound for plans that use the filler, `newItems`, and the items of the `previous` bound. */
  constructor({ filler, coin }: LossKnapsack, newItems: readonly LossItem[], previous?: CountBound) {
    const hull = this.#hull;
    for (const item of [...(previous ? previous.#hull : [filler]), ...newItems].sort(
      (a, b) => a.cost - b.cost,
    )) {
      while (hull.length > 1 && !isCertainlyBelowLine(hull.at(-2)!, hull.at(-1)!, item)) hull.pop();
      hull.push(item);
    }
    this.#fillerCost = filler.cost;
    this.#coinLoss = coin.loss;
    this.#costUnit = gcdOfCosts(newItems, previous ? previous.#costUnit : filler.cost);
    // An item that is not in the hull may lie below it by one rounding error, so the bound is lowered.
    this.#safetyFactor = (previous ? previous.#safetyFactor : 1) - 2 * ROUNDING_ERROR * (newItems.length + 1);
  }

  leastGap(coinsLeft: number): number {
    // Only a multiple of the costs' greatest common divisor can be spent.
    const unspendableCoins = this.#costUnit > 1 ? coinsLeft % this.#costUnit : 0;
    const fillerCount = Math.floor(coinsLeft / this.#fillerCost);
    let smallestGap = Infinity;
    for (let count = fillerCount; count <= fillerCount + 1; count++) {
      const gap = this.leastGapOf(count, coinsLeft - unspendableCoins);
      if (gap < smallestGap) smallestGap = gap;
    }
    return (smallestGap + unspendableCoins * this.#coinLoss) * this.#safetyFactor;
  }

  /** Returns the bound for plans of exactly `count` items. It is not yet lowered for rounding errors. */
  leastGapOf(count: number, coinsLeft: number): number {
    const hull = this.#hull;
    let low = 0;
    let high = hull.length - 1;
    if (count * hull[0]!.cost > coinsLeft) return Infinity;
    const unspentCoins = coinsLeft - count * hull[high]!.cost;
    if (unspentCoins >= 0) return count * hull[high]!.loss + unspentCoins * this.#coinLoss;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (count * hull[middle]!.cost <= coinsLeft) low = middle;
      else high = middle;
    }
    const cheaper = hull[low]!;
    const costlier = hull[high]!;
    const weightedLoss =
      (count * costlier.cost - coinsLeft) * cheaper.loss + (coinsLeft - count * cheaper.cost) * costlier.loss;
    return weightedLoss / (costlier.cost - cheaper.cost);
  }
}

/** For each i, returns a bound for items 0 to i. Nearby i share one bound, so this takes O(k log k). */
export function prefixBounds(knapsack: LossKnapsack, items: readonly LossItem[]): CountBound[] {
  const bounds: CountBound[] = [];
  for (let prefixLength = 1; bounds.length < items.length; prefixLength = Math.ceil(prefixLength * 1.15)) {
    const bound = new CountBound(knapsack, items.slice(bounds.length, prefixLength), bounds.at(-1));
    while (bounds.length < prefixLength) bounds.push(bound);
  }
  return bounds;
}

/** Whether b lies below the line from a to c, by more than any rounding error. */
function isCertainlyBelowLine(a: LossItem, b: LossItem, c: LossItem): boolean {
  return (
    b.loss * (c.cost - a.cost) <
    (a.loss * (c.cost - b.cost) + c.loss * (b.cost - a.cost)) * (1 - ROUNDING_ERROR)
  );
}
