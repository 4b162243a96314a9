import type { ReactNode } from "react";
import { CellTable, type TableCell } from "../../../figures/cell-table.tsx";
import { LayerTable } from "../../../figures/marking/layer-table.tsx";
import type { CellValue } from "../../../sandbox/protocol.ts";
import { fitted, looksSame, upTo } from "../../../words/numbers.ts";
import type { TableReport } from "../../../worker/judge/protocol.ts";
import type { WrongCell } from "./wrong-cell.ts";

const SIDES = ["Yours", "Right"] as const;

function textOf(value: CellValue | undefined): string {
  if (value === undefined) return "";
  if (typeof value !== "number") return value === null ? "–" : "?";
  return Number.isFinite(value) ? fitted(value, 5) : String(value).replace("Infinity", "∞");
}

/** The learner's table beside the right one, with the first wrong cell and its sources ringed in both. */
export function TwoTables({
  report,
  sources = [],
}: {
  report: TableReport;
  sources?: WrongCell["sources"];
}): ReactNode {
  const { tables, own, wrong } = report;
  const cellFor = (side: (typeof SIDES)[number], cell: number[], right: number | undefined): TableCell => {
    const value = side === "Yours" ? own[String(cell)] : right;
    if (right === undefined) return { text: textOf(value), look: "void" };
    const source = sources.find((other) => String(other.cell) === String(cell));
    const isFirst = String(cell) === String(wrong);
    const isWrong =
      side === "Yours" &&
      (isFirst || (value !== undefined && !(typeof value === "number" && looksSame(value, right))));
    const looks = [
      value === undefined && "blank",
      isWrong && "wrong",
      isFirst && "current",
      source && `source ${source.name}`,
    ];
    return { text: textOf(value), look: looks.filter(Boolean).join(" ") };
  };
  if (report.table === "buying") {
    return (
      <div className="two-tables wide">
        {SIDES.map((side) => (
          <CellTable
            key={side}
            caption={side}
            corner="types"
            across="coins"
            rows={upTo(tables.items.length)}
            columns={tables.coins}
            cellAt={(types, coins) => cellFor(side, [types, coins], tables.values[types]![coins])}
          />
        ))}
      </div>
    );
  }
  return (
    <div className="two-tables">
      {upTo(tables.covers.length).flatMap((m) =>
        SIDES.map((side) => (
          <LayerTable
            key={side + m}
            matches={m}
            caption={`${side}, m = ${m}`}
            axes={["d", "t"]}
            isSquare
            cellAt={(d, t) => cellFor(side, [m, d, t], tables.marking[m]![d]![t]?.value)}
          />
        )),
      )}
    </div>
  );
}
