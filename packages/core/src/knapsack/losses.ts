/*
 * A knapsack restated in losses. Costs are counted in coins. The filler is the item with the best value per coin, which
 * is called its rate. No plan is worth more than the whole capacity at that rate. A plan's gap is how much less it is worth:
 *
 *   gap = the losses of its items + the losses of the coins that it leaves unspent
 *   an item's loss = its cost × filler's value − its value × filler's cost, in any unit
 *
 * The best plan has the least gap. Losses are never negative, so their sum has no cancellation error, and doubles can
 * tell apart plans whose values agree to hundreds of digits.
 */
import { greatestCommonDivisor } from "../numbers/integers.ts";

export interface Item<T extends number | bigint> {
  cost: number;
  value: T;
}

export interface LossItem {
  /** Its place in the caller's list. */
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
  /** The other items that could improve on fillers alone, by rising cost. */
  items: LossItem[];
  /** A plan that is better by less than this may be ignored. */
  leastGain: number;
  /** A power of two, at most 1, that divides every loss; or 0 if the losses are only approximate. */
  grid: number;
  /** A sum x of losses in doubles, below the largest gap, is right to within x × relativeError + absoluteError. */
  relativeError: number;
  absoluteError: number;
  /** Compares two gaps exactly: negative if that of `picks` is smaller, 0 if they are equal, or else positive. */
  compare(picks: Picks, other: Picks): number;
}

/** Whole numbers below this can be added in pairs without rounding. */
export const EXACT_BELOW: number = 2 ** 52;

/** A cost and an index are packed into one double, because the engine sorts doubles far faster than objects. */
const INDEX_RANGE = 1 << 17;

/** The affordable items that are worth more than every cheaper one, by rising cost. */
export function undominated<T extends number | bigint>(
  items: readonly Item<T>[],
  capacity: number,
): (Item<T> & { index: number })[] {
  const keys = new Float64Array(items.length);
  for (let index = 0; index < items.length; index++) {
    keys[index] = Math.min(items[index]!.cost, capacity + 1) * INDEX_RANGE + index;
  }
  keys.sort();
  const kept: (Item<T> & { index: number })[] = [];
  let last: Item<T> | undefined;
  for (let place = 0; place < keys.length; place++) {
    const index = keys[place]! & (INDEX_RANGE - 1);
    const item = items[index]!;
    if (item.cost > capacity || item.value <= (last?.value ?? 0)) continue;
    if (item.cost === last?.cost) kept.pop();
    kept.push({ index, cost: item.cost, value: item.value });
    last = item;
  }
  return kept;
}

/** The greatest common divisor of the costs. */
export function costUnitOf(items: readonly { cost: number }[], otherCost = 0): number {
  return items.reduce((unit, { cost }) => greatestCommonDivisor(cost, unit), otherCost);
}

/** The relative error of a gap in doubles. Each term is rounded when it is stored and when it is added, by at most 2^-53. */
export function errorOfSums(capacity: number, cheapest: number): number {
  return (capacity / cheapest + 2) * Number.EPSILON;
}

/** Whether sums of losses up to this gap are never rounded. */
export function isExactUpTo({ grid }: LossKnapsack, gap: number): boolean {
  return gap < EXACT_BELOW * grid;
}

/** The most that a gap worked out in doubles can be while its true value is at most `gap`. */
export function withError({ relativeError, absoluteError }: LossKnapsack, gap: number): number {
  return gap * (1 + 2 * relativeError) + 2 * absoluteError;
}
