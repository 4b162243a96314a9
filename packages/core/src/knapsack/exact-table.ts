/*
 * A version of the table in half-table.ts, for losses that 64-bit floats cannot hold exactly. Read that file
 * first: it explains the terms last item, parent and sibling.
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
import { lowestBitIndex } from "../numbers/integers.ts";
import type { BestPlan } from "./best-plan.ts";
import { type FillTable, MAX_TABLE_BYTES, MAX_TABLE_TRIES, sortForTable } from "./half-table.ts";
import { type LossItem, type LossKnapsack, type Picks, plusMaxError } from "./losses.ts";

export interface ExactKnapsack extends LossKnapsack {
  exactGap(picks: Picks): bigint;
  /** Returns an item's value as a float. A sum of values has the same error bound as a sum of losses. */
  roundedValue(item: LossItem): number;
}

const BYTES_PER_CELL = 32;

export const fillExactTable: FillTable<ExactKnapsack> = (knapsack, otherItems, best, meter) => {
  const [items, isSortedByCost] = sortForTable(knapsack, otherItems);
  const cellCount = (knapsack.capacity >> 1) + 1;
  if (items.length * cellCount > MAX_TABLE_TRIES || cellCount * BYTES_PER_CELL > MAX_TABLE_BYTES)
    return false;
  const table = new ExactTable(knapsack, items, isSortedByCost, cellCount);
  for (let coins = 0; coins < cellCount; coins++) {
    if (coins > 0) table.fill(coins, best.gapToBeat);
    meter.tableTries += table.extend(coins);
  }
  for (let coins = 0; coins < cellCount; coins++) table.tryCompletePlans(coins, best);
  return true;
};

class ExactTable {
  readonly #knapsack: ExactKnapsack;
  readonly #items: readonly LossItem[];
  readonly #isSortedByCost: boolean;
  readonly #costs: Int32Array;
  readonly #itemValues: Float64Array;
  readonly #gaps: Float64Array;
  readonly #cellValues: Float64Array;
  /** The value of the best plan that `tryCompletePlans` has found. */
  #bestValue = 0;
  /**
   * The indices of the first and the last item of each cell's plan. Items are added from high index to low.
   * An index fits in 15 bits.
   */
  readonly #firstItems: Int16Array;
  readonly #lastItems: Int16Array;
  /** For each cell, the cell that remains when all copies of its last item are removed. */
  readonly #baseCells: Int32Array;
  /** For each cell, the last item of its next cheaper sibling, and of its most expensive child so far. */
  readonly #siblingItems: Int16Array;
  readonly #childItems: Int16Array;
  /** For each cell, a bitset of the items that could be the last item of its plan. */
  readonly #possibleLastItems: Int32Array;
  readonly #wordsPerCell: number;

  constructor(
    knapsack: ExactKnapsack,
    items: readonly LossItem[],
    isSortedByCost: boolean,
    cellCount: number,
  ) {
    this.#isSortedByCost = isSortedByCost;
    this.#knapsack = knapsack;
    this.#items = items;
    this.#costs = new Int32Array(items.map(({ cost }) => cost));
    this.#itemValues = new Float64Array(items.map(knapsack.roundedValue));
    this.#gaps = new Float64Array(cellCount);
    this.#cellValues = new Float64Array(cellCount);
    this.#firstItems = new Int16Array(cellCount);
    this.#lastItems = new Int16Array(cellCount);
    this.#baseCells = new Int32Array(cellCount);
    this.#siblingItems = new Int16Array(cellCount);
    this.#childItems = new Int16Array(cellCount);
    this.#wordsPerCell = (items.length + 31) >> 5;
    this.#possibleLastItems = new Int32Array(cellCount * this.#wordsPerCell);
    this.#lastItems[0] = items.length - 1;
  }

