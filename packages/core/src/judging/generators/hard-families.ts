/*
 * Problems whose costs are nearly in proportion to the chances of winning. No ticket type is clearly better
 * than the rest, so the answer depends on how few coins a plan leaves unspent.
 */

import type { Random } from "../../numbers/random.ts";
import type { Problem } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import { anyType, largePrize, matchWithFavourite, repeat, withCostsByChance } from "./parts.ts";

/** Ways to compute a ticket's cost from its chance. `topCost` is the cost of a ticket that always wins. */
const PRICINGS = {
  proportional: (chance: number, topCost: number): number => Math.floor(chance * topCost),
  surcharge: (chance: number, topCost: number): number => Math.floor(chance * topCost) + 5,
  discount: (chance: number, topCost: number): number => Math.floor(chance * topCost) - 5,
  convex: (chance: number, topCost: number): number =>
    Math.floor(topCost * (chance + 0.0005 * Math.sqrt(chance) * (1 - chance))),
  even: (chance: number, topCost: number): number => 2 * Math.floor((chance * topCost) / 2),
};

/**
 * Each match's likeliest outcome is wrong with a chance of at most spread / number of matches. A larger
 * spread gives a wider range of costs.
 */
const SPREADS = { wide: 4, medium: 2.6, narrow: 0.2, tight: 0.02 };

export interface HardFamily {
  pricing: keyof typeof PRICINGS;
  spread: keyof typeof SPREADS;
  topCost: number;
}

export interface Size {
  matches: number;
  ticketTypes: number;
  budget: number;
}

export function hardFamilies(): HardFamily[] {
  const linearCostFamilies = (["proportional", "surcharge", "discount"] as const).flatMap((pricing) =>
    (["wide", "narrow", "tight"] as const).flatMap((spread) =>
      [3000, 20_000, 70_000].map((topCost) => ({ pricing, spread, topCost })),
    ),
  );
  const otherFamilies = (["convex", "even"] as const).flatMap((pricing) =>
    [5000, 30_000].map((topCost) => ({ pricing, spread: "medium" as const, topCost })),
  );
  return [...linearCostFamilies, ...otherFamilies];
}

/** The budget is at least 90% of `size.budget`. It is odd if every cost is even. */
export function hardProblem(
  random: Random,
  { pricing, spread, topCost }: HardFamily,
  size: Size = CONTEST,
): Problem {
  const matches = repeat(size.matches, () =>
    matchWithFavourite(random, Math.min(0.6, SPREADS[spread] / size.matches)),
  );
  const types = repeat(size.ticketTypes, () => anyType(random, size.matches, 1));
  const ticketTypes = withCostsByChance(matches, types, (chance) => PRICINGS[pricing](chance, topCost));
  const budget =
    pricing === "even" ? (size.budget - 1) | 1 : random.integer(Math.ceil(0.9 * size.budget), size.budget);
  return { matches, ticketTypes, budget, prize: largePrize(random) };
}
