/*
 * Tests on a few identical matches, where every way to place the marks gives the same chance. So they check buying
 * without marking. No budget is above 240, which keeps a memoised recursion within Python's default depth.
 *
 * Most compute their costs from the chances, so that they can be rebuilt for the wrong chances that a program computes.
 */
import { unboundedKnapsack } from "../../knapsack/unbounded-knapsack.ts";
import { Random } from "../../numbers/random.ts";
import type { Match, Problem } from "../../problem/model.ts";
import { matchOf, type Offer, offersOn, problemOf, type Recipe, repeat, typeAtCost } from "./parts.ts";

const MATCH_COUNT = 6;
const MOST_COINS = 240;
const MIXES_TRIED = 100;

/** `offers` have different chances, the lowest first. */
type Pricing = (
  offers: readonly Offer[],
  random: Random,
) => Pick<Problem, "ticketTypes" | "budget"> & { prize?: bigint };

/** The prize is so small that subtracting the cost changes the answer clearly. */
function oneType(leftOver: (cost: number) => number): Pricing {
  return (offers, random) => {
    const cost = random.integer(5, 9);
    return {
      ticketTypes: [typeAtCost(offers.at(-1)!, cost)],
      budget: cost * random.integer(12, 24) + leftOver(cost),
      prize: BigInt(random.integer(1000, 2000)),
    };
  };
}

/** Lines before and after the best type repeat its marks or its cost, so keeping only the first or the last fails. */
const repeatedTypes: Pricing = (offers, random) => {
  const [worst, best] = [offers[0]!, offers.at(-1)!];
  const cost = random.integer(5, 9);
  const half = [typeAtCost(best, cost + 2), typeAtCost(worst, cost)];
  return { ticketTypes: [...half, typeAtCost(best, cost), ...half], budget: random.integer(100, MOST_COINS) };
};

/** The first type takes just over half of the budget, and only the last type, with the worst rate, fits in the rest. */
const worstRateNeeded: Pricing = (offers, random) => {
  const half = random.integer(80, 110);
  return {
    ticketTypes: offers.map((offer, index) => typeAtCost(offer, index === 0 ? half : half + 1)).reverse(),
    budget: 2 * half + 1,
  };
};

/** The cheap type has the better rate but leaves three coins unspent, so one expensive ticket is worth more. */
const bestRateNotBought: Pricing = (offers) => {
  let [cheap, expensive, ratio] = [offers[0]!, offers[0]!, 1];
  for (const low of offers) {
    for (const high of offers) {
      const times = high.chance / low.chance;
      if (times > ratio && times < MOST_COINS / 4 && Math.abs((times % 1) - 0.45) < 0.25)
        [cheap, expensive, ratio] = [low, high, times];
    }
  }
  const budget = 4 * Math.floor(ratio) + 3;
  return { ticketTypes: [typeAtCost(cheap, 4), typeAtCost(expensive, budget)], budget };
};

/** Tries many inputs with close rates. It prefers one whose best plan has many types, but not the one with the best rate. */
const hardestMix: Pricing = (offers, random) => {
  const candidates = repeat(MIXES_TRIED, () => {
    const budget = random.integer(150, MOST_COINS);
    const coinsPerChance = random.integer(9, 18) / random.pick(offers).chance;
    const items = random.shuffled(offers).flatMap((offer) => {
      const cost = Math.ceil(offer.chance * coinsPerChance * (1 + 0.01 * random.fraction()));
      return cost >= 9 && cost <= budget ? [{ offer, cost, value: offer.chance }] : [];
    });
    const { counts } = unboundedKnapsack(items, budget);
    const rates = items.map(({ cost, value }) => value / cost);
    const typesBought = counts.filter((count) => count > 0).length;
    const buysBestRate = counts[rates.indexOf(Math.max(...rates))]! > 0;
    const ticketTypes = items.map(({ offer, cost }) => typeAtCost(offer, cost));
    return { ticketTypes, budget, hardness: typesBought - (buysBestRate ? 1.5 : 0) };
  });
  const { ticketTypes, budget } = candidates.reduce((a, b) => (b.hardness > a.hardness ? b : a));
  return { ticketTypes, budget };
};

