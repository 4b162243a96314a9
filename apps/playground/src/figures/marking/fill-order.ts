import { clamp, upTo } from "../../words/numbers.ts";
import type { MarkingCursor } from "../../worker/marking-calls.ts";
import type { Solved } from "../../worker/problem-calls.ts";
import type { FillOrder } from "../fill-order.ts";

const cellsBeforeLayer = (matches: number): number => (matches * (matches + 1) * (matches + 2)) / 6;
const cellsBeforeRow = (matches: number, doubles: number): number =>
  doubles * (matches + 1) - (doubles * (doubles - 1)) / 2;

export function nearestCell(matches: number, doubles: number, triples: number): MarkingCursor {
  const row = clamp(doubles, 0, matches);
  return [matches, row, clamp(triples, 0, matches - row)];
}

/** Cells [m, d, t] are filled in order of m (matches), then d (doubles), then t (triples). */
export function markingFillOrder({ problem, solution }: Solved): FillOrder<MarkingCursor> {
  const matchCount = problem.matches.length;
  const { doubles, triples } = problem.ticketTypes[solution.purchases.at(-1)?.ticketType ?? 0]!;
  return {
    cellCount: cellsBeforeLayer(matchCount + 1),
    groupName: "layer",
    defaultCell: [matchCount, doubles, triples],
    has: ([m, d, t]) => m <= matchCount && d + t <= m,
    indexOf: ([m, d, t]) => cellsBeforeLayer(m) + cellsBeforeRow(m, d) + t,
    cellAt(index) {
      let m = 0;
      let d = 0;
      while (cellsBeforeLayer(m + 1) <= index) m++;
      const indexInLayer = index - cellsBeforeLayer(m);
      while (cellsBeforeRow(m, d + 1) <= indexInLayer) d++;
      return [m, d, indexInLayer - cellsBeforeRow(m, d)];
    },
    oneCellPerGroup: () =>
      upTo(matchCount).map((m) =>
        nearestCell(m, Math.round((doubles * m) / matchCount), Math.round((triples * m) / matchCount)),
      ),
    moveByGroups: ([m, d, t], layerOffset) => nearestCell(clamp(m + layerOffset, 0, matchCount), d, t),
  };
}
