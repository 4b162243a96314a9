/*
 * The fallback method: a table with one cell for each number of coins, which holds the plan with the least
 * gap. The filler is the item with the best value per coin. An item's loss, or a plan's gap, is how much less
 * it is worth than the same coins at the filler's rate (see losses.ts). An unspent coin counts as an item
 * that costs 1 and is worth nothing. Each cell is extended by one more item at a time:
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

/**
 * Finds the best plan of these items and passes it to `best.offer`. Returns false if that needs too many
 * tries or too much memory.
 */
export type Table<Knapsack = LossKnapsack> = (
  knapsack: Knapsack,
  items: LossItem[],
  best: BestPlan,
  meter: WorkMeter,
) => boolean;

/** This many tries take a few seconds. A contest input needs far fewer. */
export const MAX_TABLE_TRIES = 3e8;
export const MAX_TABLE_BYTES: number = 2 ** 28;

/** Sorting by cost needs fewer items than this, because `links` stores an item's index in one byte. */
const SORT_BY_COST_BELOW = 256;
/** An item counts as cheap if this many copies of it fit the capacity. */
const CHEAP_FROM_COPIES = 40;

/**
 * Sorts the items. Their order decides how many items each cell must try. The unspent coin comes first. Items
 * that fit only once come last, so that only cell 0 tries them. The other items are sorted in one of two
 * ways:
 *
 * - By falling value per coin, if one of the best items is cheap. Most last items then have a low index.
 * - Otherwise by rising cost. A cell then tries only its own last item, and those of its cheaper siblings.
 */
export function tableOrder(
  { capacity, filler, coin }: LossKnapsack,
  others: readonly LossItem[],
): [items: LossItem[], isByCost: boolean] {
  const rank = ({ cost, loss }: LossItem): number => (2 * cost > capacity ? cost : loss / cost / coin.loss);
  const items = [filler, ...others].sort((a, b) => rank(a) - rank(b));
  const isByCost =
    items.length < SORT_BY_COST_BELOW && items[items.length >> 3]!.cost * CHEAP_FROM_COPIES > capacity;
  if (isByCost) items.sort((a, b) => a.cost - b.cost);
  return [[coin, ...items], isByCost];
}

interface Cells {
  /** For each cell, 1 + floor(gapToBeat) − floor(its gap). So 0, as in new memory, means "no plan". */
  room: Float64Array;
  /** The sum of the fractions of a cell's losses. The array is empty if no loss has a fraction. */
  fraction: Float64Array;
  /** The last item of each cell's plan. */
  last: Int32Array;
  /**
   * Two numbers for each cell: the last item of its next cheaper sibling, and of its most expensive child so
   * far.
   */
  links: Uint8Array;
}

export const fillHalfTable: Table = (knapsack, others, best, meter) => {
  const { capacity } = knapsack;
  const [items, isByCost] = tableOrder(knapsack, others);
  const half = capacity >> 1;
  const largestCost = items.reduce((most, { cost }) => Math.max(most, cost), 0);
  const length = Math.min(capacity, half + largestCost) + 1;
  // Only the cells within one item's cost of the current cell are needed, so a ring buffer holds the gaps.
  const ringLength = 2 << (31 - Math.clz32(Math.min(length, 2 * largestCost)));
  // Every loss is a multiple of `knapsack.grid`. Small gaps are counted in that unit, and need no fractions.
  const fractionCount = isExactUpTo(knapsack, best.gapToBeat) ? 0 : ringLength;
  const unit = fractionCount ? 1 : knapsack.grid;
  const bytes = 8 * (ringLength + fractionCount) + 4 * length;
  if (bytes > MAX_TABLE_BYTES) return false;
  const buffer = zeroedBuffer(bytes + 2 * ringLength);
  const cells = {
    room: new Float64Array(buffer, 0, ringLength),
    fraction: new Float64Array(buffer, 8 * ringLength, fractionCount),
    links: new Uint8Array(buffer, bytes, 2 * ringLength),
    last: new Int32Array(buffer, bytes - 4 * length, length),
  };
  cells.room[0] = Math.floor(best.gapToBeat / unit) + 1;
  cells.last[0] = items.length - 1;
  const tries = fillCells(cells, items, isByCost, unit, half, largestCost);
  meter.tableTries += tries;
  if (tries > MAX_TABLE_TRIES) return false;

  const upperCell = bestUpperCell(cells, capacity);
  const picks = items.map((item) => ({ item, count: 0 }));
  for (let coins of upperCell ? [upperCell, capacity - upperCell] : []) {
    while (coins > 0) {
      const pick = picks[cells.last[coins]!]!;
      pick.count++;
      coins -= pick.item.cost;
    }
  }
  best.offer(picks);
  return true;
};

