import type { AvailableSize } from "../../drawing/figure.tsx";
import { LEGEND_HEIGHT } from "../../drawing/heat.tsx";
import type { BudgetFrame } from "../../worker/budget-calls.ts";

export const LABELS_WIDTH = 84;
export const TOP_MARGIN = 20;
export const CELL_HEIGHT = 34;
/** The height of the space between two rows, where arrows and their labels are drawn. */
export const GUTTER = 26;
export const ROW_SPACING = CELL_HEIGHT + GUTTER;

const MAX_ROWS = 5;
const ROWS_PER_PAGE = 3;
const MAX_COLUMNS = 24;
/**
 * If the cell that "buy" reads is too far left to be in view, it gets an extra column. This is the gap after
 * that column.
 */
const EXTRA_COLUMN_GAP = 14;

export interface GridLayout {
  rows: number[];
  columns: number[];
  /** The x of the left edge of `columns[0]`. */
  left: number;
  cellWidth: number;
}

/**
 * Chooses the rows and columns to show. They change a page at a time, so the table does not scroll at every move
 * of the cursor.
 */
export function gridLayout(
  { cell, items, budget }: BudgetFrame,
  { width, height }: AvailableSize,
): GridLayout {
  const cellsWidth = width - LABELS_WIDTH - 2;
  const minCellWidth = budget < 1000 ? 37 : 62;
  const allColumnsFit = budget + 1 <= Math.min(MAX_COLUMNS, cellsWidth / minCellWidth);
  // If the table does not fit, keep one column free for the cell that "buy" reads, which may be out of view.
  const columnCount = allColumnsFit
    ? budget + 1
    : Math.max(1, Math.min(MAX_COLUMNS, Math.floor((cellsWidth - EXTRA_COLUMN_GAP) / minCellWidth) - 1));
  const cellWidth = Math.min(
    72,
    allColumnsFit ? cellsWidth / columnCount : (cellsWidth - EXTRA_COLUMN_GAP) / (columnCount + 1),
  );
  const firstColumn = Math.max(
    0,
    Math.min(Math.floor(cell.coins / columnCount) * columnCount, budget + 1 - columnCount),
  );
  const maxRows = Math.min(MAX_ROWS, Math.floor((height - TOP_MARGIN - LEGEND_HEIGHT) / ROW_SPACING));
  const rowCount = items.length < Math.max(ROWS_PER_PAGE, maxRows) ? items.length + 1 : ROWS_PER_PAGE;
  const firstRow = Math.min(
    Math.floor((cell.types - 1) / (rowCount - 1)) * (rowCount - 1),
    items.length + 1 - rowCount,
  );
  return {
    rows: Array.from({ length: rowCount }, (_, row) => firstRow + row),
    columns: Array.from({ length: columnCount }, (_, column) => firstColumn + column),
    left: allColumnsFit ? LABELS_WIDTH : LABELS_WIDTH + cellWidth + EXTRA_COLUMN_GAP,
    cellWidth,
  };
}
