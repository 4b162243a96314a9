import { type LossKnapsack, type Picks, withError } from "./losses.ts";

/** The best plan so far, which the search and the table both try to beat. It starts as fillers alone. */
export class BestPlan {
  /** They cost exactly the capacity, with the fillers and the unspent coins last. */
  picks: Picks;
  /** A plan whose gap comes to more than this in doubles is not worth finding. */
  gapToBeat = 0;
  readonly #knapsack: LossKnapsack;

  constructor(knapsack: LossKnapsack) {
    this.#knapsack = knapsack;
    this.picks = this.#completed([]);
    this.#measure();
  }

  /** Takes the picks, topped up with fillers, if that is a better plan. They must fit the capacity. */
  offer(picks: Picks): void {
    const plan = this.#completed(picks);
    if (this.#knapsack.compare(plan, this.picks) >= 0) return;
    this.picks = plan;
    this.#measure();
  }

  #completed(picks: Picks): Picks {
    const { capacity, filler, coin } = this.#knapsack;
    const others = picks.filter(({ item }) => item !== filler && item !== coin);
    const left = others.reduce((coins, { item, count }) => coins - count * item.cost, capacity);
    others.push(
      { item: filler, count: Math.floor(left / filler.cost) },
      { item: coin, count: left % filler.cost },
    );
    return others;
  }

  #measure(): void {
    const knapsack = this.#knapsack;
    const gap = this.picks.reduce((sum, { item, count }) => sum + count * item.loss, 0);
    // Once for the rounding of this gap, and once for the rival's.
    this.gapToBeat = gap ? withError(knapsack, withError(knapsack, gap) - knapsack.leastGain) : -1;
  }
}
