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
  /** One cell of each layer or row, on the way to `start`. */
  landmarks(): Cursor[];
}

/** Nobody clicks through more cells than this. */
const MOST_STOPS = 200;

/** Where a presenter's clicker stops: at every cell of a small table, and once in each layer or row of a large one. */
export function stopsOf<Cursor>(walk: Walk<Cursor>): Cursor[] {
  return walk.count > MOST_STOPS
    ? walk.landmarks()
    : Array.from({ length: walk.count }, (_, index) => walk.at(index));
}

/** A table's place in its walk, and the ways to move it. */
export interface Position<Cursor> {
  cursor: Cursor;
  /** Whether the cells after the cursor are still empty. */
  isBuilding: boolean;
  move(cursor: Cursor, isBuilding: boolean): void;
}
