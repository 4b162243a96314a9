/*
 * Tests of how a program spends its budget. Their matches are identical, so it does not matter which matches
 * get the doubles and triples. No budget is above 240, so a memoised recursion stays within Python's default
 * depth.
 *
 * Most of the tests compute their costs from the chances. So if a program computes wrong chances, the tests
 * can be rebuilt for those chances.
 */
import { unboundedKnapsack } from "../../knapsack/unbounded-knapsack.ts";
import { Random } from "../../numbers/random.ts";
import type { Match, Problem } from "../../problem/model.ts";
import {
  matchOf,
  problemOf,
  type Recipe,
  repeat,
  typeAtCost,
  type UnpricedType,
  unpricedTypesOn,
} from "./parts.ts";

const MATCH_COUNT = 6;
const MAX_BUDGET = 240;
const CANDIDATE_COUNT = 100;

/** Chooses the costs and the budget of one test. `types` all have different chances, the lowest first. */
type Pricing = (
  types: readonly UnpricedType[],
  random: Random,
) => Pick<Problem, "ticketTypes" | "budget"> & { prize?: bigint };

/** Sells one type. The prize is small, so the test catches a program that wrongly subtracts the cost. */
function oneTypePricing(spareCoinsFor: (cost: number) => number): Pricing {
  return (types, random) => {
    const cost = random.integer(5, 9);
    return {
      ticketTypes: [typeAtCost(types.at(-1)!, cost)],
      budget: cost * random.integer(12, 24) + spareCoinsFor(cost),
      prize: BigInt(random.integer(1000, 2000)),
    };
  };
}

/**
 * Lists the best type in the middle. The types before and after it have the same doubles and triples, or the
 * same cost. So a program fails if it keeps only the first or the last of such types.
 */
const repeatedTypes: Pricing = (types, random) => {
  const [worst, best] = [types[0]!, types.at(-1)!];
  const cost = random.integer(5, 9);
  const worseTypes = [typeAtCost(best, cost + 2), typeAtCost(worst, cost)];
  return {
    ticketTypes: [...worseTypes, typeAtCost(best, cost), ...worseTypes],
    budget: random.integer(100, MAX_BUDGET),
  };
};

/**
 * Each type but the last costs just over half of the budget. After one is bought, only the last type fits,
 * although it has the worst rate.
 */
const worstRateNeeded: Pricing = (types, random) => {
  const halfBudget = random.integer(80, 110);
  return {
    ticketTypes: types
      .map((type, index) => typeAtCost(type, index === 0 ? halfBudget : halfBudget + 1))
      .reverse(),
    budget: 2 * halfBudget + 1,
  };
};

/** The cheap type has the better rate, but leaves three coins unspent. One expensive ticket is better. */
const bestRateNotBought: Pricing = (types) => {
  let [cheap, expensive, bestRatio] = [types[0]!, types[0]!, 1];
  for (const weakType of types) {
    for (const strongType of types) {
      const chanceRatio = strongType.chance / weakType.chance;
      if (
        chanceRatio > bestRatio &&
        chanceRatio < MAX_BUDGET / 4 &&
        Math.abs((chanceRatio % 1) - 0.45) < 0.25
      )
        [cheap, expensive, bestRatio] = [weakType, strongType, chanceRatio];
    }
  }
  const budget = 4 * Math.floor(bestRatio) + 3;
  return { ticketTypes: [typeAtCost(cheap, 4), typeAtCost(expensive, budget)], budget };
};

/**
 * Generates many inputs whose types have nearly equal rates, and picks the hardest. An input is harder if its
 * best plan buys many types, and if that plan does not buy the type with the best rate.
 */
const hardestOfManyInputs: Pricing = (types, random) => {
  const candidates = repeat(CANDIDATE_COUNT, () => {
    const budget = random.integer(150, MAX_BUDGET);
    const coinsPerChance = random.integer(9, 18) / random.pick(types).chance;
    const items = random.shuffled(types).flatMap((type) => {
      const cost = Math.ceil(type.chance * coinsPerChance * (1 + 0.01 * random.fraction()));
      return cost >= 9 && cost <= budget ? [{ type, cost, value: type.chance }] : [];
    });
    const { counts } = unboundedKnapsack(items, budget);
    const rates = items.map(({ cost, value }) => value / cost);
    const boughtTypeCount = counts.filter((count) => count > 0).length;
    const buysBestRate = counts[rates.indexOf(Math.max(...rates))]! > 0;
    const ticketTypes = items.map(({ type, cost }) => typeAtCost(type, cost));
    return { ticketTypes, budget, hardness: boughtTypeCount - (buysBestRate ? 1.5 : 0) };
  });
  const { ticketTypes, budget } = candidates.reduce((a, b) => (b.hardness > a.hardness ? b : a));
  return { ticketTypes, budget };
};

