import { use } from "react";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { edgesOf, RIGHT_EDGES, RIGHT_PIECES, wrongCells } from "../models/own-marking.ts";
import { hasNoGap, type Pieces } from "../models/pieces.ts";
import { StageContext } from "../task.ts";

/** The learner's pieces and edges from the steps before, where they work, and otherwise the lesson's. */
export function useOwnAnswers(tables: WholeTables): { pieces: Pieces; edges: Pieces } {
  const [pieces, edges] = (use(StageContext).earlier ?? []) as (Pieces | undefined)[];
  return {
    pieces:
      pieces && hasNoGap(pieces, RIGHT_PIECES) && wrongCells(tables, pieces).length === 0
        ? pieces
        : RIGHT_PIECES,
    edges:
      edges && hasNoGap(edges, RIGHT_EDGES) && wrongCells(tables, RIGHT_PIECES, edgesOf(edges)).length === 0
        ? edges
        : RIGHT_EDGES,
  };
}
