import { type CSSProperties, type KeyboardEvent, type ReactNode, useState } from "react";
import { PickedText } from "./picked-text.tsx";
import "./cell-table.css";

export interface TableCell {
  text: string;
  /** Classes: void, blank, old, wrong, current, source, path, or the name of a mark. */
  className?: string;
  /** What the look means, in a word or two. It is printed under the number. */
  note?: string;
}

export type Place = [row: number, column: number];

/** What a cell stands for, and the cells that its number comes from. */
export interface CellExplanation {
  text: string;
  sources: Place[];
}

interface CellTableProps {
  caption: ReactNode;
  /** What the rows are, in the top left corner. */
  corner: ReactNode;
  /** What the columns are, above their heads. */
  across?: string;
  rows: readonly ReactNode[];
  columns: readonly ReactNode[];
  /** Undefined where there is no cell. */
  cellAt(row: number, column: number): TableCell | undefined;
  /** Makes the cells buttons, with these names. The one that is picked is explained under the table. */
  picking?: {
    nameOf(place: Place): string;
    explain(place: Place): CellExplanation;
    onPick?(place: Place): void;
  };
}

const ARROWS: Record<string, Place> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** A small table with every number on show. It is real text, so it prints, and a screen reader can walk it. */
export function CellTable({
  caption,
  corner,
  across,
  rows,
  columns,
  cellAt,
  picking,
}: CellTableProps): ReactNode {
  const [picked, setPicked] = useState<Place>();
  // Tab reaches the table once, and the arrow keys go on from there.
  const [focused, setFocused] = useState("0,0");
  const explanation = picked && picking?.explain(picked);
  const move = (event: KeyboardEvent<HTMLElement>, [row, column]: Place): void => {
    const [down, right] = ARROWS[event.key] ?? [];
    if (down === undefined || right === undefined) return;
    event.preventDefault();
    event.currentTarget
      .closest("table")
      ?.querySelector<HTMLElement>(`[data-at="${[row + down, column + right]}"]`)
      ?.focus();
  };
  const draw = (place: Place): ReactNode => {
    const cell = cellAt(...place);
    const at = String(place);
    if (!cell) return <td key={at} />;
    const content = (
      <>
        {cell.text}
        {cell.note && <small>{` ${cell.note}`}</small>}
      </>
    );
    const isSource = explanation?.sources.some((source) => String(source) === at);
    return (
      <td key={at} className={`cell ${cell.className ?? ""}`}>
        {picking ? (
          <button
            type="button"
            className={at === String(picked) ? "picked" : isSource ? "picked-source" : undefined}
            data-at={at}
            aria-label={`${picking.nameOf(place)}: ${cell.text} ${cell.note ?? ""}`.trim()}
            tabIndex={at === focused ? 0 : -1}
            onFocus={() => setFocused(at)}
            onKeyDown={(event) => move(event, place)}
            onClick={() => {
              setPicked(place);
              if (cell.className !== "impossible") picking.onPick?.(place);
            }}
          >
            {content}
          </button>
        ) : (
          content
        )}
      </td>
    );
  };
  return (
    <>
      <table className="cell-table" style={{ "--columns": columns.length } as CSSProperties}>
        <caption>{caption}</caption>
        <thead>
          {across && (
            <tr>
              <td />
              <th colSpan={columns.length} scope="colgroup" className="across">{`${across} →`}</th>
            </tr>
          )}
          <tr>
            <th scope="col">{corner}</th>
            {[...columns.keys()].map((column) => (
              <th key={column} scope="col">
                {columns[column]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.keys()].map((row) => (
            <tr key={row}>
              <th scope="row">{rows[row]}</th>
              {[...columns.keys()].map((column) => draw([row, column]))}
            </tr>
          ))}
        </tbody>
      </table>
      {picking && <PickedText text={explanation?.text} thing="cell" />}
    </>
  );
}
