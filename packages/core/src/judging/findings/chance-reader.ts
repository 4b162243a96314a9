/*
 * With one type on sale and the coins for one ticket, a program prints one cell of its marking table. But a
 * fault in buying can spoil any one way of asking, so a way is used only once it has given a right chance.
 */

import type { Match, Problem, TicketType } from "../../problem/model.ts";
import { rightChance, type Ticket } from "../generators/one-ticket.ts";
import { problemOf, repeat } from "../generators/parts.ts";
import { type Lab, PRIZE, type Seen, shows } from "./lab.ts";

export interface Reading {
  seen: Seen;
  /** The chance that the program believes; NaN if it gave no number. */
  chance: number;
}

/** How often the type is listed, and whether a coin is left over. */
interface Way {
  copies: number;
  spare: number;
  cost: number;
}

const WAYS: readonly Way[] = [
  { copies: 1, spare: 0, cost: 3 },
  { copies: 1, spare: 1, cost: 3 },
  { copies: 3, spare: 0, cost: 3 },
  { copies: 3, spare: 1, cost: 3 },
  { copies: 1, spare: 0, cost: 1 },
];

/** For a chance so small that the usual prize would leave too few digits. */
export const LARGE_PRIZE = 987_654_321_987_654_321n;

export function ticketOf(matches: string, doubles: number, triples: number): Ticket {
  return { matches: problemOf(1, 1, matches, "").matches, doubles, triples };
}

export class ChanceReader {
  readonly #lab: Lab;
  readonly #way: Way;

  constructor(lab: Lab, way: Way) {
    this.#lab = lab;
    this.#way = way;
  }

  /** A reader that works on this program, if there is one. */
  static async calibrate(lab: Lab): Promise<ChanceReader | undefined> {
    // Few faults in marking spoil all of these.
    const easy = [
      ticketOf("0.7 0.2 0.1", 0, 0),
      ticketOf("1 0 0; 1 0 0", 0, 0),
      ticketOf("0.7 0.2 0.1", 0, 1),
      ticketOf("0.1 0.2 0.7", 1, 0),
    ];
    const readers = WAYS.map((way) => new ChanceReader(lab, way));
    for (const ticket of easy) {
      for (const reader of readers) {
        const { seen } = await reader.read(ticket);
        if (shows(seen, seen.right)) return reader;
      }
    }
    // Even so, chances that follow the ticket and nothing else are the program's own.
    for (const reader of readers) {
      const chances: number[] = [];
      for (const ticket of easy) chances.push(await reader.confirmed(ticket));
      const errors = easy.map((ticket, index) => (chances[index]! / rightChance(ticket)).toPrecision(3));
      if (chances.every(Number.isFinite) && new Set(errors).size > 1 && new Set(chances).size > 1)
        return reader;
    }
    return undefined;
  }

  problemFor({ matches, doubles, triples }: Ticket, prize: bigint, cost: number = this.#way.cost): Problem {
    const { copies, spare } = this.#way;
    return {
      matches,
      ticketTypes: repeat(copies, () => ({ doubles, triples, cost })),
      budget: cost + spare,
      prize,
    };
  }

  async read(ticket: Ticket, prize: bigint = prizeFor(ticket), cost?: number): Promise<Reading> {
    const seen = await this.#lab.see(this.problemFor(ticket, prize, cost));
    return { seen, chance: seen.value / Number(prize) };
  }

  /** The chance, if another cost, budget and prize give the same one; and else NaN. */
  async confirmed(ticket: Ticket): Promise<number> {
    const { chance } = await this.read(ticket);
    const prize = (prizeFor(ticket) * 7n) / 9n;
    const { seen } = await this.read(ticket, prize, this.#way.cost + 4);
    return shows(seen, chance * Number(prize), 1e-4) ? chance : Number.NaN;
  }

  /** The program's own chance for each of a problem's types. One that is right to its last digit counts as right. */
  async ownChances({ matches, ticketTypes }: Problem, tolerance: number): Promise<number[]> {
    const chances: number[] = [];
    for (const type of ticketTypes) {
      const ticket = ticketFor(matches, type);
      const { seen, chance } = await this.read(ticket);
      chances.push(shows(seen, seen.right, tolerance) ? rightChance(ticket) : chance);
    }
    return chances;
  }
}

export function ticketFor(matches: readonly Match[], { doubles, triples }: TicketType): Ticket {
  return { matches, doubles, triples };
}

function prizeFor(ticket: Ticket): bigint {
  return rightChance(ticket) < 1e-5 ? LARGE_PRIZE : PRIZE;
}
