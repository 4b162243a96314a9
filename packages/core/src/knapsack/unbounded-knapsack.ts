import { checkList, checkObject, checkWholeNumber, refusal } from "../faults.ts";
import { LIMITS } from "../limits.ts";
import { scaleToIntegers } from "../numbers/integers.ts";
import { WorkMeter } from "../work-meter.ts";
import { nearlyBestCounts, totalValue } from "./counts.ts";
import { bestCounts } from "./exact-counts.ts";
import type { Item } from "./losses.ts";

/** Up to this total, the error of doubles is under 1/4, and so cannot hide a whole unit. */
const DOUBLES_SUFFICE = 2 ** 41;
/** Under 1e-13 of any larger total. */
const SLACK = 1 / 16;

/**
 * The most value that fits the capacity when each item may be taken any number of times, and how many of
 * each to take. If the items that fit have whole values the choice is exact, and so is `value` up to 2^53.
 * Otherwise it is within 1e-13 of the optimum, relatively, and never 1/4 below what the whole values alone give.
 *
 * Takes O(items × capacity) at worst and usually far less, and never stores that table.
 *
 * @param items Up to 100,000, each with a whole `cost` from 1 and a finite `value`. An item that does not
 * fit, or whose value is not positive, is left out. Any other may cost up to 10^7.
 * @param capacity A whole number from 0 to 10^9.
 * @throws {InputError} if an argument is out of range, or, with the code `"too-hard"`, if more
 * than 100 items or a capacity above 10^6 need more than a fixed amount of work: some seconds.
 */
export function unboundedKnapsack(
  items: readonly { cost: number; value: number }[],
  capacity: number,
): { value: number; counts: number[] } {
  checkList("items", items, 0, LIMITS.ticketTypes);
  checkWholeNumber("capacity", capacity, 0, LIMITS.budget);
  let usable = 0;
  let bestRate = 0;
  let hasWholeValue = false;
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    checkItem(index, item, capacity);
    if (!isUsable(item, capacity)) continue;
    usable++;
    bestRate = Math.max(bestRate, item.value / item.cost);
    hasWholeValue ||= Number.isInteger(item.value);
  }

  const solver =
    hasWholeValue && bestRate * capacity > DOUBLES_SUFFICE ? countsInBigIntegers : nearlyBestCounts;
  const counts = solver(items, capacity, new WorkMeter(usable, capacity));
  const value = totalValue(items, counts);
  if (value === Infinity) {
    throw refusal("best total value", { code: "out-of-range", expected: "a finite number" }, value);
  }
  return { value, counts };
}

function isUsable({ cost, value }: Item<number>, capacity: number): boolean {
  return cost <= capacity && value > 0;
}

function countsInBigIntegers(items: readonly Item<number>[], capacity: number, meter: WorkMeter): number[] {
  const values = scaleToIntegers([
    ...items.map((item) => (isUsable(item, capacity) ? item.value : 0)),
    SLACK,
  ]);
  const scaled = items.map(({ cost }, index) => ({ cost, value: values[index]! }));
  return bestCounts(scaled, capacity, meter, values.at(-1));
}

function checkItem(index: number, item: Item<number>, capacity: number): void {
  const isSound = Number.isInteger(item?.cost) && item.cost >= 1 && Number.isFinite(item.value);
  // Naming the field takes longer than checking it, so only a faulty item goes on.
  if (isSound && (item.cost <= LIMITS.cost || !isUsable(item, capacity))) return;
  checkObject(`items[${index}]`, item);
  if (!Number.isFinite(item.value)) {
    throw refusal(`items[${index}].value`, { code: "not-a-number", expected: "a finite number" }, item.value);
  }
  checkWholeNumber(`items[${index}].cost`, item.cost, 1, LIMITS.cost);
}
