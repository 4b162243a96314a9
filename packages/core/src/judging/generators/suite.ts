import { checkSeed, Random } from "../../numbers/random.ts";
import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import { solveExact } from "../../solve-exact.ts";
import { CONTEST } from "../contest.ts";
import { buyingMatches, buyingTest, FIXED_PRICE_TESTS, PRICED_LABELS } from "./buying-tests.ts";
import { type HardFamily, hardProblem } from "./hard-families.ts";
import { EDGE_TESTS, MARKING_TESTS, PRECISION_TESTS } from "./one-ticket.ts";
import { anyMatch, anyType, largePrize, matchWithFavourite, type Recipe, repeat } from "./parts.ts";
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
  /** The optimum, with every digit. */
  answer: string;
}

/** Only one type is on sale, so any bug in its marks changes the answer. */
function oneType(matchCount: number, doubles: number, triples: number, cost: number, budget: number): Recipe {
  return (random) => ({
    // Without strong favourites, a ticket with few marks would be worth less than the tolerance.
    matches: repeat(matchCount, () => (triples > 0 ? anyMatch(random) : matchWithFavourite(random, 0.2))),
    ticketTypes: [{ doubles, triples, cost }],
    budget,
    prize: largePrize(random),
  });
}

/** The last of 100 types has by far the worst rate, but no other type fits in the coins that are left. */
const worstRateNeeded: Recipe = (random) => ({
  matches: repeat(100, () => matchWithFavourite(random, 0.1)),
  ticketTypes: [
    ...repeat(99, (index) => ({ doubles: index % 7, triples: 93, cost: random.integer(600_000, 650_000) })),
    { doubles: 0, triples: 0, cost: 100_000 },
  ],
  budget: CONTEST.budget,
  prize: BigInt(random.integer(1e8, 1e9)),
});

const fullSize =
  (highestCost: number): Recipe =>
  (random) => ({
    matches: repeat(100, () => matchWithFavourite(random, 0.3)),
    ticketTypes: repeat(100, () => anyType(random, 100, random.integer(2, highestCost))),
    budget: CONTEST.budget,
    prize: largePrize(random),
  });

const hard =
  (pricing: HardFamily["pricing"], spread: HardFamily["spread"], topCost: number, prize?: bigint): Recipe =>
  (random) => {
    const problem = hardProblem(random, { pricing, spread, topCost });
    return { ...problem, prize: prize ?? problem.prize };
  };

/**
 * The first 41 tests, whose names and bytes never change. Some large tests have small prizes, so that a
 * diagnosis can tell a fault of size from an overflow of the prize.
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
  "marks-30-matches": oneType(30, 11, 9, 2, 7),
  "marks-many-doubles": oneType(100, 60, 25, 1, 1),
  "marks-even-thirds": oneType(100, 34, 36, 3, 10),
  "marks-many-triples": oneType(99, 15, 70, 7, 100),
  "all-doubles-dearest-ticket": oneType(100, 100, 0, CONTEST.cost, CONTEST.budget),
  "all-singles-million-tickets": oneType(100, 0, 0, 1, CONTEST.budget),
  ...LARGE_TRAPS,
  "worst-rate-needed": worstRateNeeded,
  "cheap-tickets": fullSize(50),
  "random-costs": fullSize(CONTEST.cost),
  "proportional-wide": hard("proportional", "wide", 3000, 2n ** 31n - 1n),
  "proportional-narrow": hard("proportional", "narrow", 20_000),
  "proportional-tight": hard("proportional", "tight", 70_000, 1_000_000n),
  "surcharge-wide": hard("surcharge", "wide", 20_000),
  "surcharge-tight": hard("surcharge", "tight", 3000),
  "discount-wide": hard("discount", "wide", 70_000, 12_345n),
  "discount-narrow": hard("discount", "narrow", 3000),
  convex: hard("convex", "medium", 5000),
  "even-costs-odd-budget": hard("even", "medium", 30_000),
};

/** A test's label, which is its name without the number, and the function that makes it from a seed. */
type Entry = [label: string, make: (seed: string) => Problem];

/** A new test goes at the end. */
function recipes(): Entry[] {
  const seeded = (some: Record<string, Recipe>): Entry[] =>
    Object.entries(some).map(([label, recipe]) => [label, (seed) => recipe(new Random(`${seed} ${label}`))]);
  // These tests share their matches, so that a program's own chances are read only once.
  const buying = PRICED_LABELS.map(
    (label): Entry => [label, (seed) => buyingTest(label, buyingMatches(new Random(`${seed} buying`)))],
  );
  return [
    ...seeded({ ...FIRST_RECIPES, ...MARKING_TESTS }),
    ...buying,
    ...seeded({ ...FIXED_PRICE_TESTS, ...PRECISION_TESTS, ...EDGE_TESTS, ...SHORTCUT_TESTS }),
  ];
}

function nameOf(label: string, index: number): string {
  return `${String(index + 1).padStart(2, "0")}-${label}`;
}

export function labelOf(name: string): string {
  return name.slice("00-".length);
}

export function testNames(): string[] {
  return recipes().map(([label], index) => nameOf(label, index));
}

function testsFrom(first: number, seed: string): TestCase[] {
  return recipes().flatMap(([label, make], index) => {
    if (index < first) return [];
    const problem = make(seed);
    const name = nameOf(label, index);
    return { name, problem, input: formatProblem(problem), answer: solveExact(problem).exactPrize };
  });
}

/**
 * The built-in test suite: valid contest inputs with exact answers. The same seed always gives the same tests, and
 * a later version only adds tests at the end. Takes a few tenths of a second.
 *
 * @param seed A whole number from 0 to 2^53 − 1.
 * @throws {InputError} if the seed is out of range.
 */
export function generateTests(seed = 1): TestCase[] {
  checkSeed(seed);
  return testsFrom(0, String(seed));
}

/**
 * If `tests` are the 41 tests of an earlier version, this returns the built-in tests that were added since. Otherwise
 * it returns none. Their seed is computed from `tests`, so they are as secret as those.
 */
export function missingTests(tests: readonly { name: string; problem: Problem }[]): TestCase[] {
  const firstNames = Object.keys(FIRST_RECIPES).map(nameOf);
  const problems = firstNames.map((name) => tests.find((test) => test.name === name)?.problem);
  if (tests.length !== firstNames.length || problems.includes(undefined)) return [];
  const random = new Random(JSON.stringify(problems.map((problem) => problem!.matches)));
  return testsFrom(tests.length, String(random.fraction()));
}
