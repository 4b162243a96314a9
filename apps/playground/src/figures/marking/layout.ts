import type { Room } from "../../drawing/figure.tsx";
import { LEGEND_HEIGHT } from "../../drawing/heat.tsx";

export const TOP = 52;
export const LEFT = 34;
/** Arrows run in gutters between the rows, so that they cross no cell. */
export const GUTTER = 13;

const NARROWEST_NUMBERED_CELL = 35;
const LOWEST_NUMBERED_CELL = 24;
const CELL_FOR_MANY_DIGITS = 60;
const MOST_SMALL_MATCHES = 8;
const WIDEST_CELL = 78;
const HIGHEST_CELL = 48;
const RIGHT_AXIS = 18;

/** The part of a layer that is on screen. */
export interface Viewport {
  firstDoubles: number;
  firstTriples: number;
  /** Cells along each side. */
  span: number;
  cellWidth: number;
  cellHeight: number;
  /** In a heat map, the one row that has gutters. Absent where cells show numbers, and every row has them. */
  openRow?: number;
}

export function rowTop({ cellHeight, openRow }: Viewport, row: number): number {
  return row * cellHeight + GUTTER * (openRow === undefined ? row : 1 + Math.sign(row - openRow));
}

/** The two layers stand side by side, with the values that a cell compares in the middle. */
export function panesIn({ width, height }: Room): { paneWidth: number; paneHeight: number; middle: number } {
  const middle = width < 480 ? 64 : width < 540 ? 100 : 156;
  return {
    middle: middle + RIGHT_AXIS,
    paneWidth: (width - LEFT - middle - RIGHT_AXIS - 2) / 2,
    paneHeight: height - TOP - LEGEND_HEIGHT,
  };
}

/** The most cells along a side that still show their numbers, in cells of at least this width. */
function numberedSpan(room: Room, cellWidth = NARROWEST_NUMBERED_CELL): number {
  const { paneWidth, paneHeight } = panesIn(room);
  return Math.max(
    2,
    Math.floor(Math.min(paneWidth / cellWidth, paneHeight / (LOWEST_NUMBERED_CELL + GUTTER))),
  );
}

/** The most cells along a side whose numbers can be told apart. In a large table that takes more digits. */
export function readableSpan(room: Room, matchCount: number): number {
  return numberedSpan(room, matchCount > MOST_SMALL_MATCHES ? CELL_FOR_MANY_DIGITS : undefined);
}

export function viewportAround(doubles: number, triples: number, span: number, room: Room): Viewport {
  const { paneWidth, paneHeight } = panesIn(room);
  // Windows overlap by one cell, so that a cell's sources are always in view with it.
  const start = (index: number): number => Math.floor(Math.max(0, index - 1) / (span - 1)) * (span - 1);
  const window = { firstDoubles: start(doubles), firstTriples: start(triples), span };
  const cellWidth = Math.min(WIDEST_CELL, paneWidth / span);
  if (span <= numberedSpan(room))
    return {
      ...window,
      cellWidth,
      cellHeight: Math.min(HIGHEST_CELL, cellWidth, paneHeight / span - GUTTER),
    };
  const cellHeight = Math.min(cellWidth, (paneHeight - 2 * GUTTER) / span);
  return { ...window, cellWidth, cellHeight, openRow: doubles - window.firstDoubles };
}
