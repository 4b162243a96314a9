import type { ReactNode } from "react";
import type { Fold } from "./layout.ts";

interface FoldedTableProps {
  table: NonNullable<Fold["table"]>;
  left: number;
  cellSize: [width: number, height: number];
  centreOf(row: number, column: number): [x: number, y: number];
  opacity: number;
}

/** Draws an empty table. When the equal calls of a tree are merged, each call moves into one of its cells. */
export function FoldedTable({
  table,
  left,
  cellSize: [width, height],
  centreOf,
  opacity,
}: FoldedTableProps): ReactNode {
  return (
    <g className="axis folded-table" textAnchor="middle" opacity={opacity}>
      <text x={left} y={12} textAnchor="start">
        {table.across}
      </text>
      {table.columns.map((lines, column) => (
        <g key={String(lines)} transform={`translate(${centreOf(0, column)[0]} 0)`}>
          {lines.map((line, index) => (
            <text key={line} y={26 - 14 * (lines.length - 1 - index)}>
              {line}
            </text>
          ))}
          {table.rows.map((name, row) => (
            <rect
              key={name}
              x={1 - width / 2}
              y={centreOf(row, 0)[1] - height / 2 + 1}
              width={width - 2}
              height={height - 2}
              rx={4}
            />
          ))}
        </g>
      ))}
    </g>
  );
}
