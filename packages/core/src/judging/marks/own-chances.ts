/*
 * Every answer depends on the tickets' chances, so a program that computes wrong chances would fail every
 * group of tests. To count that fault only once, such a program is judged on its "own chances": the chances
 * that it computes, right or wrong.
 */
import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import type { RunProgram } from "../findings/model.ts";
import { buyingTest, REPRICEABLE_LABELS } from "../generators/buying-tests.ts";
import { oneTicketProblem, PROBE_PRIZE, rightChance, type Ticket } from "../generators/one-ticket.ts";
import { type UnpricedType, unpricedTypesOn } from "../generators/parts.ts";
import { labelOf } from "../generators/suite.ts";
import { KNOWN_MISTAKES } from "../mistakes/catalogue.ts";
import { answerForChances, type Bug, isUsableChance } from "../mistakes/simulate.ts";
import { isAccepted, isClose, numbersIn, printedCloseAnswer } from "../trial-output.ts";
import type { GroupName } from "./groups.ts";

/**
 * The result of the buying tests on a program's own chances. It is "undecided" if a program that buys wrongly
 * could pass them too.
 */
export type BuyingRetest = "not-run" | "passed" | "failed" | "undecided";

export class OwnChances {
  readonly #runProgram: RunProgram;
  readonly #chanceByInput = new Map<string, number>();

  constructor(run: RunProgram) {
    this.#runProgram = run;
  }

  /**
   * Runs the buying tests again, with their costs computed from the program's chances. With wrong chances, a
   * wrong way of buying may pass by luck. So the tests count only if they still reject every known mistake in
   * buying.
   */
  async retestBuying(tests: readonly { name: string; problem: Problem }[]): Promise<BuyingRetest> {
    const problems: Problem[] = [];
    for (const test of tests) {
      const problem = await this.#repriceTest(labelOf(test.name), test.problem);
      if (!problem) return "undecided";
      if (!(await this.passes(problem, "buying"))) return "failed";
      problems.push(problem);
    }
    for (const bug of KNOWN_MISTAKES.flatMap(({ stage, bugs }) => (stage === "buying" ? bugs : [])))
      if (!(await this.#isBugDetected(bug, problems))) return "undecided";
    return "passed";
  }

  /** Whether the program gives the best answer for its own chances, as exactly as this group requires. */
  async passes(problem: Problem, group: GroupName): Promise<boolean> {
    const answer = await this.#ownAnswer(problem);
    if (Number.isNaN(answer)) return false;
    const trial = await this.#runProgram(formatProblem(problem), false);
    return group === "precision" ? isAccepted(trial, String(answer)) : printedCloseAnswer(trial, answer);
  }

  /** Rebuilds the test with costs for the program's chances. Returns undefined if no chance is above 0. */
  async #repriceTest(label: string, problem: Problem): Promise<Problem | undefined> {
    if (!REPRICEABLE_LABELS.includes(label)) return problem;
    const { matches } = problem;
    const types: UnpricedType[] = [];
    for (const type of unpricedTypesOn(matches)) {
      const chance = await this.#chanceOf({ ...type, matches });
      if (chance > 0) types.push({ ...type, chance });
    }
    return types.length > 0 ? buyingTest(label, matches, types) : undefined;
  }

  async #isBugDetected(bug: Bug, problems: readonly Problem[]): Promise<boolean> {
    for (const problem of problems)
      if (!isClose(await this.#ownAnswer(problem, bug), await this.#ownAnswer(problem))) return true;
    return false;
  }

  /** Returns the answer for the program's own chances, or NaN if one of them cannot be measured. */
  async #ownAnswer(problem: Problem, bug?: Bug): Promise<number> {
    const chances: number[] = [];
    for (const { doubles, triples, cost } of problem.ticketTypes) {
      const ticket = { matches: problem.matches, doubles, triples };
      chances.push(cost > problem.budget ? 0 : await this.#chanceOf(ticket));
    }
    return chances.some(Number.isNaN) ? Number.NaN : answerForChances(problem, chances, bug);
  }

  /** Measures the program's chance, or returns NaN. A nearly right chance is replaced by the right one. */
  async #chanceOf(ticket: Ticket): Promise<number> {
    const input = formatProblem(oneTicketProblem(ticket, PROBE_PRIZE));
    if (!this.#chanceByInput.has(input)) {
      const trial = await this.#runProgram(input, false);
      const correctChance = rightChance(ticket);
      const printedChance = (numbersIn(trial)[0]?.value ?? Number.NaN) / Number(PROBE_PRIZE);
      const ownChance = isUsableChance(printedChance) ? printedChance : Number.NaN;
      this.#chanceByInput.set(
        input,
        printedCloseAnswer(trial, correctChance * Number(PROBE_PRIZE)) ? correctChance : ownChance,
      );
    }
    return this.#chanceByInput.get(input)!;
  }
}
