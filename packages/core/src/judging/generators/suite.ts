import { checkSeed, Random } from "../../numbers/random.ts";
import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import { solveExact } from "../../solve-exact.ts";
import { CONTEST } from "../contest.ts";
import { buyingMatches, buyingTest, FIXED_PRICE_TESTS, REPRICEABLE_LABELS } from "./buying-tests.ts";
import { type HardFamily, hardProblem } from "./hard-families.ts";
import { EDGE_TESTS, MARKING_TESTS, PRECISION_TESTS } from "./one-ticket.ts";
import { anyType, largePrize, matchWithFavourite, type Recipe, randomMatch, repeat } from "./parts.ts";
import { randomProblem } from "./random-problems.ts";
import { SHORTCUT_TESTS } from "./shortcut-tests.ts";
import { LARGE_TRAPS, SAMPLES, SMALL_TRAPS } from "./traps.ts";

/** A test with its exact answer. */
export interface TestCase {
  /** Such as `"01-sample-1"`. Names are the same for every seed. */
  name: string;
  problem: Problem;
  /** The problem in the strict contest format. */
  input: string;
  /** The exact answer, as a decimal with all its digits. */
  answer: string;
}

/** Sells only one type, so any bug in choosing its doubles and triples changes the answer. */
function oneTypeRecipe(
  matchCount: number,
  doubles: number,
  triples: number,
  cost: number,
  budget: number,
): Recipe {
  return (random) => ({
    // Without triples, each match needs one very likely outcome, or the answer would be below the tolerance.
    matches: repeat(matchCount, () => (triples > 0 ? randomMatch(random) : matchWithFavourite(random, 0.2))),
    ticketTypes: [{ doubles, triples, cost }],
    budget,
    prize: largePrize(random),
  });
}

/** The last of 100 types has by far the worst chance per coin, but only it fits in the leftover coins. */
const worstRateNeeded: Recipe = (random) => ({
  matches: repeat(100, () => matchWithFavourite(random, 0.1)),
  ticketTypes: [
    ...repeat(99, (index) => ({ doubles: index % 7, triples: 93, cost: random.integer(600_000, 650_000) })),
    { doubles: 0, triples: 0, cost: 100_000 },
  ],
  budget: CONTEST.budget,
  prize: BigInt(random.integer(1e8, 1e9)),
});

const fullSizeRecipe =
  (highestCost: number): Recipe =>
  (random) => ({
    matches: repeat(100, () => matchWithFavourite(random, 0.3)),
    ticketTypes: repeat(100, () => anyType(random, 100, random.integer(2, highestCost))),
    budget: CONTEST.budget,
    prize: largePrize(random),
  });

const hardRecipe =
  (pricing: HardFamily["pricing"], spread: HardFamily["spread"], topCost: number, prize?: bigint): Recipe =>
  (random) => {
    const problem = hardProblem(random, { pricing, spread, topCost });
    return { ...problem, prize: prize ?? problem.prize };
  };

/**
 * The first 41 tests, whose names and contents must never change. Some large tests have small prizes. That
 * shows whether a program fails because the input is large, or because the prize overflows.
 */
