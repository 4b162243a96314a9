import { expect, test } from "vitest";
import { InputError, solve, solveExact, unboundedKnapsack } from "../src/index.ts";
import { hardFamilies, hardProblem } from "../src/judging/generators/hard-families.ts";
import { Random } from "../src/numbers/random.ts";
import { thrownBy } from "./support/fixtures.js";
import { expectClose, revalue, textbookKnapsack } from "./support/oracles.js";

/** Tries every count of the more expensive of two items. */
function bestOfTwo([expensive, cheap], capacity) {
  let best = 0;
  for (let count = 0; count * expensive.cost <= capacity; count++) {
    best = Math.max(
      best,
      count * expensive.value + Math.floor((capacity - count * expensive.cost) / cheap.cost) * cheap.value,
    );
  }
  return best;
}

test.each([
  [10_000_000, 20_000_001, 9_999_999, 19_999_998],
  [9_999_991, 9_999_990, 9_999_973, 9_999_973],
  [31_623, 31_623, 31_622, 31_622],
  [30_011, 3_001_101, 30_010, 3_001_000],
  [2_000_000, 4_000_001, 1, 2],
  [9_999_998, 7, 4_999_998, 3],
])("two items at a capacity near 10^9: %d for %d, and %d for %d", (cost, value, cheapCost, cheapValue) => {
  const items = [
    { cost, value },
    { cost: cheapCost, value: cheapValue },
  ];
  for (const capacity of [999_999_999, 987_654_321]) {
    expect(unboundedKnapsack(items, capacity).value).toBe(bestOfTwo(items, capacity));
  }
});

test("exact ties with even costs fill all but one coin of an odd capacity", () => {
  const random = new Random("ties");
  const items = Array.from({ length: 100 }, () => random.integer(2e6, 5e6)).map((value) => ({
    cost: 2 * value,
    value,
  }));
  expect(unboundedKnapsack(items, 999_999_999).value).toBe(499_999_999);
});

test("above a certain capacity, more capacity buys only more of the best item", () => {
  const random = new Random("periodic");
  const others = Array.from({ length: 20 }, () => random.integer(200, 400));
  const items = [
    { cost: 307, value: 30_700 },
    ...others.map((cost) => ({ cost, value: 100 * cost - random.integer(1, 30) })),
  ];
  const periodic = 307 * 400 + 123;
  const more = 3_000_000;
  expect(unboundedKnapsack(items, periodic + more * 307).value).toBe(
    textbookKnapsack(items, periodic) + more * 30_700,
  );
});

test.each([
  { matches: 500, ticketTypes: 100, budget: 1e6 },
  { matches: 100, ticketTypes: 1000, budget: 1e7 },
  { matches: 100, ticketTypes: 100, budget: 1e9 },
])("both solvers give valid plans that agree at %j", (size) => {
  for (const family of hardFamilies().filter((_, index) => index % 4 === 0)) {
    const problem = hardProblem(new Random("scale"), family, size);
    const exact = solveExact(problem);
    expect(revalue(problem, exact)).toBe(exact.exactPrize);
    expectClose(solve(problem).expectedPrize, exact.exactPrize);
  }
});

test("when all good costs are even, the solver finds that the odd coin is not worth spending", () => {
  const random = new Random("parity");
  const even = Array.from({ length: 200 }, () => 2 * random.integer(4e5, 5e5));
  const items = [
    ...even.map((cost) => ({ cost, value: cost - random.fraction() * 1e-4 })),
    { cost: 900_001, value: 899_990 },
  ];
  const { counts } = unboundedKnapsack(items, 99_999_999);
  expect(counts.reduce((sum, count, index) => sum + count * items[index].cost, 0)).toBe(99_999_998);
});

test("an input that is too hard for the search and too large for the table is refused", () => {
  const random = new Random("refused");
  const tied = Array.from({ length: 1000 }, () => random.integer(9e6, 1e7 - 1));
  const items = [...tied.map((cost) => ({ cost, value: cost * 0.1 })), { cost: 1e7, value: 1_000_000.1 }];
  const error = thrownBy(() => unboundedKnapsack(items, 999_999_999));
  expect(error).toBeInstanceOf(InputError);
  expect(error.code).toBe("too-hard");
});
