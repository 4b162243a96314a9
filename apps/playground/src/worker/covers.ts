import type { Outcome, Problem } from "@tote-solver/core";
import { MarkingTable } from "@tote-solver/core/tables";

/**
 * The best ways to mark one match with 1, 2 and 3 outcomes (a single, a double and a triple), in that order.
 * `factor` is the probability that one of the marked outcomes happens.
 */
export type Cover = { outcomes: Outcome[]; factor: number }[];

export function coversOf(problem: Problem, table = new MarkingTable(problem)): Cover[] {
  return problem.matches.map((_, index) =>
    table.cell(index + 1, 0, 0).options.map(({ outcomes, factor }) => ({ outcomes, factor })),
  );
}
