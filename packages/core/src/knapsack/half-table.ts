/*
 * The fallback method: a table of the least gap for each number of coins. The terms filler, loss and gap are defined in
 * losses.ts. Here the filler and the unspent coin are ordinary items. Each cell is extended by one more item at a time:
 *
 *   gap[coins + item's cost] = min(gap[coins + item's cost], gap[coins] + item's loss)
 *
 * Each such attempt is called a try. A cell's plan is its parent cell's plan plus one item, called its last item. Cells
 * with the same parent are siblings. A cell tries only the items whose index is not above that of its last item.
 *
 * Only the cells up to half the capacity are extended. Some item of a plan takes its cost past the half, and the items
 * after it cost less than half. So every plan is the sum of two cells, and there are at most (k + 1) × (capacity / 2 + 1) tries.
 *
 * A sum is held in two doubles, a whole part and a fraction, so it is never rounded.
 */
import type { WorkMeter } from "../work-meter.ts";
import type { BestPlan } from "./best-plan.ts";
import { isExactUpTo, type LossItem, type LossKnapsack } from "./losses.ts";
import { zeroedBuffer } from "./memory.ts";

/** Finds the best plan of these items and offers it to `best`. Returns false if that needs too many tries or too much memory. */
export type Table<Knapsack = LossKnapsack> = (
  knapsack: Knapsack,
  items: LossItem[],
  best: BestPlan,
  meter: WorkMeter,
) => boolean;

/** This many tries take a few seconds. A contest input needs far fewer. */
export const MAX_TABLE_TRIES = 3e8;
export const MAX_TABLE_BYTES: number = 2 ** 28;

/** The order by cost needs fewer items than this, because it stores an item's index in one byte. */
const FEW_ITEMS = 256;
/** An item counts as cheap if this many copies of it fit the capacity. */
const MANY_COPIES = 40;

/**
 * Chooses the order of the items, which decides how many each cell must try. The unspent coin comes first. Items that
 * fit only once come last, so that only cell 0 tries them. The others are sorted in one of two ways:
 *
 * - By falling value per coin, if one of the best items is cheap. Most plans then end in one of the first items.
 * - Otherwise by rising cost. A cell's cheaper siblings are then final before it, and it needs to try only their last items.
 */
export function tableOrder(
  { capacity, filler, coin }: LossKnapsack,
  others: readonly LossItem[],
): [items: LossItem[], isByCost: boolean] {
  const rank = ({ cost, loss }: LossItem): number => (2 * cost > capacity ? cost : loss / cost / coin.loss);
  const items = [filler, ...others].sort((a, b) => rank(a) - rank(b));
  const isByCost = items.length < FEW_ITEMS && items[items.length >> 3]!.cost * MANY_COPIES > capacity;
  if (isByCost) items.sort((a, b) => a.cost - b.cost);
  return [[coin, ...items], isByCost];
}

interface Cells {
  /** How far the whole part of a cell's gap is below the gap to beat. So 0, as in new memory, means "no plan". */
  room: Float64Array;
  /** The sum of the fractions of a cell's losses. The array is empty if no loss has a fraction. */
  fraction: Float64Array;
  /** The last item of each cell's plan. */
  last: Int32Array;
  /** Two for each cell: the last item of its next cheaper sibling, and that of its most expensive child so far. */
  links: Uint8Array;
}

export const fillHalfTable: Table = (knapsack, others, best, meter) => {
  const { capacity } = knapsack;
  const [items, isByCost] = tableOrder(knapsack, others);
  const half = capacity >> 1;
  const largestCost = items.reduce((most, { cost }) => Math.max(most, cost), 0);
  const length = Math.min(capacity, half + largestCost) + 1;
  // Only the cells within one item of the current one are needed, so a ring buffer holds the gaps.
  const ringLength = 2 << (31 - Math.clz32(Math.min(length, 2 * largestCost)));
  // A small gap can be counted in units of the grid, which leaves no fractions.
  const fractions = isExactUpTo(knapsack, best.gapToBeat) ? 0 : ringLength;
  const unit = fractions ? 1 : knapsack.grid;
  const bytes = 8 * (ringLength + fractions) + 4 * length;
  if (bytes > MAX_TABLE_BYTES) return false;
  const buffer = zeroedBuffer(bytes + 2 * ringLength);
  const cells = {
    room: new Float64Array(buffer, 0, ringLength),
    fraction: new Float64Array(buffer, 8 * ringLength, fractions),
    links: new Uint8Array(buffer, bytes, 2 * ringLength),
    last: new Int32Array(buffer, bytes - 4 * length, length),
  };
  cells.room[0] = Math.floor(best.gapToBeat / unit) + 1;
  cells.last[0] = items.length - 1;
  const tries = fillCells(cells, items, isByCost, unit, half, largestCost);
  meter.tableTries += tries;
  if (tries > MAX_TABLE_TRIES) return false;

  const middle = bestMiddle(cells, capacity);
  const picks = items.map((item) => ({ item, count: 0 }));
  for (let coins of middle ? [middle, capacity - middle] : []) {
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
    // The farthest cell that this one can reach may reuse an old cell's slot in the ring buffer.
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
    // Safe: every part of a cell's plan is also a cell's plan, so an item must extend the parent to extend this cell.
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
      // Of two equal plans the one that ends in the earlier item wins, because it has fewer items left to try.
      // In the order by cost that is always the new plan, which saves a slow read.
      if (gain > 0 || (gain === 0 && (isByCost || item < last[next]!))) {
        room[next & mask] = nextRoom;
        last[next] = item;
        if (hasFractions) fraction[next & mask] = ownFraction + fractions[item]!;
      }
    }
  }
  return tries;
}

/** The cell past the half that makes the best plan with the cell for the remaining coins, or 0. */
function bestMiddle({ room, fraction, last }: Cells, capacity: number): number {
  const mask = room.length - 1;
  let middle = 0;
  let bestRoom = 0;
  let bestFraction = 0;
  for (let coins = (capacity >> 1) + 1; coins < last.length; coins++) {
    const rest = (capacity - coins) & mask;
    // Safe: if an unspent coin passed the half, a second copy of the plan's items would fit, and would be better.
    if (last[coins] === 0 || room[rest] === 0) continue;
    const bothRooms = room[coins & mask]! + room[rest]!;
    const bothFractions = fraction.length && fraction[coins & mask]! + fraction[rest]!;
    if (bothRooms - bestRoom + (bestFraction - bothFractions) <= 0) continue;
    middle = coins;
    bestRoom = bothRooms;
    bestFraction = bothFractions;
  }
  return middle;
}
