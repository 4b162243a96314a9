/*
 * Solves the knapsack exactly, in big integers.
 *
 * Each loss is stored twice: exactly, and as a 64-bit float. Two gaps are compared in floats first. The exact
 * losses are used only if the difference is within the floats' rounding error.
 */
import { gcdOrOne, roughBitLength } from "../numbers/integers.ts";
import type { WorkMeter } from "../work-meter.ts";
import { type ExactKnapsack, fillExactTable } from "./exact-table.ts";
import { type FillTable, fillHalfTable } from "./half-table.ts";
import {
  EXACT_FLOAT_LIMIT,
  gcdOfCosts,
  type IndexedItem,
  type Item,
  type LossItem,
  type Picks,
  relativeErrorOfSums,
  undominatedItems,
} from "./losses.ts";
import { optimise } from "./optimise.ts";

/**
 * Losses are scaled down until the loss of one unspent coin has at most this many bits. Then
 * loss × cost × capacity still fits in a float.
 */
const MAX_COIN_LOSS_BITS = 900;

/**
 * Returns how many of each item to take. Their total value is at most `ignoredGain` below the optimum.
 * `knownPlanCounts` is any plan that fits. The better that plan is, the fewer exact comparisons the table
 * needs.
 */
export function bestCounts(
  items: readonly Item<bigint>[],
  capacity: number,
  meter: WorkMeter,
  ignoredGain = 0n,
  knownPlanCounts: readonly number[] = [],
): number[] {
  const usefulItems = undominatedItems(items, capacity);
  if (usefulItems.length === 0) return items.map(() => 0);
  const knapsack = exactKnapsackOf(usefulItems, capacity, ignoredGain, meter);
  const fillTable: FillTable<ExactKnapsack> = (_, candidates, best) => {
    best.keepIfBetter(knapsack.items.map((item) => ({ item, count: knownPlanCounts[item.index] ?? 0 })));
    return (knapsack.lossUnit ? fillHalfTable : fillExactTable)(knapsack, candidates, best, meter);
  };
  return optimise(knapsack, items, capacity, fillTable, meter);
}

function exactKnapsackOf(
  items: readonly IndexedItem<bigint>[],
  totalCoins: number,
  ignoredGain: bigint,
  meter: WorkMeter,
): ExactKnapsack {
  const costUnit = gcdOfCosts(items);
  const capacity = Math.floor(totalCoins / costUnit);
  const valueUnit = gcdOrOne(items.map(({ value }) => value));
  const bestItem = items.reduce((a, b) => (b.value * BigInt(a.cost) > a.value * BigInt(b.cost) ? b : a));
  const fillerCost = BigInt(bestItem.cost / costUnit);
  const fillerValue = bestItem.value / valueUnit;
  const bitLength = roughBitLength(fillerValue);
  const droppedBits = BigInt(Math.max(0, bitLength - MAX_COIN_LOSS_BITS));
  // Rounds up, so that a gap is 0 as a float only if it is exactly 0.
  const toFloat = (exactLoss: bigint): number => Number(-(-exactLoss >> droppedBits));

  /** Item i is stored at i + 1, because the item for an unspent coin has the index -1. */
  const exactLosses: bigint[] = [];
  const addLossItem = (index: number, cost: number, loss: bigint): LossItem => {
    exactLosses[index + 1] = loss;
    return { index, cost, loss: toFloat(loss) };
  };
  const filler = addLossItem(bestItem.index, bestItem.cost / costUnit, 0n);
  const coin = addLossItem(-1, 1, fillerValue);
  const gapOfFillersAlone = BigInt(capacity % filler.cost) * fillerValue;
  const keptItems: LossItem[] = [];
  for (const item of items) {
    const cost = item.cost / costUnit;
    const loss = BigInt(cost) * fillerValue - (item.value / valueUnit) * fillerCost;
    // An item is kept only if it can help: its loss must be below the gap of buying only fillers, and its
    // cost must not be a multiple of the filler's cost.
    if (loss < gapOfFillersAlone && cost % filler.cost !== 0)
      keptItems.push(addLossItem(item.index, cost, loss));
  }

  const stepsPerTerm = 20 + (bitLength >> 7);
  const exactGap = (picks: Picks): bigint => {
    meter.spend(picks.length * stepsPerTerm);
    let gap: bigint | undefined;
    for (const { item, count } of picks) {
      if (item.loss === 0 || count === 0) continue;
      const term = count === 1 ? exactLosses[item.index + 1]! : exactLosses[item.index + 1]! * BigInt(count);
      gap = gap === undefined ? term : gap + term;
    }
    return gap ?? 0n;
  };
  const areFloatsExact = coin.loss * filler.cost < EXACT_FLOAT_LIMIT;
  const relativeError = areFloatsExact ? 0 : relativeErrorOfSums(capacity, (keptItems[0] ?? filler).cost);
  return {
    capacity,
    filler,
    coin,
    items: keptItems,
    // Two plans' gaps differ by a multiple of the filler's cost.
    leastGain: toFloat((ignoredGain / valueUnit + 1n) * fillerCost),
    lossUnit: Number(areFloatsExact),
    relativeError,
    absoluteError: droppedBits === 0n ? 0 : relativeError / Number.EPSILON + filler.cost,
    exactGap,
    roundedValue: ({ index, cost }) =>
      toFloat((BigInt(cost) * fillerValue - exactLosses[index + 1]!) / fillerCost),
    compare: (picks, otherPicks) => {
      const [gap, otherGap] = [exactGap(picks), exactGap(otherPicks)];
      return gap < otherGap ? -1 : Number(gap > otherGap);
    },
  };
}
