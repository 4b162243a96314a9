import type { ComponentProps, ReactNode } from "react";
import { upTo } from "../../words/numbers.ts";
import { CellTable, type TableCell } from "../cell-table.tsx";
import { layerName } from "./explain.ts";

interface LayerTableProps extends Pick<ComponentProps<typeof CellTable>, "picking"> {
  matches: number;
  caption?: string;
  /** Whether to draw the cells with more marks than matches too. */
  isSquare?: boolean;
  cellAt(doubles: number, triples: number): TableCell | undefined;
}

/** One whole layer of a small marking table. */
export function LayerTable({ matches, caption, isSquare, cellAt, picking }: LayerTableProps): ReactNode {
  return (
    <CellTable
      caption={caption ?? layerName(matches)}
      corner="doubles"
      across="triples"
      rows={upTo(matches)}
      columns={upTo(matches)}
      cellAt={(doubles, triples) =>
        isSquare || doubles + triples <= matches ? cellAt(doubles, triples) : undefined
      }
      picking={picking}
    />
  );
}
