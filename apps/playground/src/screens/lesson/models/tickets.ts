/* A ticket here is a list with 0, 1 or 2 for each match: a single, a double or a triple, on the likeliest outcomes. */
import type { Outcome } from "@tote-solver/core";
import type { MarkingCell } from "@tote-solver/core/tables";
import { listed, looksSame, short } from "../../../words/numbers.ts";
import { MARKS } from "../../../words/signs.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";

export type Ticket = readonly number[];

export function outcomesOf({ covers }: WholeTables, ticket: Ticket): Outcome[][] {
  return ticket.map((mark, match) => covers[match]![mark]!.outcomes);
}

function factorsOf({ covers }: WholeTables, ticket: Ticket): number[] {
  return ticket.map((mark, match) => covers[match]![mark]!.factor);
}

export function chanceOf(tables: WholeTables, ticket: Ticket): number {
  return factorsOf(tables, ticket).reduce((product, factor) => product * factor, 1);
}

/** "0.5 × 0.8 = 0.4". */
export function workingOf(tables: WholeTables, ticket: Ticket): string {
  const factors = factorsOf(tables, ticket).map((factor) => short(factor));
  return factors.length > 1
    ? `${factors.join(" × ")} = ${short(chanceOf(tables, ticket))}`
    : (factors[0] ?? "1");
}

export function describe(ticket: Ticket): string {
  const wide = ticket.flatMap((mark, match) => (mark > 0 ? `a ${MARKS[mark]} on match ${match + 1}` : []));
  if (wide.length > 0) return listed(wide);
  return ticket.length === 1 ? "a single on match 1" : "singles only";
}

/** The cells from this one back to layer 0. */
export function pathFrom(
  tables: WholeTables,
  matches: number,
  doubles: number,
  triples: number,
): MarkingCell[] {
  const cell = tables.marking[matches]![doubles]![triples]!;
  const source = cell.winner?.source;
  return source ? [cell, ...pathFrom(tables, matches - 1, source.doubles, source.triples)] : [cell];
}

export function bestTicket(tables: WholeTables, matches: number, doubles: number, triples: number): number[] {
  return pathFrom(tables, matches, doubles, triples)
    .flatMap(({ winner }) => (winner ? MARKS.indexOf(winner.mark) : []))
    .reverse();
}

/** Moves the ticket's one mark of this kind. If the other wide mark was there, the two change places. */
export function placed(ticket: Ticket, match: number, mark: number): number[] {
  return ticket.map((other, index) => (index === match ? mark : other === mark ? ticket[match]! : other));
}

/** The least improvement that is one move away, which refutes a ticket and leaves most to find. */
export function betterNeighbour(tables: WholeTables, ticket: Ticket): Ticket | undefined {
  const chance = chanceOf(tables, ticket);
  return [...ticket.keys()]
    .flatMap((match) => [placed(ticket, match, 1), placed(ticket, match, 2)])
    .sort((a, b) => chanceOf(tables, a) - chanceOf(tables, b))
    .find((other) => chanceOf(tables, other) > chance && !looksSame(chanceOf(tables, other), chance));
}
