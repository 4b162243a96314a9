/*
 * The fallback method: a table with one cell for each number of coins, which holds the plan with the least
 * gap. An unspent coin counts as an item that costs 1 and is worth nothing. Each cell is extended by one more
 * item at a time:
 *
 *   gap[coins + item's cost] = min(gap[coins + item's cost], gap[coins] + item's loss)
 *
 * Each such attempt is called a try. A cell's plan is its parent cell's plan plus one item, called its last
 * item. Cells with the same parent are siblings. A cell whose last item is item i tries only items 0 to i.
 *
 * Only the cells up to half the capacity are extended. In any plan, one item takes the total cost above the
 * half, and the items after it cost less than half. So every plan is the sum of two cells' plans, and k items
 * need at most (k + 1) × (capacity / 2 + 1) tries.
 *
 * A gap is stored in two floats, a whole part and a fraction, so it is never rounded.
 */
import type { WorkMeter } from "../work-meter.ts";
import type { BestPlan } from "./best-plan.ts";
import { isExactUpTo, type LossItem, type LossKnapsack } from "./losses.ts";
import { zeroedBuffer } from "./memory.ts";

/** Passes the best plan of these items to `best`. Returns false if that needs too much work or memory. */
export type FillTable<Knapsack = LossKnapsack> = (
  knapsack: Knapsack,
  items: LossItem[],
  best: BestPlan,
  meter: WorkMeter,
) => boolean;

/** This many tries take a few seconds. A contest input needs far fewer. */
export const MAX_TABLE_TRIES = 3e8;
export const MAX_TABLE_BYTES: number = 2 ** 28;

/** Items are sorted by cost only if they are fewer than this, because `links` holds an index in one byte. */
const SORT_BY_COST_LIMIT = 256;
/** An item counts as cheap if this many copies of it fit the capacity. */
const CHEAP_ITEM_COPIES = 40;

/**
 * Sorts the items. Their order decides how many items each cell must try. The unspent coin comes first. Items
 * that fit only once come last, so that only cell 0 tries them. The other items are sorted in one of two
 * ways:
 *
 * - By falling value per coin, if one of the best items is cheap. Most last items then have a low index.
 * - Otherwise by rising cost. A cell then tries only its own last item, and those of its cheaper siblings.
 */
export function sortForTable(
  { capacity, filler, coin }: LossKnapsack,
  otherItems: readonly LossItem[],
): [items: LossItem[], isSortedByCost: boolean] {
  const sortKey = ({ cost, loss }: LossItem): number =>
    2 * cost > capacity ? cost : loss / cost / coin.loss;
  const items = [filler, ...otherItems].sort((a, b) => sortKey(a) - sortKey(b));
  const isSortedByCost =
    items.length < SORT_BY_COST_LIMIT && items[items.length >> 3]!.cost * CHEAP_ITEM_COPIES > capacity;
  if (isSortedByCost) items.sort((a, b) => a.cost - b.cost);
  return [[coin, ...items], isSortedByCost];
}

interface Cells {
  /** How far each cell's gap is below the limit: 1 + floor(gapToBeat) − floor(gap). 0 means "no plan". */
  slack: Float64Array;
  /** The sum of the fractions of a cell's losses. The array is empty if no loss has a fraction. */
  fraction: Float64Array;
  /** The last item of each cell's plan. */
  lastItems: Int32Array;
  /**
   * For each cell, two items: the last item of its next cheaper sibling, and of its costliest child so far.
   */
  links: Uint8Array;
}

export const fillHalfTable: FillTable = (knapsack, otherItems, best, meter) => {
  const { capacity } = knapsack;
  const [items, isSortedByCost] = sortForTable(knapsack, otherItems);
  const halfCapacity = capacity >> 1;
  const largestCost = items.reduce((max, { cost }) => Math.max(max, cost), 0);
  const cellCount = Math.min(capacity, halfCapacity + largestCost) + 1;
  // Only the cells within one item's cost of the current cell are needed, so a ring buffer holds the gaps.
  const ringLength = 2 << (31 - Math.clz32(Math.min(cellCount, 2 * largestCost)));
  // Every loss is a multiple of `lossUnit`. Small gaps are counted in that unit, and need no fractions.
  const fractionCount = isExactUpTo(knapsack, best.gapToBeat) ? 0 : ringLength;
  const unit = fractionCount ? 1 : knapsack.lossUnit;
  const byteCount = 8 * (ringLength + fractionCount) + 4 * cellCount;
  if (byteCount > MAX_TABLE_BYTES) return false;
  const buffer = zeroedBuffer(byteCount + 2 * ringLength);
  const cells = {
    slack: new Float64Array(buffer, 0, ringLength),
    fraction: new Float64Array(buffer, 8 * ringLength, fractionCount),
    links: new Uint8Array(buffer, byteCount, 2 * ringLength),
    lastItems: new Int32Array(buffer, byteCount - 4 * cellCount, cellCount),
  };
  cells.slack[0] = Math.floor(best.gapToBeat / unit) + 1;
  cells.lastItems[0] = items.length - 1;
  const tries = fillCells(cells, items, isSortedByCost, unit, halfCapacity, largestCost);
  meter.tableTries += tries;
  if (tries > MAX_TABLE_TRIES) return false;

  const upperCell = bestUpperCell(cells, capacity);
  const picks = items.map((item) => ({ item, count: 0 }));
  for (let coins of upperCell ? [upperCell, capacity - upperCell] : []) {
    while (coins > 0) {
      const pick = picks[cells.lastItems[coins]!]!;
      pick.count++;
      coins -= pick.item.cost;
    }
  }
  best.keepIfBetter(picks);
  return true;
};

