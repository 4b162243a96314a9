/*
 * Tests whose budget buys exactly one ticket, so they do not depend on how a program spends a budget. They
 * check marking, precision, or an edge case. A match's "favourite" is its likeliest outcome.
 */
import { splitTableOf } from "../../marking/split-table.ts";
import type { Random } from "../../numbers/random.ts";
import type { Match, Problem } from "../../problem/model.ts";
import { largePrize, matchOf, mediumPrize, type Recipe, repeat, shuffledMatch } from "./parts.ts";

/** The prize in inputs that measure a program's chance. It fits in 32 bits, and has many digits. */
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
 * Builds a problem whose answer is the ticket's chance × the prize. The type is listed four times: twice at
 * the whole budget, and twice at one coin less. So a program buys the ticket even if it has one of these
 * bugs: it must spend every coin, it never spends the last coin, or it skips a type.
 */
export function oneTicketProblem({ matches, doubles, triples }: Ticket, prize: bigint): Problem {
  const ticketTypes = [5, 4, 5, 4].map((cost) => ({ doubles, triples, cost }));
  return { matches, ticketTypes, budget: 5, prize };
}

/** Returns random chances for the two likeliest outcomes. The third outcome keeps a chance above 0. */
function randomTopTwoChances(random: Random, min: number, range: number = 0.95 - min): [number, number] {
  const first = min + range * random.fraction();
  return [first, (1 - first) * (0.52 + 0.46 * random.fraction())];
}

/** Makes random matches whose favourite has a chance from `min` to `least + range`. */
export function randomMatches(random: Random, count: number, min: number, range?: number): Match[] {
  return repeat(count, () => shuffledMatch(random, ...randomTopTwoChances(random, min, range)));
}

function matchesInEveryOrder(random: Random): Match[] {
  return [0, 1, 2].flatMap((favourite) =>
    [1, 2].map((step) => {
      const [first, second, third] = Object.values(matchOf(...randomTopTwoChances(random, 0.5)));
      const chanceAt = (column: number): number =>
        column === favourite ? first! : column === (favourite + step) % 3 ? second! : third!;
      return { win: chanceAt(0), tie: chanceAt(1), loss: chanceAt(2) };
    }),
  );
}

function markingTest(matchesFor: (random: Random) => Match[], doubles: number, triples: number): Recipe {
  return (random) => oneTicketProblem({ matches: matchesFor(random), doubles, triples }, mediumPrize(random));
}

/**
 * Builds a test for a local search that only swaps the marks (single, double or triple) of two matches.
 *
 * There are three groups of nearly equal matches. In each group, two marks are almost equally good: single
 * and double, double and triple, or triple and single. On the best ticket, `firstMarkCount` matches of each
 * group get the first mark of that pair. Changing one mark in all three groups at once lowers the chance by
 * about 0.02%, but swapping two marks between groups lowers it by 3% or more. So swaps cannot lead from a
 * nearly best ticket to the best one.
 */
function localSearchTest(firstMarkCount: number): Recipe {
  const groupSize = 13;
  const matchesFor = (random: Random): Match[] => {
    const [single, double] = [0.71 + 0.02 * random.fraction(), 0.9 + 0.01 * random.fraction()];
    const [higherFactor, lowerFactor] = [1.06 + 0.02 * random.fraction(), 0.9 + 0.03 * random.fraction()];
    const groups = repeat(groupSize, (index) => {
      const nearOne = (): number => 1 + (index < firstMarkCount ? 1 : -1) * (7e-5 + 3e-5 * random.fraction());
      return [
        [single * higherFactor * nearOne(), double * higherFactor],
        [single * lowerFactor, double * nearOne()],
        [single / nearOne(), double * 0.965],
      ];
    });
    return random
      .shuffled(groups.flat())
      .map(([singleChance, doubleChance]) =>
        shuffledMatch(random, singleChance!, doubleChance! - singleChance!),
      );
  };
  return markingTest(matchesFor, groupSize, groupSize);
}

/** In each of the last four tests, a brute-force search would try about 10^17 ways to mark the ticket. */
export const MARKING_TESTS: Record<string, Recipe> = {
  "marking-singles": markingTest(matchesInEveryOrder, 0, 0),
  "marking-doubles": markingTest(
    (random) => [...matchesInEveryOrder(random), matchOf(0.4, 0.4), matchOf(0.00000001, 0.6)],
    8,
    0,
  ),
  "marking-no-singles": markingTest((random) => randomMatches(random, 7, 0.5), 4, 3),
  "marking-9-matches": markingTest((random) => randomMatches(random, 9, 0.5), 3, 2),
  "marking-40-matches": markingTest((random) => randomMatches(random, 40, 0.5), 15, 12),
  "marking-swaps-fail-1": localSearchTest(0),
  "marking-swaps-fail-2": localSearchTest(1),
  "marking-swaps-fail-3": localSearchTest(12),
};

/** Makes a ticket that most bugs in marking do not affect: only singles, and a win is always likeliest. */
function easyTicket(random: Random): Ticket {
  return { matches: repeat(3, () => matchOf(...randomTopTwoChances(random, 0.6))), doubles: 0, triples: 0 };
}

/** Builds a test whose answer needs nine decimals. With eight, the error is several times the tolerance. */
function ninthDecimalTest(prize: bigint): Recipe {
  return (random) => {
    for (;;) {
      const ticket = easyTicket(random);
      const answer = rightChance(ticket) * Number(prize);
      if (answer < 1.5 && answer > Number(prize) / 4 && Math.abs(((answer * 1e8) % 1) - 0.5) < 0.1)
        return oneTicketProblem(ticket, prize);
    }
  };
}

function easyTestWithPrize(prizeFor: (random: Random) => bigint): Recipe {
  return (random) => oneTicketProblem(easyTicket(random), prizeFor(random));
}

export const PRECISION_TESTS: Record<string, Recipe> = {
  "precision-answer-below-one": ninthDecimalTest(1n),
  "precision-ninth-decimal": ninthDecimalTest(5n),
  "precision-large-answer": easyTestWithPrize(mediumPrize),
};

/** A one-ticket test that first lists a better type, which costs more than the budget. */
const unaffordableTypeFirst: Recipe = (random) => {
  const problem = easyTestWithPrize(mediumPrize)(random);
  const unaffordable = { doubles: 0, triples: 3, cost: random.integer(10, 1000) };
  return { ...problem, ticketTypes: [unaffordable, ...problem.ticketTypes] };
};

export const EDGE_TESTS: Record<string, Recipe> = {
  "edge-zero-chances": (random) => {
    const { matches } = easyTicket(random);
    const matchesWithZeros = [
      matchOf(1, 0),
      ...matches,
      matchOf(0.75, 0.25),
      matchOf(0.5, 0.5),
      matchOf(0.5, 0),
    ];
    return oneTicketProblem({ matches: matchesWithZeros, doubles: 0, triples: 0 }, mediumPrize(random));
  },
  "edge-marks-on-zeros": markingTest(() => repeat(3, () => matchOf(1, 0)), 2, 1),
  "edge-dear-type": unaffordableTypeFirst,
  "edge-nothing-to-buy": (random) => ({ ...unaffordableTypeFirst(random), budget: 2 }),
  "edge-prize-above-31-bits": easyTestWithPrize((random) => 2n ** 31n + mediumPrize(random)),
  "edge-huge-prize": easyTestWithPrize(largePrize),
};
