/*
 * The plain method: a table of the least gap for each number of coins, with the filler and the unspent coin
 * as items like any other. Each cell passes itself on, plus one more item:
 *
 *   gap[coins + item's cost] = min(itself, gap[coins] + item's loss)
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

/** The coin, and then by rising loss. Items that fit only once come last, so only cell 0 ever tries them. */
export function tableOrder({ capacity, filler, coin }: LossKnapsack, items: readonly LossItem[]): LossItem[] {
  const fitsOnce = ({ cost }: LossItem): number => Number(2 * cost > capacity);
  return [
    coin,
    ...[filler, ...items].sort((a, b) => fitsOnce(a) - fitsOnce(b) || a.loss / a.cost - b.loss / b.cost),
  ];
}

interface Cells {
  /** How far a cell's gap is below the gap to beat, so that 0, as in fresh memory, means "no plan". */
  room: Float64Array;
  /** What the fractions of its losses take off that; empty if there are none. */
  fraction: Float64Array;
  /** The last item of each cell's plan. */
  last: Int32Array;
}

export const fillHalfTable: Table = (knapsack, others, best, meter) => {
  const { capacity } = knapsack;
  const items = tableOrder(knapsack, others);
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
  const buffer = zeroedBuffer(bytes);
  const cells = {
    room: new Float64Array(buffer, 0, ring),
    fraction: new Float64Array(buffer, 8 * ring, fractions),
    last: new Int32Array(buffer, 8 * (ring + fractions), length),
  };
  cells.room[0] = Math.floor(best.gapToBeat / unit) + 1;
  cells.last[0] = items.length - 1;
  const tries = stepOff(cells, items, unit, half, dearest);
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
  { room, fraction, last }: Cells,
  items: LossItem[],
  unit: number,
  half: number,
  dearest: number,
): number {
  const costs = new Int32Array(items.map(({ cost }) => cost));
  const wholes = new Float64Array(items.map(({ loss }) => Math.floor(loss / unit)));
  const fractions = wholes.map((whole, item) => items[item]!.loss / unit - whole);
  const mask = room.length - 1;
  const hasFractions = fraction.length > 0;
  // A plan's fractions add up to less than its cost, so below this the whole parts decide.
  const surelyWorse = hasFractions ? -last.length : 0;
  let tries = 0;
  for (let coins = 0; coins <= half && tries <= MAX_TABLE_TRIES; coins++) {
    const entering = coins + dearest;
    if (entering > mask && entering < last.length) {
      room[entering & mask] = 0;
      if (hasFractions) fraction[entering & mask] = 0;
    }
    const ownRoom = room[coins & mask]!;
    if (ownRoom === 0) continue;
    const ownFraction = hasFractions ? fraction[coins & mask]! : 0;
    // Safe: any plan can be built in falling order of item, so later items need not be tried.
    const lastItem = last[coins]!;
    for (let item = 0; item <= lastItem; item++) {
      const nextRoom = ownRoom - wholes[item]!;
      const next = (coins + costs[item]!) | 0;
      let gain = nextRoom - room[next & mask]!;
      if (gain < surelyWorse) continue;
      if (hasFractions) gain += fraction[next & mask]! - ownFraction - fractions[item]!;
      // Of two equal plans the one that ends in the earlier item wins, as it has fewer items left to try.
      if (gain > 0 || (gain === 0 && item < last[next]!)) {
        room[next & mask] = nextRoom;
        last[next] = item;
        if (hasFractions) fraction[next & mask] = ownFraction + fractions[item]!;
      }
    }
    tries += lastItem + 1;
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
