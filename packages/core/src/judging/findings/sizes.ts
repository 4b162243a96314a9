/* Problems that are easy in every way but one, to see which of n, k, S and P a failure follows. */
import type { Match, Problem, TicketType } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import { repeat } from "../generators/parts.ts";
import type { ChanceReader } from "./chance-reader.ts";
import { PRIZE } from "./lab.ts";

export type Dimension = "n" | "k" | "S" | "P";
export type Sizes = Record<Dimension, bigint>;

export const SMALL: Sizes = { n: 3n, k: 3n, S: 9n, P: 999n };
export const LARGEST: Sizes = { n: 100n, k: 100n, S: 1_000_000n, P: CONTEST.prize };
export const DIMENSION_NAMES: Record<Dimension, string> = {
  n: "the number of matches",
  k: "the number of ticket types",
  S: "the budget",
  P: "the prize",
};

export function sizesOf({ matches, ticketTypes, budget, prize }: Problem): Sizes {
  return { n: BigInt(matches.length), k: BigInt(ticketTypes.length), S: BigInt(budget), P: BigInt(prize) };
}

/** Small enough to work by hand, whatever the prize. */
export function isSmall({ matches, ticketTypes, budget }: Problem): boolean {
  return matches.length <= 8 && ticketTypes.length <= 8 && budget <= 200;
}

function easyMatches(count: number): Match[] {
  return repeat(count, () => ({ win: 0.9, tie: 0.07, loss: 0.03 }));
}

function easy(matchCount: number, ticketTypes: TicketType[], budget: number, prize: bigint): Problem {
  return { matches: easyMatches(matchCount), ticketTypes, budget, prize };
}

const singles = (cost: number): TicketType => ({ doubles: 0, triples: 0, cost });

/** Three types and a budget for two tickets, in coins of any size. */
export function inOtherCoins(size: bigint): Problem {
  const budget = Number(size);
  const cost = Math.floor(0.45 * budget);
  const types = [singles(cost), { doubles: 0, triples: 1, cost }, { doubles: 1, triples: 0, cost }];
  return easy(2, types, budget, PRIZE);
}

/** For each dimension, different problems of any size in it. The plainest comes first. */
export function familiesFor(dimension: Dimension, reader: ChanceReader): ((size: bigint) => Problem)[] {
  const ticket = (matchCount: number, doubles: number, triples: number, prize: bigint): Problem =>
    reader.problemFor({ matches: easyMatches(matchCount), doubles, triples }, prize);
  const marked =
    (doubles: number, triples: number) =>
    (size: bigint): Problem => {
      const n = Number(size);
      return ticket(n, Math.floor(doubles * n), Math.floor(triples * n), PRIZE);
    };
  const listing =
    (isBest: (index: number, count: number) => boolean) =>
    (size: bigint): Problem => {
      const count = Number(size);
      const types = repeat(count, (index) =>
        isBest(index, count) ? { doubles: 0, triples: 1, cost: 2 } : singles(2 + (index % 3)),
      );
      return easy(1, types, 4, PRIZE);
    };
  const spending = (typesFor: (budget: number) => TicketType[]) => (size: bigint) =>
    easy(1, typesFor(Number(size)), Number(size), 1000n);
  const families = {
    n: [marked(0, 0), marked(0, 1), marked(1, 0), marked(0.5, 0.25)],
    k: [listing((index, count) => index === count - 1), listing((index) => index === 0)],
    S: [
      spending(() => [singles(1)]),
      spending((budget) => [singles(budget)]),
      inOtherCoins,
      spending((budget) =>
        repeat(100, (index) => singles(Math.max(1, budget - index * Math.floor(budget / 200)))),
      ),
    ],
    P: [
      (prize: bigint) => ticket(1, 0, 0, prize),
      (prize: bigint) => ticket(2, 0, 2, prize),
      (prize: bigint) => easy(1, [{ doubles: 0, triples: 1, cost: 1 }], 1000, prize),
    ],
  };
  return families[dimension];
}

/** A problem that gives the textbook tables their full work in the dimensions that are large. */
export function busyProblem({ n, k, S }: Sizes): Problem {
  const count = Number(n);
  const matches = repeat(count, (index) => ({
    win: (90 - (index % 7)) / 100,
    tie: (6 + (index % 7)) / 100,
    loss: 0.04,
  }));
  const ticketTypes = repeat(Number(k), (index) => ({
    doubles: Math.floor((count * (3 + (index % 5))) / 12),
    triples: Math.floor((count * (4 + (index % 2) - (index % 3))) / 12),
    cost: 1 + index,
  }));
  return { matches, ticketTypes, budget: Number(S), prize: 1000n };
}
