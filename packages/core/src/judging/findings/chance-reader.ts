/*
 * Measures the chance that a program computes for one ticket. It uses a "probe": an input with one ticket
 * type and a budget for one ticket, so that the output is chance × prize. A fault in buying can spoil a
 * probe, so several forms of probe are tried until one works on this program.
 */
import type { Problem } from "../../problem/model.ts";
import { PROBE_PRIZE, rightChance, type Ticket } from "../generators/one-ticket.ts";
import { matchesOf, repeat } from "../generators/parts.ts";
import { givesNumber, isRight, type Run } from "./run.ts";
import type { Runner } from "./runner.ts";

export interface ChanceRun extends Run {
  ticket: Ticket;
  /** The chance that the program computed, or NaN if it gave no number. */
  chance: number;
}

/** The shape of a probe: the ticket type is listed `copies` times, and the budget is `cost + spareCoins`. */
interface ProbeForm {
  copies: number;
  spareCoins: number;
  cost: number;
}

const PROBE_FORMS: readonly ProbeForm[] = [
  { copies: 1, spareCoins: 0, cost: 3 },
  { copies: 1, spareCoins: 1, cost: 3 },
  { copies: 3, spareCoins: 0, cost: 3 },
  { copies: 3, spareCoins: 1, cost: 3 },
  { copies: 1, spareCoins: 0, cost: 1 },
];

/** Below this chance, the usual prize gives an answer with too few digits, so `LARGE_PRIZE` is used. */
export const TINY_CHANCE = 1e-5;
export const LARGE_PRIZE = 987_654_321_987_654_321n;

export function ticketOf(matches: string, doubles: number, triples: number): Ticket {
  return { matches: matchesOf(matches), doubles, triples };
}

export function ticketsIn({ matches, ticketTypes }: Problem): Ticket[] {
  return ticketTypes.map(({ doubles, triples }) => ({ matches, doubles, triples }));
}

export class ChanceReader {
  readonly runner: Runner;
  readonly #form: ProbeForm;

  constructor(runner: Runner, form: ProbeForm) {
    this.runner = runner;
    this.#form = form;
  }

  /** Returns a reader whose form of probe works on this program, or undefined if no form does. */
  static async calibrate(runner: Runner): Promise<ChanceReader | undefined> {
    // Most programs get one of these tickets right, even if they choose their doubles and triples badly.
    const easyTickets = [
      ticketOf("0.7 0.2 0.1", 0, 0),
      ticketOf("1 0 0; 1 0 0", 0, 0),
      ticketOf("0.7 0.2 0.1", 0, 1),
      ticketOf("0.1 0.2 0.7", 1, 0),
    ];
    const readers = PROBE_FORMS.map((form) => new ChanceReader(runner, form));
    for (const ticket of easyTickets) {
      for (const reader of readers) if (isRight(await reader.read(ticket))) return reader;
    }
    // No probe gave a right answer. A reader is still usable if the chances that it measures depend on the
    // ticket, and not on the cost or the prize.
    for (const reader of readers) {
      const chances: number[] = [];
      for (const ticket of easyTickets) chances.push(await reader.confirmedChance(ticket));
      const errorRatios = easyTickets.map((ticket, index) =>
        (chances[index]! / rightChance(ticket)).toPrecision(3),
      );
      if (chances.every(Number.isFinite) && new Set(errorRatios).size > 1 && new Set(chances).size > 1)
        return reader;
    }
    return undefined;
  }

  problemFor({ matches, doubles, triples }: Ticket, prize: bigint, cost: number = this.#form.cost): Problem {
    const ticketTypes = repeat(this.#form.copies, () => ({ doubles, triples, cost }));
    return { matches, ticketTypes, budget: cost + this.#form.spareCoins, prize };
  }

  async read(ticket: Ticket, prize: bigint = prizeFor(ticket), cost?: number): Promise<ChanceRun> {
    const run = await this.runner.run(this.problemFor(ticket, prize, cost));
    return { ...run, ticket, chance: run.value / Number(prize) };
  }

  /** Measures the chance twice, with different costs, budgets and prizes. Returns NaN if the two differ. */
  async confirmedChance(ticket: Ticket): Promise<number> {
    const { chance } = await this.read(ticket);
    const prize = (prizeFor(ticket) * 7n) / 9n;
    const secondRun = await this.read(ticket, prize, this.#form.cost + 4);
    return givesNumber(secondRun, chance * Number(prize), 1e-4) ? chance : Number.NaN;
  }

  /** Measures the program's chance for each type. A nearly right chance is replaced by the right one. */
  async ownChances(problem: Problem, tolerance: number): Promise<number[]> {
    const chances: number[] = [];
    for (const ticket of ticketsIn(problem)) {
      const run = await this.read(ticket);
      chances.push(isRight(run, tolerance) ? rightChance(ticket) : run.chance);
    }
    return chances;
  }
}

function prizeFor(ticket: Ticket): bigint {
  return rightChance(ticket) < TINY_CHANCE ? LARGE_PRIZE : PROBE_PRIZE;
}
