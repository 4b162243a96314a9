import type { Room } from "../../drawing/figure.tsx";
import { LEGEND_HEIGHT } from "../../drawing/heat.tsx";
import type { BudgetFrame } from "../../worker/budget-calls.ts";

export const LABELS = 84;
export const TOP = 20;
export const CELL_HEIGHT = 34;
/** Arrows and their labels run in gutters between the rows, so that they cross no cell. */
export const GUTTER = 26;
export const ROW_PITCH = CELL_HEIGHT + GUTTER;

const MOST_ROWS = 5;
const ROWS_PER_PAGE = 3;
const MOST_COLUMNS = 24;
const APART = 14;

export interface GridLayout {
  rows: number[];
  columns: number[];
  /** Where the first of `columns` is drawn. */
  left: number;
  cellWidth: number;
}

/** Pages of rows and columns, so that the cursor moves and the table stands still. */
export function gridLayout({ cell, items, budget }: BudgetFrame, { width, height }: Room): GridLayout {
  const room = width - LABELS - 2;
  const narrowest = budget < 1000 ? 37 : 62;
  const fitsWhole = budget + 1 <= Math.min(MOST_COLUMNS, room / narrowest);
  // Unless the table fits, one column is set aside for a far source.
  const count = fitsWhole
    ? budget + 1
    : Math.max(1, Math.min(MOST_COLUMNS, Math.floor((room - APART) / narrowest) - 1));
  const cellWidth = Math.min(72, fitsWhole ? room / count : (room - APART) / (count + 1));
  const firstColumn = Math.max(0, Math.min(Math.floor(cell.coins / count) * count, budget + 1 - count));
  const mostRows = Math.min(MOST_ROWS, Math.floor((height - TOP - LEGEND_HEIGHT) / ROW_PITCH));
  const rowCount = items.length < Math.max(ROWS_PER_PAGE, mostRows) ? items.length + 1 : ROWS_PER_PAGE;
  const firstRow = Math.min(
    Math.floor((cell.types - 1) / (rowCount - 1)) * (rowCount - 1),
    items.length + 1 - rowCount,
  );
  return {
    rows: Array.from({ length: rowCount }, (_, row) => firstRow + row),
    columns: Array.from({ length: count }, (_, column) => firstColumn + column),
    left: fitsWhole ? LABELS : LABELS + cellWidth + APART,
    cellWidth,
  };
}
