import { checkList, checkObject, refusal, wholeNumberFault } from "../faults.ts";
import { LIMITS } from "../limits.ts";
import { scaleToIntegers } from "../numbers/integers.ts";
import { WorkMeter } from "../work-meter.ts";
import { nearlyBestCounts, totalValue } from "./counts.ts";
import { bestCounts } from "./exact-counts.ts";
import { gcdOfCosts } from "./losses.ts";

/** Up to this total value, the rounding error is under 1/4, so whole values give an exact result. */
const MAX_TOTAL_FOR_FLOATS = 2 ** 41;
/** An improvement this small may be ignored. It is under 1e-13 of any total above `MAX_TOTAL_FOR_FLOATS`. */
const IGNORED_GAIN = 1 / 16;

/** An item that may be taken any number of times. Any other fields, such as a name, are ignored. */
export interface KnapsackItem {
  /** A whole number, at least 1. */
  cost: number;
  /** Any finite number. */
  value: number;
}

/** The best choice of items. */
export interface KnapsackResult {
  /** The total value of the chosen items. */
  value: number;
  /** How many of each item to take, in the order in which the items were given. */
  counts: number[];
}

/**
 * Finds the largest total value that fits the capacity, and how many of each item to take. **Counts are
 * unlimited:** a field such as `max` or `quantity` is ignored, so this does not solve the 0/1 or the bounded
 * knapsack.
 *
 * If all items that fit have whole values, the counts are optimal, and `value` is exact up to 2^53. Otherwise
 * the relative error is at most 1e-13, and the result is less than 1/4 below the best that the items with
 * whole values give alone.
 *
 * Takes O(items × capacity) time at worst, and usually far less. It never stores a table of that size.
 *
 * @param items Up to 100,000 items. An item is ignored if it does not fit, or if its value is not positive.
 * The other items may each cost up to 10^7 × g, where g is the greatest common divisor of their costs.
 * @param capacity A whole number from 0 to 10^9 × g, and below 2^53.
 * @throws {InputError} if an argument is out of range. The code is `"too-hard"` if the work exceeds a fixed
 * limit of some seconds, which needs more than 100 items or a capacity above 10^6.
 */
export function unboundedKnapsack<Item extends KnapsackItem>(
  items: readonly Item[],
  capacity: number,
): KnapsackResult {
  checkList("items", items, 0, LIMITS.ticketTypes);
  checkCoinAmount("capacity", capacity, 0);
  let usableCount = 0;
  let bestRate = 0;
  let hasWholeValue = false;
  let isWithinLimits = capacity <= LIMITS.budget;
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    checkItem(index, item);
    if (!isUsable(item, capacity)) continue;
    usableCount++;
    bestRate = Math.max(bestRate, item.value / item.cost);
    hasWholeValue ||= Number.isInteger(item.value);
    isWithinLimits &&= item.cost <= LIMITS.cost;
  }
  if (!isWithinLimits) return unboundedKnapsack(...divideByCostUnit(items, capacity));

  const findCounts =
    hasWholeValue && bestRate * capacity > MAX_TOTAL_FOR_FLOATS ? countsInBigIntegers : nearlyBestCounts;
  const counts = findCounts(items, capacity, new WorkMeter(usableCount, capacity));
  const value = totalValue(items, counts);
  if (value === Infinity) {
    throw refusal("best total value", { code: "out-of-range", expected: "a finite number" }, value);
  }
  return { value, counts };
}

function isUsable({ cost, value }: KnapsackItem, capacity: number): boolean {
  return cost <= capacity && value > 0;
}

function countsInBigIntegers(items: readonly KnapsackItem[], capacity: number, meter: WorkMeter): number[] {
  const values = scaleToIntegers([
    ...items.map((item) => (isUsable(item, capacity) ? item.value : 0)),
    IGNORED_GAIN,
  ]);
  const scaledItems = items.map(({ cost }, index) => ({ cost, value: values[index]! }));
  return bestCounts(scaledItems, capacity, meter, values.at(-1));
}

/** The same knapsack with the costs and the capacity divided by the costs' greatest common divisor. */
function divideByCostUnit(items: readonly KnapsackItem[], capacity: number): [KnapsackItem[], number] {
  const unit = gcdOfCosts(items.filter((item) => isUsable(item, capacity))) || capacity;
  const toCostUnits = (field: string, amount: number, max: number): number => {
    const units = (amount - (amount % unit)) / unit;
    if (units <= max) return units;
    const expected = `at most ${max} times the greatest common divisor of the costs, which is ${unit}`;
    throw refusal(
      field,
      { code: "out-of-range", expected, found: `${amount}; round the costs to a larger unit` },
      amount,
    );
  };
  const scaledItems = items.map((item, index) =>
    isUsable(item, capacity)
      ? { cost: toCostUnits(`items[${index}].cost`, item.cost, LIMITS.cost), value: item.value }
      : { cost: 1, value: 0 },
  );
  return [scaledItems, toCostUnits("capacity", capacity, LIMITS.budget)];
}

function checkItem(index: number, item: KnapsackItem): void {
  // Building the field's name takes longer than the check, so it is built only for a faulty item.
  if (Number.isInteger(item?.cost) && item.cost >= 1 && Number.isFinite(item.value)) return;
  const field = `items[${index}]`;
  checkObject(field, item);
  if (item.cost === undefined) {
    const found =
      "weight" in item ? 'a "weight" but no "cost"; rename that field to "cost"' : "no such field";
    throw refusal(
      `${field}.cost`,
      { code: "not-a-whole-number", expected: "a whole number from 1", found },
      item,
    );
  }
  if (!Number.isFinite(item.value))
    throw refusal(`${field}.value`, { code: "not-a-number", expected: "a finite number" }, item.value);
  checkCoinAmount(`${field}.cost`, item.cost, 1);
}

function checkCoinAmount(field: string, coins: number, min: number): void {
  const fault = wholeNumberFault(coins, min, Number.MAX_SAFE_INTEGER);
  if (!fault) return;
  if (!Number.isFinite(coins) || coins <= 0 || Number.isInteger(coins)) throw refusal(field, fault, coins);
  const advice =
    Math.abs(coins - Math.round(coins)) < 1e-9 * coins
      ? `it is very near ${Math.round(coins)}, so pass it through Math.round`
      : "multiply every cost and the capacity by 10, 100 or more, and round them";
  throw refusal(field, { code: fault.code, expected: "a whole number", found: `${coins}; ${advice}` }, coins);
}
