/*
 * The table of half-table.ts, for losses that doubles can only approximate. See that file first.
 *
 * Each cell holds one plan: of the plans with the least exact gap, the one with most of the earliest items. So every part
 * of a cell's plan is the plan of its own cell, and this rules out most competing plans with no arithmetic. The plans
 * that remain are compared in doubles, both by gap and by value: gaps separate plans whose items have nearly the
 * filler's rate, and values separate plans whose items are far worse. Big integers decide only if both are too close.
 *
 * A cell first only records which items lead to it. It compares them later, when every cheaper cell is final.
 */
import { lowestBit } from "../numbers/integers.ts";
import type { BestPlan } from "./best-plan.ts";
import { MAX_TABLE_BYTES, MAX_TABLE_TRIES, type Table, tableOrder } from "./half-table.ts";
import { type LossItem, type LossKnapsack, type Picks, withError } from "./losses.ts";

export interface ExactKnapsack extends LossKnapsack {
  exactGap(picks: Picks): bigint;
  /** An item's value as a double. A sum of values has the same error bound as a sum of losses. */
  roundedValue(item: LossItem): number;
}

const BYTES_PER_CELL = 32;

export const fillExactTable: Table<ExactKnapsack> = (knapsack, others, best, meter) => {
  const [items, isByCost] = tableOrder(knapsack, others);
  const cellCount = (knapsack.capacity >> 1) + 1;
  if (items.length * cellCount > MAX_TABLE_TRIES || cellCount * BYTES_PER_CELL > MAX_TABLE_BYTES)
    return false;
  const table = new ExactTable(knapsack, items, isByCost, cellCount);
  for (let coins = 0; coins < cellCount; coins++) {
    if (coins > 0) table.fill(coins, best.gapToBeat);
    meter.tableTries += table.extend(coins);
  }
  for (let coins = 0; coins < cellCount; coins++) table.offerJoins(coins, best);
  return true;
};

class ExactTable {
  readonly #knapsack: ExactKnapsack;
  readonly #items: readonly LossItem[];
  readonly #isByCost: boolean;
  readonly #costs: Int32Array;
  readonly #values: Float64Array;
  readonly #gap: Float64Array;
  readonly #value: Float64Array;
  /** The value of the best plan that `offerJoins` has found. */
  #bestValue = 0;
  /** The first and the last item of each cell's plan, which is built in falling order of index. Both fit 15 bits. */
  readonly #first: Int16Array;
  readonly #last: Int16Array;
  /** The cell that is left when all copies of the last item are taken away. */
  readonly #base: Int32Array;
  /** The last item of a cell's next cheaper sibling, and that of its most expensive child so far. */
  readonly #sibling: Int16Array;
  readonly #child: Int16Array;
  /** For each cell, a bit for each item that ends a plan for it. */
  readonly #endings: Int32Array;
  readonly #wordsPerCell: number;

  constructor(knapsack: ExactKnapsack, items: readonly LossItem[], isByCost: boolean, cellCount: number) {
    this.#isByCost = isByCost;
    this.#knapsack = knapsack;
    this.#items = items;
    this.#costs = new Int32Array(items.map(({ cost }) => cost));
    this.#values = new Float64Array(items.map(knapsack.roundedValue));
    this.#gap = new Float64Array(cellCount);
    this.#value = new Float64Array(cellCount);
    this.#first = new Int16Array(cellCount);
    this.#last = new Int16Array(cellCount);
    this.#base = new Int32Array(cellCount);
    this.#sibling = new Int16Array(cellCount);
    this.#child = new Int16Array(cellCount);
    this.#wordsPerCell = (items.length + 31) >> 5;
    this.#endings = new Int32Array(cellCount * this.#wordsPerCell);
    this.#last[0] = items.length - 1;
  }

