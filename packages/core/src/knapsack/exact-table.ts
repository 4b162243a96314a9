/*
 * The half table for losses that doubles only approximate. Each cell holds one plan: of those with the least
 * exact gap, the one with most of the earliest items. Every part of such a plan is then the plan of its own
 * cell, which rules out most rivals with no arithmetic at all. Only the rivals that are left, which share no
 * item, can need big integers.
 *
 * A cell only notes which items lead to it, and weighs them in its own turn, when every cheaper cell is final.
 */
import { lowestBit } from "../numbers/integers.ts";
import type { BestPlan } from "./best-plan.ts";
import { MAX_TABLE_BYTES, MAX_TABLE_TRIES, type Table, tableOrder } from "./half-table.ts";
import { type LossItem, type LossKnapsack, type Picks, withError } from "./losses.ts";

export interface ExactKnapsack extends LossKnapsack {
  exactGap(picks: Picks): bigint;
}

const BYTES_PER_CELL = 24;

export const fillExactTable: Table<ExactKnapsack> = (knapsack, others, best, meter) => {
  const [items, isByCost] = tableOrder(knapsack, others);
  const cellCount = (knapsack.capacity >> 1) + 1;
  if (items.length * cellCount > MAX_TABLE_TRIES || cellCount * BYTES_PER_CELL > MAX_TABLE_BYTES)
    return false;
  const table = new ExactTable(knapsack, items, isByCost, cellCount);
  for (let coins = 0; coins < cellCount; coins++) {
    if (coins > 0) table.fill(coins, best.gapToBeat);
    meter.tableTries += table.passOn(coins);
  }
  for (let coins = 0; coins < cellCount; coins++) table.offerAcross(coins, best);
  return true;
};

class ExactTable {
  readonly #knapsack: ExactKnapsack;
  readonly #items: readonly LossItem[];
  readonly #isByCost: boolean;
  readonly #costs: Int32Array;
  readonly #gap: Float64Array;
  /** A plan is built in falling order of item, from its first to its last. The limit on tries keeps both below 2^15. */
  readonly #first: Int16Array;
  readonly #last: Int16Array;
  /** The cell that is left when all copies of the last item are taken away. */
  readonly #base: Int32Array;
  /** The last item of a cell's next cheaper sibling, and that of its dearest child so far. */
  readonly #sibling: Int16Array;
  readonly #child: Int16Array;
  /** For each cell, a bit for each item that ends a plan for it. */
  readonly #arrivals: Int32Array;
  readonly #wordsPerCell: number;

  constructor(knapsack: ExactKnapsack, items: readonly LossItem[], isByCost: boolean, cellCount: number) {
    this.#isByCost = isByCost;
    this.#knapsack = knapsack;
    this.#items = items;
    this.#costs = new Int32Array(items.map(({ cost }) => cost));
    this.#gap = new Float64Array(cellCount);
    this.#first = new Int16Array(cellCount);
    this.#last = new Int16Array(cellCount);
    this.#base = new Int32Array(cellCount);
    this.#sibling = new Int16Array(cellCount);
    this.#child = new Int16Array(cellCount);
    this.#wordsPerCell = (items.length + 31) >> 5;
    this.#arrivals = new Int32Array(cellCount * this.#wordsPerCell);
    this.#last[0] = items.length - 1;
  }

  /** Tells the dearer cells of this one's plan plus one more item. Returns the number of items tried. */
  passOn(coins: number): number {
    let tries = 0;
    for (let item = this.#last[coins]!; item >= 0; item = this.#itemBelow(coins, item), tries++) {
      const next = coins + this.#costs[item]!;
      if (next < this.#gap.length) this.#arrivals[next * this.#wordsPerCell + (item >> 5)]! |= 1 << item;
    }
    return tries;
  }

  /** A cell whose gap passes `gapToBeat` is part of no better plan, and is left empty. */
  fill(coins: number, gapToBeat: number): void {
    const knapsack = this.#knapsack;
    let winner = -1;
    let least = Infinity;
    let exactLeast: bigint | undefined;
    for (let word = 0; word < this.#wordsPerCell; word++) {
      for (let bits = this.#arrivals[coins * this.#wordsPerCell + word]!; bits !== 0; bits &= bits - 1) {
        const item = 32 * word + lowestBit(bits);
        const gap = this.#gap[coins - this.#costs[item]!]! + this.#items[item]!.loss;
        if (gap > gapToBeat || gap > withError(knapsack, least) || !this.#hasOnlyBestParts(coins, item))
          continue;
        let exactGap: bigint | undefined;
        if (least <= withError(knapsack, gap)) {
          exactLeast ??= knapsack.exactGap(this.#picks(coins, winner));
          exactGap = knapsack.exactGap(this.#picks(coins, item));
          if (exactGap >= exactLeast) continue;
        }
        winner = item;
        least = gap;
        exactLeast = exactGap;
      }
    }
    if (winner < 0) {
      this.#gap[coins] = Infinity;
      this.#last[coins] = winner;
      return;
    }
    const { cost, loss } = this.#items[winner]!;
    const base = this.#baseOf(coins, winner);
    // One product for all the copies, as a million unspent coins added one by one would drift.
    this.#gap[coins] = this.#gap[base]! + ((coins - base) / cost) * loss;
    this.#last[coins] = winner;
    this.#first[coins] = base === 0 ? winner : this.#first[base]!;
    this.#base[coins] = base;
    this.#sibling[coins] = this.#child[coins - cost]!;
    this.#child[coins - cost] = winner;
  }

  /** Offers each plan that is this cell, an item that takes it past the half, and the cell for the rest. */
  offerAcross(coins: number, best: BestPlan): void {
    for (let item = this.#last[coins]!; item >= 0; item = this.#itemBelow(coins, item)) {
      const next = coins + this.#costs[item]!;
      const rest = this.#knapsack.capacity - next;
      if (next < this.#gap.length || rest < 0 || this.#first[rest]! > item) continue;
      if (this.#gap[coins]! + this.#items[item]!.loss + this.#gap[rest]! > best.gapToBeat) continue;
      best.offer([...this.#picks(next, item), ...this.#picks(rest, this.#last[rest]!)]);
    }
  }

  /** The next item that could follow a cell's plan. In order of cost, only one that made a sibling. */
  #itemBelow(coins: number, item: number): number {
    if (!this.#isByCost || coins === 0 || item === 0) return item - 1;
    return this.#sibling[coins - this.#costs[this.#last[coins]!]! + this.#costs[item]!]!;
  }

  /** Whether the plan for these coins that ends in this item is, less any one item, another cell's plan. */
  #hasOnlyBestParts(coins: number, item: number): boolean {
    for (let cell = coins - this.#costs[item]!; cell > 0; cell = this.#base[cell]!) {
      if (this.#last[coins - this.#costs[this.#last[cell]!]!] !== item) return false;
    }
    return true;
  }

  #baseOf(coins: number, item: number): number {
    const source = coins - this.#costs[item]!;
    return this.#last[source] === item ? this.#base[source]! : source;
  }

  /** The plan for these coins that ends in this item. */
  #picks(coins: number, lastItem: number): Picks {
    const picks: Picks = [];
    for (let cell = coins, index = lastItem; cell > 0; index = this.#last[cell]!) {
      const item = this.#items[index]!;
      const base = this.#baseOf(cell, index);
      picks.push({ item, count: (cell - base) / item.cost });
      cell = base;
    }
    return picks;
  }
}
