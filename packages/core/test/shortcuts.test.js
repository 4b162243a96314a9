// Shortcuts that a student may try. Each has a parameter, set to the most careful value at which it can still be wrong.
import { describe, expect, test } from "vitest";
import { gradeOf, isAccepted, quickTests, solving } from "./support/programs.js";
import {
  boundedTable,
  buyAtMost,
  buyByTable,
  descending,
  keepBest,
  keepItems,
  placeGreedily,
  rate,
  swapPairs,
} from "./support/wrong-solutions.js";

const FUZZ = Number(process.env.FUZZ ?? 1);
const SEEDS = Array.from({ length: 4 * FUZZ }, (_, index) => 1000 * FUZZ + index);
const cells = ({ problem }) => problem.ticketTypes.length * problem.budget;
const affordable = (items, budget) => items.filter(({ cost }) => cost <= budget);

const dropLowRates = (share) =>
  keepItems((items, budget) => {
    const best = Math.max(...affordable(items, budget).map(rate));
    return items.filter((item) => rate(item) >= share * best);
  });

/** Buys the best rate until only `reserve` coins are left, and is exact for those. */
const bulkFirst = (reserve) => ({
  buy(items, budget) {
    const [top] = affordable(items, budget).sort(descending(rate));
    if (!top) return 0;
    const count = Math.max(0, Math.floor((budget - reserve(top, items)) / top.cost));
    return count * top.value + buyByTable(items, budget - count * top.cost);
  },
});

/** Fills a table of exact spending, and reads only its last cells. */
const lastCellsOnly = (window) => ({
  buy(items, budget) {
    const best = new Float64Array(budget + 1).fill(-Infinity, 1);
    for (const { cost, value } of items)
      for (let s = cost; s <= budget; s++) best[s] = Math.max(best[s], best[s - cost] + value);
    return best.subarray(Math.max(0, budget - window)).reduce((a, b) => Math.max(a, b), 0);
  },
});

/** Spends the budget in windows of so many coins, each in the best way. */
const inWindows = (window) => ({
  buy: (items, budget) =>
    (budget < window ? 0 : Math.floor(budget / window) * buyByTable(items, window)) +
    buyByTable(items, budget % window),
});

/** Buys any number of the best rate, and at most so many of each other type. */
const fewOfTheRest = (most) => ({
  buy(items, budget) {
    const [top, ...rest] = affordable(items, budget).sort(descending(rate));
    if (!top) return 0;
    const others = boundedTable(rest, budget, most);
    return others.reduce(
      (best, value, s) => Math.max(best, value + Math.floor((budget - s) / top.cost) * top.value),
      0,
    );
  },
});

/** The comments say why a more careful value of the parameter is always right. */
const BUYING = {
  // Types with low rates fill less than the cost of one best ticket, so dropping them loses less than this share.
  "drop rates below 1.03e-9 of the best": dropLowRates(1.03e-9),
  // A best ticket of 1 coin is never wrong, and 499,999 of 2 coins fit in the largest odd budget.
  "buy all but 499,998 of the best rate": bulkFirst(({ cost }) => 499_998 * cost),
  "buy the best rate down to 999,997 coins": bulkFirst(() => 999_997),
  // Some best plan has fewer other tickets than the best one's cost, so they cost under 1000 x 1000 coins.
  "buy the best rate down to 997 of the most expensive": bulkFirst(
    (_, items) => 997 * Math.max(...items.map(({ cost }) => cost)),
  ),
  // There are 100 types at most.
  "keep the 99 best rates": keepBest(99, rate),
  "keep the 99 best chances": keepBest(99, ({ value }) => value),
  "keep the 99 cheapest": keepBest(99, ({ cost }) => -cost),
  // A best plan leaves less than its cheapest ticket costs, so less than half of the budget.
  "read the last 499,998 cells": lastCellsOnly(499_998),
  // The other types fill less than the cost of one best ticket, which fits beside them.
  "buy at most 499,998 of each other type": fewOfTheRest(499_998),
  // The budget is 1,000,000 at most.
  "spend in windows of 999,999 coins": inWindows(999_999),
  "buy at most 999,999 of a type": { buy: buyAtMost(999_999) },
};

