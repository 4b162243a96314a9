/** The order in which a table is filled. A cursor names one cell. */
export interface Walk<Cursor> {
  count: number;
  /** What a larger step is called: a layer or a row. */
  stride: string;
  /** The cell to show before anyone has chosen one. */
  start: Cursor;
  has(cursor: Cursor): boolean;
  indexOf(cursor: Cursor): number;
  at(index: number): Cursor;
  /** The nearest cell so many layers or rows away. */
  shifted(cursor: Cursor, strides: number): Cursor;
}

/** A table's place in its walk, and the ways to move it. */
export interface Position<Cursor> {
  cursor: Cursor;
  /** Whether the cells after the cursor are still empty. */
  isBuilding: boolean;
  move(cursor: Cursor, isBuilding: boolean): void;
}
