import type { ReactNode } from "react";
import { type CellPosition, CellTable, type TableCell } from "../../../figures/cell-table.tsx";
import { type Grid, nameOf, ownTable } from "../models/grid.ts";
import type { Pieces } from "../models/pieces.ts";
import { workedOut } from "./worked.ts";

interface GridCellsProps {
  grid: Grid;
  caption: string;
  /** The version whose arithmetic a picked cell shows. Absent while that is the question. */
  pieces?: Pieces;
  cellAt(cell: CellPosition): TableCell;
  onPick?(cell: CellPosition): void;
}

export function GridCells({ grid, caption, pieces, cellAt, onPick }: GridCellsProps): ReactNode {
  return (
    <CellTable
      caption={caption}
      corner={grid.indices[0]}
      {...grid.heads}
      cellAt={(row, column) => cellAt([row, column])}
      picking={{
        nameOf: (cell) => nameOf(grid, cell),
        explain(cell) {
          const worked = pieces && ownTable(grid, pieces)(cell);
          const working = worked?.value === undefined ? "" : ` It ${workedOut(worked, pieces?.combine)}.`;
          return {
            text: `${nameOf(grid, cell)}: ${grid.stateAt(cell)}.${working}`,
            sources: worked?.options.map(({ source }) => source) ?? [],
          };
        },
        onPick,
      }}
    />
  );
}
