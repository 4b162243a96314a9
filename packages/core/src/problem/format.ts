import { checkObject, refusal } from "../faults.ts";
import { formatDecimal, parseDecimal, shortestDecimal } from "../numbers/decimal.ts";
import { OUTCOMES, type Problem, type Solution } from "./model.ts";
import { checkProblem } from "./rules.ts";

/** A decimal with at most this many digits is unchanged after conversion to a 64-bit float and back. */
const SIGNIFICANT_DIGITS = 15;

/**
 * Writes a problem in the contest's file format. `parseProblem` reads it back unchanged, with the prize
 * as a bigint. Takes time in proportion to the text.
 *
 * @throws {InputError} if the problem breaks a rule or a limit.
 */
export function formatProblem(problem: Problem): string {
  checkProblem(problem);
  const { matches, ticketTypes, budget, prize } = problem;
  const rows = [
    [matches.length, ticketTypes.length, budget, BigInt(prize)],
    ...matches.map((match) => OUTCOMES.map((outcome) => formatDecimal(shortestDecimal(match[outcome])))),
    ...ticketTypes.map(({ doubles, triples, cost }) => [doubles, triples, cost]),
  ];
  return rows.map((row) => `${row.join(" ")}\n`).join("");
}

/**
 * Writes the expected prize as a plain decimal of up to 15 significant digits: `"10.4"`, never `"1e+24"`.
 *
 * @throws {InputError} if `expectedPrize` is negative or not a finite number.
 */
export function formatAnswer(solution: Solution): string {
  checkObject("solution", solution);
  const { expectedPrize } = solution;
  if (!Number.isFinite(expectedPrize) || expectedPrize < 0) {
    throw refusal(
      "expectedPrize",
      { code: "out-of-range", expected: "a finite number from 0" },
      expectedPrize,
    );
  }
  return formatDecimal(parseDecimal(expectedPrize.toPrecision(SIGNIFICANT_DIGITS)));
}
