import { scaleLinear, scaleLog } from "d3-scale";
import { interpolateGreens } from "d3-scale-chromatic";
import type { ReactNode } from "react";
import { digitsToSeparate, short } from "../words/numbers.ts";

const SHADES = 24;
/** The shade of a cell that is not filled in yet. */
export const UNFILLED = -1;

/** One hue that varies in lightness, which every kind of colour vision reads alike. More stands out more. */
const FILLS = Array.from({ length: SHADES }, (_, shade) => {
  const strength = shade / (SHADES - 1);
  // Both ranges stop where the page's own ink can still be read on them.
  const onDark = `color-mix(in oklab, ${interpolateGreens(0.78)} ${14 + 86 * strength}%, #171b21)`;
  return `light-dark(${interpolateGreens(0.05 + 0.56 * strength)}, ${onDark})`;
});

export interface HeatScale {
  least: number;
  most: number;
  isLog: boolean;
  shadeOf(value: number): number;
}

export function heatScale(least: number, most: number, isLog: boolean): HeatScale {
  const scale = (isLog ? scaleLog() : scaleLinear())
    .domain([least, most])
    .rangeRound([0, SHADES - 1])
    .clamp(true);
  return { least, most, isLog, shadeOf: most > least ? scale : () => (most > 0 ? SHADES / 2 : 0) };
}

interface HeatCellsProps {
  rows: number;
  columns: number;
  cellWidth: number;
  cellHeight: number;
  /** For rows with gutters between them. */
  rowTop?(row: number): number;
  /** Undefined where there is no cell. */
  shadeAt(row: number, column: number): number | undefined;
}

/** Thousands of cells as one path for each shade. Cells too small for gaps merge with their neighbours. */
export function HeatCells({
  rows,
  columns,
  cellWidth,
  cellHeight,
  rowTop = (row) => row * cellHeight,
  shadeAt,
}: HeatCellsProps): ReactNode {
  const smallest = Math.min(cellWidth, cellHeight);
  const gap = smallest > 24 ? 2 : Number(smallest > 9);
  const paths = new Map<number, string>();
  const tidy = (value: number): number => Math.round(value * 100) / 100;
  for (let row = 0; row < rows; row++) {
    for (let column = 0, end = 1; column < columns; column = end++) {
      const shade = shadeAt(row, column);
      if (shade === undefined) continue;
      while (gap === 0 && end < columns && shadeAt(row, end) === shade) end++;
      const width = tidy((end - column) * cellWidth - gap);
      const corner = `M${tidy(column * cellWidth + gap / 2)} ${tidy(rowTop(row) + gap / 2)}`;
      paths.set(shade, `${paths.get(shade) ?? ""}${corner}h${width}v${tidy(cellHeight - gap)}h-${width}z`);
    }
  }
  return (
    <g shapeRendering="crispEdges">
      {[...paths].map(([shade, path]) => (
        <path key={shade} d={path} style={{ fill: FILLS[shade] ?? "var(--unfilled)" }} />
      ))}
    </g>
  );
}

export const LEGEND_HEIGHT = 34;

/** Drawn inside the picture, so that a saved one keeps it. */
export function HeatLegend({
  scale,
  label,
  x,
  y,
}: {
  scale: HeatScale;
  label: string;
  x: number;
  y: number;
}): ReactNode {
  const width = 144;
  const digits = digitsToSeparate([scale.least, scale.most], 3);
  return (
    <g transform={`translate(${x} ${y + 8})`} className="axis">
      <HeatCells
        rows={1}
        columns={SHADES}
        cellWidth={width / SHADES}
        cellHeight={8}
        shadeAt={(_, shade) => shade}
      />
      <text y={21}>{short(scale.least, digits)}</text>
      <text x={width} y={21} textAnchor="end">
        {short(scale.most, digits)}
      </text>
      <text x={width + 10} y={8}>
        {label}
        {scale.isLog && ", log scale"}
      </text>
    </g>
  );
}
