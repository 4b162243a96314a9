/**
 * The order in which a table's cells are filled. A cursor is the indices of one cell. A group is a layer of the
 * marking table or a row of the budget table.
 */
export interface FillOrder<Cursor> {
  cellCount: number;
  groupName: "layer" | "row";
  /** The cell to show before anyone has chosen one. */
  defaultCell: Cursor;
  has(cursor: Cursor): boolean;
  indexOf(cursor: Cursor): number;
  cellAt(index: number): Cursor;
  /** Moves the cursor forward (back if the offset is negative), and returns the nearest cell that exists. */
  moveByGroups(cursor: Cursor, groupOffset: number): Cursor;
  /** Returns one cell from each group, in order. The last one is `defaultCell`. */
  oneCellPerGroup(): Cursor[];
}

const MAX_CELLS_TO_PRESENT_EACH = 200;

/**
 * The cells that PageDown visits in presentation mode: every cell of a small table, or one cell in each group of
 * a large table.
 */
export function presentationStops<Cursor>(order: FillOrder<Cursor>): Cursor[] {
  return order.cellCount > MAX_CELLS_TO_PRESENT_EACH
    ? order.oneCellPerGroup()
    : Array.from({ length: order.cellCount }, (_, index) => order.cellAt(index));
}

/** The current cell of a table, and a function to change it. */
export interface TablePosition<Cursor> {
  cursor: Cursor;
  /** Whether the cells after the cursor are still empty. */
  isBuilding: boolean;
  move(cursor: Cursor, isBuilding: boolean): void;
}
