import type { Outcome, Problem } from "@tote-solver/core";
import { MarkingTable } from "@tote-solver/core/tables";

/** One match's best single, double and triple. `factor` is the chance that one of `outcomes` happens. */
export type Cover = { outcomes: Outcome[]; factor: number }[];

export function coversOf(problem: Problem, table = new MarkingTable(problem)): Cover[] {
  return problem.matches.map((_, index) =>
    table.cell(index + 1, 0, 0).options.map(({ outcomes, factor }) => ({ outcomes, factor })),
  );
}
