import type { Outcome, Problem } from "@tote-solver/core";
import { MarkingTable } from "@tote-solver/core/tables";

/** The best single, double and triple on one match, in that order. */
export type Cover = { outcomes: Outcome[]; factor: number }[];

export function coversOf(problem: Problem, table = new MarkingTable(problem)): Cover[] {
  return problem.matches.map((_, index) =>
    table.cell(index + 1, 0, 0).options.map(({ outcomes, factor }) => ({ outcomes, factor })),
  );
}
