import type { AvailableSize } from "../../drawing/figure.tsx";
import { LEGEND_HEIGHT } from "../../drawing/heat.tsx";

export const TOP = 52;
export const LEFT = 34;
/** Arrows run in gutters between the rows, so that they cross no cell. */
export const GUTTER = 13;

const MIN_WIDTH_FOR_NUMBER = 35;
const MIN_HEIGHT_FOR_NUMBER = 24;
const MIN_WIDTH_FOR_LONG_NUMBER = 60;
const MAX_MATCHES_WITH_SHORT_NUMBERS = 8;
const MAX_CELL_WIDTH = 78;
const MAX_CELL_HEIGHT = 48;
const RIGHT_AXIS_WIDTH = 18;

/** The part of a layer that is on screen. */
export interface Viewport {
  firstDoubles: number;
  firstTriples: number;
  /** The number of cells along each side. */
  span: number;
  cellWidth: number;
  cellHeight: number;
  /**
   * Set when the cells are too small to show numbers: only this row then has gutters around it. If it is
   * undefined, the cells show numbers and every row has gutters.
   */
  rowWithGutters?: number;
}

export function rowTop({ cellHeight, rowWithGutters }: Viewport, row: number): number {
  return (
    row * cellHeight + GUTTER * (rowWithGutters === undefined ? row : 1 + Math.sign(row - rowWithGutters))
  );
}

/**
 * The two layers are side by side. `middle` is the width of the space between them, which shows the options'
 * values.
 */
export function paneSizes({ width, height }: AvailableSize): {
  paneWidth: number;
  paneHeight: number;
  middle: number;
} {
  const middle = width < 480 ? 64 : width < 540 ? 100 : 156;
  return {
    middle: middle + RIGHT_AXIS_WIDTH,
    paneWidth: (width - LEFT - middle - RIGHT_AXIS_WIDTH - 2) / 2,
    paneHeight: height - TOP - LEGEND_HEIGHT,
  };
}

/** The largest span at which cells are at least `cellWidth` wide, and high enough for a number. */
function maxSpanWithNumbers(available: AvailableSize, cellWidth = MIN_WIDTH_FOR_NUMBER): number {
  const { paneWidth, paneHeight } = paneSizes(available);
  return Math.max(
    2,
    Math.floor(Math.min(paneWidth / cellWidth, paneHeight / (MIN_HEIGHT_FOR_NUMBER + GUTTER))),
  );
}

/** The largest span at which cells show enough digits to tell their values apart. A large table needs more digits. */
export function readableSpan(available: AvailableSize, matchCount: number): number {
  return maxSpanWithNumbers(
    available,
    matchCount > MAX_MATCHES_WITH_SHORT_NUMBERS ? MIN_WIDTH_FOR_LONG_NUMBER : undefined,
  );
}

export function viewportAround(
  doubles: number,
  triples: number,
  span: number,
  available: AvailableSize,
): Viewport {
  const { paneWidth, paneHeight } = paneSizes(available);
  // Neighbouring viewports overlap by one cell, so that a cell's sources are always in view with it.
  const start = (index: number): number => Math.floor(Math.max(0, index - 1) / (span - 1)) * (span - 1);
  const visible = { firstDoubles: start(doubles), firstTriples: start(triples), span };
  const cellWidth = Math.min(MAX_CELL_WIDTH, paneWidth / span);
  if (span <= maxSpanWithNumbers(available))
    return {
      ...visible,
      cellWidth,
      cellHeight: Math.min(MAX_CELL_HEIGHT, cellWidth, paneHeight / span - GUTTER),
    };
  const cellHeight = Math.min(cellWidth, (paneHeight - 2 * GUTTER) / span);
  return { ...visible, cellWidth, cellHeight, rowWithGutters: doubles - visible.firstDoubles };
}
