/*
 * Solves the knapsack in 64-bit floats, with no big integers. The filler is the item with the best value per
 * coin. An item's loss, or a plan's gap, is how much less it is worth than the same coins at the filler's
 * rate. See losses.ts.
 *
 * Each loss is rounded once, by at most 2^-47 × the item's cost × the filler's rate. Sums of losses are never
 * rounded, so errors cannot add up.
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

/** An improvement below this share of the total value is ignored, because the values are already rounded. */
const IGNORED_GAIN = 2 ** -45;
/** A loss, measured in coins, is rounded to a multiple of LOSS_GRID × floorPowerOfTwo(cost). */
const LOSS_GRID = 2 ** -46;
/**
 * If the filler costs at least this share of the capacity, the search's bounds are weak. Two problems are
 * then solved separately: one with no filler, and one with one filler.
 */
const SPLIT_FROM_SHARE = 0.75;

/** Returns how many of each item to take. Their total value is the optimum, within a relative 9e-14. */
export function nearlyBestCounts(
  items: readonly Item<number>[],
  capacity: number,
  meter: WorkMeter,
  maySplit = true,
): number[] {
  const usefulItems = undominated(items, capacity);
  if (usefulItems.length === 0) return items.map(() => 0);
  const knapsack = roundedLosses(usefulItems, capacity);
  const fillerIndex = knapsack.filler.index;
  const filler = items[fillerIndex]!;
  const spareCoins = capacity % filler.cost;
  /** Buys exactly this many fillers, and solves the rest of the problem with the other items. */
  const planWith = (fillerCount: number, maySplitAgain: boolean): number[] => {
    const otherItems = items.map((item, index) => (index === fillerIndex ? { ...item, value: 0 } : item));
    const counts = nearlyBestCounts(otherItems, capacity - fillerCount * filler.cost, meter, maySplitAgain);
    counts[fillerIndex] = fillerCount;
    return counts;
  };

  // The best plan has as many fillers as fit, if giving up one filler frees too few coins for any other item
  // to earn that filler's value.
  const needsEveryFiller = usefulItems.every(
    ({ index, cost, value }) =>
      index === fillerIndex || (value / filler.value) * (spareCoins + filler.cost) < cost,
  );
  if (needsEveryFiller) return planWith((capacity - spareCoins) / filler.cost, maySplit);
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
  const bestItem = items.reduce((a, b) =>
    (b.value / valueUnit) * a.cost > (a.value / valueUnit) * b.cost ? b : a,
  );
  const filler = { index: bestItem.index, cost: bestItem.cost / costUnit, loss: 0 };
  const fillerValue = bestItem.value / valueUnit;
  const coin = {
    index: -1,
    cost: 1,
    loss: exactUnit ? fillerValue : EXACT_BELOW / 2 / floorPowerOfTwo(filler.cost),
  };
  const unspent = capacity % filler.cost;

  const keptItems: LossItem[] = [];
  for (const item of items) {
    const cost = item.cost / costUnit;
    let loss = cost * fillerValue - (item.value / valueUnit) * filler.cost;
    if (!exactUnit) {
      const step = floorPowerOfTwo(cost) * LOSS_GRID;
      loss = Math.max(0, Math.round(loss / fillerValue / step)) * step * coin.loss;
    }
    // An item is kept only if it can help: its loss must be below the gap of buying only fillers, and its
    // cost must not be a multiple of the filler's cost.
    if (loss < unspent * coin.loss && cost % filler.cost !== 0)
      keptItems.push({ index: item.index, cost, loss });
  }
  const lowestCost = (keptItems[0] ?? filler).cost;
  const grid = exactUnit ? 1 : Math.min(1, floorPowerOfTwo(lowestCost) * LOSS_GRID * coin.loss);
  return {
    capacity,
    filler,
    coin,
    items: keptItems,
    // With exact losses, two plans' gaps differ by a multiple of the filler's cost.
    leastGain: Math.max((capacity - unspent) * coin.loss * IGNORED_GAIN, exactUnit ? filler.cost : 0),
    grid,
    relativeError: grid === 1 ? 0 : errorOfSums(capacity, lowestCost),
    absoluteError: 0,
    compare,
  };
}

/** Returns a common divisor of the values that makes every loss a small exact integer, or 0 if none does. */
function smallCommonUnit(items: readonly Item<number>[], mostExpensive: Item<number>): number {
  let unit = mostExpensive.value;
  for (const { value } of items) {
    // This is exact, because `%` on floats never rounds.
    unit = greatestCommonDivisor(value, unit);
    if ((mostExpensive.value / unit) * mostExpensive.cost >= EXACT_BELOW) return 0;
  }
  return unit;
}

function floorPowerOfTwo(cost: number): number {
  return 1 << (31 - Math.clz32(cost));
}

/**
 * Compares the gaps of two plans exactly. The whole parts and the fractions of the losses are summed
 * separately, because neither of those sums is ever rounded.
 */
function compare(picks: Picks, other: Picks): number {
  const total = (plan: Picks, part: (loss: number) => number): number =>
    plan.reduce((sum, { item, count }) => sum + count * part(item.loss), 0);
  const difference = (part: (loss: number) => number): number => total(picks, part) - total(other, part);
  return difference(Math.floor) + difference((loss) => loss % 1);
}
