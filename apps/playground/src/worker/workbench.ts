import { InputError, type Problem, parseProblem } from "@tote-solver/core";
import { type BudgetColumns, BudgetTable, MarkingTable } from "@tote-solver/core/tables";

/** The tables of the input that is being shown. */
export interface Workbench {
  input: string;
  problem: Problem;
  marking: MarkingTable;
  budget: BudgetTable;
  /** Stretches of the budget table around the cells visited lately, newest first. */
  tiles: ({ first: number } & BudgetColumns)[];
  /** Evenly spaced columns of the whole budget table. */
  overview?: BudgetColumns;
}

/** What can be drawn, and swept, while someone waits. */
const MOST = { matches: 100, "ticket types": 100, coins: 1_000_000 };

let current: Workbench | undefined;

export function readProblem(source: string | Uint8Array): Problem {
  const problem = parseProblem(source);
  const sizes = {
    matches: problem.matches.length,
    "ticket types": problem.ticketTypes.length,
    coins: problem.budget,
  };
  for (const name of ["matches", "ticket types", "coins"] as const) {
    if (sizes[name] <= MOST[name]) continue;
    const cause = `the playground draws up to ${MOST[name]} ${name}, found ${sizes[name]}; "tote solve" takes more`;
    throw new InputError("out-of-range", cause);
  }
  if (sizes["ticket types"] === 0)
    throw new InputError("out-of-range", "the playground needs at least one ticket type");
  return problem;
}

export function workbenchFor(input: string): Workbench {
  if (current?.input !== input) {
    const problem = readProblem(input);
    current = {
      input,
      problem,
      marking: new MarkingTable(problem),
      budget: new BudgetTable(problem),
      tiles: [],
    };
  }
  return current;
}