  /** Adds each allowed item to this cell's plan, and records that in the cell it reaches. Returns the number of items tried. */
  extend(coins: number): number {
    let tries = 0;
    for (let item = this.#last[coins]!; item >= 0; item = this.#itemBelow(coins, item), tries++) {
      const next = coins + this.#costs[item]!;
      if (next < this.#gap.length) this.#endings[next * this.#wordsPerCell + (item >> 5)]! |= 1 << item;
    }
    return tries;
  }

  /** Chooses a cell's plan. A cell whose gap exceeds `gapToBeat` cannot be part of a better plan, and is left empty. */
  fill(coins: number, gapToBeat: number): void {
    const knapsack = this.#knapsack;
    let winner = -1;
    let leastGap = Infinity;
    let mostValue = 0;
    let exactLeastGap: bigint | undefined;
    for (let word = 0; word < this.#wordsPerCell; word++) {
      for (let bits = this.#endings[coins * this.#wordsPerCell + word]!; bits !== 0; bits &= bits - 1) {
        const item = 32 * word + lowestBit(bits);
        const parent = coins - this.#costs[item]!;
        const gap = this.#gap[parent]! + this.#items[item]!.loss;
        const value = this.#value[parent]! + this.#values[item]!;
        if (gap > gapToBeat || gap > withError(knapsack, leastGap) || withError(knapsack, value) < mostValue)
          continue;
        if (!this.#hasOnlyBestParts(coins, item)) continue;
        let exactGap: bigint | undefined;
        if (leastGap <= withError(knapsack, gap) && value <= withError(knapsack, mostValue)) {
          exactLeastGap ??= knapsack.exactGap(this.#picks(coins, winner));
          exactGap = knapsack.exactGap(this.#picks(coins, item));
          if (exactGap >= exactLeastGap) continue;
        }
        winner = item;
        leastGap = gap;
        mostValue = value;
        exactLeastGap = exactGap;
      }
    }
    if (winner < 0) {
      this.#gap[coins] = Infinity;
      this.#last[coins] = winner;
      return;
    }
    const { cost, loss } = this.#items[winner]!;
    const base = this.#baseOf(coins, winner);
    // All the copies are added as one product, because a million additions would build up rounding errors.
    const copies = (coins - base) / cost;
    this.#gap[coins] = this.#gap[base]! + copies * loss;
    this.#value[coins] = this.#value[base]! + copies * this.#values[winner]!;
    this.#last[coins] = winner;
    this.#first[coins] = base === 0 ? winner : this.#first[base]!;
    this.#base[coins] = base;
    this.#sibling[coins] = this.#child[coins - cost]!;
    this.#child[coins - cost] = winner;
  }

  /** Offers each plan that is this cell, an item that takes it past the half, and the cell for the rest. */
  offerJoins(coins: number, best: BestPlan): void {
    for (let item = this.#last[coins]!; item >= 0; item = this.#itemBelow(coins, item)) {
      const next = coins + this.#costs[item]!;
      const rest = this.#knapsack.capacity - next;
      if (next < this.#gap.length || rest < 0 || this.#first[rest]! > item) continue;
      if (this.#gap[coins]! + this.#items[item]!.loss + this.#gap[rest]! > best.gapToBeat) continue;
      const value = this.#value[coins]! + this.#values[item]! + this.#value[rest]!;
      if (withError(this.#knapsack, value) < this.#bestValue) continue;
      this.#bestValue = Math.max(this.#bestValue, value);
      best.offer([...this.#picks(next, item), ...this.#picks(rest, this.#last[rest]!)]);
    }
  }

  /** The next item that could follow a cell's plan. If the items are sorted by cost, it is the last item of a sibling. */
  #itemBelow(coins: number, item: number): number {
    if (!this.#isByCost || coins === 0 || item === 0) return item - 1;
    return this.#sibling[coins - this.#costs[this.#last[coins]!]! + this.#costs[item]!]!;
  }

  /** Takes the plan for these coins that ends in this item. Whether removing any one item from it leaves another cell's plan. */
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
