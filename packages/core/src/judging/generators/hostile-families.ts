/*
 * Valid contest inputs that are built to defeat the search: many types at one rate or nearly so, costs of
 * one parity, rates that rise with the cost, and slightly better types that take most of the budget.
 *
 * The matches form a ladder. One more double multiplies the chance by weight[d + 1] / weight[d] exactly, so
 * the type with d doubles is worth weight[d] coins at the common rate, to the last of hundreds of digits.
 */
import { splitTableOf } from "../../marking/split-table.ts";
import type { Random } from "../../numbers/random.ts";
import type { Match, Problem, TicketType } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import { anyType, repeat } from "./parts.ts";

export interface Recipe {
  budget: number;
  /** The types on the ladder, and the weights of its two ends. */
  rungs: number;
  lowestWeight: number;
  highestWeight: number;
  /** How much each step up the ladder may fall short, at random, as a share of the last. */
  roughness: number;
  /** Each cost is its weight plus the surcharge, plus up to `jitter` at random. */
  surcharge: number;
  jitter: number;
  /** The dearest rung's discount, as a share of its cost. A negative one makes the rate fall. */
  discount: number;
  /** Every cost is a multiple of this, except for the cheapest rung's. */
  costUnit: number;
  /** Types off the ladder that are up to `edge` coins too cheap, and cost about a share of the budget. */
  dearTypes: number;
  dearShare: number;
  edge: number;
  /** Types off the ladder, at the common rate to the nearest coin. */
  strayTypes: number;
}

const TIES: Recipe = {
  budget: 999_983,
  rungs: 92,
  lowestWeight: 2000,
  highestWeight: 10_000,
  roughness: 0.002,
  surcharge: 0,
  jitter: 0,
  discount: 0,
  costUnit: 1,
  dearTypes: 1,
  dearShare: 0.99,
  edge: 1,
  strayTypes: 0,
};

export const HOSTILE_RECIPES: Record<string, Recipe> = {
  "dear-filler": TIES,
  "small-budget": { ...TIES, budget: 33_180, lowestWeight: 500, highestWeight: 800 },
  "sparse-ties": { ...TIES, lowestWeight: 60_000, highestWeight: 125_000, roughness: 0.01 },
  "near-ties": { ...TIES, surcharge: 2 },
  "half-budget-filler": { ...TIES, dearShare: 0.6 },
  "many-dear-types": { ...TIES, rungs: 30, dearTypes: 70, dearShare: 0.9 },
  "fewest-tickets": {
    ...TIES,
    rungs: 70,
    lowestWeight: 3000,
    highestWeight: 500_000,
    roughness: 0.05,
    surcharge: 1,
    dearTypes: 0,
  },
  "fewest-tickets-from-cheap": {
    ...TIES,
    lowestWeight: 250,
    highestWeight: 780_000,
    roughness: 0.03,
    surcharge: 1,
    dearTypes: 0,
  },
  "tiny-rising-costs": { ...TIES, lowestWeight: 50, highestWeight: 150, discount: 0.05, dearShare: 0.6 },
  parity: { ...TIES, lowestWeight: 10_000, highestWeight: 600_000, costUnit: 2, dearTypes: 0 },
  "rising-rates": {
    ...TIES,
    rungs: 20,
    lowestWeight: 1,
    highestWeight: 2 ** 19,
    discount: 0.01,
    dearTypes: 0,
  },
};

const SLOT_MATCHES = 8;

export function hostileProblem(random: Random, recipe: Recipe): Problem {
  const weights = ladder(random, recipe);
  const matches = weights.slice(1).map((weight, rung) => rungMatch(weights[rung]!, weight));
  // The first doubles go to the even matches, where triples then give the types off the ladder.
  const even = Math.min(SLOT_MATCHES, CONTEST.matches - matches.length);
  matches.push(...repeat(even, () => ({ win: 0.33333334, tie: 0.33333333, loss: 0.33333333 })));
  // Near certainties change no choice, and make the exact numbers as long as they can be.
  while (matches.length < CONTEST.matches)
    matches.push({ win: 0.99999989, tie: 0.00000007, loss: 0.00000004 });

  const table = splitTableOf(matches);
  const chanceOf = (type: TicketType): number => table.chance(type, table.bestSplit(type));
  const coinsPerChance = weights[0]! / chanceOf({ doubles: even, triples: 0, cost: 1 });
  const offLadder = repeat(2000, () => anyType(random, matches.length, 1)).map((type) => ({
    ...type,
    cost: chanceOf(type) * coinsPerChance,
  }));
  const distance = ({ cost }: TicketType): number => Math.abs(cost - recipe.dearShare * recipe.budget);
  const dear = offLadder
    .filter(({ cost }) => cost <= recipe.budget)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, recipe.dearTypes)
    .map((type) => ({ ...type, cost: Math.floor(type.cost - random.fraction() * recipe.edge) }));
  const stray = offLadder
    .slice(0, recipe.strayTypes)
    .map((type) => ({ ...type, cost: Math.round(type.cost) }));
  const rungs = weights.map((weight, rung) => {
    const cost = weight * (1 - (recipe.discount * rung) / weights.length) + recipe.surcharge;
    return { doubles: even + rung, triples: 0, cost: Math.round(cost) + random.integer(0, recipe.jitter) };
  });
  if (recipe.costUnit > 1) rungs[0]!.cost += 1 - (rungs[0]!.cost % recipe.costUnit) + recipe.costUnit;
  const ticketTypes = [...dear, ...stray, ...rungs].slice(0, CONTEST.ticketTypes).map((type) => {
    const cost = type === rungs[0] ? type.cost : type.cost - (type.cost % recipe.costUnit);
    return { ...type, cost: Math.max(1, Math.min(cost, CONTEST.cost)) };
  });
  return { matches, ticketTypes, budget: recipe.budget, prize: CONTEST.prize };
}

/** Whole weights whose ratios never rise, so that the doubles take the matches in order. */
function ladder(
  random: Random,
  { rungs, lowestWeight, highestWeight, roughness, costUnit }: Recipe,
): number[] {
  const weights = [Math.ceil(lowestWeight / costUnit)];
  // A rough ladder starts steeper, to end at about the same height.
  const growth = (highestWeight / lowestWeight) ** (1 / (rungs - 1)) - 1;
  let step = Math.min(1, growth * (1 + (roughness * rungs) / 4)) * weights[0]!;
  while (weights.length < rungs && weights.at(-1)! * costUnit < CONTEST.cost) {
    const weight = weights.at(-1)!;
    step = Math.max(1, Math.floor(step));
    weights.push(weight + step);
    step *= ((weight + step) / weight) * (1 - roughness * random.fraction());
  }
  return weights.map((weight) => weight * costUnit);
}

function rungMatch(weight: number, nextWeight: number): Match {
  const unit = Math.floor(CONTEST.grid / nextWeight);
  const [win, tie, loss] = [weight * unit, (nextWeight - weight) * unit, CONTEST.grid - nextWeight * unit];
  return { win: win / CONTEST.grid, tie: tie / CONTEST.grid, loss: loss / CONTEST.grid };
}
