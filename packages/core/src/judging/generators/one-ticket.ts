/* Tests whose budget buys one ticket of one type. They check marking, precision or an edge case, without buying. */
import { splitTableOf } from "../../marking/split-table.ts";
import type { Random } from "../../numbers/random.ts";
import type { Match, Problem } from "../../problem/model.ts";
import { largePrize, matchOf, mediumPrize, type Recipe, repeat, shuffledMatch } from "./parts.ts";

/** The prize in inputs that probe a program. It fits in 32 bits, and gives answers with many digits. */
export const PROBE_PRIZE = 987_654_321n;

export interface Ticket {
  matches: readonly Match[];
  doubles: number;
  triples: number;
}

export function rightChance({ matches, doubles, triples }: Ticket): number {
  return splitTableOf(matches).items([{ doubles, triples, cost: 1 }])[0]!.value;
}

/**
 * The answer is the ticket's chance times the prize. The type is listed twice at the whole budget, and twice at one coin
 * less. So a program still buys it if it must spend every coin, never spends the last coin, or skips a line.
 */
export function oneTicket({ matches, doubles, triples }: Ticket, prize: bigint): Problem {
  const ticketTypes = [5, 4, 5, 4].map((cost) => ({ doubles, triples, cost }));
  return { matches, ticketTypes, budget: 5, prize };
}

/** The chances of the two likeliest outcomes. The third outcome keeps a chance above 0. */
function clearFavourite(random: Random, least: number, range: number = 0.95 - least): [number, number] {
  const first = least + range * random.fraction();
  return [first, (1 - first) * (0.52 + 0.46 * random.fraction())];
}

/** Each favourite's chance is from `least` to `least + range`. */
export function anyMatches(random: Random, count: number, least: number, range?: number): Match[] {
  return repeat(count, () => shuffledMatch(random, ...clearFavourite(random, least, range)));
}

function everyColumnOrder(random: Random): Match[] {
  return [0, 1, 2].flatMap((favourite) =>
    [1, 2].map((step) => {
      const [first, second, third] = Object.values(matchOf(...clearFavourite(random, 0.5)));
      const at = (column: number): number =>
        column === favourite ? first! : column === (favourite + step) % 3 ? second! : third!;
      return { win: at(0), tie: at(1), loss: at(2) };
    }),
  );
}

function marking(matchesFor: (random: Random) => Match[], doubles: number, triples: number): Recipe {
  return (random) => oneTicket({ matches: matchesFor(random), doubles, triples }, mediumPrize(random));
}

/**
 * Three groups of nearly equal matches. In each group, two marks are almost equally good: single and double, double and
 * triple, or triple and single. In the best marking, `takingFirst` matches of each group get the first mark of the pair.
 * Changing one mark in all three groups at once loses about 0.02%, but swapping two marks between groups loses 3% or
 * more. So a search that only swaps two marks cannot reach the best marking from a nearly best one.
 */
function swapsFail(takingFirst: number): Recipe {
  const size = 13;
  const matchesFor = (random: Random): Match[] => {
    const [single, double] = [0.71 + 0.02 * random.fraction(), 0.9 + 0.01 * random.fraction()];
    const [higher, lower] = [1.06 + 0.02 * random.fraction(), 0.9 + 0.03 * random.fraction()];
    const groups = repeat(size, (index) => {
      const nearOne = (): number => 1 + (index < takingFirst ? 1 : -1) * (7e-5 + 3e-5 * random.fraction());
      return [
        [single * higher * nearOne(), double * higher],
        [single * lower, double * nearOne()],
        [single / nearOne(), double * 0.965],
      ];
    });
    return random.shuffled(groups.flat()).map(([one, two]) => shuffledMatch(random, one!, two! - one!));
  };
  return marking(matchesFor, size, size);
}

/** A search with no table would try about 10^17 ways to mark each of the last four. */
export const MARKING_TESTS: Record<string, Recipe> = {
  "marking-singles": marking(everyColumnOrder, 0, 0),
  "marking-doubles": marking(
    (random) => [...everyColumnOrder(random), matchOf(0.4, 0.4), matchOf(0.00000001, 0.6)],
    8,
    0,
  ),
  "marking-no-singles": marking((random) => anyMatches(random, 7, 0.5), 4, 3),
  "marking-9-matches": marking((random) => anyMatches(random, 9, 0.5), 3, 2),
  "marking-40-matches": marking((random) => anyMatches(random, 40, 0.5), 15, 12),
  "marking-swaps-fail-1": swapsFail(0),
  "marking-swaps-fail-2": swapsFail(1),
  "marking-swaps-fail-3": swapsFail(12),
};

/** It has only singles, and every favourite is a win, so most faults in marking do not change its chance. */
function easyTicket(random: Random): Ticket {
  return { matches: repeat(3, () => matchOf(...clearFavourite(random, 0.6))), doubles: 0, triples: 0 };
}

/** An output with eight decimals, rounded or truncated, is wrong by several times the tolerance. */
function ninthDecimal(prize: bigint): Recipe {
  return (random) => {
    for (;;) {
      const ticket = easyTicket(random);
      const answer = rightChance(ticket) * Number(prize);
      if (answer < 1.5 && answer > Number(prize) / 4 && Math.abs(((answer * 1e8) % 1) - 0.5) < 0.1)
        return oneTicket(ticket, prize);
    }
  };
}

function withPrize(prizeFor: (random: Random) => bigint): Recipe {
  return (random) => oneTicket(easyTicket(random), prizeFor(random));
}

export const PRECISION_TESTS: Record<string, Recipe> = {
  "precision-answer-below-one": ninthDecimal(1n),
  "precision-ninth-decimal": ninthDecimal(5n),
  "precision-large-answer": withPrize(mediumPrize),
};

/** A one-ticket test that first lists a better type, which costs more than the budget. */
const unaffordableTypeFirst: Recipe = (random) => {
  const problem = withPrize(mediumPrize)(random);
  const unaffordable = { doubles: 0, triples: 3, cost: random.integer(10, 1000) };
  return { ...problem, ticketTypes: [unaffordable, ...problem.ticketTypes] };
};

export const EDGE_TESTS: Record<string, Recipe> = {
  "edge-zero-chances": (random) => {
    const { matches } = easyTicket(random);
    const withZeros = [matchOf(1, 0), ...matches, matchOf(0.75, 0.25), matchOf(0.5, 0.5), matchOf(0.5, 0)];
    return oneTicket({ matches: withZeros, doubles: 0, triples: 0 }, mediumPrize(random));
  },
  "edge-marks-on-zeros": marking(() => repeat(3, () => matchOf(1, 0)), 2, 1),
  "edge-dear-type": unaffordableTypeFirst,
  "edge-nothing-to-buy": (random) => ({ ...unaffordableTypeFirst(random), budget: 2 }),
  "edge-prize-above-31-bits": withPrize((random) => 2n ** 31n + mediumPrize(random)),
  "edge-huge-prize": withPrize(largePrize),
};
