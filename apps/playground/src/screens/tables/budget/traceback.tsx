import type { BudgetRun } from "@tote-solver/core/tables";
import type { ReactNode } from "react";
import { counted, formatInteger, formatNumber } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";
import type { BudgetCursor, BudgetFrame } from "../../../worker/budget-calls.ts";

interface TracebackProps {
  snapshot: BudgetFrame;
  prize: number | bigint;
  isPlaying: boolean;
  /** Each item is a number of tickets of one type. Undefined while they are being computed. */
  purchases: readonly BudgetRun[] | undefined;
  onPick(cursor: BudgetCursor): void;
}

/** The purchases that give the current cell its value. Clicking one goes to the cell where it was made. */
export function Traceback({
  snapshot: { cell, items },
  prize,
  isPlaying,
  purchases,
  onPick,
}: TracebackProps): ReactNode {
  const coinsSpent =
    purchases?.reduce((sum, { ticketType, count }) => sum + count * items[ticketType]!.cost, 0) ?? 0;
  return (
    <section className="stack tight" aria-label="Traceback">
      <h3>Traced back to the basket</h3>
      {purchases ? (
        <>
          <ol className="chips">
            {purchases.map(({ ticketType, count, coins }) => (
              <li key={ticketType}>
                <button type="button" className="item known" onClick={() => onPick([ticketType + 1, coins])}>
                  <b>{`${formatInteger(count)} × ${typeName(ticketType)}`}</b>
                  <span className="quiet">{`${formatInteger(coins)} → ${counted(coins - count * items[ticketType]!.cost, "coin")}`}</span>
                </button>
              </li>
            ))}
          </ol>
          <p className="quiet">
            {`${counted(coinsSpent, "coin")} spent. ${formatNumber(cell.value, 6)} expected wins × a prize of ${formatNumber(Number(prize), 6)} = ${formatNumber(cell.value * Number(prize), 6)}.`}
          </p>
        </>
      ) : (
        <p className="quiet">{isPlaying ? "Pause on any cell to see what it buys." : "Tracing…"}</p>
      )}
    </section>
  );
}
