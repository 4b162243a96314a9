/*
 * The terms filler, loss and gap are defined in losses.ts.
 */
import { type LossKnapsack, type Picks, withError } from "./losses.ts";

/** The best plan so far, which the search and the table both try to beat. */
export class BestPlan {
  /** The items and their counts. They cost exactly the capacity; the fillers and the unspent coins come last. */
  declare picks: Picks;
  /** A plan whose gap comes to more than this in doubles is not worth finding. */
  gapToBeat = 0;
  readonly #knapsack: LossKnapsack;

  /**
   * Starts with a greedy plan: fillers, and then the most expensive items that fit.
   * A small first gap lets the table work in whole numbers, which is faster.
   */
  constructor(knapsack: LossKnapsack) {
    this.#knapsack = knapsack;
    const picks: Picks = [];
    let left = knapsack.capacity % knapsack.filler.cost;
    for (const item of [...knapsack.items].reverse()) {
      if (item.cost <= left) picks.push({ item, count: Math.floor(left / item.cost) });
      left %= item.cost;
    }
    this.offer(picks);
  }

  /** Adds fillers to the picks, and keeps the result if it is a better plan. The picks must fit the capacity. */
  offer(picks: Picks): void {
    const knapsack = this.#knapsack;
    const { capacity, filler, coin, compare } = knapsack;
    const plan = picks.filter(({ item }) => item !== filler && item !== coin);
    const left = plan.reduce((coins, { item, count }) => coins - count * item.cost, capacity);
    plan.push(
      { item: filler, count: Math.floor(left / filler.cost) },
      { item: coin, count: left % filler.cost },
    );
    if (this.picks && compare(plan, this.picks) >= 0) return;
    this.picks = plan;
    const gap = plan.reduce((sum, { item, count }) => sum + count * item.loss, 0);
    // The error is added twice: for this gap, and for the gap that will be compared with it. Nothing beats a gap of 0.
    this.gapToBeat = gap ? withError(knapsack, withError(knapsack, gap) - knapsack.leastGain) : -1;
  }
}
