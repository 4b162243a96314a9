/** Whether two lists of indices name the same cell of a table. */
export function isSameCell<Cursor>(cell: Cursor, other: Cursor | undefined): boolean {
  return String(cell) === String(other);
}
