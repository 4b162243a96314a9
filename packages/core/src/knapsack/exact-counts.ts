/*
 * Solves the knapsack exactly, in big integers. The filler is the item with the best value per coin. An
 * item's loss, or a plan's gap, is how much less it is worth than the same coins at the filler's rate. See
 * losses.ts.
 *
 * Each loss is stored twice: exactly, and as a 64-bit float. Two gaps are compared in floats first. The exact
 * losses are used only if the difference is within the floats' rounding error.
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

/**
 * Losses are scaled down until the loss of one unspent coin has at most this many bits. Then
 * loss × cost × capacity still fits in a float.
 */
const COIN_BITS = 900;

/**
 * Returns how many of each item to take. Their total value is at most `slack` below the optimum. `goodCounts`
 * is any plan that fits. A better one leaves fewer ties for the table to compare exactly.
 */
export function bestCounts(
  items: readonly Item<bigint>[],
  capacity: number,
  meter: WorkMeter,
  slack = 0n,
  goodCounts: readonly number[] = [],
): number[] {
  const usefulItems = undominated(items, capacity);
  if (usefulItems.length === 0) return items.map(() => 0);
  const knapsack = exactLosses(usefulItems, capacity, slack, meter);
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
  const bestItem = items.reduce((a, b) => (b.value * BigInt(a.cost) > a.value * BigInt(b.cost) ? b : a));
  const fillerCost = BigInt(bestItem.cost / costUnit);
  const fillerValue = bestItem.value / valueUnit;
  const bitLength = roughBitLength(fillerValue);
  const droppedBits = BigInt(Math.max(0, bitLength - COIN_BITS));
  // Rounds up, so that a gap is 0 as a float only if it is exactly 0.
  const toFloat = (exactLossOf: bigint): number => Number(-(-exactLossOf >> droppedBits));

  /** Item i is stored at i + 1, because the item for an unspent coin has the index -1. */
  const exactLossOf: bigint[] = [];
  const lossItem = (index: number, cost: number, loss: bigint): LossItem => {
    exactLossOf[index + 1] = loss;
    return { index, cost, loss: toFloat(loss) };
  };
  const filler = lossItem(bestItem.index, bestItem.cost / costUnit, 0n);
  const coin = lossItem(-1, 1, fillerValue);
  const gapOfFillersAlone = BigInt(capacity % filler.cost) * fillerValue;
  const keptItems: LossItem[] = [];
  for (const item of items) {
    const cost = item.cost / costUnit;
    const loss = BigInt(cost) * fillerValue - (item.value / valueUnit) * fillerCost;
    // An item is kept only if it can help: its loss must be below the gap of buying only fillers, and its
    // cost must not be a multiple of the filler's cost.
    if (loss < gapOfFillersAlone && cost % filler.cost !== 0)
      keptItems.push(lossItem(item.index, cost, loss));
  }

  const stepsPerTerm = 20 + (bitLength >> 7);
  const exactGap = (picks: Picks): bigint => {
    meter.spend(picks.length * stepsPerTerm);
    let gap: bigint | undefined;
    for (const { item, count } of picks) {
      if (item.loss === 0 || count === 0) continue;
      const term = count === 1 ? exactLossOf[item.index + 1]! : exactLossOf[item.index + 1]! * BigInt(count);
      gap = gap === undefined ? term : gap + term;
    }
    return gap ?? 0n;
  };
  const areFloatsExact = coin.loss * filler.cost < EXACT_BELOW;
  const relativeError = areFloatsExact ? 0 : errorOfSums(capacity, (keptItems[0] ?? filler).cost);
  return {
    capacity,
    filler,
    coin,
    items: keptItems,
    // Two plans' gaps differ by a multiple of the filler's cost.
    leastGain: toFloat((slack / valueUnit + 1n) * fillerCost),
    grid: Number(areFloatsExact),
    relativeError,
    absoluteError: droppedBits === 0n ? 0 : relativeError / Number.EPSILON + filler.cost,
    exactGap,
    roundedValue: ({ index, cost }) =>
      toFloat((BigInt(cost) * fillerValue - exactLossOf[index + 1]!) / fillerCost),
    compare: (picks, other) => {
      const [gap, otherGap] = [exactGap(picks), exactGap(other)];
      return gap < otherGap ? -1 : Number(gap > otherGap);
    },
  };
}
