/** How a match ends for the home team. On a printed ticket these are written 1, X and 2. */
export type Outcome = "win" | "tie" | "loss";

export const OUTCOMES: readonly Outcome[] = ["win", "tie", "loss"];

/** The chances of a match's outcomes: each from 0 to 1, summing to 1 within 1e-6. */
export interface Match {
  win: number;
  tie: number;
  loss: number;
}

/** A kind of ticket on sale. Matches that get no double or triple get a single. */
export interface TicketType {
  /** Exactly how many matches have two outcomes marked. */
  doubles: number;
  /** Exactly how many matches have all three outcomes marked. At most the number of matches − `doubles`. */
  triples: number;
  /** Whole coins, from 1 to 10^7. */
  cost: number;
}

/** One instance of the tote problem. */
export interface Problem {
  /** From 1 to 500 independent matches. */
  matches: readonly Match[];
  /** Up to 100,000 types; any number of each may be bought. */
  ticketTypes: readonly TicketType[];
  /** Whole coins to spend, from 0 to 10^9. */
  budget: number;
  /** Whole coins paid for each winning ticket, from 0 to 10^18. Use a bigint above 2^53. */
  prize: bigint | number;
}

/** A problem in a form that JSON can hold. `problemFromJson` converts it back. */
export interface ProblemJson extends Omit<Problem, "prize"> {
  /** The version of this form. `problemToJson` always writes it. */
  version?: 1;
  /** The prize in decimal digits, because a JSON number is rounded above 2^53. */
  prize: string;
}

/** Identical tickets of one type. */
export interface Purchase {
  /** An index into `Problem.ticketTypes`, from 0. */
  ticketType: number;
  /** How many to buy: at least 1. */
  count: number;
  /** The chance that such a ticket wins. */
  winProbability: number;
  /** For each match, the outcomes to mark, in the order win, tie, loss. */
  marks: Outcome[][];
}

/** A best plan and what it earns. */
export interface Solution {
  /** The expected payout in coins. What the tickets cost is not subtracted. */
  expectedPrize: number;
  /** What the purchases cost together: at most the budget. */
  spent: number;
  /** The tickets to buy, in the order of their types. Empty when nothing is affordable. */
  purchases: Purchase[];
}
