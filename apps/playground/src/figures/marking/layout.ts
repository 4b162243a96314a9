import type { AvailableSize } from "../../drawing/figure.tsx";
import { LEGEND_HEIGHT } from "../../drawing/heat.tsx";

export const TOP = 52;
export const LEFT = 34;
/** A gutter is the space between two rows. Arrows are drawn there, so that they cross no cell. */
export const GUTTER = 13;

const MIN_WIDTH_FOR_NUMBER = 35;
const MIN_HEIGHT_FOR_NUMBER = 24;
const MIN_WIDTH_FOR_LONG_NUMBER = 60;
const MAX_MATCHES_WITH_SHORT_NUMBERS = 8;
const MAX_CELL_WIDTH = 78;
const MAX_CELL_HEIGHT = 48;
const RIGHT_AXIS_WIDTH = 18;

/**
 * The part of a layer that is on screen. A layer holds the marking table's cells for one number of matches.
 */
export interface Viewport {
  firstDoubles: number;
  firstTriples: number;
  /** The number of cells along each side. */
  span: number;
  cellWidth: number;
  cellHeight: number;
  /**
   * Undefined if the cells show numbers. Every row then has gutters. If the cells are too small for numbers,
   * this is the only row with gutters around it.
   */
  rowWithGutters?: number;
}

export function rowTop({ cellHeight, rowWithGutters }: Viewport, row: number): number {
  return (
    row * cellHeight + GUTTER * (rowWithGutters === undefined ? row : 1 + Math.sign(row - rowWithGutters))
  );
}

/**
 * Two layers are drawn side by side, each in a pane. `middleWidth` is the width of the space between the
 * panes, where the arrows' labels go.
 */
export function paneSizes({ width, height }: AvailableSize): {
  paneWidth: number;
  paneHeight: number;
  middleWidth: number;
} {
  const middleWidth = width < 480 ? 64 : width < 540 ? 100 : 156;
  return {
    middleWidth: middleWidth + RIGHT_AXIS_WIDTH,
    paneWidth: (width - LEFT - middleWidth - RIGHT_AXIS_WIDTH - 2) / 2,
    paneHeight: height - TOP - LEGEND_HEIGHT,
  };
}

/**
 * How many cells fit along each side of a pane, if a cell must be `cellWidth` wide and high enough for a
 * number.
 */
function maxSpanWithNumbers(available: AvailableSize, cellWidth = MIN_WIDTH_FOR_NUMBER): number {
  const { paneWidth, paneHeight } = paneSizes(available);
  return Math.max(
    2,
    Math.floor(Math.min(paneWidth / cellWidth, paneHeight / (MIN_HEIGHT_FOR_NUMBER + GUTTER))),
  );
}

/**
 * How many cells fit along each side of a pane with their numbers readable. A table with many matches needs
 * wider cells, to show enough digits for its values to look different.
 */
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
  // Neighbouring viewports overlap by one cell, so that a cell and the cells that it reads are in view
  // together.
  const firstVisibleIndex = (index: number): number =>
    Math.floor(Math.max(0, index - 1) / (span - 1)) * (span - 1);
  const visibleRange = {
    firstDoubles: firstVisibleIndex(doubles),
    firstTriples: firstVisibleIndex(triples),
    span,
  };
  const cellWidth = Math.min(MAX_CELL_WIDTH, paneWidth / span);
  if (span <= maxSpanWithNumbers(available))
    return {
      ...visibleRange,
      cellWidth,
      cellHeight: Math.min(MAX_CELL_HEIGHT, cellWidth, paneHeight / span - GUTTER),
    };
  const cellHeight = Math.min(cellWidth, (paneHeight - 2 * GUTTER) / span);
  return { ...visibleRange, cellWidth, cellHeight, rowWithGutters: doubles - visibleRange.firstDoubles };
}