/** Has many cheap types, so a brute-force search would try 10^11 plans. */
const manyPlans: Pricing = (types, random) => ({
  ticketTypes: random.shuffled(types.map((type, index) => typeAtCost(type, 3 + index))),
  budget: random.integer(MAX_BUDGET - 10, MAX_BUDGET),
});

const PRICINGS: Record<string, Pricing> = {
  "buying-last-coin": oneTypePricing(() => 0),
  "buying-coins-left-over": oneTypePricing((cost) => cost - 1),
  "buying-repeated-types": repeatedTypes,
  "buying-worst-rate-needed": worstRateNeeded,
  "buying-best-rate-not-bought": bestRateNotBought,
  "buying-mix-1": hardestOfManyInputs,
  "buying-mix-2": hardestOfManyInputs,
  "buying-many-plans": manyPlans,
};

/** The tests whose costs are computed from the chances. A label is a test's name without its number. */
export const REPRICEABLE_LABELS: readonly string[] = /* @__PURE__ */ Object.keys(PRICINGS);

/** Makes identical, nearly even matches. The best ticket's chance is then over 150 times the worst's. */
export function buyingMatches(random: Random): Match[] {
  const match = matchOf(0.38 + 0.04 * random.fraction(), 0.32 + 0.03 * random.fraction());
  return repeat(MATCH_COUNT, () => match);
}

/** Returns a prize that is small enough for the answer to fit in 32 bits. */
function prizeFor(random: Random): bigint {
  return BigInt(random.integer(5_000_000, 9_000_000));
}

/** Builds the test `label`, a key of `PRICINGS`. Its costs are computed from the chances in `types`. */
export function buyingTest(
  label: string,
  matches: readonly Match[],
  types: readonly UnpricedType[] = unpricedTypesOn(matches),
): Problem {
  const random = new Random(`${matches[0]!.win} ${matches[0]!.tie} ${label}`);
  const distinctTypes = types
    .toSorted((a, b) => a.chance - b.chance)
    .filter(({ chance }, index, all) => index === 0 || chance > 1.0001 * all[index - 1]!.chance);
  return { matches, prize: prizeFor(random), ...PRICINGS[label]!(distinctTypes, random) };
}

/** More than one ticket is expected to win. The type has only singles, so its chance is easy to compute. */
const manyWins: Recipe = (random) =>
  problemOf(random.integer(200, MAX_BUDGET), prizeFor(random), "0.6 0.3 0.1; 0.6 0.3 0.1", "0 0 5");

/**
 * The best plan buys four types. A program that tries all counts of two types, and buys the rest greedily, is
 * 0.2% too low.
 */
const fourTypes: Recipe = (random) => {
  const types =
    "0 5 14; 0 6 30; 1 4 12; 1 5 26; 2 3 10; 2 4 22; 3 2 9; 3 3 19; 4 1 8; 4 2 16; 5 0 7; 5 1 14; 6 0 12";
  const matches = repeat(MATCH_COUNT, () => matchOf(0.433, 0.42));
  const problem = problemOf(223, prizeFor(random), matches, types);
  return { ...problem, ticketTypes: random.shuffled(problem.ticketTypes) };
};

/**
 * All types with even costs have the best rate. The budget is odd, and only a type with a worse rate can
 * spend the last coin. So a branch-and-bound search that uses the rate prunes nothing, and finds the best
 * plan late.
 */
const equalRates: Recipe = (random) => {
  const evenCostTypes = repeat(12, (index) => {
    const [doubles, triples] = [index % 2, index >> 1];
    return { doubles, triples, cost: (4 + 2 * doubles) * 2 ** triples };
  });
  return {
    matches: repeat(MATCH_COUNT, () => matchOf(0.5, 0.25)),
    ticketTypes: random.shuffled([
      ...evenCostTypes,
      ...repeat(20, () => evenCostTypes[0]!),
      { doubles: 5, triples: 1, cost: 61 },
    ]),
    budget: MAX_BUDGET - 1 - 2 * random.integer(0, 10),
    prize: prizeFor(random),
  };
};

/** These tests have their own matches, and their costs do not depend on a program's chances. */
export const FIXED_PRICE_TESTS: Record<string, Recipe> = {
  "buying-many-wins": manyWins,
  "buying-four-types": fourTypes,
  "buying-equal-rates": equalRates,
};
