import { expect, test } from "vitest";
import { formatProblem, parseProblem, solve, solveExact } from "../src/index.ts";
import { HOSTILE_RECIPES, hostileProblem } from "../src/judging/generators/hostile-families.ts";
import { validateInput } from "../src/judging/index.ts";
import { nearlyBestCounts } from "../src/knapsack/counts.ts";
import { bestCounts } from "../src/knapsack/exact-counts.ts";
import { splitTableOf } from "../src/marking/split-table.ts";
import { Random } from "../src/numbers/random.ts";
import { BudgetTable } from "../src/tables/index.ts";
import { WorkMeter } from "../src/work-meter.ts";
import { casesIn } from "./support/fixtures.js";
import { expectClose, revalue, textbook, textbookItems } from "./support/oracles.js";

const slow = casesIn("slow").map(({ name, bytes, answer }) => ({
  name,
  answer,
  problem: parseProblem(bytes),
}));
const hostile = Object.entries(HOSTILE_RECIPES).map(([name, recipe]) => ({
  name,
  recipe,
  problem: hostileProblem(new Random(name), recipe),
}));

function expectAnswer(problem, answer) {
  const exact = solveExact(problem);
  expect(exact.exactPrize).toBe(answer);
  expect(revalue(problem, exact)).toBe(answer);
  expectClose(Number(revalue(problem, solve(problem))), answer);
}

test.each(slow)("$name, to 1e-12 and to the last digit", ({ problem, answer }) =>
  expectAnswer(problem, answer),
);

test.each(hostile)("$name agrees with the textbook DP at a hundredth of the size", ({ name, recipe }) => {
  const small = (coins) => Math.ceil(coins / 100);
  const problem = hostileProblem(new Random(name), {
    ...recipe,
    budget: small(recipe.budget),
    lowestWeight: small(recipe.lowestWeight),
    highestWeight: small(recipe.highestWeight),
  });
  expectAnswer(problem, textbook(problem));
});

test.each([...slow, ...hostile])("$name takes no more work than the design allows", ({ problem }) => {
  validateInput(formatProblem(problem));
  const { budget, ticketTypes } = problem;
  const [rounded, exact] = [0, 1].map(() => new WorkMeter(ticketTypes.length, budget));
  nearlyBestCounts(splitTableOf(problem.matches).items(ticketTypes), budget, rounded);
  bestCounts(textbookItems(problem), budget, exact);
  expect(rounded.steps).toBeLessThan(0.9 * budget + 25_000);
  for (const { tableTries } of [rounded, exact]) {
    expect(tableTries).toBeLessThanOrEqual((ticketTypes.length + 1) * (0.625 * budget + 2));
  }
  // Rebuilding both plans for every near-tie would take thousands of steps for each coin.
  expect(exact.steps).toBeLessThan(150 * budget);
});

test("when every ticket has the same loss, a cell still tries only a few types", () => {
  const { problem } = hostile.find(({ name }) => name === "fewest-tickets");
  const meter = { steps: 0, tries: 0, tableTries: 0, spend: () => (meter.steps = Infinity) };
  nearlyBestCounts(splitTableOf(problem.matches).items(problem.ticketTypes), problem.budget, meter);
  expect(meter.tableTries).toBeGreaterThan(problem.budget / 4);
  expect(meter.tableTries).toBeLessThan(4 * problem.budget);
});

test.each([500_001, 333_334, 200_001])(
  "two far better types near cost %d need few big-integer sums",
  (cost) => {
    const { problem } = slow.find(({ name }) => name.includes("exact-jackpot"));
    const [jackpot, ...others] = textbookItems(problem);
    const jackpots = [0, 1].map((more) => ({
      cost: cost + more,
      value: (jackpot.value / BigInt(cost)) * BigInt(cost + more),
    }));
    const meter = new WorkMeter(100, problem.budget);
    bestCounts([...jackpots, ...others], problem.budget, meter);
    expect(meter.tableTries).toBeGreaterThan(0);
    expect(meter.steps).toBeLessThan(2 * problem.budget);
  },
);

test("the table solves the inputs that are too hard for the search", () => {
  for (const { problem } of slow.filter(({ name }) => /even-costs|powers/.test(name))) {
    const meter = new WorkMeter(100, problem.budget);
    nearlyBestCounts(splitTableOf(problem.matches).items(problem.ticketTypes), problem.budget, meter);
    expect(meter.tableTries).toBeGreaterThan(0);
    expect(new BudgetTable(problem).solverTries()).toBeGreaterThan(meter.tableTries + 1);
  }
});
