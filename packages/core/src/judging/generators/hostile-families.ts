/*
 * Valid contest inputs that are built to make the solver's search slow. The inputs have many types with equal
 * or nearly equal rates, even costs, rates that rise with the cost, or slightly better types that cost most
 * of the budget.
 *
 * Most types form a "series", in which type i + 1 has one more double than type i. Each type has a
 * whole-number "weight", and the matches are chosen so that
 * chance[i + 1] / chance[i] = weight[i + 1] / weight[i] exactly. So if each type costs its weight, all have
 * exactly the same rate, the "common rate".
 */
import { splitTableOf } from "../../marking/split-table.ts";
import type { Random } from "../../numbers/random.ts";
import type { Match, Problem, TicketType } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import { anyType, matchOf, repeat } from "./parts.ts";

export interface HostileRecipe {
  budget: number;
  /** How many types the series has, and the weights of its first and last type. */
  seriesLength: number;
  lowestWeight: number;
  highestWeight: number;
  /** Each difference between two neighbouring weights is reduced by a random share, up to this. */
  roughness: number;
  /** In the series, cost = weight + surcharge + a random whole number from 0 to `jitter`. */
  surcharge: number;
  jitter: number;
  /**
   * The discount grows along the series, from 0 to about this share of the cost. If negative, rates fall as
   * costs rise.
   */
  discount: number;
  /** Every cost is a multiple of this, except the cost of the first type in the series. */
  costUnit: number;
  /**
   * The number of expensive types outside the series. Each costs about `expensiveShare` × budget, minus a
   * random discount of up to `expensiveDiscount` coins.
   */
  expensiveTypes: number;
  expensiveShare: number;
  expensiveDiscount: number;
  /** The number of other types outside the series. Their costs give the common rate, but are rounded. */
  extraTypes: number;
}

const EQUAL_RATES: HostileRecipe = {
  budget: 999_983,
  seriesLength: 92,
  lowestWeight: 2000,
  highestWeight: 10_000,
  roughness: 0.002,
  surcharge: 0,
  jitter: 0,
  discount: 0,
  costUnit: 1,
  expensiveTypes: 1,
  expensiveShare: 0.99,
  expensiveDiscount: 1,
  extraTypes: 0,
};

export const HOSTILE_RECIPES: Record<string, HostileRecipe> = {
  "dear-filler": EQUAL_RATES,
  "small-budget": { ...EQUAL_RATES, budget: 33_180, lowestWeight: 500, highestWeight: 800 },
  "sparse-ties": { ...EQUAL_RATES, lowestWeight: 60_000, highestWeight: 125_000, roughness: 0.01 },
  "near-ties": { ...EQUAL_RATES, surcharge: 2 },
  "half-budget-filler": { ...EQUAL_RATES, expensiveShare: 0.6 },
  "many-dear-types": { ...EQUAL_RATES, seriesLength: 30, expensiveTypes: 70, expensiveShare: 0.9 },
  "fewest-tickets": {
    ...EQUAL_RATES,
    seriesLength: 70,
    lowestWeight: 3000,
    highestWeight: 500_000,
    roughness: 0.05,
    surcharge: 1,
    expensiveTypes: 0,
  },
  "fewest-tickets-from-cheap": {
    ...EQUAL_RATES,
    lowestWeight: 250,
    highestWeight: 780_000,
    roughness: 0.03,
    surcharge: 1,
    expensiveTypes: 0,
  },
  "tiny-rising-costs": {
    ...EQUAL_RATES,
    lowestWeight: 50,
    highestWeight: 150,
    discount: 0.05,
    expensiveShare: 0.6,
  },
  parity: { ...EQUAL_RATES, lowestWeight: 10_000, highestWeight: 600_000, costUnit: 2, expensiveTypes: 0 },
  "rising-rates": {
    ...EQUAL_RATES,
    seriesLength: 20,
    lowestWeight: 1,
    highestWeight: 2 ** 19,
    discount: 0.01,
    expensiveTypes: 0,
  },
};

const MAX_EVEN_MATCHES = 8;

