import type { ReactNode } from "react";
import { upTo } from "../../words/numbers.ts";
import { CellTable, type TableCell } from "../cell-table.tsx";
import { layerName } from "./explain.ts";

interface LayerTableProps {
  matches: number;
  caption?: string;
  cellAt(doubles: number, triples: number): TableCell | undefined;
}

export function LayerTable({ matches, caption, cellAt }: LayerTableProps): ReactNode {
  return (
    <CellTable
      caption={caption ?? layerName(matches)}
      corner="doubles"
      across="triples"
      rows={upTo(matches)}
      columns={upTo(matches)}
      cellAt={(doubles, triples) => (doubles + triples <= matches ? cellAt(doubles, triples) : undefined)}
    />
  );
}