  /**
   * Adds each allowed item to this cell's plan, and records the item as a possible ending in the cell that it
   * reaches. Returns the number of items tried.
   */
  extend(coins: number): number {
    let tries = 0;
    for (let item = this.#lastItems[coins]!; item >= 0; item = this.#nextItemToTry(coins, item), tries++) {
      const nextCell = coins + this.#costs[item]!;
      if (nextCell < this.#gaps.length)
        this.#possibleLastItems[nextCell * this.#wordsPerCell + (item >> 5)]! |= 1 << item;
    }
    return tries;
  }

  /** Chooses a cell's plan. If its gap exceeds `gapToBeat`, the cell is of no use and is left empty. */
  fill(coins: number, gapToBeat: number): void {
    const knapsack = this.#knapsack;
    let bestItem = -1;
    let leastGap = Infinity;
    let bestValue = 0;
    let exactLeastGap: bigint | undefined;
    for (let wordIndex = 0; wordIndex < this.#wordsPerCell; wordIndex++) {
      for (
        let bits = this.#possibleLastItems[coins * this.#wordsPerCell + wordIndex]!;
        bits !== 0;
        bits &= bits - 1
      ) {
        const item = 32 * wordIndex + lowestBitIndex(bits);
        const parent = coins - this.#costs[item]!;
        const gap = this.#gaps[parent]! + this.#items[item]!.loss;
        const value = this.#cellValues[parent]! + this.#itemValues[item]!;
        if (
          gap > gapToBeat ||
          gap > plusMaxError(knapsack, leastGap) ||
          plusMaxError(knapsack, value) < bestValue
        )
          continue;
        if (!this.#isEveryPartACellPlan(coins, item)) continue;
        let exactGap: bigint | undefined;
        if (leastGap <= plusMaxError(knapsack, gap) && value <= plusMaxError(knapsack, bestValue)) {
          exactLeastGap ??= knapsack.exactGap(this.#picksOf(coins, bestItem));
          exactGap = knapsack.exactGap(this.#picksOf(coins, item));
          if (exactGap >= exactLeastGap) continue;
        }
        bestItem = item;
        leastGap = gap;
        bestValue = value;
        exactLeastGap = exactGap;
      }
    }
    if (bestItem < 0) {
      this.#gaps[coins] = Infinity;
      this.#lastItems[coins] = bestItem;
      return;
    }
    const { cost, loss } = this.#items[bestItem]!;
    const base = this.#baseCellOf(coins, bestItem);
    // All the copies are added as one product, because a million additions would build up rounding errors.
    const copies = (coins - base) / cost;
    this.#gaps[coins] = this.#gaps[base]! + copies * loss;
    this.#cellValues[coins] = this.#cellValues[base]! + copies * this.#itemValues[bestItem]!;
    this.#lastItems[coins] = bestItem;
    this.#firstItems[coins] = base === 0 ? bestItem : this.#firstItems[base]!;
    this.#baseCells[coins] = base;
    this.#siblingItems[coins] = this.#childItems[coins - cost]!;
    this.#childItems[coins - cost] = bestItem;
  }

  /**
   * Builds complete plans from three parts: this cell's plan, one item that takes the cost above half of the
   * capacity, and the plan for the remaining coins. Passes each promising one to `best`.
   */
  tryCompletePlans(coins: number, best: BestPlan): void {
    for (let item = this.#lastItems[coins]!; item >= 0; item = this.#nextItemToTry(coins, item)) {
      const nextCell = coins + this.#costs[item]!;
      const coinsLeft = this.#knapsack.capacity - nextCell;
      if (nextCell < this.#gaps.length || coinsLeft < 0 || this.#firstItems[coinsLeft]! > item) continue;
      if (this.#gaps[coins]! + this.#items[item]!.loss + this.#gaps[coinsLeft]! > best.gapToBeat) continue;
      const value = this.#cellValues[coins]! + this.#itemValues[item]! + this.#cellValues[coinsLeft]!;
      if (plusMaxError(this.#knapsack, value) < this.#bestValue) continue;
      this.#bestValue = Math.max(this.#bestValue, value);
      best.keepIfBetter([
        ...this.#picksOf(nextCell, item),
        ...this.#picksOf(coinsLeft, this.#lastItems[coinsLeft]!),
      ]);
    }
  }

  /** Returns the item to try after `item`. When sorted by cost, it is the last item of a cheaper sibling. */
  #nextItemToTry(coins: number, item: number): number {
    if (!this.#isSortedByCost || coins === 0 || item === 0) return item - 1;
    return this.#siblingItems[coins - this.#costs[this.#lastItems[coins]!]! + this.#costs[item]!]!;
  }

  /** Whether removing any one item from the plan (cost `coins`, last `item`) leaves another cell's plan. */
  #isEveryPartACellPlan(coins: number, item: number): boolean {
    for (let cell = coins - this.#costs[item]!; cell > 0; cell = this.#baseCells[cell]!) {
      if (this.#lastItems[coins - this.#costs[this.#lastItems[cell]!]!] !== item) return false;
    }
    return true;
  }

  #baseCellOf(coins: number, item: number): number {
    const parent = coins - this.#costs[item]!;
    return this.#lastItems[parent] === item ? this.#baseCells[parent]! : parent;
  }

  /** Lists the items of the plan that costs `coins` and ends in `lastItem`. */
  #picksOf(coins: number, lastItem: number): Picks {
    const picks: Picks = [];
    for (let cell = coins, index = lastItem; cell > 0; index = this.#lastItems[cell]!) {
      const item = this.#items[index]!;
      const base = this.#baseCellOf(cell, index);
      picks.push({ item, count: (cell - base) / item.cost });
      cell = base;
    }
    return picks;
  }
}
