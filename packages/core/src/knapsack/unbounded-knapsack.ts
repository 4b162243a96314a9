import { checkList, checkObject, refusal, wholeNumberFault } from "../faults.ts";
import { LIMITS } from "../limits.ts";
import { scaleToIntegers } from "../numbers/integers.ts";
import { WorkMeter } from "../work-meter.ts";
import { nearlyBestCounts, totalValue } from "./counts.ts";
import { bestCounts } from "./exact-counts.ts";
import { costUnitOf } from "./losses.ts";

/** Up to this total, the error of doubles is under 1/4, and so cannot hide a whole unit. */
const DOUBLES_SUFFICE = 2 ** 41;
/** A gain that may be ignored. It is under 1e-13 of any total above `DOUBLES_SUFFICE`. */
const SLACK = 1 / 16;

/** Something that may be taken any number of times. It may have other fields, such as a name, which are not read. */
export interface KnapsackItem {
  /** A whole number from 1. */
  cost: number;
  /** Any finite number. */
  value: number;
}

/** The best choice of items. */
export interface KnapsackResult {
  /** Their total value. */
  value: number;
  /** How many of each item to take, in the order in which the items were given. */
  counts: number[];
}

/**
 * The most value that fits the capacity, and how many of each item to take. **Counts are unlimited:** a field such as
 * `max` or `quantity` is not read, so this does not solve the 0/1 or the bounded knapsack.
 *
 * If the items that fit have whole values the choice is exact, and so is `value` up to 2^53.
 * Otherwise it is within 1e-13 of the optimum, relatively, and never 1/4 below what the whole values alone give.
 *
 * Takes O(items × capacity) at worst and usually far less, and never stores that table.
 *
 * @param items Up to 100,000. An item that does not fit, or whose value is not positive, is left out. Any other may
 * cost up to 10^7 times the greatest common divisor of their costs.
 * @param capacity A whole number from 0 to 10^9 times that divisor, and below 2^53.
 * @throws {InputError} if an argument is out of range, or, with the code `"too-hard"`, if more
 * than 100 items or a capacity above 10^6 need more than a fixed amount of work: some seconds.
 */
export function unboundedKnapsack<Item extends KnapsackItem>(
  items: readonly Item[],
  capacity: number,
): KnapsackResult {
  checkList("items", items, 0, LIMITS.ticketTypes);
  checkSize("capacity", capacity, 0);
  let usable = 0;
  let bestRate = 0;
  let hasWholeValue = false;
  let isWithinLimits = capacity <= LIMITS.budget;
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    checkItem(index, item);
    if (!isUsable(item, capacity)) continue;
    usable++;
    bestRate = Math.max(bestRate, item.value / item.cost);
    hasWholeValue ||= Number.isInteger(item.value);
    isWithinLimits &&= item.cost <= LIMITS.cost;
  }
  if (!isWithinLimits) return unboundedKnapsack(...inLargestUnit(items, capacity));

  const solver =
    hasWholeValue && bestRate * capacity > DOUBLES_SUFFICE ? countsInBigIntegers : nearlyBestCounts;
  const counts = solver(items, capacity, new WorkMeter(usable, capacity));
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
    SLACK,
  ]);
  const scaled = items.map(({ cost }, index) => ({ cost, value: values[index]! }));
  return bestCounts(scaled, capacity, meter, values.at(-1));
}

/** The same knapsack with the costs and the capacity divided by the costs' greatest common divisor. */
function inLargestUnit(items: readonly KnapsackItem[], capacity: number): [KnapsackItem[], number] {
  const unit = costUnitOf(items.filter((item) => isUsable(item, capacity))) || capacity;
  const inUnits = (field: string, amount: number, most: number): number => {
    const units = (amount - (amount % unit)) / unit;
    if (units <= most) return units;
    const expected = `at most ${most} times the greatest common divisor of the costs, which is ${unit}`;
    throw refusal(
      field,
      { code: "out-of-range", expected, found: `${amount}; round the costs to a larger unit` },
      amount,
    );
  };
  const scaled = items.map((item, index) =>
    isUsable(item, capacity)
      ? { cost: inUnits(`items[${index}].cost`, item.cost, LIMITS.cost), value: item.value }
      : { cost: 1, value: 0 },
  );
  return [scaled, inUnits("capacity", capacity, LIMITS.budget)];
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
  checkSize(`${field}.cost`, item.cost, 1);
}

function checkSize(field: string, size: number, least: number): void {
  const fault = wholeNumberFault(size, least, Number.MAX_SAFE_INTEGER);
  if (!fault) return;
  if (!Number.isFinite(size) || size <= 0 || Number.isInteger(size)) throw refusal(field, fault, size);
  const advice =
    Math.abs(size - Math.round(size)) < 1e-9 * size
      ? `it is very near ${Math.round(size)}, so pass it through Math.round`
      : "multiply every cost and the capacity by 10, 100 or more, and round them";
  throw refusal(field, { code: fault.code, expected: "a whole number", found: `${size}; ${advice}` }, size);
}
