import { refusal } from "../faults.ts";
import type { Problem, ProblemJson } from "./model.ts";
import { checkProblem } from "./rules.ts";

/**
 * Returns a copy of the problem that `JSON.stringify` can write exactly: its prize is a string of digits. The
 * time is in proportion to the problem's size.
 *
 * @throws {InputError} if the problem breaks a rule or a limit.
 */
export function problemToJson(problem: Problem): ProblemJson {
  const copy = problemFromJson(problem);
  return { version: 1, ...copy, prize: String(copy.prize) };
}

/**
 * Checks a value from `JSON.parse` and copies it into a `Problem`, whose prize is a bigint. The prize may be
 * given as digits in a string or as a whole number, and the version may be left out.
 *
 * @throws {InputError} if the value is not a problem, or is of a later version.
 */
export function problemFromJson(value: unknown): Problem {
  const { version = 1 } = (value ?? {}) as { version?: unknown };
  if (version !== 1) throw refusal("version", { code: "out-of-range", expected: "1" }, version);
  const problem = value as ProblemJson;
  checkProblem(problem);
  return {
    matches: problem.matches.map(({ win, tie, loss }) => ({ win, tie, loss })),
    ticketTypes: problem.ticketTypes.map(({ doubles, triples, cost }) => ({ doubles, triples, cost })),
    budget: problem.budget,
    prize: BigInt(problem.prize),
  };
}
