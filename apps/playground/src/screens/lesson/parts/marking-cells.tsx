import type { ReactNode } from "react";
import { CellTable, type TableCell } from "../../../figures/cell-table.tsx";
import { describeMarkCounts, markingCellName } from "../../../figures/marking/explain.ts";
import { counted, formatNumber, upTo } from "../../../words/numbers.ts";
import type { MarkingCursor } from "../../../worker/marking-calls.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { COLUMN_MARK_COUNTS, cellExists } from "../models/marking-recurrence.ts";
import type { CellCalculation } from "../models/pieces.ts";
import { describeCalculation } from "./calculation.ts";

export function columnOf(doubles: number, triples: number): number {
  return COLUMN_MARK_COUNTS.findIndex(([d, t]) => d === doubles && t === triples);
}

function twoLines(first: ReactNode, second: ReactNode): ReactNode {
  return (
    <>
      {first} <small>{second}</small>
    </>
  );
}

interface MarkingCellsProps {
  tables: WholeTables;
  caption: string;
  /** If this returns undefined, the cell is drawn empty, and striped if it cannot exist (d + t > m). */
  cellAt(cell: MarkingCursor): TableCell | undefined;
  /** Used to explain a clicked cell. Omit it if the explanation would reveal the answer to the question. */
  calculationOf?(cell: MarkingCursor): CellCalculation<MarkingCursor>;
  combine?: string;
  onPick?(cell: MarkingCursor): void;
}

/**
 * The marking table in two dimensions: a row for each number of matches m, and a column for each pair of d
 * doubles and t triples.
 */
export function MarkingCells({
  tables,
  caption,
  cellAt,
  calculationOf,
  combine,
  onPick,
}: MarkingCellsProps): ReactNode {
  const cellOf = (m: number, column: number): MarkingCursor => [m, ...COLUMN_MARK_COUNTS[column]!];
  return (
    <CellTable
      caption={caption}
      corner={twoLines("top one,", "top two")}
      rows={upTo(tables.covers.length).map((m) => {
        const [single, double] = tables.covers[m - 1] ?? [];
        return twoLines(
          <b key="m">{`m = ${m}`}</b>,
          single && double && `${formatNumber(single.factor)}, ${formatNumber(double.factor)}`,
        );
      })}
      columns={COLUMN_MARK_COUNTS.map(([d, t]) =>
        twoLines(<b key="d">{`d = ${d}`}</b>, <b key="t">{`t = ${t}`}</b>),
      )}
      cellAt={(m, column) =>
        cellAt(cellOf(m, column)) ?? {
          text: "",
          className: cellExists(cellOf(m, column)) ? "blank" : "impossible",
        }
      }
      picking={{
        nameOf: (position) => markingCellName(...cellOf(...position)),
        explain(position) {
          const cell = cellOf(...position);
          const [m, d, t] = cell;
          const stateText = `${markingCellName(...cell)}: ${counted(m, "match", "matches")}, with ${describeMarkCounts(d, t)}.`;
          if (!cellExists(cell))
            return { text: `${stateText} It cannot exist: there are too few matches.`, sources: [] };
          const calculation = calculationOf?.(cell);
          return {
            text:
              calculation?.value === undefined
                ? stateText
                : `${stateText} It ${describeCalculation(calculation, combine)}.`,
            sources:
              calculation?.options.map(({ source: [row, doubles, triples] }) => [
                row,
                columnOf(doubles, triples),
              ]) ?? [],
          };
        },
        onPick: (position) => onPick?.(cellOf(...position)),
      }}
    />
  );
}
