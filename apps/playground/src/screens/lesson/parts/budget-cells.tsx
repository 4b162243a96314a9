import type { ReactNode } from "react";
import { budgetName } from "../../../figures/budget/explain.ts";
import { CellTable, type TableCell } from "../../../figures/cell-table.tsx";
import { upTo } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";
import type { BudgetCursor } from "../../../worker/budget-calls.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { offersOf } from "../models/baskets.ts";

interface BudgetCellsProps {
  tables: WholeTables;
  caption: string;
  cellAt(cell: BudgetCursor): TableCell;
  onPick?(cell: BudgetCursor): void;
}

export function BudgetCells({ tables, caption, cellAt, onPick }: BudgetCellsProps): ReactNode {
  return (
    <CellTable
      caption={caption}
      corner="k"
      across="c, the coins"
      rows={upTo(tables.items.length)}
      columns={tables.coins}
      cellAt={(types, coins) => cellAt([types, coins])}
      picking={onPick && { nameOf: budgetName, onPick: (types, coins) => onPick([types, coins]) }}
    />
  );
}

/** The kiosk in a line, for beside a table. */
export function OfferLine({ tables }: { tables: WholeTables }): ReactNode {
  return (
    <p className="row spread aside">
      {offersOf(tables).map(({ cost, worth }, type) => (
        <span key={typeName(type)}>
          <b>{typeName(type)}</b> {`cost ${cost}, worth ${worth}`}
        </span>
      ))}
    </p>
  );
}