/** A search with no table would try 10^11 plans. */
const manyPlans: Pricing = (offers, random) => ({
  ticketTypes: random.shuffled(offers.map((offer, index) => typeAtCost(offer, 3 + index))),
  budget: random.integer(MOST_COINS - 10, MOST_COINS),
});

const PRICINGS: Record<string, Pricing> = {
  "buying-last-coin": oneType(() => 0),
  "buying-coins-left-over": oneType((cost) => cost - 1),
  "buying-repeated-types": repeatedTypes,
  "buying-worst-rate-needed": worstRateNeeded,
  "buying-best-rate-not-bought": bestRateNotBought,
  "buying-mix-1": hardestMix,
  "buying-mix-2": hardestMix,
  "buying-many-plans": manyPlans,
};

export const PRICED_LABELS: readonly string[] = /* @__PURE__ */ Object.keys(PRICINGS);

/** Weak favourites, so that the chances range over a factor of more than 150. */
export function buyingMatches(random: Random): Match[] {
  const match = matchOf(0.38 + 0.04 * random.fraction(), 0.32 + 0.03 * random.fraction());
  return repeat(MATCH_COUNT, () => match);
}

/** Small enough that the answer fits in 32 bits. */
function prizeFor(random: Random): bigint {
  return BigInt(random.integer(5_000_000, 9_000_000));
}

/** The test of this label, with its costs set for these offers. */
export function buyingTest(
  label: string,
  matches: readonly Match[],
  offers: readonly Offer[] = offersOn(matches),
): Problem {
  const random = new Random(`${matches[0]!.win} ${matches[0]!.tie} ${label}`);
  const distinct = offers
    .toSorted((a, b) => a.chance - b.chance)
    .filter(({ chance }, index, all) => index === 0 || chance > 1.0001 * all[index - 1]!.chance);
  return { matches, prize: prizeFor(random), ...PRICINGS[label]!(distinct, random) };
}

/** More than one ticket is expected to win. The type has only singles, so faults in marking do not matter. */
const manyWins: Recipe = (random) =>
  problemOf(random.integer(200, MOST_COINS), prizeFor(random), "0.6 0.3 0.1; 0.6 0.3 0.1", "0 0 5");

/** The best plan has four types. Trying every count of any two types, and buying the rest greedily, loses 0.2%. */
const fourTypes: Recipe = (random) => {
  const types =
    "0 5 14; 0 6 30; 1 4 12; 1 5 26; 2 3 10; 2 4 22; 3 2 9; 3 3 19; 4 1 8; 4 2 16; 5 0 7; 5 1 14; 6 0 12";
  const matches = repeat(MATCH_COUNT, () => matchOf(0.433, 0.42));
  const problem = problemOf(223, prizeFor(random), matches, types);
  return { ...problem, ticketTypes: random.shuffled(problem.ticketTypes) };
};

/**
 * All types with even costs have the best rate, and only a type with a worse rate can spend the odd coin. So a search
 * that prunes by the rate prunes nothing, and finds the best plan late.
 */
const equalRates: Recipe = (random) => {
  const even = repeat(12, (index) => {
    const [doubles, triples] = [index % 2, index >> 1];
    return { doubles, triples, cost: (4 + 2 * doubles) * 2 ** triples };
  });
  return {
    matches: repeat(MATCH_COUNT, () => matchOf(0.5, 0.25)),
    ticketTypes: random.shuffled([
      ...even,
      ...repeat(20, () => even[0]!),
      { doubles: 5, triples: 1, cost: 61 },
    ]),
    budget: MOST_COINS - 1 - 2 * random.integer(0, 10),
    prize: prizeFor(random),
  };
};

/** These tests have their own matches, and their costs do not depend on a program's chances. */
export const FIXED_PRICE_TESTS: Record<string, Recipe> = {
  "buying-many-wins": manyWins,
  "buying-four-types": fourTypes,
  "buying-equal-rates": equalRates,
};
