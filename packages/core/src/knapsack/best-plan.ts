import { type LossKnapsack, type Picks, plusMaxError } from "./losses.ts";

/** The best plan so far, which the search and the table both try to beat. */
export class BestPlan {
  /** The last two entries are the filler and the unspent coins, so the total cost is exactly the capacity. */
  declare picks: Picks;
  /** A new plan can be ignored if its gap, computed in floats, is above this. */
  gapToBeat = 0;
  readonly #knapsack: LossKnapsack;

  /**
   * Starts with a greedy plan: as many fillers as fit, and then the most expensive items that fit. If this
   * plan's gap is small, the table method can work in whole numbers, which is faster.
   */
  constructor(knapsack: LossKnapsack) {
    this.#knapsack = knapsack;
    const picks: Picks = [];
    let coinsLeft = knapsack.capacity % knapsack.filler.cost;
    for (const item of [...knapsack.items].reverse()) {
      if (item.cost <= coinsLeft) picks.push({ item, count: Math.floor(coinsLeft / item.cost) });
      coinsLeft %= item.cost;
    }
    this.keepIfBetter(picks);
  }

  /** Adds fillers to `picks`, which must fit the capacity. Keeps the result if it is a better plan. */
  keepIfBetter(picks: Picks): void {
    const knapsack = this.#knapsack;
    const { capacity, filler, coin, compare } = knapsack;
    const plan = picks.filter(({ item }) => item !== filler && item !== coin);
    const coinsLeft = plan.reduce((coins, { item, count }) => coins - count * item.cost, capacity);
    plan.push(
      { item: filler, count: Math.floor(coinsLeft / filler.cost) },
      { item: coin, count: coinsLeft % filler.cost },
    );
    if (this.picks && compare(plan, this.picks) >= 0) return;
    this.picks = plan;
    const gap = plan.reduce((sum, { item, count }) => sum + count * item.loss, 0);
    // The error bound is added twice: for this gap, and for the gap that will be compared with it. A gap of 0
    // cannot be improved, so the limit is then -1.
    this.gapToBeat = gap ? plusMaxError(knapsack, plusMaxError(knapsack, gap) - knapsack.leastGain) : -1;
  }
}