function fillCells(
  { slack, fraction, lastItems, links }: Cells,
  items: LossItem[],
  isSortedByCost: boolean,
  unit: number,
  halfCapacity: number,
  largestCost: number,
): number {
  const costs = new Int32Array(items.map(({ cost }) => cost));
  const lossWholes = new Float64Array(items.map(({ loss }) => Math.floor(loss / unit)));
  const lossFractions = lossWholes.map((whole, item) => items[item]!.loss / unit - whole);
  const mask = (slack.length - 1) | 0;
  const hasFractions = fraction.length > 0;
  const cellCount = lastItems.length | 0;
  let tries = 0;
  for (let coins = 0; coins <= halfCapacity && tries <= MAX_TABLE_TRIES; coins++) {
    // Clears the slot of the farthest cell that this cell can reach, because an old cell may have used it.
    const farthestCell = (coins + largestCost) | 0;
    if (farthestCell < cellCount) {
      slack[farthestCell & mask] = 0;
      if (hasFractions) fraction[farthestCell & mask] = 0;
    }
    const ownSlack = slack[coins & mask]!;
    if (ownSlack === 0) continue;
    const ownFraction = hasFractions ? fraction[coins & mask]! : 0;
    const lastItem = lastItems[coins]!;
    const parent = isSortedByCost ? coins - costs[lastItem]! : 0;
    links[2 * (coins & mask) + 1] = 0;
    if (parent > 0) {
      links[2 * (coins & mask)] = links[2 * (parent & mask) + 1]!;
      links[2 * (parent & mask) + 1] = lastItem;
    }
    // Every part of a cell's plan is also a cell's plan. So it is enough to try the items that extended the
    // parent successfully: the last items of this cell and of its cheaper siblings.
    for (
      let item = lastItem;
      item >= 0;
      item = parent > 0 && item > 0 ? links[2 * ((parent + costs[item]!) & mask)]! : item - 1
    ) {
      tries++;
      const nextSlack = ownSlack - lossWholes[item]!;
      if (nextSlack <= 0) continue;
      const nextCell = (coins + costs[item]!) | 0;
      let gain = nextSlack - slack[nextCell & mask]!;
      if (hasFractions) gain += fraction[nextCell & mask]! - ownFraction - lossFractions[item]!;
      // On a tie, the plan whose last item has the lower index wins, because it has fewer items left to try.
      // If the items are sorted by cost, that is always the new plan, so the slow lookup in `lastItems` is
      // skipped.
      if (gain > 0 || (gain === 0 && (isSortedByCost || item < lastItems[nextCell]!))) {
        slack[nextCell & mask] = nextSlack;
        lastItems[nextCell] = item;
        if (hasFractions) fraction[nextCell & mask] = ownFraction + lossFractions[item]!;
      }
    }
  }
  return tries;
}

/**
 * Finds the best pair of cells whose costs add up to the capacity. Returns the cell that is above half of the
 * capacity, or 0 if there is no such pair.
 */
function bestUpperCell({ slack, fraction, lastItems }: Cells, capacity: number): number {
  const mask = slack.length - 1;
  let upperCell = 0;
  let bestSlack = 0;
  let bestFraction = 0;
  for (let coins = (capacity >> 1) + 1; coins < lastItems.length; coins++) {
    const otherSlot = (capacity - coins) & mask;
    // Skips a cell that ends in an unspent coin (item 0). Buying its other items twice is a better plan.
    if (lastItems[coins] === 0 || slack[otherSlot] === 0) continue;
    const slackSum = slack[coins & mask]! + slack[otherSlot]!;
    const fractionSum = fraction.length && fraction[coins & mask]! + fraction[otherSlot]!;
    if (slackSum - bestSlack + (bestFraction - fractionSum) <= 0) continue;
    upperCell = coins;
    bestSlack = slackSum;
    bestFraction = fractionSum;
  }
  return upperCell;
}