export function hostileProblem(random: Random, recipe: HostileRecipe): Problem {
  const weights = seriesWeights(random, recipe);
  const matches = weights.slice(1).map((weight, index) => matchWithGain(weights[index]!, weight));
  // On these matches all outcomes are equally likely, so they get the first doubles. The types outside the
  // series put triples on them.
  const evenMatchCount = Math.min(MAX_EVEN_MATCHES, CONTEST.matches - matches.length);
  matches.push(...repeat(evenMatchCount, () => matchOf(0.33333334, 0.33333333)));
  // Pads with nearly certain matches. They keep the best plan, but add many digits to the exact chances.
  while (matches.length < CONTEST.matches) matches.push(matchOf(0.99999989, 0.00000007));

  const table = splitTableOf(matches);
  const chanceOf = (type: TicketType): number => table.chance(type, table.bestSplit(type));
  const coinsPerChance = weights[0]! / chanceOf({ doubles: evenMatchCount, triples: 0, cost: 1 });
  const randomTypes = repeat(2000, () => anyType(random, matches.length, 1)).map((type) => ({
    ...type,
    cost: chanceOf(type) * coinsPerChance,
  }));
  const distanceFromTarget = ({ cost }: TicketType): number =>
    Math.abs(cost - recipe.expensiveShare * recipe.budget);
  const expensiveTickets = randomTypes
    .filter(({ cost }) => cost <= recipe.budget)
    .sort((a, b) => distanceFromTarget(a) - distanceFromTarget(b))
    .slice(0, recipe.expensiveTypes)
    .map((type) => ({ ...type, cost: Math.floor(type.cost - random.fraction() * recipe.expensiveDiscount) }));
  const extraTickets = randomTypes
    .slice(0, recipe.extraTypes)
    .map((type) => ({ ...type, cost: Math.round(type.cost) }));
  const series = weights.map((weight, index) => {
    const cost = weight * (1 - (recipe.discount * index) / weights.length) + recipe.surcharge;
    return {
      doubles: evenMatchCount + index,
      triples: 0,
      cost: Math.round(cost) + random.integer(0, recipe.jitter),
    };
  });
  if (recipe.costUnit > 1) series[0]!.cost += 1 - (series[0]!.cost % recipe.costUnit) + recipe.costUnit;
  const ticketTypes = [...expensiveTickets, ...extraTickets, ...series]
    .slice(0, CONTEST.ticketTypes)
    .map((type) => {
      const cost = type === series[0] ? type.cost : type.cost - (type.cost % recipe.costUnit);
      return { ...type, cost: Math.max(1, Math.min(cost, CONTEST.cost)) };
    });
  return { matches, ticketTypes, budget: recipe.budget, prize: CONTEST.prize };
}

/**
 * Returns the weights of the series. weight[i + 1] / weight[i] never rises with i, so the best ticket gives
 * its doubles to the matches in their order.
 */
function seriesWeights(
  random: Random,
  { seriesLength, lowestWeight, highestWeight, roughness, costUnit }: HostileRecipe,
): number[] {
  const weights = [Math.ceil(lowestWeight / costUnit)];
  // `roughness` shrinks the later steps, so the first step is enlarged to still end near `highestWeight`.
  const growthPerStep = (highestWeight / lowestWeight) ** (1 / (seriesLength - 1)) - 1;
  let step = Math.min(1, growthPerStep * (1 + (roughness * seriesLength) / 4)) * weights[0]!;
  while (weights.length < seriesLength && weights.at(-1)! * costUnit < CONTEST.cost) {
    const weight = weights.at(-1)!;
    step = Math.max(1, Math.floor(step));
    weights.push(weight + step);
    step *= ((weight + step) / weight) * (1 - roughness * random.fraction());
  }
  return weights.map((weight) => weight * costUnit);
}

/** A match on which a double is nextWeight / weight times as likely to be right as a single. */
function matchWithGain(weight: number, nextWeight: number): Match {
  const unit = Math.floor(CONTEST.grid / nextWeight);
  return matchOf((weight * unit) / CONTEST.grid, ((nextWeight - weight) * unit) / CONTEST.grid);
}
