import { memo, type ReactNode } from "react";
import { HeatCells, type HeatScale, UNFILLED } from "../../drawing/heat.tsx";
import { fitted } from "../../words/numbers.ts";

/** The part of a layer that is on screen. */
export interface Viewport {
  firstDoubles: number;
  firstTriples: number;
  /** Cells along each side. */
  span: number;
  cellSize: number;
}

interface LayerPaneProps {
  x: number;
  y: number;
  matches: number;
  values: Float64Array;
  viewport: Viewport;
  scale: HeatScale;
  /** Arrows would cross the name on the second pane. */
  namesRows: boolean;
  /** Absent when every cell is. */
  isFilled?(doubles: number, triples: number): boolean;
}

export const SMALLEST_NUMBERED_CELL = 36;

/** One layer: a triangle of doubles down and triples across. */
export function LayerPane({
  x,
  y,
  matches,
  values,
  viewport,
  scale,
  namesRows,
  isFilled,
}: LayerPaneProps): ReactNode {
  const { firstDoubles, firstTriples, span, cellSize } = viewport;
  const isPending = (row: number, column: number): boolean =>
    isFilled?.(firstDoubles + row, firstTriples + column) === false;
  const coverAt = (row: number, column: number): number | undefined =>
    firstDoubles + row + firstTriples + column <= matches && isPending(row, column) ? UNFILLED : undefined;
  const places = Array.from({ length: span }, (_, place) => place);
  const tickEvery = [1, 2, 5, 10, 20, 50].find((every) => every * cellSize >= 22) ?? 100;
  const ticks = (first: number, otherFirst: number): number[] =>
    places.filter((place) => (first + place) % tickEvery === 0 && first + place + otherFirst <= matches);
  const fontSize = cellSize > 64 ? 15 : 11.5;
  return (
    <g transform={`translate(${x} ${y})`}>
      <text className="pane-title" x={-26} y={-36}>
        {matches === 0 ? "Before any match" : `After match ${matches}`}
      </text>
      <g className="axis" textAnchor="middle">
        <text x={0} y={-19} textAnchor="start">
          triples →
        </text>
        <text transform="translate(-25 0) rotate(-90)" textAnchor="end">
          {namesRows && "← doubles"}
        </text>
        {ticks(firstTriples, firstDoubles).map((place) => (
          <text key={place} x={(place + 0.5) * cellSize} y={-5}>
            {firstTriples + place}
          </text>
        ))}
        {ticks(firstDoubles, firstTriples).map((place) => (
          <text key={place} x={-4} y={(place + 0.5) * cellSize + 4} textAnchor="end">
            {firstDoubles + place}
          </text>
        ))}
      </g>
      <LayerHeat {...{ matches, values, viewport, scale }} />
      {isFilled && (
        <HeatCells rows={span} columns={span} cellWidth={cellSize} cellHeight={cellSize} shadeAt={coverAt} />
      )}
      {cellSize >= SMALLEST_NUMBERED_CELL &&
        places.flatMap((row) =>
          places.map((column) => {
            const value = valueAt({ matches, values, viewport }, row, column);
            if (value === undefined || isPending(row, column)) return null;
            return (
              <text
                key={`${row} ${column}`}
                className="cell-number"
                data-cell={[matches, firstDoubles + row, firstTriples + column]}
                x={(column + 0.5) * cellSize}
                y={(row + 0.5) * cellSize + 4}
                style={{ fontSize }}
              >
                {fitted(value, Math.min(7, (cellSize - 5) / (0.58 * fontSize)))}
              </text>
            );
          }),
        )}
    </g>
  );
}

type Layer = Pick<LayerPaneProps, "matches" | "values" | "viewport">;

function valueAt({ matches, values, viewport }: Layer, row: number, column: number): number | undefined {
  const doubles = viewport.firstDoubles + row;
  const triples = viewport.firstTriples + column;
  return doubles + triples > matches ? undefined : values[doubles * (matches + 1) + triples];
}

/** Each frame brings a new copy of the layer, but a step within it changes only the cover on top. */
const LayerHeat = memo(
  function LayerHeat(layer: Layer & { scale: HeatScale }): ReactNode {
    const { span, cellSize } = layer.viewport;
    const shadeAt = (row: number, column: number): number | undefined => {
      const value = valueAt(layer, row, column);
      return value === undefined ? undefined : layer.scale.shadeOf(value);
    };
    return (
      <HeatCells rows={span} columns={span} cellWidth={cellSize} cellHeight={cellSize} shadeAt={shadeAt} />
    );
  },
  (a, b) =>
    JSON.stringify([a.matches, a.viewport, a.scale]) === JSON.stringify([b.matches, b.viewport, b.scale]) &&
    a.values.every((value, index) => value === b.values[index]),
);