const FIRST_RECIPES: Record<string, Recipe> = {
  ...SAMPLES,
  ...SMALL_TRAPS,
  "random-small": (random) =>
    randomProblem(random, { matches: 5, ticketTypes: 6, budget: 60, grid: 100 }, 1000n),
  "random-medium": (random) =>
    randomProblem(random, { matches: 9, ticketTypes: 12, budget: 500, grid: 10_000 }, 99_999n),
  "coupon-13": (random) =>
    randomProblem(random, { matches: 13, ticketTypes: 40, budget: 20_000, grid: 1e8 }, 10_000_000n),
  "marks-30-matches": oneTypeRecipe(30, 11, 9, 2, 7),
  "marks-many-doubles": oneTypeRecipe(100, 60, 25, 1, 1),
  "marks-even-thirds": oneTypeRecipe(100, 34, 36, 3, 10),
  "marks-many-triples": oneTypeRecipe(99, 15, 70, 7, 100),
  "all-doubles-dearest-ticket": oneTypeRecipe(100, 100, 0, CONTEST.cost, CONTEST.budget),
  "all-singles-million-tickets": oneTypeRecipe(100, 0, 0, 1, CONTEST.budget),
  ...LARGE_TRAPS,
  "worst-rate-needed": worstRateNeeded,
  "cheap-tickets": fullSizeRecipe(50),
  "random-costs": fullSizeRecipe(CONTEST.cost),
  "proportional-wide": hardRecipe("proportional", "wide", 3000, 2n ** 31n - 1n),
  "proportional-narrow": hardRecipe("proportional", "narrow", 20_000),
  "proportional-tight": hardRecipe("proportional", "tight", 70_000, 1_000_000n),
  "surcharge-wide": hardRecipe("surcharge", "wide", 20_000),
  "surcharge-tight": hardRecipe("surcharge", "tight", 3000),
  "discount-wide": hardRecipe("discount", "wide", 70_000, 12_345n),
  "discount-narrow": hardRecipe("discount", "narrow", 3000),
  convex: hardRecipe("convex", "medium", 5000),
  "even-costs-odd-budget": hardRecipe("even", "medium", 30_000),
};

/** A test's label, which is its name without the number, and the function that makes it from a seed. */
type TestEntry = [label: string, makeProblem: (seed: string) => Problem];

/** Lists all tests in order. Add a new test at the end, so that the others keep their numbers. */
function allTestEntries(): TestEntry[] {
  const seededEntries = (recipesByLabel: Record<string, Recipe>): TestEntry[] =>
    Object.entries(recipesByLabel).map(([label, recipe]) => [
      label,
      (seed) => recipe(new Random(`${seed} ${label}`)),
    ]);
  // These tests share their matches, so the chances that a program computes for them are measured only once.
  const buyingEntries = REPRICEABLE_LABELS.map(
    (label): TestEntry => [label, (seed) => buyingTest(label, buyingMatches(new Random(`${seed} buying`)))],
  );
  return [
    ...seededEntries({ ...FIRST_RECIPES, ...MARKING_TESTS }),
    ...buyingEntries,
    ...seededEntries({ ...FIXED_PRICE_TESTS, ...PRECISION_TESTS, ...EDGE_TESTS, ...SHORTCUT_TESTS }),
  ];
}

function nameOf(label: string, index: number): string {
  return `${String(index + 1).padStart(2, "0")}-${label}`;
}

export function labelOf(name: string): string {
  return name.slice("00-".length);
}

export function testNames(): string[] {
  return allTestEntries().map(([label], index) => nameOf(label, index));
}

function testsFrom(firstIndex: number, seed: string): TestCase[] {
  return allTestEntries().flatMap(([label, makeProblem], index) => {
    if (index < firstIndex) return [];
    const problem = makeProblem(seed);
    const name = nameOf(label, index);
    return { name, problem, input: formatProblem(problem), answer: solveExact(problem).exactPrize };
  });
}

/**
 * Generates the built-in test suite: valid contest inputs with exact answers. The same seed always gives the
 * same tests, and a later version only adds tests at the end. Takes a few tenths of a second.
 *
 * @param seed A whole number from 0 to 2^53 − 1.
 * @throws {InputError} if the seed is out of range.
 */
export function generateTests(seed = 1): TestCase[] {
  checkSeed(seed);
  return testsFrom(0, String(seed));
}

/**
 * Returns the built-in tests that were added after the first 41, if `tests` are exactly those 41. Otherwise
 * it returns none. The new tests' seed is computed from `tests`, so they are secret if `tests` are secret.
 */
export function missingTests(tests: readonly { name: string; problem: Problem }[]): TestCase[] {
  const firstNames = Object.keys(FIRST_RECIPES).map(nameOf);
  const problems = firstNames.map((name) => tests.find((test) => test.name === name)?.problem);
  if (tests.length !== firstNames.length || problems.includes(undefined)) return [];
  const random = new Random(JSON.stringify(problems.map((problem) => problem!.matches)));
  return testsFrom(tests.length, String(random.fraction()));
}
