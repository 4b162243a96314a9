import { type ComponentProps, memo, type ReactNode } from "react";
import { HeatCells, type HeatScale, UNFILLED } from "../../drawing/heat.tsx";
import { formatToFit } from "../../words/numbers.ts";
import { layerName } from "./explain.ts";
import { rowTop, type Viewport } from "./layout.ts";

interface LayerPaneProps {
  x: number;
  y: number;
  matches: number;
  values: Float64Array;
  viewport: Viewport;
  scale: HeatScale;
  /** Whether to label the axis of doubles. False for the right-hand layer, where arrows would cross it. */
  hasRowAxisLabel: boolean;
  /** Whether a cell's value has been computed yet. If omitted, all values are shown. */
  isFilled?(doubles: number, triples: number): boolean;
}

/** Draws a layer as a triangle. Row d, column t is the cell for d doubles and t triples. */
export function LayerPane({
  x,
  y,
  matches,
  values,
  viewport,
  scale,
  hasRowAxisLabel,
  isFilled,
}: LayerPaneProps): ReactNode {
  const { firstDoubles, firstTriples, cellsPerSide, cellWidth, cellHeight, rowWithGutters } = viewport;
  const isUnfilled = (row: number, column: number): boolean =>
    isFilled?.(firstDoubles + row, firstTriples + column) === false;
  const overlayShadeAt = (row: number, column: number): number | undefined =>
    firstDoubles + row + firstTriples + column <= matches && isUnfilled(row, column) ? UNFILLED : undefined;
  const offsets = Array.from({ length: cellsPerSide }, (_, offset) => offset);
  const tickInterval =
    [1, 2, 5, 10, 20, 50].find((interval) => interval * Math.min(cellWidth, cellHeight) >= 22) ?? 100;
  const tickOffsets = (firstIndex: number, firstIndexOnOtherAxis: number): number[] =>
    offsets.filter(
      (offset) =>
        (firstIndex + offset) % tickInterval === 0 && firstIndex + offset + firstIndexOnOtherAxis <= matches,
    );
  const fontSize = cellWidth > 64 ? 15 : 12;
  return (
    <g transform={`translate(${x} ${y})`}>
      <text className="pane-title" x={-20} y={-38}>
        {layerName(matches)}
      </text>
      <g className="axis" textAnchor="middle">
        <text x={0} y={-19} textAnchor="start">
          triples →
        </text>
        <text transform="translate(-25 0) rotate(-90)" textAnchor="end">
          {hasRowAxisLabel && "← doubles"}
        </text>
        {tickOffsets(firstTriples, firstDoubles).map((offset) => (
          <text key={offset} x={Math.min((offset + 0.5) * cellWidth, cellsPerSide * cellWidth - 9)} y={-5}>
            {firstTriples + offset}
          </text>
        ))}
        {tickOffsets(firstDoubles, firstTriples).map((offset) => (
          <text key={offset} x={-4} y={rowTop(viewport, offset) + cellHeight / 2 + 4} textAnchor="end">
            {firstDoubles + offset}
          </text>
        ))}
      </g>
      <LayerHeatMap {...{ matches, values, viewport, scale }} />
      {isFilled && <HeatCells {...heatCellsPropsOf(viewport)} shadeAt={overlayShadeAt} />}
      {rowWithGutters === undefined &&
        offsets.flatMap((row) =>
          offsets.map((column) => {
            const value = valueAt({ matches, values, viewport }, row, column);
            if (value === undefined || isUnfilled(row, column)) return null;
            return (
              <text
                key={`${row} ${column}`}
                className="cell-number"
                data-cell={[matches, firstDoubles + row, firstTriples + column]}
                x={(column + 0.5) * cellWidth}
                y={rowTop(viewport, row) + cellHeight / 2 + 5}
                style={{ fontSize }}
              >
                {formatToFit(value, Math.min(7, (cellWidth - 4) / (0.56 * fontSize)))}
              </text>
            );
          }),
        )}
    </g>
  );
}

function heatCellsPropsOf(viewport: Viewport): Omit<ComponentProps<typeof HeatCells>, "shadeAt"> {
  const { cellsPerSide: rowCount, cellWidth, cellHeight } = viewport;
  return { rowCount, columnCount: rowCount, cellWidth, cellHeight, rowTop: (row) => rowTop(viewport, row) };
}

type Layer = Pick<LayerPaneProps, "matches" | "values" | "viewport">;

function valueAt({ matches, values, viewport }: Layer, row: number, column: number): number | undefined {
  const doubles = viewport.firstDoubles + row;
  const triples = viewport.firstTriples + column;
  return doubles + triples > matches ? undefined : values[doubles * (matches + 1) + triples];
}

/**
 * Draws the layer's colours. `values` is a new array at every step of playback, so `memo` compares the props
 * by content. While the cursor stays in one layer, only the grey overlay on the unfilled cells is redrawn.
 */
const LayerHeatMap = memo(
  function LayerHeatMap(layer: Layer & { scale: HeatScale }): ReactNode {
    const shadeAt = (row: number, column: number): number | undefined => {
      const value = valueAt(layer, row, column);
      return value === undefined ? undefined : layer.scale.shadeOf(value);
    };
    return <HeatCells {...heatCellsPropsOf(layer.viewport)} shadeAt={shadeAt} />;
  },
  (a, b) =>
    JSON.stringify([a.matches, a.viewport, a.scale]) === JSON.stringify([b.matches, b.viewport, b.scale]) &&
    a.values.every((value, index) => value === b.values[index]),
);