const PRIORITIES = {
  "weak single": ([single]) => -single,
  "weak double": ([, double]) => -double,
  "strong double": ([, double]) => double,
  ratio: ([single, double]) => double / single,
  difference: ([single, double]) => double - single,
  "input order": () => 0,
};

/** The best of so many searches by swaps, each from marks in another shuffled order. */
const restarts = (count) => ({
  mark: (covers) => (doubles, triples) => {
    let state = 1;
    const anyOrder = () => {
      state = (state * 48_271) % 2_147_483_647;
      return state;
    };
    const chances = Array.from({ length: count }, () => {
      const keys = new Map(covers.map((cover) => [cover, anyOrder()]));
      const key = (cover) => keys.get(cover);
      return placeGreedily(key, key, true, swapPairs)(covers)(doubles, triples);
    });
    return Math.max(...chances);
  },
});

/** The best of several searches by swaps, whose starting triples are chosen by a weighted mix of two rules. */
const blends = (steps) => ({
  mark: (covers) => (doubles, triples) => {
    const chances = Array.from({ length: steps + 1 }, (_, step) => {
      const priority = ([single, double]) => -step * Math.log(double) - (steps - step) * Math.log(single);
      return placeGreedily(priority, PRIORITIES.ratio, true, swapPairs)(covers)(doubles, triples);
    });
    return Math.max(...chances);
  },
});

const MARKING = Object.fromEntries([
  ...Object.entries(PRIORITIES).flatMap(([tripleName, forTriple]) =>
    Object.entries(PRIORITIES).flatMap(([doubleName, forDouble]) =>
      [true, false].map((triplesFirst) => [
        `triples by ${tripleName} ${triplesFirst ? "before" : "after"} doubles by ${doubleName}, then swaps`,
        { mark: placeGreedily(forTriple, forDouble, triplesFirst, swapPairs) },
      ]),
    ),
  ),
  ["swaps from 41 blends of two rules", blends(40)],
  ["swaps from 50 random starts", restarts(50)],
]);

const acceptedAmong = (shortcuts, tests) =>
  Object.keys(shortcuts).filter((name) =>
    tests.every(({ input, answer }) => isAccepted(solving(shortcuts[name])(input), answer)),
  );

describe.each(SEEDS)("with seed %d", (seed) => {
  test("every shortcut is rejected, and the marking group alone rejects those in marking", () => {
    const tests = quickTests(seed).sort((a, b) => cells(a) - cells(b));
    expect(acceptedAmong(BUYING, tests)).toEqual([]);
    const marking = tests.filter(({ name }) => name.includes("-marking-"));
    expect(acceptedAmong(MARKING, marking)).toEqual([]);
  });
});

test("shortcuts with an exact limit are right when they are one step more careful", () => {
  const right = {
    rates: dropLowRates(0.99e-9),
    tickets: bulkFirst(({ cost }) => 499_999 * cost),
    cells: lastCellsOnly(499_999),
  };
  const tests = quickTests(FUZZ).filter(({ answer }) => answer !== "0");
  expect(acceptedAmong(right, tests)).toEqual(Object.keys(right));
});

// The table in docs/grading.md.
test.each([
  ["drop rates below 0.6%", dropLowRates(0.006), "buying full-size"],
  ["drop rates below 0.013%", dropLowRates(1.3e-4), "full-size"],
  ["drop rates below 1.03e-9", dropLowRates(1.03e-9), "precision"],
  ["all but 20 in bulk", bulkFirst(({ cost }) => 20 * cost), "buying full-size"],
  ["all but 6,999 in bulk", bulkFirst(({ cost }) => 6999 * cost), "full-size"],
  ["all but 499,998 in bulk", bulkFirst(({ cost }) => 499_998 * cost), "precision"],
  ["1 of each other type", fewOfTheRest(1), "buying full-size"],
  ["499,000 of each other type", fewOfTheRest(499_000), "full-size"],
  ["the 27 best rates", keepBest(27, rate), "buying full-size"],
  ["the 99 best rates", keepBest(99, rate), "full-size"],
])("a shortcut costs more as its error grows: %s", async (_, shortcut, lost) => {
  for (const seed of SEEDS.slice(0, FUZZ))
    expect(
      (
        await gradeOf(
          solving(shortcut),
          quickTests(seed).filter(({ name }) => Number.parseInt(name, 10) > 41),
        )
      ).lost,
    ).toBe(lost);
});
