import { checkList, checkObject, checkWholeNumber, refusal } from "../faults.ts";
import { LIMITS } from "../limits.ts";
import { OUTCOMES, type Problem, type Purchase } from "../problem/model.ts";
import { checkProblem } from "../problem/rules.ts";

/** Identical tickets that a user has marked. The marks may be wrong for the ticket type. */
export type Tickets = Omit<Purchase, "winProbability">;

/** What some tickets earn, and whether they are allowed. */
export interface Appraisal {
  /** The expected prize of the tickets whose marks are valid for their type. Other tickets earn nothing. */
  expectedPrize: number;
  spent: number;
  isAffordable: boolean;
  /** One result for each `Tickets` given. `blanks` counts the matches with no outcome marked. */
  tickets: { blanks: number; doubles: number; triples: number; fitsType: boolean; winProbability: number }[];
}

export function checkTickets(problem: Problem, tickets: readonly Tickets[]): void {
  checkProblem(problem);
  checkList("tickets", tickets, 0, LIMITS.ticketTypes);
  for (const [index, entry] of tickets.entries()) {
    const field = `tickets[${index}]`;
    checkObject(field, entry);
    checkWholeNumber(`${field}.ticketType`, entry.ticketType, 0, problem.ticketTypes.length - 1);
    checkWholeNumber(`${field}.count`, entry.count, 0, LIMITS.budget);
    checkList(`${field}.marks`, entry.marks, problem.matches.length, problem.matches.length);
    for (const [match, outcomes] of entry.marks.entries()) {
      const validOutcomes =
        Array.isArray(outcomes) && OUTCOMES.filter((outcome) => outcomes.includes(outcome));
      if (validOutcomes && validOutcomes.length === outcomes.length) continue;
      const fault = { code: "wrong-type", expected: "an array of different outcomes" };
      throw refusal(`${field}.marks[${match}]`, fault, outcomes);
    }
  }
}

/**
 * Computes what a learner's tickets earn, in O(n) for each element of `tickets`. If the marks are wrong for a
 * type, or the plan is over the budget, it reports that in the result and does not throw.
 *
 * @throws {InputError} if the problem or an element of `tickets` is malformed.
 */
export function appraise(problem: Problem, tickets: readonly Tickets[]): Appraisal {
  checkTickets(problem, tickets);
  let expectedWins = 0;
  let spent = 0;
  const ticketResults = tickets.map(({ ticketType, count, marks }) => {
    const type = problem.ticketTypes[ticketType]!;
    const countMatchesWith = (markCount: number): number =>
      marks.filter((outcomes) => outcomes.length === markCount).length;
    const [blanks, doubles, triples] = [countMatchesWith(0), countMatchesWith(2), countMatchesWith(3)];
    const fitsType = blanks === 0 && doubles === type.doubles && triples === type.triples;
    const winProbability = problem.matches.reduce((chance, match, index) => {
      const markedChance = marks[index]!.reduce((sum, outcome) => sum + match[outcome], 0);
      return marks[index]!.length === 3 ? chance : chance * Math.min(1, markedChance);
    }, 1);
    if (fitsType) expectedWins += count * winProbability;
    spent += count * type.cost;
    return { blanks, doubles, triples, fitsType, winProbability };
  });
  return {
    expectedPrize: expectedWins * Number(problem.prize),
    spent,
    isAffordable: spent <= problem.budget,
    tickets: ticketResults,
  };
}
