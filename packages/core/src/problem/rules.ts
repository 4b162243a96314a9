import {
  checkList,
  checkObject,
  checkWholeNumber,
  type Fault,
  refusal,
  wholeNumberFault,
} from "../faults.ts";
import { LIMITS } from "../limits.ts";
import { type Match, OUTCOMES, type Problem, type ProblemJson, type TicketType } from "./model.ts";

/** 1e-6, plus a little for rounding errors, so that 0.333333 + 0.333333 + 0.333333 is accepted. */
const SUM_TOLERANCE = 1.000000001e-6;

export function probabilityFault(value: unknown): Fault | undefined {
  if (typeof value === "number" && value >= 0 && value <= 1) return undefined;
  const code = typeof value === "number" && !Number.isNaN(value) ? "out-of-range" : "not-a-number";
  return { code, expected: "a number from 0 to 1" };
}

export function probabilitySumFault({ win, tie, loss }: Match): Fault | undefined {
  const sum = win + tie + loss;
  if (Math.abs(sum - 1) <= SUM_TOLERANCE) return undefined;
  const found = `a sum of ${Number(sum.toPrecision(12))}`;
  return { code: "probability-sum", expected: "probabilities that sum to 1", found };
}

export function tooManyMarksFault({ doubles, triples }: TicketType, matchCount: number): Fault | undefined {
  if (doubles + triples <= matchCount) return undefined;
  const expected = `doubles + triples of at most ${matchCount}, the number of matches`;
  return { code: "too-many-marks", expected, found: `${doubles} + ${triples} = ${doubles + triples}` };
}

/** Checks a problem that was built in code. The rules are the same as for a parsed problem. */
export function checkProblem(problem: Problem | ProblemJson): void {
  checkObject("problem", problem);
  const { matches, ticketTypes, prize } = problem;
  checkList("matches", matches, 1, LIMITS.matches);
  checkList("ticketTypes", ticketTypes, 0, LIMITS.ticketTypes);
  checkWholeNumber("budget", problem.budget, 0, LIMITS.budget);
  const isDigits = typeof prize === "string" && /^\d{1,40}$/.test(prize);
  const fault = wholeNumberFault(isDigits ? BigInt(prize) : prize, 0, LIMITS.prize);
  if (fault) throw refusal("prize", fault, prize);
  // Indexed loops, because forEach would skip the holes of a sparse array.
  for (let index = 0; index < matches.length; index++) checkMatch(`matches[${index}]`, matches[index]!);
  for (let index = 0; index < ticketTypes.length; index++) {
    checkTicketType(`ticketTypes[${index}]`, ticketTypes[index]!, matches.length);
  }
}

function checkMatch(field: string, match: Match): void {
  checkObject(field, match);
  for (const outcome of OUTCOMES) {
    const fault = probabilityFault(match[outcome]);
    if (fault) throw refusal(`${field}.${outcome}`, fault, match[outcome]);
  }
  const fault = probabilitySumFault(match);
  if (fault) throw refusal(field, fault, match);
}

function checkTicketType(field: string, type: TicketType, matchCount: number): void {
  checkObject(field, type);
  checkWholeNumber(`${field}.doubles`, type.doubles, 0, matchCount);
  checkWholeNumber(`${field}.triples`, type.triples, 0, matchCount);
  checkWholeNumber(`${field}.cost`, type.cost, 1, LIMITS.cost);
  const fault = tooManyMarksFault(type, matchCount);
  if (fault) throw refusal(field, fault, type);
}
