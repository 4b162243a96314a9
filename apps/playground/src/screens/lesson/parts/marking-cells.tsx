import type { ReactNode } from "react";
import { CellTable, type TableCell } from "../../../figures/cell-table.tsx";
import { describeMarkCounts, markingCellName } from "../../../figures/marking/explain.ts";
import { counted, short, upTo } from "../../../words/numbers.ts";
import type { MarkingCursor } from "../../../worker/marking-calls.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { COLUMNS, exists } from "../models/own-marking.ts";
import type { Worked } from "../models/pieces.ts";
import { workedOut } from "./worked.ts";

export function columnOf(doubles: number, triples: number): number {
  return COLUMNS.findIndex(([d, t]) => d === doubles && t === triples);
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
  /** Asked of every cell. Where it gives nothing, a cell is blank, or hatched if it cannot exist. */
  cellAt(cell: MarkingCursor): TableCell | undefined;
  /** The arithmetic that a picked cell shows. Absent while that is the question. */
  workOf?(cell: MarkingCursor): Worked<MarkingCursor>;
  combine?: string;
  onPick?(cell: MarkingCursor): void;
}

/** The marking table as the tree folded into it: a row for each m, and a column for each pair of d and t. */
export function MarkingCells({
  tables,
  caption,
  cellAt,
  workOf,
  combine,
  onPick,
}: MarkingCellsProps): ReactNode {
  const cellOf = (m: number, column: number): MarkingCursor => [m, ...COLUMNS[column]!];
  return (
    <CellTable
      caption={caption}
      corner={twoLines("top one,", "top two")}
      rows={upTo(tables.covers.length).map((m) => {
        const [single, double] = tables.covers[m - 1] ?? [];
        return twoLines(
          <b key="m">{`m = ${m}`}</b>,
          single && double && `${short(single.factor)}, ${short(double.factor)}`,
        );
      })}
      columns={COLUMNS.map(([d, t]) => twoLines(<b key="d">{`d = ${d}`}</b>, <b key="t">{`t = ${t}`}</b>))}
      cellAt={(m, column) =>
        cellAt(cellOf(m, column)) ?? {
          text: "",
          className: exists(cellOf(m, column)) ? "blank" : "impossible",
        }
      }
      picking={{
        nameOf: (place) => markingCellName(...cellOf(...place)),
        explain(place) {
          const cell = cellOf(...place);
          const [m, d, t] = cell;
          const state = `${markingCellName(...cell)}: ${counted(m, "match", "matches")}, with ${describeMarkCounts(d, t)}.`;
          if (!exists(cell))
            return { text: `${state} It cannot exist: there are too few matches.`, sources: [] };
          const worked = workOf?.(cell);
          return {
            text: worked?.value === undefined ? state : `${state} It ${workedOut(worked, combine)}.`,
            sources:
              worked?.options.map(({ source: [row, doubles, triples] }) => [
                row,
                columnOf(doubles, triples),
              ]) ?? [],
          };
        },
        onPick: (place) => onPick?.(cellOf(...place)),
      }}
    />
  );
}
