/*
 * The knapsack on doubles, with no big integers. Each loss is rounded once, by at most 2^-47 of what its
 * cost earns at the filler's rate. From there on nothing is rounded, so errors cannot build up.
 */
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

/** Values that were rounded to doubles are not worth separating by less than this much of the total. */
const IGNORED_GAIN = 2 ** -45;
/** A loss is a multiple of this many coins, times the power of two at or below its item's cost. */
const LOSS_GRID = 2 ** -46;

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
  const filler = items[knapsack.filler.index]!;
  if (!maySplit || filler.cost < 0.75 * capacity)
    return optimise(knapsack, items.length, fillHalfTable, meter);

  // A filler that takes most of the capacity bounds nothing, so the rest is solved without it and beside it.
  const rest = items.map((item) => (item === filler ? { cost: item.cost, value: 0 } : item));
  const without = nearlyBestCounts(rest, capacity, meter, false);
  const beside = nearlyBestCounts(rest, capacity - filler.cost, meter, false);
  beside[knapsack.filler.index] = 1;
  return totalValue(items, without) > totalValue(items, beside) ? without : beside;
}

export function totalValue(items: readonly Item<number>[], counts: readonly number[]): number {
  return counts.reduce((sum, count, index) => sum + count * items[index]!.value, 0);
}

function roundedLosses(items: readonly (Item<number> & { index: number })[], coins: number): LossKnapsack {
  const costUnit = costUnitOf(items);
  const capacity = Math.floor(coins / costUnit);
  const dearest = items.at(-1)!;
  const exactUnit = smallCommonUnit(items, dearest);
  const valueUnit = exactUnit || dearest.value;
  const best = items.reduce((a, b) =>
    (b.value / valueUnit) * a.cost > (a.value / valueUnit) * b.cost ? b : a,
  );
  const filler = { index: best.index, cost: best.cost / costUnit, loss: 0 };
  const fillerValue = best.value / valueUnit;
  const coin = {
    index: -1,
    cost: 1,
    loss: exactUnit ? fillerValue : EXACT_BELOW / 2 / powerOfTwoIn(filler.cost),
  };
  const unspent = capacity % filler.cost;

  const kept: LossItem[] = [];
  for (const item of items) {
    const cost = item.cost / costUnit;
    let loss = cost * fillerValue - (item.value / valueUnit) * filler.cost;
    if (!exactUnit) {
      const step = powerOfTwoIn(cost) * LOSS_GRID;
      loss = Math.max(0, Math.round(loss / fillerValue / step)) * step * coin.loss;
    }
    // Safe: otherwise fillers alone do as well as any plan with it, or fillers can take its place.
    if (loss < unspent * coin.loss && cost % filler.cost !== 0) kept.push({ index: item.index, cost, loss });
  }
  const cheapest = (kept[0] ?? filler).cost;
  const grid = exactUnit ? 1 : Math.min(1, powerOfTwoIn(cheapest) * LOSS_GRID * coin.loss);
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
function smallCommonUnit(items: readonly Item<number>[], dearest: Item<number>): number {
  let unit = dearest.value;
  for (const { value } of items) {
    // The remainder of two doubles is never rounded.
    for (let rest = value % unit; rest !== 0; ) [unit, rest] = [rest, unit % rest];
    if ((dearest.value / unit) * dearest.cost >= EXACT_BELOW) return 0;
  }
  return unit;
}

function powerOfTwoIn(cost: number): number {
  return 1 << (31 - Math.clz32(cost));
}

/** The whole parts of the losses add up without rounding, and so do their fractions. */
function compare(picks: Picks, rival: Picks): number {
  const total = (plan: Picks, part: (loss: number) => number): number =>
    plan.reduce((sum, { item, count }) => sum + count * part(item.loss), 0);
  const difference = (part: (loss: number) => number): number => total(picks, part) - total(rival, part);
  return difference(Math.floor) + difference((loss) => loss - Math.floor(loss));
}
