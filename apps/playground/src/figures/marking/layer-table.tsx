import type { ReactNode } from "react";
import { upTo } from "../../words/numbers.ts";
import { CellTable, type TableCell } from "../cell-table.tsx";
import { layerName } from "./explain.ts";

interface LayerTableProps {
  matchCount: number;
  caption?: string;
  cellAt(doubles: number, triples: number): TableCell | undefined;
}

export function LayerTable({ matchCount, caption, cellAt }: LayerTableProps): ReactNode {
  return (
    <CellTable
      caption={caption ?? layerName(matchCount)}
      corner="doubles"
      across="triples"
      rows={upTo(matchCount)}
      columns={upTo(matchCount)}
      cellAt={(doubles, triples) => (doubles + triples <= matchCount ? cellAt(doubles, triples) : undefined)}
    />
  );
}
