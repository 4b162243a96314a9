/** Whether two lists of indices are equal. */
export function isSameCell<Cursor>(cell: Cursor, other: Cursor | undefined): boolean {
  return String(cell) === String(other);
}
