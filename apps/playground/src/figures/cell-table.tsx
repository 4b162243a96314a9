import type { CSSProperties, ReactNode } from "react";
import "./cell-table.css";

export interface TableCell {
  text: string;
  /** Classes: void, blank, old, wrong, current, source, path, or the name of a mark. */
  look?: string;
  /** What the look means, in a word or two. It is printed under the number. */
  note?: string;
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
  /** Makes the cells buttons, with these names. */
  picking?: { nameOf(row: number, column: number): string; onPick(row: number, column: number): void };
}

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
  return (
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
            {[...columns.keys()].map((column) => {
              const cell = cellAt(row, column);
              if (!cell) return <td key={column} />;
              const content = (
                <>
                  {cell.text}
                  {cell.note && <small>{` ${cell.note}`}</small>}
                </>
              );
              return (
                <td key={column} className={`cell ${cell.look ?? ""}`}>
                  {picking && cell.look !== "void" ? (
                    <button
                      type="button"
                      aria-label={`${picking.nameOf(row, column)}: ${cell.text} ${cell.note ?? ""}`.trim()}
                      onClick={() => picking.onPick(row, column)}
                    >
                      {content}
                    </button>
                  ) : (
                    content
                  )}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
