/*
 * The knapsack in big integers. The terms filler, loss and gap are defined in losses.ts.
 *
 * Losses are computed exactly, and then also rounded to doubles. The doubles decide a comparison when the difference
 * is larger than their error bound. The exact losses decide the other comparisons.
 */
import { commonDivisor, roughBitLength } from "../numbers/integers.ts";
import type { WorkMeter } from "../work-meter.ts";
import { type ExactKnapsack, fillExactTable } from "./exact-table.ts";
import { fillHalfTable, type Table } from "./half-table.ts";
import {
  costUnitOf,
  EXACT_BELOW,
  errorOfSums,
  type Item,
  type LossItem,
  type Picks,
  undominated,
} from "./losses.ts";
import { optimise } from "./optimise.ts";

/** Numbers are scaled so that a coin's loss has at most this many bits. Times a cost and a capacity, it still fits a double. */
const COIN_BITS = 900;

/**
 * How many of each item give the largest total value, or one that falls short by at most `slack`.
 * `goodCounts` is any plan that fits; the better it is, the fewer ties the table has to settle.
 */
export function bestCounts(
  items: readonly Item<bigint>[],
  capacity: number,
  meter: WorkMeter,
  slack = 0n,
  goodCounts: readonly number[] = [],
): number[] {
  const useful = undominated(items, capacity);
  if (useful.length === 0) return items.map(() => 0);
  const knapsack = exactLosses(useful, capacity, slack, meter);
  const table: Table<ExactKnapsack> = (_, candidates, best) => {
    best.offer(knapsack.items.map((item) => ({ item, count: goodCounts[item.index] ?? 0 })));
    return (knapsack.grid ? fillHalfTable : fillExactTable)(knapsack, candidates, best, meter);
  };
  return optimise(knapsack, items, capacity, table, meter);
}

function exactLosses(
  items: readonly (Item<bigint> & { index: number })[],
  coins: number,
  slack: bigint,
  meter: WorkMeter,
): ExactKnapsack {
  const costUnit = costUnitOf(items);
  const capacity = Math.floor(coins / costUnit);
  const valueUnit = commonDivisor(items.map(({ value }) => value));
  const best = items.reduce((a, b) => (b.value * BigInt(a.cost) > a.value * BigInt(b.cost) ? b : a));
  const fillerCost = BigInt(best.cost / costUnit);
  const fillerValue = best.value / valueUnit;
  const bits = roughBitLength(fillerValue);
  const droppedBits = BigInt(Math.max(0, bits - COIN_BITS));
  // Rounded up, so that only a plan that loses nothing has a gap of 0.
  const toDouble = (exact: bigint): number => Number(-(-exact >> droppedBits));

  /** By an item's index plus 1, because the unspent coin has the index -1. */
  const exact: bigint[] = [];
  const lossItem = (index: number, cost: number, loss: bigint): LossItem => {
    exact[index + 1] = loss;
    return { index, cost, loss: toDouble(loss) };
  };
  const filler = lossItem(best.index, best.cost / costUnit, 0n);
  const coin = lossItem(-1, 1, fillerValue);
  const gapOfFillersAlone = BigInt(capacity % filler.cost) * fillerValue;
  const kept: LossItem[] = [];
  for (const item of items) {
    const cost = item.cost / costUnit;
    const loss = BigInt(cost) * fillerValue - (item.value / valueUnit) * fillerCost;
    // Safe to drop an item if fillers alone do as well as any plan with it, or if fillers cost exactly as much.
    if (loss < gapOfFillersAlone && cost % filler.cost !== 0) kept.push(lossItem(item.index, cost, loss));
  }

  const stepsPerTerm = 20 + (bits >> 7);
  const exactGap = (picks: Picks): bigint => {
    meter.spend(picks.length * stepsPerTerm);
    let gap: bigint | undefined;
    for (const { item, count } of picks) {
      if (item.loss === 0 || count === 0) continue;
      const term = count === 1 ? exact[item.index + 1]! : exact[item.index + 1]! * BigInt(count);
      gap = gap === undefined ? term : gap + term;
    }
    return gap ?? 0n;
  };
  const isSmall = coin.loss * filler.cost < EXACT_BELOW;
  const relativeError = isSmall ? 0 : errorOfSums(capacity, (kept[0] ?? filler).cost);
  return {
    capacity,
    filler,
    coin,
    items: kept,
    // Two plans' gaps differ by a multiple of the filler's cost.
    leastGain: toDouble((slack / valueUnit + 1n) * fillerCost),
    grid: Number(isSmall),
    relativeError,
    absoluteError: droppedBits === 0n ? 0 : relativeError / Number.EPSILON + filler.cost,
    exactGap,
    roundedValue: ({ index, cost }) =>
      toDouble((BigInt(cost) * fillerValue - exact[index + 1]!) / fillerCost),
    compare: (picks, other) => {
      const [gap, otherGap] = [exactGap(picks), exactGap(other)];
      return gap < otherGap ? -1 : Number(gap > otherGap);
    },
  };
}
