import type { ReactNode } from "react";
import { CellTable, type TableCell } from "../../../figures/cell-table.tsx";
import type { Answer } from "../../../sandbox/protocol.ts";
import { formatToFit, looksSame, upTo } from "../../../words/numbers.ts";
import type { CalculatedOption, TableReport } from "../../../worker/judge/protocol.ts";

const TABLE_NAMES = ["Yours", "Right"] as const;

function formatCellValue(value: Answer | undefined): string {
  if (value === undefined) return "";
  if (value instanceof Object) return "✕";
  if (typeof value !== "number") return value === null ? "–" : "?";
  return Number.isFinite(value) ? formatToFit(value, 5) : String(value).replace("Infinity", "∞");
}

/**
 * Shows the learner's table beside the correct one. Both outline the first wrong cell and its sources, which
 * are the cells that it is computed from.
 */
export function TwoTables({
  tables: { parameters, actual, expected, firstWrongCell },
  sources = [],
}: {
  tables: NonNullable<TableReport["tables"]>;
  sources?: CalculatedOption[];
}): ReactNode {
  const cellFor = (tableName: (typeof TABLE_NAMES)[number], cell: string): TableCell => {
    const expectedValue = expected[cell];
    const value = tableName === "Yours" ? actual[cell] : expectedValue;
    if (expectedValue === undefined) return { text: formatCellValue(value), className: "impossible" };
    const source = sources.find((other) => String(other.cell) === cell);
    const isFirstWrongCell = cell === String(firstWrongCell);
    const isWrong =
      tableName === "Yours" &&
      (isFirstWrongCell || typeof value !== "number" || !looksSame(value, expectedValue));
    const classes = [isWrong && "wrong", isFirstWrongCell && "current", source && `source ${source.name}`];
    const approximateSign = isWrong && formatCellValue(value) === formatCellValue(expectedValue) ? "≈" : "";
    return { text: approximateSign + formatCellValue(value), className: classes.filter(Boolean).join(" ") };
  };
  // The last two indices are the row and the column. If there are three indices, the first one selects a layer.
  const cells = Object.keys(actual).map((key) => key.split(",").map(Number));
  const layers = [...new Set(cells.map((cell) => String(cell.slice(0, -2))))];
  const values = Object.values(actual);
  return (
    <>
      <div className={layers.length > 1 ? "two-tables" : "two-tables wide"}>
        {layers.flatMap((layer) => {
          const layerCells = cells.filter((cell) => String(cell.slice(0, -2)) === layer);
          const indicesAlong = (axis: number): number[] =>
            upTo(Math.max(...layerCells.map((cell) => cell.at(axis)!)));
          return TABLE_NAMES.map((tableName) => (
            <CellTable
              key={tableName + layer}
              caption={layer ? `${tableName}, ${parameters[0]} = ${layer}` : tableName}
              corner={parameters.at(-2)}
              across={parameters.at(-1)}
              rows={indicesAlong(-2)}
              columns={indicesAlong(-1)}
              cellAt={(row, column) => cellFor(tableName, [layer || [], row, column].flat().join())}
            />
          ));
        })}
      </div>
      <p className="quiet">
        {values.length > Object.keys(expected).length && "Striped cells cannot exist, and are not judged. "}
        {values.some((value) => value instanceof Object) && "✕ marks an error."}
      </p>
    </>
  );
}
