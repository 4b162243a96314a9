import type { ReactNode } from "react";
import { TicketForm } from "../../../../figures/coupon/ticket-form.tsx";
import { markingCellName } from "../../../../figures/marking/explain.ts";
import { formatNumber } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import type { MarkingCursor } from "../../../../worker/marking-calls.ts";
import { CORRECT_PIECES, calculateCell, cellExists } from "../../models/marking-recurrence.ts";
import { bestTicket, describeTicket, outcomesOf, tracebackFrom } from "../../models/tickets.ts";
import { MarkingCells } from "../../parts/marking-cells.tsx";
import { TraceScene } from "../../parts/trace-scene.tsx";
import type { Step } from "../../task.ts";

function TraceTicketView({ pool: poolExample }: Examples): ReactNode {
  const matchCount = poolExample.covers.length;
  const path = tracebackFrom(poolExample, matchCount, 1, 1).map(({ matches, doubles, triples, value }) => {
    const cell: MarkingCursor = [matches, doubles, triples];
    return { cell, value, options: calculateCell(poolExample, CORRECT_PIECES, cell).options };
  });
  const ticket = bestTicket(poolExample, matchCount, 1, 1);
  return (
    <TraceScene
      path={path}
      nameOf={(cell) => markingCellName(...cell)}
      drawTable={(classOf, onPick, moves, isDone) => (
        <>
          <TicketForm
            title="Traced so far"
            matches={poolExample.problem.matches}
            marks={outcomesOf(poolExample, ticket).map((markedOutcomes, match) =>
              match < matchCount - moves.length ? [] : markedOutcomes,
            )}
          />
          <div className="beside-ticket">
            <MarkingCells
              tables={poolExample}
              caption="The marking table"
              calculationOf={isDone ? (cell) => calculateCell(poolExample, CORRECT_PIECES, cell) : undefined}
              onPick={onPick}
              cellAt={([m, d, t]) =>
                cellExists([m, d, t])
                  ? {
                      text: formatNumber(poolExample.marking[m]![d]![t]!.value),
                      className: classOf([m, d, t]),
                    }
                  : undefined
              }
            />
          </div>
        </>
      )}
      intro={
        <p>
          The same walk through the marking table says how to fill a ticket in. Start from the type with one
          double and one triple.
        </p>
      }
      doneMessage={`The ticket has ${describeTicket(ticket)}.`}
      hints={[
        "Try each source in the row above: which of them, times what its mark covers in this row's match, gives the ringed number?",
      ]}
      mainPoint="In chapter 2 you could only search for the best ticket. Now you can be certain of it."
    />
  );
}

export const traceTicketStep: Step = {
  id: "trace-ticket",
  title: "Which marks?",
  editableExample: "pool",
  View: TraceTicketView,
};
