import type { AvailableSize } from "../../drawing/figure.tsx";
import { LEGEND_HEIGHT } from "../../drawing/heat.tsx";

export const TOP_MARGIN = 52;
export const LEFT_MARGIN = 34;
/** A gutter is the space between two rows. Arrows are drawn there, so that they cross no cell. */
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
  cellsPerSide: number;
  cellWidth: number;
  cellHeight: number;
  /**
   * If the cells are too small to show numbers, only this row has gutters above and below it. Otherwise this
   * is undefined, and every row has gutters.
   */
  rowWithGutters?: number;
}

export function rowTop({ cellHeight, rowWithGutters }: Viewport, row: number): number {
  return (
    row * cellHeight + GUTTER * (rowWithGutters === undefined ? row : 1 + Math.sign(row - rowWithGutters))
  );
}

/** Two layers are drawn side by side, each in a pane. The arrows' labels go in the area between the panes. */
export function paneSizes({ width, height }: AvailableSize): {
  paneWidth: number;
  paneHeight: number;
  labelAreaWidth: number;
} {
  const maxLabelWidth = width < 480 ? 64 : width < 540 ? 100 : 156;
  return {
    labelAreaWidth: maxLabelWidth + RIGHT_AXIS_WIDTH,
    paneWidth: (width - LEFT_MARGIN - maxLabelWidth - RIGHT_AXIS_WIDTH - 2) / 2,
    paneHeight: height - TOP_MARGIN - LEGEND_HEIGHT,
  };
}

/** How many cells fit along each side of a pane, if each is `cellWidth` wide and tall enough for a number. */
function maxCellsPerSide(available: AvailableSize, cellWidth = MIN_WIDTH_FOR_NUMBER): number {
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
  return maxCellsPerSide(
    available,
    matchCount > MAX_MATCHES_WITH_SHORT_NUMBERS ? MIN_WIDTH_FOR_LONG_NUMBER : undefined,
  );
}

export function viewportAround(
  doubles: number,
  triples: number,
  cellsPerSide: number,
  available: AvailableSize,
): Viewport {
  const { paneWidth, paneHeight } = paneSizes(available);
  // Neighbouring viewports overlap by one cell, so a cell is always in view with the cells that it reads.
  const firstVisibleIndex = (index: number): number =>
    Math.floor(Math.max(0, index - 1) / (cellsPerSide - 1)) * (cellsPerSide - 1);
  const visibleRange = {
    firstDoubles: firstVisibleIndex(doubles),
    firstTriples: firstVisibleIndex(triples),
    cellsPerSide,
  };
  const cellWidth = Math.min(MAX_CELL_WIDTH, paneWidth / cellsPerSide);
  if (cellsPerSide <= maxCellsPerSide(available))
    return {
      ...visibleRange,
      cellWidth,
      cellHeight: Math.min(MAX_CELL_HEIGHT, cellWidth, paneHeight / cellsPerSide - GUTTER),
    };
  const cellHeight = Math.min(cellWidth, (paneHeight - 2 * GUTTER) / cellsPerSide);
  return { ...visibleRange, cellWidth, cellHeight, rowWithGutters: doubles - visibleRange.firstDoubles };
}
