/*
 * Whole problems with no edge case in them. Some reach a limit of size. The others each reject a family of
 * shortcuts, up to the most generous setting at which the shortcut can be wrong at all.
 */
import type { Random } from "../../numbers/random.ts";
import type { Match, Problem, TicketType } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import { modestPrize, offersOn, type Recipe, repeat, shuffledMatch, ticketAt } from "./parts.ts";

function strongFavourites(random: Random): Match[] {
  return repeat(CONTEST.matches, () => {
    const first = 0.8 + 0.19 * random.fraction();
    return shuffledMatch(random, first, (1 - first) * (0.52 + 0.46 * random.fraction()));
  });
}

function hundredMatches(doubles: number, triples: number, cost: number): Recipe {
  return (random) => ({
    matches: strongFavourites(random),
    ticketTypes: [{ doubles, triples, cost }],
    budget: CONTEST.budget,
    // A million wins must not pass 32 bits, which is an edge case.
    prize: cost === 1 ? BigInt(random.integer(1000, 2000)) : modestPrize(random),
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
  return { matches, ticketTypes: random.shuffled(ticketTypes), budget, prize: modestPrize(random) };
}

/** The best plan needs a type whose rate is only this share of the best, and gains the same share by it. */
function poorRate(share: number): Recipe {
  return (random) => certainAndUnlikely(random, 1 / share, [5001, 4999], 10_000);
}

/** So many tickets of the best rate fit, and the best plan has none: one dear ticket spends what they would leave. */
function bulk(count: number, cost: number): Recipe {
  const budget = (count + 1) * cost - 1;
  return (random) => certainAndUnlikely(random, count + 0.9 * (1 - 1 / cost), [budget, cost], budget);
}

/** One ticket of the best rate takes just over half of the budget, and tickets of one coin take the rest. */
const manyFillers: Recipe = (random) =>
  certainAndUnlikely(random, 505_000, [CONTEST.budget / 2 + 1, 1], CONTEST.budget);

/**
 * The best plan has one ticket each of six types whose costs double. Five of them have rivals that cost a little more
 * and have a better rate. Each rival improves a plan, but any one leaves no room for the cheapest ticket, which is
 * worth more than all of them gain. So a search that changes a few tickets at a time is led away from the best plan.
 */
const rivalsMislead: Recipe = (random) => {
  const [levels, cheapest] = [6, 200];
  const matches = strongFavourites(random);
  const offers = offersOn(matches).sort((a, b) => a.chance - b.chance);
  let below = 0.005;
  const ticketTypes = repeat(levels, (level) => {
    // The rates rise with the cost, so that one ticket beats two of the level below.
    const plain = offers.find(({ chance }) => chance >= 2.004 * below)!;
    below = plain.chance;
    const cost = cheapest * 2 ** level;
    const rivals = offers
      .filter(({ chance }) => level > 0 && chance > 1.003 * plain.chance && chance < 1.01 * plain.chance)
      .map((offer) => ticketAt(offer, Math.floor((cost * offer.chance) / plain.chance / 1.0003)));
    return [ticketAt(plain, cost), ...rivals.slice(-15)];
  }).flat();
  const budget = cheapest * (2 ** levels - 1);
  return { matches, ticketTypes: random.shuffled(ticketTypes), budget, prize: modestPrize(random) };
};

/** Of 100 types, the best plan takes the dearest, and the last, which has the lowest chance and the worst rate. */
const bothEndsNeeded: Recipe = (random) => {
  const matches = repeat(13, () => shuffledMatch(random, 0.55 + 0.15 * random.fraction(), 0.2));
  const offers = offersOn(matches).sort((a, b) => b.chance - a.chance);
  const dear = offers.slice(0, 99).map((offer, index) => ticketAt(offer, 1099 - index));
  const ticketTypes = [...random.shuffled(dear), ticketAt(offers.at(-1)!, 901)];
  return { matches, ticketTypes, budget: 2000, prize: modestPrize(random) };
};

/** Where a family has two traps, one costs `full-size`, and the other has so small a gap that it costs `precision`. */
export const NEAR_MISS_TESTS: Record<string, Recipe> = {
  "hundred-doubles": hundredMatches(100, 0, CONTEST.cost),
  "hundred-triples": hundredMatches(0, 100, 1),
  "half-the-budget-left": hundredMatches(34, 33, CONTEST.budget / 2 + 1),
  "poor-rate-needed": poorRate(1.2e-4),
  "poorest-rate-needed": poorRate(1.02e-9),
  "bulk-of-7000": bulk(7000, 100),
  "bulk-of-499999": bulk(499_999, 2),
  "half-a-million-fillers": manyFillers,
  "rivals-mislead": rivalsMislead,
  "dearest-and-poorest-needed": bothEndsNeeded,
};
