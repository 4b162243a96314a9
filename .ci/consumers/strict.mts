import {
  InputError,
  type KnapsackItem,
  type KnapsackResult,
  type Outcome,
  type Problem,
  solve,
  solveExact,
  unboundedKnapsack,
} from "@tote-solver/core";
import { diagnose, type Mistake } from "@tote-solver/core/judging";
import { type MarkingCell, MarkingTable } from "@tote-solver/core/tables";

const problem: Problem = { matches: [{ win: 1, tie: 0, loss: 0 }], ticketTypes: [], budget: 1, prize: 1n };

export const marks: Outcome[][] | undefined = solve(problem).purchases[0]?.marks;
export const digits: string = solveExact(problem).exactPrize;
export const counts: number[] = unboundedKnapsack([{ cost: 1, value: 1 }], 1).counts;
export const items: KnapsackItem[] = [{ cost: 1, value: 1 }];
export const named: KnapsackResult = unboundedKnapsack([{ cost: 1, value: 1, name: "bolt" }, ...items], 1);
export const cell: MarkingCell = new MarkingTable(problem).cell(1, 0, 0);
export const mistake: Mistake | undefined = diagnose([{ problem, answer: "0", output: "0" }]);
export const lineOf = (error: unknown): number | undefined =>
  error instanceof InputError ? error.line : undefined;

// @ts-expect-error: the types are real, not `any`
solve({ ...problem, budget: "1" });
