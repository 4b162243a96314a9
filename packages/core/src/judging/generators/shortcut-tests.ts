/*
 * Whole problems without edge cases. Some reach a limit of size. Each of the others rejects one kind of shortcut, such
 * as dropping the types with low rates. It does so even for the most careful version of the shortcut that can be wrong.
 */
import type { Random } from "../../numbers/random.ts";
import type { Match, Problem, TicketType } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import { anyMatches } from "./one-ticket.ts";
import { mediumPrize, offersOn, type Recipe, repeat, shuffledMatch, typeAtCost } from "./parts.ts";

const strongFavourites = (random: Random): Match[] => anyMatches(random, CONTEST.matches, 0.8, 0.19);

function hundredMatches(doubles: number, triples: number, cost: number): Recipe {
  return (random) => ({
    matches: strongFavourites(random),
    ticketTypes: [{ doubles, triples, cost }],
    budget: CONTEST.budget,
    // A million wins must fit in 32 bits, or else this test would have an edge case.
    prize: cost === 1 ? BigInt(random.integer(1000, 2000)) : mediumPrize(random),
  });
}

/** Two types: all triples, which always wins, and all singles, which wins `times` times less often. */
function certainAndUnlikely(
  random: Random,
  times: number,
  [certainCost, unlikelyCost]: [number, number],
  budget: number,
): Problem {
  const matches: Match[] = [];
  let chance = 1;
  while (chance * times > 2.7) {
    matches.push(shuffledMatch(random, 0.4, 0.3 + 0.05 * random.fraction()));
    chance *= 0.4;
  }
  const last = 1 / (chance * times);
  matches.push(shuffledMatch(random, last, (1 - last) / 2));
  const ticketTypes: TicketType[] = [
    { doubles: 0, triples: matches.length, cost: certainCost },
    { doubles: 0, triples: 0, cost: unlikelyCost },
  ];
  return { matches, ticketTypes: random.shuffled(ticketTypes), budget, prize: mediumPrize(random) };
}

/** The best plan needs a type whose rate is only this share of the best, and gains the same share by it. */
function lowRateNeeded(share: number): Recipe {
  return (random) => certainAndUnlikely(random, 1 / share, [5001, 4999], 10_000);
}

/** `count` tickets with the best rate fit, but they leave coins unspent. The best plan is one expensive ticket instead. */
function bestRateNotBought(count: number, cost: number): Recipe {
  const budget = (count + 1) * cost - 1;
  return (random) => certainAndUnlikely(random, count + 0.9 * (1 - 1 / cost), [budget, cost], budget);
}

/** One ticket of the best rate takes just over half of the budget, and tickets of one coin take the rest. */
const manyCheapTickets: Recipe = (random) =>
  certainAndUnlikely(random, 505_000, [CONTEST.budget / 2 + 1, 1], CONTEST.budget);

/**
 * The best plan has one ticket each of six types whose costs double. Five of them have alternatives that cost a little
 * more and have a better rate. But any alternative leaves no room for the cheapest ticket, which is worth more than all
 * the alternatives gain. So a search that changes a few tickets at a time moves away from the best plan.
 */
const misleadingAlternatives: Recipe = (random) => {
  const [levels, cheapest] = [6, 200];
  const matches = strongFavourites(random);
  const offers = offersOn(matches).sort((a, b) => a.chance - b.chance);
  let below = 0.005;
  const ticketTypes = repeat(levels, (level) => {
    // The rates rise with the cost, so that one ticket beats two of the level below.
    const inPlan = offers.find(({ chance }) => chance >= 2.004 * below)!;
    below = inPlan.chance;
    const cost = cheapest * 2 ** level;
    const alternatives = offers
      .filter(({ chance }) => level > 0 && chance > 1.003 * inPlan.chance && chance < 1.01 * inPlan.chance)
      .map((offer) => typeAtCost(offer, Math.floor((cost * offer.chance) / inPlan.chance / 1.0003)));
    return [typeAtCost(inPlan, cost), ...alternatives.slice(-15)];
  }).flat();
  const budget = cheapest * (2 ** levels - 1);
  return { matches, ticketTypes: random.shuffled(ticketTypes), budget, prize: mediumPrize(random) };
};

/** Of 100 types, the best plan takes the most expensive, and the last, which has the lowest chance and the worst rate. */
const bothEndsNeeded: Recipe = (random) => {
  const matches = repeat(13, () => shuffledMatch(random, 0.55 + 0.15 * random.fraction(), 0.2));
  const offers = offersOn(matches).sort((a, b) => b.chance - a.chance);
  const expensive = offers.slice(0, 99).map((offer, index) => typeAtCost(offer, 1099 - index));
  const ticketTypes = [...random.shuffled(expensive), typeAtCost(offers.at(-1)!, 901)];
  return { matches, ticketTypes, budget: 2000, prize: mediumPrize(random) };
};

/** Some shortcuts have two tests. Failing one loses `full-size`. On the other the error is tiny, and loses `precision`. */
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
  "dearest-and-poorest-needed": bothEndsNeeded,
};
