import { type ComponentProps, memo, type ReactNode } from "react";
import { HeatCells, type HeatScale, UNFILLED } from "../../drawing/heat.tsx";
import { fitted } from "../../words/numbers.ts";
import { layerName } from "./explain.ts";
import { rowTop, type Viewport } from "./layout.ts";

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
  const { firstDoubles, firstTriples, span, cellWidth, cellHeight, openRow } = viewport;
  const isPending = (row: number, column: number): boolean =>
    isFilled?.(firstDoubles + row, firstTriples + column) === false;
  const coverAt = (row: number, column: number): number | undefined =>
    firstDoubles + row + firstTriples + column <= matches && isPending(row, column) ? UNFILLED : undefined;
  const places = Array.from({ length: span }, (_, place) => place);
  const tickEvery =
    [1, 2, 5, 10, 20, 50].find((every) => every * Math.min(cellWidth, cellHeight) >= 22) ?? 100;
  const ticks = (first: number, otherFirst: number): number[] =>
    places.filter((place) => (first + place) % tickEvery === 0 && first + place + otherFirst <= matches);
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
          {namesRows && "← doubles"}
        </text>
        {ticks(firstTriples, firstDoubles).map((place) => (
          <text key={place} x={Math.min((place + 0.5) * cellWidth, span * cellWidth - 9)} y={-5}>
            {firstTriples + place}
          </text>
        ))}
        {ticks(firstDoubles, firstTriples).map((place) => (
          <text key={place} x={-4} y={rowTop(viewport, place) + cellHeight / 2 + 4} textAnchor="end">
            {firstDoubles + place}
          </text>
        ))}
      </g>
      <LayerHeat {...{ matches, values, viewport, scale }} />
      {isFilled && <HeatCells {...gridOf(viewport)} shadeAt={coverAt} />}
      {openRow === undefined &&
        places.flatMap((row) =>
          places.map((column) => {
            const value = valueAt({ matches, values, viewport }, row, column);
            if (value === undefined || isPending(row, column)) return null;
            return (
              <text
                key={`${row} ${column}`}
                className="cell-number"
                data-cell={[matches, firstDoubles + row, firstTriples + column]}
                x={(column + 0.5) * cellWidth}
                y={rowTop(viewport, row) + cellHeight / 2 + 5}
                style={{ fontSize }}
              >
                {fitted(value, Math.min(7, (cellWidth - 4) / (0.56 * fontSize)))}
              </text>
            );
          }),
        )}
    </g>
  );
}

function gridOf(viewport: Viewport): Omit<ComponentProps<typeof HeatCells>, "shadeAt"> {
  const { span, cellWidth, cellHeight } = viewport;
  return { rows: span, columns: span, cellWidth, cellHeight, rowTop: (row) => rowTop(viewport, row) };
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
    const shadeAt = (row: number, column: number): number | undefined => {
      const value = valueAt(layer, row, column);
      return value === undefined ? undefined : layer.scale.shadeOf(value);
    };
    return <HeatCells {...gridOf(layer.viewport)} shadeAt={shadeAt} />;
  },
  (a, b) =>
    JSON.stringify([a.matches, a.viewport, a.scale]) === JSON.stringify([b.matches, b.viewport, b.scale]) &&
    a.values.every((value, index) => value === b.values[index]),
);
