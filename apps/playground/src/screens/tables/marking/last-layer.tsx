import type { ReactNode } from "react";
import { Coupon } from "../../../figures/coupon/coupon.tsx";
import { describeMarkCounts } from "../../../figures/marking/explain.ts";
import { usePagination } from "../../../ui/pager.tsx";
import { formatNumber } from "../../../words/numbers.ts";
import { MARK_NAMES, outcomesText, typeName } from "../../../words/signs.ts";
import type { MarkingCursor, MarkingFrame } from "../../../worker/marking-calls.ts";

interface LastLayerProps {
  snapshot: MarkingFrame;
  onPick(cursor: MarkingCursor): void;
}

/**
 * Lists the ticket types with their chances of winning. Each chance is a cell in the marking table's last
 * layer, and is shown once playback has filled that cell.
 */
export function TicketTypeChances({
  snapshot,
  isBuilding,
  onPick,
  onOpenBudget,
}: LastLayerProps & { isBuilding: boolean; onOpenBudget?(): void }): ReactNode {
  const { onSale, matchCount, cell } = snapshot;
  const { indices, pager } = usePagination(onSale.length, 6, "items");
  return (
    <section className="stack tight" aria-label="Items for the budget table">
      <h3>Each type on offer gets its chance from one cell</h3>
      <ul className="chips">
        {indices.map((index) => {
          const { doubles, triples, cost, chance } = onSale[index]!;
          const isReached = cell.doubles > doubles || (cell.doubles === doubles && cell.triples >= triples);
          const isChanceKnown = !isBuilding || (cell.matches === matchCount && isReached);
          const isCurrent =
            cell.matches === matchCount && cell.doubles === doubles && cell.triples === triples;
          return (
            <li key={index}>
              <button
                type="button"
                className={isChanceKnown ? "item known" : "item"}
                aria-current={isCurrent}
                title={describeMarkCounts(doubles, triples)}
                onClick={() => onPick([matchCount, doubles, triples])}
              >
                <b>{`${typeName(index)}: chance ${isChanceKnown ? formatNumber(chance, 3) : "?"}`}</b>
                <span className="quiet">{`costs ${cost}`}</span>
              </button>
            </li>
          );
        })}
      </ul>
      <div className="row">
        {pager}
        {onOpenBudget && (
          <button type="button" onClick={onOpenBudget}>
            Spend the budget on them →
          </button>
        )}
      </div>
    </section>
  );
}

/** Shows the best ticket for a cell of the last layer, with a button for each cell of its traceback. */
export function Traceback({
  snapshot,
  trace,
  onPick,
}: LastLayerProps & { trace: MarkingFrame["trace"] }): ReactNode {
  const { indices, pager } = usePagination(trace?.path.length ?? 0, 7, "steps back");
  return (
    <section className="stack tight" aria-label="Traceback">
      <h3>Traced back to a ticket</h3>
      {trace ? (
        <div className="below">
          <div className="traced-coupon">
            <Coupon marks={trace.marks} />
          </div>
          <ol className="chips">
            {indices.map((stepsBack) => {
              const match = trace.path.length - 1 - stepsBack;
              const markedOutcomes = trace.marks[match]!;
              return (
                <li key={match} className={MARK_NAMES[markedOutcomes.length]}>
                  <button
                    type="button"
                    aria-current={snapshot.cell.matches === match + 1}
                    onClick={() => onPick(trace.path[match]!)}
                  >
                    <i className="swatch" />
                    {`Match ${match + 1}: ${outcomesText(markedOutcomes)}`}
                  </button>
                </li>
              );
            })}
            {pager && <li>{pager}</li>}
          </ol>
        </div>
      ) : (
        <p>
          <button
            type="button"
            onClick={() => onPick([snapshot.matchCount, snapshot.cell.doubles, snapshot.cell.triples])}
          >
            {`Go to the layer after match ${snapshot.matchCount}`}
          </button>
        </p>
      )}
    </section>
  );
}
