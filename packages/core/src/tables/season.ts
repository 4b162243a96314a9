import { checkSeed, Random } from "../numbers/random.ts";
import type { Outcome, Problem } from "../problem/model.ts";
import { checkTickets, type Tickets } from "./tickets.ts";

/** One simulated round of the pool. */
export interface Round {
  /** How each match ended. */
  results: Outcome[];
  /** For each element of `tickets`, whether it won. */
  won: boolean[];
  payout: number;
  /** The average payout of this round and all earlier rounds. */
  averagePayout: number;
}

/**
 * Simulates an endless series of rounds with the same tickets. Each round draws random results from the
 * matches' probabilities, and the same seed gives the same results. A round takes O(n) for each element of
 * `tickets`.
 *
 * @param seed A whole number from 0 to 2^53 − 1.
 * @throws {InputError} at the first round, if an argument is malformed.
 */
export function* playSeason(
  problem: Problem,
  tickets: readonly Tickets[],
  seed: number,
): Generator<Round, never, void> {
  checkTickets(problem, tickets);
  checkSeed(seed);
  const random = new Random(`${seed} season`);
  const prize = Number(problem.prize);
  for (let round = 1, totalWins = 0; ; round++) {
    const results = problem.matches.map(({ win, tie, loss }): Outcome => {
      const randomPoint = random.fraction() * (win + tie + loss);
      if (randomPoint < win) return "win";
      return randomPoint < win + tie ? "tie" : "loss";
    });
    const won = tickets.map(({ marks }) => results.every((result, match) => marks[match]!.includes(result)));
    const winCount = tickets.reduce((sum, { count }, index) => sum + (won[index] ? count : 0), 0);
    totalWins += winCount;
    yield { results, won, payout: winCount * prize, averagePayout: (totalWins * prize) / round };
  }
}
