import { checkList, checkObject, checkWholeNumber, refusal } from "../faults.ts";
import { LIMITS } from "../limits.ts";
import { OUTCOMES, type Problem, type Purchase } from "../problem/model.ts";
import { checkProblem } from "../problem/rules.ts";

/** Identical tickets that someone has marked. The marks may not fit the type. */
export type Tickets = Omit<Purchase, "winProbability">;

/** What some tickets earn, and whether they are allowed. */
export interface Appraisal {
  /** Counts only the tickets that fit their types. */
  expectedPrize: number;
  spent: number;
  isAffordable: boolean;
  /** For each entry: the counts of its marks, whether they fit its type, and its chance of winning. */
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
    for (const [match, marked] of entry.marks.entries()) {
      const known = Array.isArray(marked) && OUTCOMES.filter((outcome) => marked.includes(outcome));
      if (known && known.length === marked.length) continue;
      const fault = { code: "wrong-type", expected: "an array of different outcomes" };
      throw refusal(`${field}.marks[${match}]`, fault, marked);
    }
  }
}

/**
 * Computes what a learner's tickets earn, in O(n) for each entry. Marks that do not fit a type, or a plan over the
 * budget, are reported in the result and do not throw.
 *
 * @throws {InputError} if the problem or an entry is malformed.
 */
export function appraise(problem: Problem, tickets: readonly Tickets[]): Appraisal {
  checkTickets(problem, tickets);
  let wins = 0;
  let spent = 0;
  const appraised = tickets.map(({ ticketType, count, marks }) => {
    const type = problem.ticketTypes[ticketType]!;
    const withSize = (size: number): number => marks.filter((marked) => marked.length === size).length;
    const [blanks, doubles, triples] = [withSize(0), withSize(2), withSize(3)];
    const fitsType = blanks === 0 && doubles === type.doubles && triples === type.triples;
    const winProbability = problem.matches.reduce((chance, match, index) => {
      const covered = marks[index]!.reduce((sum, outcome) => sum + match[outcome], 0);
      return marks[index]!.length === 3 ? chance : chance * Math.min(1, covered);
    }, 1);
    if (fitsType) wins += count * winProbability;
    spent += count * type.cost;
    return { blanks, doubles, triples, fitsType, winProbability };
  });
  return {
    expectedPrize: wins * Number(problem.prize),
    spent,
    isAffordable: spent <= problem.budget,
    tickets: appraised,
  };
}
