import type { Match, Outcome, TicketType } from "@tote-solver/core";
import type { MarkingCell } from "@tote-solver/core/tables";
import { tablesFor } from "./table-cache.ts";

export type MarkingCursor = [matches: number, doubles: number, triples: number];

/** Everything that one picture of the marking table needs. One call returns it, so it never mixes inputs. */
export interface MarkingFrame {
  matchCount: number;
  cell: MarkingCell;
  /** The match that this layer adds. */
  match: Match | undefined;
  layer: Float64Array;
  previousLayer: Float64Array | undefined;
  /** The smallest value in the whole table. */
  minValue: number;
  onSale: (TicketType & { chance: number })[];
  /** Only for a cell of the last layer: the cells of its traceback, and each match's marked outcomes. */
  trace?: { path: MarkingCursor[]; marks: Outcome[][] };
}

export function markingFrame({ input, cursor }: { input: string; cursor: MarkingCursor }): MarkingFrame {
  const { problem, marking, budget } = tablesFor(input);
  const matchCount = problem.matches.length;
  const [matches] = cursor;
  const path = matches === matchCount ? marking.trace(...cursor) : undefined;
  return {
    matchCount,
    cell: marking.cell(...cursor),
    match: problem.matches[matches - 1],
    layer: marking.layer(matches),
    previousLayer: matches > 0 ? marking.layer(matches - 1) : undefined,
    minValue: marking.cell(matchCount, 0, 0).value,
    onSale: problem.ticketTypes.map((type, index) => ({ ...type, chance: budget.items[index]!.value })),
    trace: path && {
      path: path.map(({ matches, doubles, triples }) => [matches, doubles, triples]),
      marks: path.map(({ winner }) => winner!.outcomes),
    },
  };
}

export function markingCsv({ input }: { input: string }): string {
  const { problem, marking } = tablesFor(input);
  const rows = ["matches,doubles,triples,chance"];
  for (let matches = 0; matches <= problem.matches.length; matches++) {
    marking.layer(matches).forEach((value, index) => {
      if (value > 0)
        rows.push(
          [matches, Math.floor(index / (matches + 1)), index % (matches + 1), roundForCsv(value)].join(),
        );
    });
  }
  return `${rows.join("\r\n")}\r\n`;
}

/** Hides the floating-point error in the last digits. */
export function roundForCsv(value: number): number {
  return Number(value.toPrecision(13));
}
