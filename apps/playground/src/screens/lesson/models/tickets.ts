/*
 * Here a ticket is a list with 0, 1 or 2 for each match, meaning a single, a double or a triple. Each mark covers
 * its match's most likely outcomes.
 */
import type { Outcome } from "@tote-solver/core";
import type { MarkingCell } from "@tote-solver/core/tables";
import { formatList, formatNumber, looksSame } from "../../../words/numbers.ts";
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

/** The ticket's chance as a product, such as "0.5 × 0.8 = 0.4". */
export function chanceArithmetic(tables: WholeTables, ticket: Ticket): string {
  const factors = factorsOf(tables, ticket).map((factor) => formatNumber(factor));
  return factors.length > 1
    ? `${factors.join(" × ")} = ${formatNumber(chanceOf(tables, ticket))}`
    : (factors[0] ?? "1");
}

export function describeTicket(ticket: Ticket): string {
  const wideMarks = ticket.flatMap((mark, match) =>
    mark > 0 ? `a ${MARKS[mark]} on match ${match + 1}` : [],
  );
  if (wideMarks.length > 0) return formatList(wideMarks);
  return ticket.length === 1 ? "a single on match 1" : "singles only";
}

/** Follows the best options back through the marking table, and lists the cells down to the base case. */
export function tracebackFrom(
  tables: WholeTables,
  matches: number,
  doubles: number,
  triples: number,
): MarkingCell[] {
  const cell = tables.marking[matches]![doubles]![triples]!;
  const source = cell.winner?.source;
  return source ? [cell, ...tracebackFrom(tables, matches - 1, source.doubles, source.triples)] : [cell];
}

export function bestTicket(tables: WholeTables, matches: number, doubles: number, triples: number): number[] {
  return tracebackFrom(tables, matches, doubles, triples)
    .flatMap(({ winner }) => (winner ? MARKS.indexOf(winner.mark) : []))
    .reverse();
}

/**
 * Moves the ticket's only double (`mark` = 1) or only triple (`mark` = 2) to `match`, by swapping it with the
 * mark that is on that match.
 */
export function moveMark(ticket: Ticket, match: number, mark: number): number[] {
  return ticket.map((other, index) => (index === match ? mark : other === mark ? ticket[match]! : other));
}

/**
 * Tries every move of the double or the triple, and returns the ticket with the smallest improvement. That
 * shows the learner that `ticket` is not the best, but reveals little of the solution.
 */
export function slightlyBetterTicket(tables: WholeTables, ticket: Ticket): Ticket | undefined {
  const chance = chanceOf(tables, ticket);
  return [...ticket.keys()]
    .flatMap((match) => [moveMark(ticket, match, 1), moveMark(ticket, match, 2)])
    .sort((a, b) => chanceOf(tables, a) - chanceOf(tables, b))
    .find((other) => chanceOf(tables, other) > chance && !looksSame(chanceOf(tables, other), chance));
}
