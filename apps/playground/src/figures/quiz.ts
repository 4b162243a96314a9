/** What a table's drawing needs to know about a question. */
export interface Quiz {
  isConcealed: boolean;
  /** The cursors of the cells chosen as sources. */
  chosen: readonly (readonly number[])[];
}
