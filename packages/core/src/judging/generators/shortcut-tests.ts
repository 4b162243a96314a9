/*
 * Tests of whole problems, without edge cases. Some reach one of the contest's size limits. Each of the
 * others catches one kind of wrong shortcut, such as ignoring the types with a low rate. The numbers are
 * extreme, so that even a very cautious version of the shortcut fails.
 */
import type { Random } from "../../numbers/random.ts";
import type { Match, Problem, TicketType } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import { randomMatches } from "./one-ticket.ts";
import { mediumPrize, type Recipe, repeat, shuffledMatch, typeAtCost, unpricedTypesOn } from "./parts.ts";

/** Makes 100 matches whose likeliest outcome has a chance from 0.8 to 0.99. */
const predictableMatches = (random: Random): Match[] => randomMatches(random, CONTEST.matches, 0.8, 0.19);

function hundredMatches(doubles: number, triples: number, cost: number): Recipe {
  return (random) => ({
    matches: predictableMatches(random),
    ticketTypes: [{ doubles, triples, cost }],
    budget: CONTEST.budget,
    // At a cost of 1, a million tickets win. A small prize then keeps the answer within 32 bits.
    prize: cost === 1 ? BigInt(random.integer(1000, 2000)) : mediumPrize(random),
  });
}

/**
 * Builds a problem with two types. One has only triples and always wins. The other has only singles, and wins
 * with a chance of 1 / `chanceRatio`.
 */
function twoTypeProblem(
  random: Random,
  chanceRatio: number,
  [certainCost, unlikelyCost]: [number, number],
  budget: number,
): Problem {
  const matches: Match[] = [];
  let chance = 1;
  while (chance * chanceRatio > 2.7) {
    matches.push(shuffledMatch(random, 0.4, 0.3 + 0.05 * random.fraction()));
    chance *= 0.4;
  }
  const lastChance = 1 / (chance * chanceRatio);
  matches.push(shuffledMatch(random, lastChance, (1 - lastChance) / 2));
  const ticketTypes: TicketType[] = [
    { doubles: 0, triples: matches.length, cost: certainCost },
    { doubles: 0, triples: 0, cost: unlikelyCost },
  ];
  return { matches, ticketTypes: random.shuffled(ticketTypes), budget, prize: mediumPrize(random) };
}

/** The best plan needs a type with only `share` × the best rate. It adds `share` × the rest of the answer. */
function lowRateNeeded(share: number): Recipe {
  return (random) => twoTypeProblem(random, 1 / share, [5001, 4999], 10_000);
}

/** `count` tickets with the best rate fit, but leave coins unspent. One expensive ticket is better. */
function bestRateNotBought(count: number, cost: number): Recipe {
  const budget = (count + 1) * cost - 1;
  return (random) => twoTypeProblem(random, count + 0.9 * (1 - 1 / cost), [budget, cost], budget);
}

/** The best plan is one ticket that costs just over half of the budget, and one-coin tickets for the rest. */
const manyCheapTickets: Recipe = (random) =>
  twoTypeProblem(random, 505_000, [CONTEST.budget / 2 + 1, 1], CONTEST.budget);

/**
 * The best plan has one ticket each of six types, and each type costs twice as much as the one before. Five
 * of them have alternatives that cost a little more and have a better rate. But after buying any alternative,
 * the cheapest ticket no longer fits, and it is worth more than the alternatives gain together. So a local
 * search that changes a few tickets at a time moves away from the best plan.
 */
const misleadingAlternatives: Recipe = (random) => {
  const [levelCount, lowestCost] = [6, 200];
  const matches = predictableMatches(random);
  const types = unpricedTypesOn(matches).sort((a, b) => a.chance - b.chance);
  let previousChance = 0.005;
  const ticketTypes = repeat(levelCount, (level) => {
    // The rates rise with the cost, so that one ticket is worth more than two tickets of the previous level.
    const plannedType = types.find(({ chance }) => chance >= 2.004 * previousChance)!;
    previousChance = plannedType.chance;
    const cost = lowestCost * 2 ** level;
    const alternatives = types
      .filter(
        ({ chance }) =>
          level > 0 && chance > 1.003 * plannedType.chance && chance < 1.01 * plannedType.chance,
      )
      .map((type) => typeAtCost(type, Math.floor((cost * type.chance) / plannedType.chance / 1.0003)));
    return [typeAtCost(plannedType, cost), ...alternatives.slice(-15)];
  }).flat();
  const budget = lowestCost * (2 ** levelCount - 1);
  return { matches, ticketTypes: random.shuffled(ticketTypes), budget, prize: mediumPrize(random) };
};

/**
 * Of 100 types, the best plan buys two: the most expensive type, and the last type, which has the lowest
 * chance and the worst rate.
 */
const costliestAndWeakestNeeded: Recipe = (random) => {
  const matches = repeat(13, () => shuffledMatch(random, 0.55 + 0.15 * random.fraction(), 0.2));
  const types = unpricedTypesOn(matches).sort((a, b) => b.chance - a.chance);
  const expensiveTypes = types.slice(0, 99).map((type, index) => typeAtCost(type, 1099 - index));
  const ticketTypes = [...random.shuffled(expensiveTypes), typeAtCost(types.at(-1)!, 901)];
  return { matches, ticketTypes, budget: 2000, prize: mediumPrize(random) };
};

/**
 * Some shortcuts have two tests. On one the error is large, and counts against the test group `full-size`. On
 * the other the error is tiny, and counts against the group `precision`.
 */
export const SHORTCUT_TESTS: Record<string, Recipe> = {
  "hundred-doubles": hundredMatches(100, 0, CONTEST.cost),
  "hundred-triples": hundredMatches(0, 100, 1),
  "half-the-budget-left": hundredMatches(34, 33, CONTEST.budget / 2 + 1),
  "poor-rate-needed": lowRateNeeded(1.2e-4),
  "poorest-rate-needed": lowRateNeeded(1.02e-9),
  "bulk-of-7000": bestRateNotBought(7000, 100),
  "bulk-of-499999": bestRateNotBought(499_999, 2),
  "half-a-million-fillers": manyCheapTickets,
  "rivals-mislead": misleadingAlternatives,
  "dearest-and-poorest-needed": costliestAndWeakestNeeded,
};
