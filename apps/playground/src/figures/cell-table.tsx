import { type CSSProperties, type KeyboardEvent, type ReactNode, useState } from "react";
import { PickedText } from "./picked-text.tsx";
import "./cell-table.css";

export interface TableCell {
  text: string;
  /**
   * CSS classes: "impossible", "blank", "old", "wrong", "current", "source", "path", or an option's name such
   * as "double".
   */
  className?: string;
  /** A word or two to print under the number. */
  note?: string;
}

export type CellPosition = [row: number, column: number];

/** A text that says what a cell means, and the cells from which its value is computed. */
export interface CellExplanation {
  text: string;
  sources: CellPosition[];
}

interface CellTableProps {
  caption: ReactNode;
  /** The title of the rows, shown in the top left corner. */
  corner: ReactNode;
  /** The title of the columns, shown above the column headers. */
  across?: string;
  rows: readonly ReactNode[];
  columns: readonly ReactNode[];
  /** Returns undefined if there is no cell at this position. */
  cellAt(row: number, column: number): TableCell | undefined;
  /**
   * If given, the cells are buttons, and the clicked cell's explanation appears under the table. `nameOf`
   * names a cell for a screen reader.
   */
  picking?: {
    nameOf(position: CellPosition): string;
    explain(position: CellPosition): CellExplanation;
    onPick?(position: CellPosition): void;
  };
}

const OFFSET_BY_ARROW_KEY: Record<string, CellPosition> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** A small table of numbers. It is HTML, so it can be printed and a screen reader can navigate it. */
export function CellTable({
  caption,
  corner,
  across,
  rows,
  columns,
  cellAt,
  picking,
}: CellTableProps): ReactNode {
  const [pickedCell, setPickedCell] = useState<CellPosition>();
  // The Tab key reaches only this one cell. The arrow keys move the focus to the other cells.
  const [focusedCellKey, setFocusedCellKey] = useState("0,0");
  const explanation = pickedCell && picking?.explain(pickedCell);
  const moveFocus = (event: KeyboardEvent<HTMLElement>, [row, column]: CellPosition): void => {
    const [rowStep, columnStep] = OFFSET_BY_ARROW_KEY[event.key] ?? [];
    if (rowStep === undefined || columnStep === undefined) return;
    event.preventDefault();
    event.currentTarget
      .closest("table")
      ?.querySelector<HTMLElement>(`[data-at="${[row + rowStep, column + columnStep]}"]`)
      ?.focus();
  };
  const drawCell = (position: CellPosition): ReactNode => {
    const cell = cellAt(...position);
    const key = String(position);
    if (!cell) return <td key={key} />;
    const content = (
      <>
        {cell.text}
        {cell.note && <small>{` ${cell.note}`}</small>}
      </>
    );
    const isSource = explanation?.sources.some((source) => String(source) === key);
    return (
      <td key={key} className={`cell ${cell.className ?? ""}`}>
        {picking ? (
          <button
            type="button"
            className={key === String(pickedCell) ? "picked" : isSource ? "picked-source" : undefined}
            data-at={key}
            aria-label={`${picking.nameOf(position)}: ${cell.text} ${cell.note ?? ""}`.trim()}
            tabIndex={key === focusedCellKey ? 0 : -1}
            onFocus={() => setFocusedCellKey(key)}
            onKeyDown={(event) => moveFocus(event, position)}
            onClick={() => {
              setPickedCell(position);
              if (cell.className !== "impossible") picking.onPick?.(position);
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
              {[...columns.keys()].map((column) => drawCell([row, column]))}
            </tr>
          ))}
        </tbody>
      </table>
      {picking && <PickedText text={explanation?.text} partName="cell" />}
    </>
  );
}
