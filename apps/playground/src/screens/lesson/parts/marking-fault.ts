import { describeMarkCounts, markingCellName } from "../../../figures/marking/explain.ts";
import { counted } from "../../../words/numbers.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { type Edges, work, wrongCells } from "../models/own-marking.ts";
import type { Pieces } from "../models/pieces.ts";
import { bestTicket, describe, workingOf } from "../models/tickets.ts";
import { workedOut } from "./worked.ts";

/** The first cell that a learner's version gets wrong, held against the best real ticket for that cell. */
export function markingFault(tables: WholeTables, pieces: Pieces, edges?: Edges): string | undefined {
  const [cell] = wrongCells(tables, pieces, edges);
  if (!cell) return undefined;
  const [m, d, t] = cell;
  const worked = work(tables, pieces, cell, edges);
  const ticket = bestTicket(tables, ...cell);
  return `Your ${markingCellName(...cell)} ${workedOut(worked, pieces.combine)}. But for ${counted(m, "match", "matches")} with ${describeMarkCounts(d, t)}, the best real ticket has ${describe(ticket)}, and its chance is ${workingOf(tables, ticket)}.`;
}
