import { type ReactNode, useState } from "react";

interface Pagination {
  /** The indices of the items on the current page. */
  indices: number[];
  /** The buttons that change the page. There are none if there is only one page. */
  pager: ReactNode;
  /** Goes to the page that will hold an item that has just been added at the end. */
  showNewItem(): void;
}

/**
 * Splits a list of `count` items into pages, because a hundred rows of controls would be slow to draw and to tab
 * through. `itemsName` names the items for a screen reader.
 */
export function usePagination(count: number, pageSize: number, itemsName: string): Pagination {
  const [requestedPage, setPage] = useState(0);
  const lastPage = Math.max(0, Math.ceil(count / pageSize) - 1);
  const page = Math.min(requestedPage, lastPage);
  const indices = Array.from(
    { length: Math.min(pageSize, count - page * pageSize) },
    (_, index) => page * pageSize + index,
  );
  const moveBy = (pages: number) => () => setPage((page + pages + lastPage + 1) % (lastPage + 1));
  const pager = lastPage > 0 && (
    <span className="row pager">
      <button type="button" className="icon" aria-label={`Earlier ${itemsName}`} onClick={moveBy(-1)}>
        ‹
      </button>
      {`${indices[0]! + 1}–${indices.at(-1)! + 1} of ${count}`}
      <button type="button" className="icon" aria-label={`Later ${itemsName}`} onClick={moveBy(1)}>
        ›
      </button>
    </span>
  );
  return { indices, pager, showNewItem: () => setPage(Math.floor(count / pageSize)) };
}
