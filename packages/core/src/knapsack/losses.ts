/*
 * Restates a knapsack so that the aim is to lose the least, instead of to gain the most. Costs are counted in
 * coins. An item's "rate" is its value per coin, and the "filler" is the item with the best rate. No plan is
 * worth more than capacity × the filler's rate. A plan's "gap" is how far its value is below that bound:
 *
 *   gap = the losses of its items + the losses of the coins that it leaves unspent
 *   an item's loss = its cost × filler's value − its value × filler's cost   (times any fixed scale)
 *
 * The best plan has the least gap. Losses are never negative, so their sum has no cancellation error. So
 * 64-bit floats can compare the gaps of two plans even if their values agree to hundreds of digits.
 */
import { greatestCommonDivisor } from "../numbers/integers.ts";

export interface Item<T extends number | bigint> {
  cost: number;
  value: T;
}

export type IndexedItem<T extends number | bigint> = Item<T> & { index: number };

export interface LossItem {
  /** The item's index in the caller's list. */
  index: number;
  cost: number;
  loss: number;
}

export type Picks = { item: LossItem; count: number }[];

export interface LossKnapsack {
  capacity: number;
  filler: LossItem;
  /** An unspent coin, as an item that costs 1 and is worth nothing. Its index is -1. */
  coin: LossItem;
  /** The items, other than the filler, that could improve a plan of only fillers. Sorted by rising cost. */
  items: LossItem[];
  /** A plan that is better by less than this may be ignored. */
  leastGain: number;
  /** A power of two, at most 1, that divides every loss; or 0 if the losses are only approximate. */
  lossUnit: number;
  /**
   * A sum x of losses, computed in floats, is wrong by at most x × relativeError + absoluteError. This holds
   * for every x up to the largest gap.
   */
  relativeError: number;
  absoluteError: number;
  /** Compares two gaps exactly. Like a sort comparator, it is negative if `picks` has the smaller gap. */
  compare(picks: Picks, otherPicks: Picks): number;
}

/** The sum of two whole numbers below this is exact in a float. */
export const EXACT_FLOAT_LIMIT: number = 2 ** 52;

/** A sort key is cost × INDEX_RANGE + index, because numbers sort far faster than objects. */
const INDEX_RANGE = 1 << 17;

/** Returns the affordable items that are worth more than every cheaper item, sorted by rising cost. */
export function undominatedItems<T extends number | bigint>(
  items: readonly Item<T>[],
  capacity: number,
): IndexedItem<T>[] {
  const sortKeys = new Float64Array(items.length);
  for (let index = 0; index < items.length; index++) {
    sortKeys[index] = Math.min(items[index]!.cost, capacity + 1) * INDEX_RANGE + index;
  }
  sortKeys.sort();
  const keptItems: IndexedItem<T>[] = [];
  let lastKept: Item<T> | undefined;
  for (let position = 0; position < sortKeys.length; position++) {
    const index = sortKeys[position]! & (INDEX_RANGE - 1);
    const item = items[index]!;
    if (item.cost > capacity || item.value <= (lastKept?.value ?? 0)) continue;
    if (item.cost === lastKept?.cost) keptItems.pop();
    keptItems.push({ index, cost: item.cost, value: item.value });
    lastKept = item;
  }
  return keptItems;
}

export function gcdOfCosts(items: readonly { cost: number }[], otherCost = 0): number {
  return items.reduce((unit, { cost }) => greatestCommonDivisor(cost, unit), otherCost);
}

/**
 * Bounds the relative error of a gap that is computed in floats. Each term is rounded twice, by at most
 * 2^-53: when it is stored, and when it is added.
 */
export function relativeErrorOfSums(capacity: number, lowestCost: number): number {
  return (capacity / lowestCost + 2) * Number.EPSILON;
}

/** Whether sums of losses up to this gap are never rounded. */
export function isExactUpTo({ lossUnit }: LossKnapsack, gap: number): boolean {
  return gap < EXACT_FLOAT_LIMIT * lossUnit;
}

/** Returns the largest result that a sum in floats can give, if its true value is at most `gap`. */
export function plusMaxError({ relativeError, absoluteError }: LossKnapsack, gap: number): number {
  return gap * (1 + 2 * relativeError) + 2 * absoluteError;
}
