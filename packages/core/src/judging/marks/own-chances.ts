/*
 * The one follow-through rule. Every answer passes through the marking table, so no test can keep every fault in
 * marking out of the other groups. A program that has lost marking is therefore judged there on its own chances.
 */
import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import { checkAnswer } from "../check.ts";
import type { RunProgram } from "../findings/model.ts";
import { buyingTest, PRICED_LABELS } from "../generators/buying-tests.ts";
import { oneTicket, rightChance, type Ticket } from "../generators/one-ticket.ts";
import { type Offer, offersOn } from "../generators/parts.ts";
import { labelOf } from "../generators/suite.ts";
import { isClose, isCloseEnough, numbersIn } from "../generous-reading.ts";
import { payout, type Slip } from "../mistakes/attempt.ts";
import { CATALOGUE } from "../mistakes/catalogue.ts";

const PRIZE = 987_654_321n;
/** No sum or product of a few chances comes near it, and the knapsack stays finite. */
const LARGEST_CHANCE = 1e9;

export type FollowThrough = "passes" | "fails" | "cannot-tell";

export class OwnChances {
  readonly #run: RunProgram;
  readonly #chances = new Map<string, number>();

  constructor(run: RunProgram) {
    this.#run = run;
  }

  /**
   * Sets the buying tests again, with their costs made from the program's chances. Wrong chances could let a wrong
   * buyer pass by luck, so the tests count only if they still reject every known mistake in buying.
   */
  async judgeBuying(tests: readonly { name: string; problem: Problem }[]): Promise<FollowThrough> {
    const problems: Problem[] = [];
    for (const { name, problem } of tests) {
      const own = PRICED_LABELS.includes(labelOf(name)) ? await this.#repriced(name, problem) : problem;
      if (!own) return "cannot-tell";
      if (!(await this.passes(own, false))) return "fails";
      problems.push(own);
    }
    for (const slip of CATALOGUE.flatMap(({ stage, slips }) => (stage === "buying" ? slips : [])))
      if (!(await this.#rejects(slip, problems))) return "cannot-tell";
    return "passes";
  }

  /** Whether the program's answer is the best that its own chances allow. */
  async passes(problem: Problem, isStrict: boolean): Promise<boolean> {
    const answer = await this.#answerTo(problem);
    if (Number.isNaN(answer)) return false;
    const trial = await this.#run(formatProblem(problem), false);
    return isStrict
      ? trial.ending === "finished" && checkAnswer(trial.output, String(answer)).verdict === "AC"
      : isCloseEnough(trial, answer);
  }

  async #repriced(name: string, { matches }: Problem): Promise<Problem | undefined> {
    const offers: Offer[] = [];
    for (const offer of offersOn(matches)) {
      const chance = await this.#chanceOf({ ...offer, matches });
      if (chance > 0) offers.push({ ...offer, chance });
    }
    return offers.length > 0 ? buyingTest(labelOf(name), matches, offers) : undefined;
  }

  async #rejects(slip: Slip, problems: readonly Problem[]): Promise<boolean> {
    for (const problem of problems)
      if (!isClose(await this.#answerTo(problem, slip), await this.#answerTo(problem))) return true;
    return false;
  }

  async #answerTo(problem: Problem, slip: Slip = {}): Promise<number> {
    const items = [];
    for (const { doubles, triples, cost } of problem.ticketTypes) {
      const ticket = { matches: problem.matches, doubles, triples };
      items.push({ cost, value: cost > problem.budget ? 0 : await this.#chanceOf(ticket) });
    }
    return items.some(({ value }) => Number.isNaN(value)) ? Number.NaN : payout(slip, items, problem);
  }

  /** What the program pays for this ticket alone, or NaN. A chance that is close to right counts as right. */
  async #chanceOf(ticket: Ticket): Promise<number> {
    const input = formatProblem(oneTicket(ticket, PRIZE));
    if (!this.#chances.has(input)) {
      const trial = await this.#run(input, false);
      const right = rightChance(ticket);
      const own = (numbersIn(trial)[0]?.value ?? Number.NaN) / Number(PRIZE);
      const usable = own >= 0 && own < LARGEST_CHANCE ? own : Number.NaN;
      this.#chances.set(input, isCloseEnough(trial, right * Number(PRIZE)) ? right : usable);
    }
    return this.#chances.get(input)!;
  }
}
