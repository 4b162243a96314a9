/** The contest's own limits. Each count, cost and prize is also at least 1. */
export const CONTEST = {
  matches: 100,
  ticketTypes: 100,
  budget: 1_000_000,
  cost: 1_000_000,
  prize: 1_000_000_000_000_000_000n,
  decimals: 8,
  /** Probabilities are multiples of 1 / grid. */
  grid: 100_000_000,
  /** An answer is accepted if its absolute or relative error is at most 10^-toleranceDigits. */
  toleranceDigits: 9,
} as const;

/** The prize goes far above this, so a program that holds it in a 32-bit integer fails. */
export const LARGEST_INT32 = 2n ** 31n - 1n;
