import type { ReactNode } from "react";
import { describeMarkCounts, markingCellName } from "../../../../figures/marking/explain.ts";
import { isSameCell } from "../../../../figures/same-cell.ts";
import { counted, formatNumber } from "../../../../words/numbers.ts";
import { typeName } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { CORRECT_PIECES, calculateCell } from "../../models/marking-recurrence.ts";
import { bestTicket, describeTicket } from "../../models/tickets.ts";
import { MarkingCells } from "../../parts/marking-cells.tsx";
import { Scene } from "../../scene.tsx";
import { type Feedback, right, type Step, useTask, wrong } from "../../task.ts";

const NEW_TYPE = { doubles: 1, triples: 0 };

function LinkTablesView({ pool: poolExample }: Examples): ReactNode {
  const task = useTask<number[]>([]);
  const matchCount = poolExample.covers.length;
  const { doubles, triples } = NEW_TYPE;
  const solution = [matchCount, doubles, triples];
  const { value } = poolExample.marking[matchCount]![doubles]![triples]!;
  const { ticketTypes } = poolExample.problem;
  const judge = ([m = 0, d = 0, t = 0]: number[]): Feedback => {
    if (m < matchCount)
      return wrong(
        `${markingCellName(m, d, t)} is about ${m === 0 ? "no match" : `only ${counted(m, "match", "matches")}`}. A real ticket can still lose on match ${matchCount}.`,
      );
    if (d !== doubles || t !== triples)
      return wrong(
        `That chance belongs to the ticket with ${describeTicket(bestTicket(poolExample, m, d, t))}. The new type has ${describeMarkCounts(doubles, triples)}.`,
      );
    return right(
      `Its chance is ${formatNumber(value)}, so each such ticket adds ${formatNumber(value)} expected wins.`,
    );
  };
  return (
    <Scene
      {...{ task, judge, solution }}
      intro={
        <p>
          Chapter 6 took the chances as given. They came from the marking table, which is the only place where
          the two halves meet.
        </p>
      }
      figure={
        <MarkingCells
          tables={poolExample}
          caption="The marking table"
          calculationOf={(cell) => calculateCell(poolExample, CORRECT_PIECES, cell)}
          onPick={task.submit}
          cellAt={([m, d, t]) => {
            const cell = poolExample.marking[m]![d]?.[t];
            const type = ticketTypes.findIndex(
              (other) => m === matchCount && other.doubles === d && other.triples === t,
            );
            const isPicked = isSameCell([m, d, t], task.submitted);
            const isSolution = isSameCell([m, d, t], solution);
            return (
              cell && {
                text: formatNumber(cell.value),
                note: task.isDone && type >= 0 ? typeName(type) : undefined,
                className: isPicked ? (isSolution ? "path" : "wrong") : undefined,
              }
            );
          }}
        />
      }
      question={`The shop adds a type with ${describeMarkCounts(doubles, triples)}, for all ${matchCount} matches. Click the cell that gives its chance.`}
      submitLabel={null}
      hints={["Which row has dealt with every match?"]}
      mainPoint="Each type reads one cell of the marking table's last row, and becomes one row of the budget table. The last cell there, times the prize, is the answer."
    />
  );
}

export const linkTablesStep: Step = {
  id: "link",
  title: "From one table to the other",
  editableExample: "pool",
  View: LinkTablesView,
};