function fillCells(
  { room, fraction, last, links }: Cells,
  items: LossItem[],
  isByCost: boolean,
  unit: number,
  half: number,
  largestCost: number,
): number {
  const costs = new Int32Array(items.map(({ cost }) => cost));
  const wholes = new Float64Array(items.map(({ loss }) => Math.floor(loss / unit)));
  const fractions = wholes.map((whole, item) => items[item]!.loss / unit - whole);
  const mask = (room.length - 1) | 0;
  const hasFractions = fraction.length > 0;
  const cellCount = last.length | 0;
  let tries = 0;
  for (let coins = 0; coins <= half && tries <= MAX_TABLE_TRIES; coins++) {
    // Clears the slot of the farthest cell that this cell can reach, because an old cell may have used it.
    const farthest = (coins + largestCost) | 0;
    if (farthest < cellCount) {
      room[farthest & mask] = 0;
      if (hasFractions) fraction[farthest & mask] = 0;
    }
    const ownRoom = room[coins & mask]!;
    if (ownRoom === 0) continue;
    const ownFraction = hasFractions ? fraction[coins & mask]! : 0;
    const lastItem = last[coins]!;
    const parent = isByCost ? coins - costs[lastItem]! : 0;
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
      const nextRoom = ownRoom - wholes[item]!;
      if (nextRoom <= 0) continue;
      const next = (coins + costs[item]!) | 0;
      let gain = nextRoom - room[next & mask]!;
      if (hasFractions) gain += fraction[next & mask]! - ownFraction - fractions[item]!;
      // On a tie, the plan whose last item has the lower index wins, because it has fewer items left to try.
      // If the items are sorted by cost, that is always the new plan, so the slow lookup of `last[next]` is
      // skipped.
      if (gain > 0 || (gain === 0 && (isByCost || item < last[next]!))) {
        room[next & mask] = nextRoom;
        last[next] = item;
        if (hasFractions) fraction[next & mask] = ownFraction + fractions[item]!;
      }
    }
  }
  return tries;
}

/**
 * Finds the best pair of cells whose costs add up to the capacity. Returns the cell that is above half of the
 * capacity, or 0 if there is no such pair.
 */
function bestUpperCell({ room, fraction, last }: Cells, capacity: number): number {
  const mask = room.length - 1;
  let upperCell = 0;
  let bestRoom = 0;
  let bestFraction = 0;
  for (let coins = (capacity >> 1) + 1; coins < last.length; coins++) {
    const otherSlot = (capacity - coins) & mask;
    // Skips a plan that passes the half with an unspent coin (item 0). Buying its items twice is better.
    if (last[coins] === 0 || room[otherSlot] === 0) continue;
    const roomSum = room[coins & mask]! + room[otherSlot]!;
    const fractionSum = fraction.length && fraction[coins & mask]! + fraction[otherSlot]!;
    if (roomSum - bestRoom + (bestFraction - fractionSum) <= 0) continue;
    upperCell = coins;
    bestRoom = roomSum;
    bestFraction = fractionSum;
  }
  return upperCell;
}
