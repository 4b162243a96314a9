/* Tests that are the same for every seed. A "trap" is built to catch one kind of wrong solution. */
import type { Match, Problem } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import { matchOf, problemOf, repeat } from "./parts.ts";

export const SAMPLES: Record<string, () => Problem> = {
  "sample-1": () => problemOf(10, 10, "0.5 0.3 0.2; 0.8 0.2 0", "0 0 4; 1 0 6"),
  "sample-2": () =>
    problemOf(1000, 10_000, "1 0 0; 0.5 0.5 0; 0.3 0.4 0.3", "0 0 100; 1 0 200; 1 1 300; 1 2 400"),
};

export const SMALL_TRAPS: Record<string, () => Problem> = {
  "smallest-input": () => problemOf(1, 1, "0 0 1", "0 0 1"),
  "nothing-affordable": () => problemOf(10, 7, "0.2 0.7 0.1; 0.3 0.3 0.4", "1 1 11; 0 0 1000000"),
  "doubles-on-zeros": () => problemOf(7, 2n ** 31n, "1 0 0; 0 1 0; 0 0.5 0.5", "3 0 2; 0 3 5"),
  "favourite-in-any-column": () =>
    problemOf(
      9,
      1000,
      "0.6 0.3 0.1; 0.7 0.1 0.2; 0.4 0.5 0.1; 0.1 0.8 0.1; 0.3 0.2 0.5; 0.1 0.3 0.6",
      "6 0 8; 0 0 1",
    ),
  "best-rate-misleads": () => problemOf(10, 2n ** 32n + 5n, "0.1 0.7 0.2", "0 1 11; 1 0 6; 0 0 5"),
  "one-coin-short": () => problemOf(23, 100, "0.25 0.35 0.4; 0.5 0.1 0.4", "1 0 6; 0 2 16; 0 0 4"),
  "repeated-types": () =>
    problemOf(
      47,
      2n ** 53n + 1n,
      "0.2 0.5 0.3; 0.3 0.3 0.4; 0.9 0.1 0",
      "1 1 19; 0 0 3; 1 0 8; 1 1 8; 0 1 8; 1 1 24; 1 0 3; 0 0 3",
    ),
  // The answer is 1.000000005. With eight decimals, or nine digits, the error is five times the tolerance.
  "ninth-decimal": () => problemOf(1, 3, "0.5 0.25 0.25; 0.13333333 0.2 0.66666667", "0 0 1"),
  "answer-below-one": () => problemOf(1, 1, "0.25 0.5 0.25; 0.00000001 0.30864196 0.69135803", "0 0 1"),
  "marks-need-three-way-swap": () =>
    problemOf(
      1,
      1_000_000,
      "0.45 0.42 0.13; 0.3 0.2 0.5; 0.25 0.53 0.22; 0.08 0.88 0.04; 0.66 0.26 0.08; 0.36 0.64 0",
      "2 1 1",
    ),
  // The best plan beats the greedy plan by 2.5e-9 of the answer, which is just above the tolerance.
  "near-tie": () => problemOf(13, CONTEST.prize, "0.99999999 0.00000001 0", "0 0 3; 1 0 4"),
};

const evenMatches = (matchCount: number): Match[] =>
  repeat(matchCount, () => matchOf(0.33333333, 0.33333334));

/** Every chance is near 3^-matchCount, but the prize is so large that the answer is not near 0. */
function tinyChances(matchCount: number, budget: number): Problem {
  return problemOf(budget, CONTEST.prize, evenMatches(matchCount), "0 0 2; 1 0 3; 0 1 7");
}

export const LARGE_TRAPS: Record<string, () => Problem> = {
  "chances-near-1e-19": () => tinyChances(40, 1001),
  "chances-near-1e-31": () => tinyChances(66, 999_998),
  "smallest-answer": () => problemOf(CONTEST.budget, 1, evenMatches(100), "0 0 1000000"),
  "largest-answer": () => problemOf(CONTEST.budget, CONTEST.prize, evenMatches(100), "0 100 1"),
  // The best plan buys only the type with the second-best chance per coin, so it is far from the greedy plan.
  "best-rate-never-bought": () =>
    problemOf(999_999, 1_000_003, "0.9990011 0.0009989 0", "0 0 1000; 1 0 1001"),
  "fifteen-types-bought": () => ({
    matches: repeat(14, () => matchOf(0.3, 0.4)),
    ticketTypes: repeat(15, (triples) => ({ doubles: 0, triples, cost: 2 ** triples })),
    budget: 2 ** 15 - 1,
    prize: 999_999_937n,
  }),
  "exact-ties": () => ({
    matches: repeat(100, () => matchOf(0.25, 0.25)),
    // A double multiplies both the chance and the cost by 3/2, and a triple multiplies both by 2.
    ticketTypes: repeat(100, (index) => {
      const doubles = index % 10;
      const triples = Math.floor(index / 10) % 6;
      return { doubles, triples: triples + 60, cost: 3 ** doubles * 2 ** (9 - doubles + triples) };
    }),
    budget: 923_693,
    prize: CONTEST.prize,
  }),
};
