import { describeMarkCounts, markingCellName } from "../../../figures/marking/explain.ts";
import { counted } from "../../../words/numbers.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { calculateCell, type Edges, wrongCells } from "../models/marking-recurrence.ts";
import type { Pieces } from "../models/pieces.ts";
import { bestTicket, chanceArithmetic, describeTicket } from "../models/tickets.ts";
import { describeCalculation } from "./calculation.ts";

/**
 * Finds the first cell that the learner's recurrence gets wrong, and returns a message that compares its
 * value with the best ticket for that cell. Returns undefined if no cell is wrong.
 */
export function describeFirstWrongCell(
  tables: WholeTables,
  pieces: Pieces,
  edges?: Edges,
): string | undefined {
  const [cell] = wrongCells(tables, pieces, edges);
  if (!cell) return undefined;
  const [m, d, t] = cell;
  const calculation = calculateCell(tables, pieces, cell, edges);
  const ticket = bestTicket(tables, ...cell);
  return `Your ${markingCellName(...cell)} ${describeCalculation(calculation, pieces.combine)}. But for ${counted(m, "match", "matches")} with ${describeMarkCounts(d, t)}, the best real ticket has ${describeTicket(ticket)}, and its chance is ${chanceArithmetic(tables, ticket)}.`;
}
