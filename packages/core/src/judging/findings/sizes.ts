/*
 * Builds problems that are large in only one size, to find which size causes a failure. The sizes are n
 * (matches), k (ticket types), S (budget) and P (prize).
 */
import type { Match, Problem, TicketType } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import { PROBE_PRIZE } from "../generators/one-ticket.ts";
import { matchOf, repeat } from "../generators/parts.ts";
import type { ChanceReader } from "./chance-reader.ts";

export type Dimension = "n" | "k" | "S" | "P";
export type Sizes = Record<Dimension, bigint>;
/** Makes problems that differ only in one size. */
export type ProblemFamily = (size: bigint) => Problem;

export const SMALL_SIZES: Sizes = { n: 3n, k: 3n, S: 9n, P: 999n };
export const LARGEST_SIZES: Sizes = { n: 100n, k: 100n, S: 1_000_000n, P: CONTEST.prize };
export const DIMENSION_NAMES: Record<Dimension, string> = {
  n: "the number of matches",
  k: "the number of ticket types",
  S: "the budget",
  P: "the prize",
};

export function sizesOf({ matches, ticketTypes, budget, prize }: Problem): Sizes {
  return { n: BigInt(matches.length), k: BigInt(ticketTypes.length), S: BigInt(budget), P: BigInt(prize) };
}

/** Whether a person could solve the problem by hand. The prize does not matter. */
export function isSmall({ matches, ticketTypes, budget }: Problem): boolean {
  return matches.length <= 8 && ticketTypes.length <= 8 && budget <= 200;
}

const easyMatches = (matchCount: number): Match[] => repeat(matchCount, () => matchOf(0.9, 0.07));
const singlesType = (cost: number): TicketType => ({ doubles: 0, triples: 0, cost });
const oneTripleType = (cost: number): TicketType => ({ doubles: 0, triples: 1, cost });

function easyProblem(matchCount: number, ticketTypes: TicketType[], budget: number, prize: bigint): Problem {
  return { matches: easyMatches(matchCount), ticketTypes, budget, prize };
}

/** Has three types that each cost 45% of the budget, so every budget buys two tickets. */
export const scaledCostsFamily: ProblemFamily = (size) => {
  const cost = Math.floor(0.45 * Number(size));
  const types = [singlesType(cost), oneTripleType(cost), { doubles: 1, triples: 0, cost }];
  return easyProblem(2, types, Number(size), PROBE_PRIZE);
};

/** Returns the families that vary this dimension, the simplest first. */
export function familiesFor(dimension: Dimension, reader: ChanceReader): ProblemFamily[] {
  const oneTicketProblem = (matchCount: number, doubles: number, triples: number, prize: bigint): Problem =>
    reader.problemFor({ matches: easyMatches(matchCount), doubles, triples }, prize);
  const manyMatches = (doubleShare: number, tripleShare: number) => (size: bigint) => {
    const n = Number(size);
    return oneTicketProblem(n, Math.floor(doubleShare * n), Math.floor(tripleShare * n), PROBE_PRIZE);
  };
  const manyTypes = (bestPosition: "first" | "last") => (size: bigint) => {
    const types = repeat(Number(size), (index) => singlesType(2 + (index % 3)));
    return easyProblem(1, types.with(bestPosition === "first" ? 0 : -1, oneTripleType(2)), 4, PROBE_PRIZE);
  };
  const manyCoins = (typesFor: (budget: number) => TicketType[]) => (size: bigint) =>
    easyProblem(1, typesFor(Number(size)), Number(size), 1000n);
  const expensiveTypes = (budget: number): TicketType[] =>
    repeat(100, (index) => singlesType(Math.max(1, budget - index * Math.floor(budget / 200))));
  const families: Record<Dimension, ProblemFamily[]> = {
    n: [manyMatches(0, 0), manyMatches(0, 1), manyMatches(1, 0), manyMatches(0.5, 0.25)],
    k: [manyTypes("last"), manyTypes("first")],
    S: [
      manyCoins(() => [singlesType(1)]),
      manyCoins((budget) => [singlesType(budget)]),
      scaledCostsFamily,
      manyCoins(expensiveTypes),
    ],
    P: [
      (prize) => oneTicketProblem(1, 0, 0, prize),
      (prize) => oneTicketProblem(2, 0, 2, prize),
      (prize) => easyProblem(1, [oneTripleType(1)], 1000, prize),
    ],
  };
  return families[dimension];
}

/** Returns a problem of these sizes on which the textbook solution must fill every cell of its tables. */
export function fullTablesProblem({ n, k, S }: Sizes): Problem {
  const matchCount = Number(n);
  const matches = repeat(matchCount, (index) => matchOf((90 - (index % 7)) / 100, (6 + (index % 7)) / 100));
  const ticketTypes = repeat(Number(k), (index) => ({
    doubles: Math.floor((matchCount * (3 + (index % 5))) / 12),
    triples: Math.floor((matchCount * (4 + (index % 2) - (index % 3))) / 12),
    cost: 1 + index,
  }));
  return { matches, ticketTypes, budget: Number(S), prize: 1000n };
}
