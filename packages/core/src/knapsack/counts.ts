/*
 * Solves the knapsack in 64-bit floats, with no big integers.
 *
 * Each loss is rounded once, by at most 2^-47 × the item's cost × the filler's rate. Sums of losses are never
 * rounded, so errors cannot add up.
 */
import { greatestCommonDivisor } from "../numbers/integers.ts";
import type { WorkMeter } from "../work-meter.ts";
import { fillHalfTable } from "./half-table.ts";
import {
  EXACT_FLOAT_LIMIT,
  gcdOfCosts,
  type IndexedItem,
  type Item,
  type LossItem,
  type LossKnapsack,
  type Picks,
  relativeErrorOfSums,
  undominatedItems,
} from "./losses.ts";
import { optimise } from "./optimise.ts";

/** An improvement below this share of the total value is ignored, because the values are already rounded. */
const IGNORED_GAIN_SHARE = 2 ** -45;
/** A loss, measured in coins, is rounded to a multiple of LOSS_PRECISION × floorPowerOfTwo(cost). */
const LOSS_PRECISION = 2 ** -46;
/**
 * If the filler costs at least this share of the capacity, the search's bounds are weak. Two problems are
 * then solved separately: one with no filler, and one with one filler.
 */
const LARGE_FILLER_SHARE = 0.75;

/** Returns how many of each item to take. Their total value is the optimum, within a relative 9e-14. */
export function nearlyBestCounts(
  items: readonly Item<number>[],
  capacity: number,
  meter: WorkMeter,
  maySplit = true,
): number[] {
  const usefulItems = undominatedItems(items, capacity);
  if (usefulItems.length === 0) return items.map(() => 0);
  const knapsack = roundedKnapsackOf(usefulItems, capacity);
  const fillerIndex = knapsack.filler.index;
  const filler = items[fillerIndex]!;
  const spareCoins = capacity % filler.cost;
  /** Buys exactly this many fillers, and solves the rest of the problem with the other items. */
  const countsWithFillers = (fillerCount: number, maySplitAgain: boolean): number[] => {
    const otherItems = items.map((item, index) => (index === fillerIndex ? { ...item, value: 0 } : item));
    const counts = nearlyBestCounts(otherItems, capacity - fillerCount * filler.cost, meter, maySplitAgain);
    counts[fillerIndex] = fillerCount;
    return counts;
  };

  // Buying one filler fewer would leave `spareCoins + filler.cost` coins. If no other item can earn one
  // filler's value from those coins, the best plan has as many fillers as fit.
  const needsEveryFiller = usefulItems.every(
    ({ index, cost, value }) =>
      index === fillerIndex || (value / filler.value) * (spareCoins + filler.cost) < cost,
  );
  if (needsEveryFiller) return countsWithFillers((capacity - spareCoins) / filler.cost, maySplit);
  if (maySplit && filler.cost >= LARGE_FILLER_SHARE * capacity) {
    const [withNoFiller, withOneFiller] = [countsWithFillers(0, false), countsWithFillers(1, false)];
    return totalValue(items, withNoFiller) > totalValue(items, withOneFiller) ? withNoFiller : withOneFiller;
  }
  return optimise(knapsack, items, capacity, fillHalfTable, meter);
}

export function totalValue(items: readonly Item<number>[], counts: readonly number[]): number {
  return counts.reduce((sum, count, index) => sum + count * items[index]!.value, 0);
}

function roundedKnapsackOf(items: readonly IndexedItem<number>[], totalCoins: number): LossKnapsack {
  const costUnit = gcdOfCosts(items);
  const capacity = Math.floor(totalCoins / costUnit);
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
    loss: exactUnit ? fillerValue : EXACT_FLOAT_LIMIT / 2 / floorPowerOfTwo(filler.cost),
  };
  const unspentCoins = capacity % filler.cost;

  const keptItems: LossItem[] = [];
  for (const item of items) {
    const cost = item.cost / costUnit;
    let loss = cost * fillerValue - (item.value / valueUnit) * filler.cost;
    if (!exactUnit) {
      const roundingStep = floorPowerOfTwo(cost) * LOSS_PRECISION;
      loss = Math.max(0, Math.round(loss / fillerValue / roundingStep)) * roundingStep * coin.loss;
    }
    // An item is kept only if it can help: its loss must be below the gap of buying only fillers, and its
    // cost must not be a multiple of the filler's cost.
    if (loss < unspentCoins * coin.loss && cost % filler.cost !== 0)
      keptItems.push({ index: item.index, cost, loss });
  }
  const lowestCost = (keptItems[0] ?? filler).cost;
  const lossUnit = exactUnit ? 1 : Math.min(1, floorPowerOfTwo(lowestCost) * LOSS_PRECISION * coin.loss);
  return {
    capacity,
    filler,
    coin,
    items: keptItems,
    // With exact losses, two plans' gaps differ by a multiple of the filler's cost.
    leastGain: Math.max(
      (capacity - unspentCoins) * coin.loss * IGNORED_GAIN_SHARE,
      exactUnit ? filler.cost : 0,
    ),
    lossUnit,
    relativeError: lossUnit === 1 ? 0 : relativeErrorOfSums(capacity, lowestCost),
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
    if ((mostExpensive.value / unit) * mostExpensive.cost >= EXACT_FLOAT_LIMIT) return 0;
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
  const sumOfParts = (plan: Picks, part: (loss: number) => number): number =>
    plan.reduce((sum, { item, count }) => sum + count * part(item.loss), 0);
  const difference = (part: (loss: number) => number): number =>
    sumOfParts(picks, part) - sumOfParts(other, part);
  return difference(Math.floor) + difference((loss) => loss % 1);
}
