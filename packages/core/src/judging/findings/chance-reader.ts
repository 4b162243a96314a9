/*
 * If one type is on sale and the budget buys one ticket, a program prints that ticket's chance times the prize. A fault
 * in buying can break such a probe, so several forms of it are tried, to find one that works on this program.
 */
import type { Problem } from "../../problem/model.ts";
import { PROBE_PRIZE, rightChance, type Ticket } from "../generators/one-ticket.ts";
import { matchesOf, repeat } from "../generators/parts.ts";
import { gives, isRight, type Run } from "./run.ts";
import type { Runner } from "./runner.ts";

export interface ChanceRun extends Run {
  ticket: Ticket;
  /** The chance that the program computed, or NaN if it gave no number. */
  chance: number;
}

/** The type is listed `copies` times, and the budget is its cost plus `spareCoins`. */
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

/** One ticket for each of the problem's types. */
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

  /** A reader that works on this program, if there is one. */
  static async calibrate(runner: Runner): Promise<ChanceReader | undefined> {
    // Most programs with a fault in marking still get one of these right.
    const easy = [
      ticketOf("0.7 0.2 0.1", 0, 0),
      ticketOf("1 0 0; 1 0 0", 0, 0),
      ticketOf("0.7 0.2 0.1", 0, 1),
      ticketOf("0.1 0.2 0.7", 1, 0),
    ];
    const readers = PROBE_FORMS.map((form) => new ChanceReader(runner, form));
    for (const ticket of easy) {
      for (const reader of readers) if (isRight(await reader.read(ticket))) return reader;
    }
    // If all are wrong, a reader still works if its numbers depend on the ticket, and not on the cost or the prize.
    for (const reader of readers) {
      const chances: number[] = [];
      for (const ticket of easy) chances.push(await reader.confirmedChance(ticket));
      const errors = easy.map((ticket, index) => (chances[index]! / rightChance(ticket)).toPrecision(3));
      if (chances.every(Number.isFinite) && new Set(errors).size > 1 && new Set(chances).size > 1)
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

  /** The program's chance, or NaN if a different cost, budget and prize give a different one. */
  async confirmedChance(ticket: Ticket): Promise<number> {
    const { chance } = await this.read(ticket);
    const prize = (prizeFor(ticket) * 7n) / 9n;
    const again = await this.read(ticket, prize, this.#form.cost + 4);
    return gives(again, chance * Number(prize), 1e-4) ? chance : Number.NaN;
  }

  /** The program's chance for each of a problem's types. One that is right within the tolerance is made exact. */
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
