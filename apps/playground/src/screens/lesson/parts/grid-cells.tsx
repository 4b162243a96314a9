import type { ReactNode } from "react";
import { type CellPosition, CellTable, type TableCell } from "../../../figures/cell-table.tsx";
import { cellName, computeTable, type GridRecurrence } from "../models/grid-recurrence.ts";
import type { Pieces } from "../models/pieces.ts";
import { describeCalculation } from "./calculation.ts";

interface GridCellsProps {
  grid: GridRecurrence;
  caption: string;
  /** The formula that explains a clicked cell. Omit it if that would reveal the answer to the question. */
  pieces?: Pieces;
  cellAt(cell: CellPosition): TableCell;
  onPick?(cell: CellPosition): void;
}

/** Shows the table of a recurrence with two indices. Clicking a cell shows its explanation. */
export function GridCells({ grid, caption, pieces, cellAt, onPick }: GridCellsProps): ReactNode {
  return (
    <CellTable
      caption={caption}
      corner={grid.indices[0]}
      {...grid.headers}
      cellAt={(row, column) => cellAt([row, column])}
      picking={{
        nameOf: (cell) => cellName(grid, cell),
        explain(cell) {
          const calculation = pieces && computeTable(grid, pieces)(cell);
          const arithmetic =
            calculation?.value === undefined
              ? ""
              : ` It ${describeCalculation(calculation, pieces?.combine)}.`;
          return {
            text: `${cellName(grid, cell)}: ${grid.describeState(cell)}.${arithmetic}`,
            sources: calculation?.options.map(({ source }) => source) ?? [],
          };
        },
        onPick,
      }}
    />
  );
}
