/*
 * The plain method: a table of the least gap for each number of coins, with the filler and the unspent coin
 * as items like any other. Each cell passes itself on, plus one more item:
 *
 *   gap[coins + item's cost] = min(itself, gap[coins] + item's loss)
 *
 * A cell's plan is its parent's plus one item, the last, and it tries no later item than that.
 *
 * Only the cells up to half the capacity do so. A plan passes the half with some item, and the rest of it
 * costs under half, so it is the sum of two cells. That makes at most (k + 1) × (capacity / 2 + 1) tries.
 *
 * A sum is held in two doubles, whole part and fraction, and so is never rounded.
 */
import type { WorkMeter } from "../work-meter.ts";
import type { BestPlan } from "./best-plan.ts";
import { isExactUpTo, type LossItem, type LossKnapsack } from "./losses.ts";
import { zeroedBuffer } from "./memory.ts";

/** Offers the best plan of these items. Gives up, and returns false, past its limits of steps or memory. */
export type Table<Knapsack = LossKnapsack> = (
  knapsack: Knapsack,
  items: LossItem[],
  best: BestPlan,
  meter: WorkMeter,
) => boolean;

/** A second or two, and far more than a contest input can need. */
export const MAX_TABLE_TRIES = 3e8;
export const MAX_TABLE_BYTES: number = 2 ** 28;

/** A sibling's index fits a byte. With more items, a cell could also have thousands of siblings. */
const FEW_ITEMS = 256;
/** If an item an eighth of the way down the rates fits this often, it or a better one soon ends most plans. */
const OFTEN = 40;

/**
 * The coin comes first, and items that fit only once last, so only cell 0 ever tries those. The rest go by
 * falling rate if most plans will then end in one of the first. Otherwise they go by rising cost, which makes
 * a cell's cheaper siblings final by its turn, so that it need try only their items.
 */
export function tableOrder(
  { capacity, filler, coin }: LossKnapsack,
  others: readonly LossItem[],
): [items: LossItem[], isByCost: boolean] {
  const rank = ({ cost, loss }: LossItem): number => (2 * cost > capacity ? cost : loss / cost / coin.loss);
  const items = [filler, ...others].sort((a, b) => rank(a) - rank(b));
  const isByCost = items.length < FEW_ITEMS && items[items.length >> 3]!.cost * OFTEN > capacity;
  if (isByCost) items.sort((a, b) => a.cost - b.cost);
  return [[coin, ...items], isByCost];
}

interface Cells {
  /** How far a cell's gap is below the gap to beat, so that 0, as in fresh memory, means "no plan". */
  room: Float64Array;
  /** What the fractions of its losses take off that; empty if there are none. */
  fraction: Float64Array;
  /** The last item of each cell's plan. */
  last: Int32Array;
  /** Two for each cell: the last item of its next cheaper sibling, and that of its dearest child so far. */
  links: Uint8Array;
}

export const fillHalfTable: Table = (knapsack, others, best, meter) => {
  const { capacity } = knapsack;
  const [items, isByCost] = tableOrder(knapsack, others);
  const half = capacity >> 1;
  const dearest = items.reduce((most, { cost }) => Math.max(most, cost), 0);
  const length = Math.min(capacity, half + dearest) + 1;
  // Only the cells within one item of the current one are needed, so a ring holds the gaps.
  const ring = 2 << (31 - Math.clz32(Math.min(length, 2 * dearest)));
  // A small gap can be counted in units of the grid, which leaves no fractions.
  const fractions = isExactUpTo(knapsack, best.gapToBeat) ? 0 : ring;
  const unit = fractions ? 1 : knapsack.grid;
  const bytes = 8 * (ring + fractions) + 4 * length;
  if (bytes > MAX_TABLE_BYTES) return false;
  const buffer = zeroedBuffer(bytes + 2 * ring);
  const cells = {
    room: new Float64Array(buffer, 0, ring),
    fraction: new Float64Array(buffer, 8 * ring, fractions),
    links: new Uint8Array(buffer, bytes, 2 * ring),
    last: new Int32Array(buffer, bytes - 4 * length, length),
  };
  cells.room[0] = Math.floor(best.gapToBeat / unit) + 1;
  cells.last[0] = items.length - 1;
  const tries = stepOff(cells, items, isByCost, unit, half, dearest);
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

function stepOff(
  { room, fraction, last, links }: Cells,
  items: LossItem[],
  isByCost: boolean,
  unit: number,
  half: number,
  dearest: number,
): number {
  const costs = new Int32Array(items.map(({ cost }) => cost));
  const wholes = new Float64Array(items.map(({ loss }) => Math.floor(loss / unit)));
  const fractions = wholes.map((whole, item) => items[item]!.loss / unit - whole);
  const mask = (room.length - 1) | 0;
  const hasFractions = fraction.length > 0;
  let tries = 0;
  for (let coins = 0; coins <= half && tries <= MAX_TABLE_TRIES; coins++) {
    const entering = (coins + dearest) | 0;
    if (entering > mask && entering < last.length) {
      room[entering & mask] = 0;
      if (hasFractions) fraction[entering & mask] = 0;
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
    // Safe: every part of a cell's plan is a cell's plan, so only what made a child of its parent can follow.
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
      // Of two equal plans the one that ends in the earlier item wins, as it has fewer items left to try.
      // In order of cost that is the newcomer, which saves a slow read.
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
    // Safe: a plan whose items cost no more than the half could be doubled, so no coin passes it.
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
