import { scaleLinear, scaleLog } from "d3-scale";
import { interpolateGreens } from "d3-scale-chromatic";
import type { ReactNode } from "react";
import { digitsToSeparate, formatNumber } from "../words/numbers.ts";

const SHADE_COUNT = 24;
/** The shade of a cell that is not filled in yet. */
export const UNFILLED = -1;

/**
 * The colour of each shade. Only the lightness varies, so colour-blind users can also compare values. A
 * larger value has more contrast with the background.
 */
const SHADE_COLOURS = Array.from({ length: SHADE_COUNT }, (_, shade) => {
  const strength = shade / (SHADE_COUNT - 1);
  // The strongest greens are not used, so that the text on a cell stays readable in both themes.
  const darkThemeColour = `color-mix(in oklab, ${interpolateGreens(0.78)} ${14 + 86 * strength}%, #171b21)`;
  return `light-dark(${interpolateGreens(0.05 + 0.56 * strength)}, ${darkThemeColour})`;
});

export interface HeatScale {
  min: number;
  max: number;
  isLog: boolean;
  /** Returns the value's shade, which is an index into SHADE_COLOURS. */
  shadeOf(value: number): number;
}

export function heatScale(min: number, max: number, isLog: boolean): HeatScale {
  const scale = (isLog ? scaleLog() : scaleLinear())
    .domain([min, max])
    .rangeRound([0, SHADE_COUNT - 1])
    .clamp(true);
  return { min, max, isLog, shadeOf: max > min ? scale : () => (max > 0 ? SHADE_COUNT / 2 : 0) };
}

interface HeatCellsProps {
  rowCount: number;
  columnCount: number;
  cellWidth: number;
  cellHeight: number;
  /** Returns the y of a row's top edge. Pass it if there is space between the rows. */
  rowTop?(row: number): number;
  /** Returns the cell's shade, or undefined if there is no cell at this position. */
  shadeAt(row: number, column: number): number | undefined;
}

/**
 * Draws the cells of a heat map. There can be thousands, so all cells of one shade are a single SVG path.
 * Small cells have no gaps between them, and small neighbours of the same shade become one rectangle.
 */
export function HeatCells({
  rowCount,
  columnCount,
  cellWidth,
  cellHeight,
  rowTop = (row) => row * cellHeight,
  shadeAt,
}: HeatCellsProps): ReactNode {
  const shorterSide = Math.min(cellWidth, cellHeight);
  const gap = shorterSide > 24 ? 2 : Number(shorterSide > 9);
  const pathByShade = new Map<number, string>();
  const round = (value: number): number => Math.round(value * 100) / 100;
  for (let row = 0; row < rowCount; row++) {
    for (let column = 0, endColumn = 1; column < columnCount; column = endColumn++) {
      const shade = shadeAt(row, column);
      if (shade === undefined) continue;
      while (gap === 0 && endColumn < columnCount && shadeAt(row, endColumn) === shade) endColumn++;
      const width = round((endColumn - column) * cellWidth - gap);
      const moveToCorner = `M${round(column * cellWidth + gap / 2)} ${round(rowTop(row) + gap / 2)}`;
      pathByShade.set(
        shade,
        `${pathByShade.get(shade) ?? ""}${moveToCorner}h${width}v${round(cellHeight - gap)}h-${width}z`,
      );
    }
  }
  return (
    <g shapeRendering="crispEdges">
      {[...pathByShade].map(([shade, path]) => (
        <path key={shade} d={path} style={{ fill: SHADE_COLOURS[shade] ?? "var(--unfilled)" }} />
      ))}
    </g>
  );
}

export const LEGEND_HEIGHT = 34;

/** The colour scale. It is drawn inside the SVG, so that a saved picture includes it. */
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
  const digits = digitsToSeparate([scale.min, scale.max], 3);
  return (
    <g transform={`translate(${x} ${y + 8})`} className="axis">
      <HeatCells
        rowCount={1}
        columnCount={SHADE_COUNT}
        cellWidth={width / SHADE_COUNT}
        cellHeight={8}
        shadeAt={(_, shade) => shade}
      />
      <text y={21}>{formatNumber(scale.min, digits)}</text>
      <text x={width} y={21} textAnchor="end">
        {formatNumber(scale.max, digits)}
      </text>
      <text x={width + 10} y={8}>
        {label}
        {scale.isLog && ", log scale"}
      </text>
    </g>
  );
}
