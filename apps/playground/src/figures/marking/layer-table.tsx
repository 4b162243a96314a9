import type { ReactNode } from "react";
import { upTo } from "../../words/numbers.ts";
import { CellTable, type TableCell } from "../cell-table.tsx";
import { layerName } from "./explain.ts";

interface LayerTableProps {
  matches: number;
  caption?: string;
  axes?: [rows: string, columns: string];
  /** Whether to draw the cells with more marks than matches too. */
  isSquare?: boolean;
  cellAt(doubles: number, triples: number): TableCell | undefined;
}

/** One whole layer of a small marking table. */
export function LayerTable({
  matches,
  caption,
  axes = ["doubles", "triples"],
  isSquare,
  cellAt,
}: LayerTableProps): ReactNode {
  return (
    <CellTable
      caption={caption ?? layerName(matches)}
      corner={axes[0]}
      across={axes[1]}
      rows={upTo(matches)}
      columns={upTo(matches)}
      cellAt={(doubles, triples) =>
        isSquare || doubles + triples <= matches ? cellAt(doubles, triples) : undefined
      }
    />
  );
}
