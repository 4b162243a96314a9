/*
 * A version of the table in half-table.ts, for losses that 64-bit floats cannot hold exactly. Read that file
 * first: it explains the terms gap, filler, last item, parent and sibling.
 *
 * Cell c holds one plan that costs c coins: the plan with the least exact gap, and on a tie the one with more
 * items of low index. So every part of a cell's plan is itself the plan of a cheaper cell. Checking this
 * rejects most competing plans with no arithmetic. The remaining plans are compared in floats, both by gap
 * and by value. Gaps are more precise when the items have nearly the filler's rate, and values when the items
 * are far worse. Big integers are used only if both comparisons are too close.
 *
 * `extend` only records which items can end a cell's plan. `fill` chooses among them later, when every
 * cheaper cell is final.
 */
import { lowestBit } from "../numbers/integers.ts";
import type { BestPlan } from "./best-plan.ts";
import { MAX_TABLE_BYTES, MAX_TABLE_TRIES, type Table, tableOrder } from "./half-table.ts";
import { type LossItem, type LossKnapsack, type Picks, withError } from "./losses.ts";

export interface ExactKnapsack extends LossKnapsack {
  exactGap(picks: Picks): bigint;
  /** Returns an item's value as a float. A sum of values has the same error bound as a sum of losses. */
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
  /**
   * The indices of the first and the last item of each cell's plan. Items are added from high index to low.
   * An index fits in 15 bits.
   */
  readonly #first: Int16Array;
  readonly #last: Int16Array;
  /** For each cell, the cell that remains when all copies of its last item are removed. */
  readonly #base: Int32Array;
  /** For each cell, the last item of its next cheaper sibling, and of its most expensive child so far. */
  readonly #sibling: Int16Array;
  readonly #child: Int16Array;
  /** For each cell, a bitset of the items that could be the last item of its plan. */
  readonly #possibleEndings: Int32Array;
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
    this.#possibleEndings = new Int32Array(cellCount * this.#wordsPerCell);
    this.#last[0] = items.length - 1;
  }

  /**
   * Adds each allowed item to this cell's plan, and records the item as a possible ending in the cell that it
   * reaches. Returns the number of items tried.
   */
  extend(coins: number): number {
    let tries = 0;
    for (let item = this.#last[coins]!; item >= 0; item = this.#nextItemToTry(coins, item), tries++) {
      const nextCell = coins + this.#costs[item]!;
      if (nextCell < this.#gap.length)
        this.#possibleEndings[nextCell * this.#wordsPerCell + (item >> 5)]! |= 1 << item;
    }
    return tries;
  }

  /** Chooses a cell's plan. If its gap exceeds `gapToBeat`, the cell is of no use and is left empty. */
  fill(coins: number, gapToBeat: number): void {
    const knapsack = this.#knapsack;
    let bestItem = -1;
    let leastGap = Infinity;
    let mostValue = 0;
    let exactLeastGap: bigint | undefined;
    for (let word = 0; word < this.#wordsPerCell; word++) {
      for (
        let bits = this.#possibleEndings[coins * this.#wordsPerCell + word]!;
        bits !== 0;
        bits &= bits - 1
      ) {
        const item = 32 * word + lowestBit(bits);
        const parent = coins - this.#costs[item]!;
        const gap = this.#gap[parent]! + this.#items[item]!.loss;
        const value = this.#value[parent]! + this.#values[item]!;
        if (gap > gapToBeat || gap > withError(knapsack, leastGap) || withError(knapsack, value) < mostValue)
          continue;
        if (!this.#hasOnlyBestParts(coins, item)) continue;
        let exactGap: bigint | undefined;
        if (leastGap <= withError(knapsack, gap) && value <= withError(knapsack, mostValue)) {
          exactLeastGap ??= knapsack.exactGap(this.#picks(coins, bestItem));
          exactGap = knapsack.exactGap(this.#picks(coins, item));
          if (exactGap >= exactLeastGap) continue;
        }
        bestItem = item;
        leastGap = gap;
        mostValue = value;
        exactLeastGap = exactGap;
      }
    }
    if (bestItem < 0) {
      this.#gap[coins] = Infinity;
      this.#last[coins] = bestItem;
      return;
    }
    const { cost, loss } = this.#items[bestItem]!;
    const base = this.#baseOf(coins, bestItem);
    // All the copies are added as one product, because a million additions would build up rounding errors.
    const copies = (coins - base) / cost;
    this.#gap[coins] = this.#gap[base]! + copies * loss;
    this.#value[coins] = this.#value[base]! + copies * this.#values[bestItem]!;
    this.#last[coins] = bestItem;
    this.#first[coins] = base === 0 ? bestItem : this.#first[base]!;
    this.#base[coins] = base;
    this.#sibling[coins] = this.#child[coins - cost]!;
    this.#child[coins - cost] = bestItem;
  }

  /**
   * Builds complete plans from three parts: this cell's plan, one item that takes the cost above half of the
   * capacity, and the plan for the remaining coins. Passes each promising one to `best`.
   */
  offerJoins(coins: number, best: BestPlan): void {
    for (let item = this.#last[coins]!; item >= 0; item = this.#nextItemToTry(coins, item)) {
      const nextCell = coins + this.#costs[item]!;
      const coinsLeft = this.#knapsack.capacity - nextCell;
      if (nextCell < this.#gap.length || coinsLeft < 0 || this.#first[coinsLeft]! > item) continue;
      if (this.#gap[coins]! + this.#items[item]!.loss + this.#gap[coinsLeft]! > best.gapToBeat) continue;
      const value = this.#value[coins]! + this.#values[item]! + this.#value[coinsLeft]!;
      if (withError(this.#knapsack, value) < this.#bestValue) continue;
      this.#bestValue = Math.max(this.#bestValue, value);
      best.offer([...this.#picks(nextCell, item), ...this.#picks(coinsLeft, this.#last[coinsLeft]!)]);
    }
  }

  /**
   * Returns the item to try on this cell after `item`. If the items are sorted by cost, only the last items
   * of the cell's cheaper siblings are tried.
   */
  #nextItemToTry(coins: number, item: number): number {
    if (!this.#isByCost || coins === 0 || item === 0) return item - 1;
    return this.#sibling[coins - this.#costs[this.#last[coins]!]! + this.#costs[item]!]!;
  }

  /**
   * Checks the plan that costs `coins` and ends in `item`: removing any one item from it must leave the plan
   * of another cell.
   */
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

  /** Lists the items of the plan that costs `coins` and ends in `lastItem`. */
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
