import { type LossKnapsack, type Picks, withError } from "./losses.ts";

/** The best plan so far, which the search and the table both try to beat. */
export class BestPlan {
  /** They cost exactly the capacity, with the fillers and the unspent coins last. */
  declare picks: Picks;
  /** A plan whose gap comes to more than this in doubles is not worth finding. */
  gapToBeat = 0;
  readonly #knapsack: LossKnapsack;

  /** Starts with fillers and then the dearest items that fit, as a small gap spares the table its fractions. */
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

  /** Takes the picks, topped up with fillers, if that is a better plan. They must fit the capacity. */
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
    // Once for the rounding of this gap, and once for the rival's.
    this.gapToBeat = gap ? withError(knapsack, withError(knapsack, gap) - knapsack.leastGain) : -1;
  }
}
