/*
 * The knapsack in doubles, with no big integers. The terms filler, loss and gap are defined in losses.ts.
 *
 * Each loss is rounded once, by at most 2^-47 of what the item's cost earns at the filler's rate. Sums of losses are
 * never rounded, so errors cannot add up.
 */
import { greatestCommonDivisor } from "../numbers/integers.ts";
import type { WorkMeter } from "../work-meter.ts";
import { fillHalfTable } from "./half-table.ts";
import {
  costUnitOf,
  EXACT_BELOW,
  errorOfSums,
  type Item,
  type LossItem,
  type LossKnapsack,
  type Picks,
  undominated,
} from "./losses.ts";
import { optimise } from "./optimise.ts";

/** A gain below this share of the total is ignored, because the values were already rounded to doubles. */
const IGNORED_GAIN = 2 ** -45;
/** A loss is a multiple of this many coins, times the power of two at or below its item's cost. */
const LOSS_GRID = 2 ** -46;
/** A filler that costs this share of the capacity gives weak bounds, so plans with it and without it are searched apart. */
const SPLIT_FROM_SHARE = 0.75;

/** How many of each item give a total within 9e-14 of the largest, relatively. */
export function nearlyBestCounts(
  items: readonly Item<number>[],
  capacity: number,
  meter: WorkMeter,
  maySplit = true,
): number[] {
  const useful = undominated(items, capacity);
  if (useful.length === 0) return items.map(() => 0);
  const knapsack = roundedLosses(useful, capacity);
  const fillerIndex = knapsack.filler.index;
  const filler = items[fillerIndex]!;
  const left = capacity % filler.cost;
  /** The best plan with this many fillers. The other items then have a filler of their own, and tighter bounds. */
  const planWith = (fillers: number, maySplitAgain: boolean): number[] => {
    const others = items.map((item, index) => (index === fillerIndex ? { ...item, value: 0 } : item));
    const counts = nearlyBestCounts(others, capacity - fillers * filler.cost, meter, maySplitAgain);
    counts[fillerIndex] = fillers;
    return counts;
  };

  // Safe: with one filler fewer, no other item could earn the filler's value from all the coins that are free.
  const needsEveryFiller = useful.every(
    ({ index, cost, value }) => index === fillerIndex || (value / filler.value) * (left + filler.cost) < cost,
  );
  if (needsEveryFiller) return planWith((capacity - left) / filler.cost, maySplit);
  if (maySplit && filler.cost >= SPLIT_FROM_SHARE * capacity) {
    const [withNone, withOne] = [planWith(0, false), planWith(1, false)];
    return totalValue(items, withNone) > totalValue(items, withOne) ? withNone : withOne;
  }
  return optimise(knapsack, items, capacity, fillHalfTable, meter);
}

export function totalValue(items: readonly Item<number>[], counts: readonly number[]): number {
  return counts.reduce((sum, count, index) => sum + count * items[index]!.value, 0);
}

function roundedLosses(items: readonly (Item<number> & { index: number })[], coins: number): LossKnapsack {
  const costUnit = costUnitOf(items);
  const capacity = Math.floor(coins / costUnit);
  const mostExpensive = items.at(-1)!;
  const exactUnit = smallCommonUnit(items, mostExpensive);
  const valueUnit = exactUnit || mostExpensive.value;
  const best = items.reduce((a, b) =>
    (b.value / valueUnit) * a.cost > (a.value / valueUnit) * b.cost ? b : a,
  );
  const filler = { index: best.index, cost: best.cost / costUnit, loss: 0 };
  const fillerValue = best.value / valueUnit;
  const coin = {
    index: -1,
    cost: 1,
    loss: exactUnit ? fillerValue : EXACT_BELOW / 2 / floorPowerOfTwo(filler.cost),
  };
  const unspent = capacity % filler.cost;

  const kept: LossItem[] = [];
  for (const item of items) {
    const cost = item.cost / costUnit;
    let loss = cost * fillerValue - (item.value / valueUnit) * filler.cost;
    if (!exactUnit) {
      const step = floorPowerOfTwo(cost) * LOSS_GRID;
      loss = Math.max(0, Math.round(loss / fillerValue / step)) * step * coin.loss;
    }
    // Safe to drop an item if fillers alone do as well as any plan with it, or if fillers cost exactly as much.
    if (loss < unspent * coin.loss && cost % filler.cost !== 0) kept.push({ index: item.index, cost, loss });
  }
  const cheapest = (kept[0] ?? filler).cost;
  const grid = exactUnit ? 1 : Math.min(1, floorPowerOfTwo(cheapest) * LOSS_GRID * coin.loss);
  return {
    capacity,
    filler,
    coin,
    items: kept,
    // With exact losses, two plans' gaps differ by a multiple of the filler's cost.
    leastGain: Math.max((capacity - unspent) * coin.loss * IGNORED_GAIN, exactUnit ? filler.cost : 0),
    grid,
    relativeError: grid === 1 ? 0 : errorOfSums(capacity, cheapest),
    absoluteError: 0,
    compare,
  };
}

/** A divisor of every value that leaves the losses small enough to be exact, or 0 if there is none. */
function smallCommonUnit(items: readonly Item<number>[], mostExpensive: Item<number>): number {
  let unit = mostExpensive.value;
  for (const { value } of items) {
    // The remainder of two doubles is never rounded.
    unit = greatestCommonDivisor(value, unit);
    if ((mostExpensive.value / unit) * mostExpensive.cost >= EXACT_BELOW) return 0;
  }
  return unit;
}

function floorPowerOfTwo(cost: number): number {
  return 1 << (31 - Math.clz32(cost));
}

/** The whole parts of the losses add up without rounding, and so do their fractions. */
function compare(picks: Picks, other: Picks): number {
  const total = (plan: Picks, part: (loss: number) => number): number =>
    plan.reduce((sum, { item, count }) => sum + count * part(item.loss), 0);
  const difference = (part: (loss: number) => number): number => total(picks, part) - total(other, part);
  return difference(Math.floor) + difference((loss) => loss % 1);
}
