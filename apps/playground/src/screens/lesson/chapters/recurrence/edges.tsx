import type { ReactNode } from "react";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import type { MarkingCursor } from "../../../../worker/marking-calls.ts";
import { createFormulaJudge, FormulaSlot } from "../../controls.tsx";
import { cellLines, edgeLines } from "../../models/listings.ts";
import {
  CORRECT_EDGES,
  CORRECT_PIECES,
  calculateCell,
  cellExists,
  EDGE_VALUES,
  edgesOf,
  wrongCells,
} from "../../models/marking-recurrence.ts";
import { type CellCalculation, isComplete, type Pieces } from "../../models/pieces.ts";
import { learnerTableCell } from "../../parts/calculation.ts";
import { ListingView } from "../../parts/listing.tsx";
import { MarkingCells } from "../../parts/marking-cells.tsx";
import { describeFirstWrongCell } from "../../parts/marking-feedback.ts";
import { Scene } from "../../scene.tsx";
import { type Feedback, right, type Step, useTask, wrong } from "../../task.ts";

function TableEdgesView({ pool: poolExample }: Examples): ReactNode {
  const task = useTask<Pieces>({});
  const learnerEdges = edgesOf(task.answer);
  const checkedWrongCells =
    task.isSubmitted && isComplete(task.answer, CORRECT_EDGES)
      ? wrongCells(poolExample, CORRECT_PIECES, learnerEdges)
      : undefined;
  const calculationOf = (cell: MarkingCursor): CellCalculation<MarkingCursor> =>
    learnerEdges.base === undefined
      ? { value: undefined, options: [] }
      : calculateCell(poolExample, CORRECT_PIECES, cell, learnerEdges);
  const judge = (submitted: Pieces): Feedback => {
    const mistake = describeFirstWrongCell(poolExample, CORRECT_PIECES, edgesOf(submitted));
    if (!mistake)
      return right(
        `Multiplying by 1 changes nothing, and ${submitted.impossible} never wins a comparison with a real chance.`,
      );
    const cause =
      submitted.base === "1"
        ? "The largest option here uses a mark you do not have."
        : "Every chance is a product that starts from the top cell.";
    return wrong(`${mistake} ${cause}`);
  };
  return (
    <Scene
      task={task}
      intro={
        <>
          <p>
            So far the page has quietly done two things for you. It filled in <code>best[0][0][0]</code>,
            which has no match to mark and no row above it: the <b>base case</b>.
          </p>
          <p>
            And it left out options that lead to a cell that cannot exist, such as a double and a triple with
            only one match to put them on, or <code>d = -1</code>. A program must put some number there.
          </p>
        </>
      }
      figure={
        <MarkingCells
          tables={poolExample}
          caption="The table that your edges make"
          calculationOf={calculationOf}
          cellAt={(cell) =>
            cellExists(cell)
              ? learnerTableCell(cell, calculationOf, checkedWrongCells)
              : { text: task.answer.impossible ?? "", className: "impossible" }
          }
        />
      }
      question="What goes in the top left cell, and what in the cells that cannot exist?"
      controls={
        <div className="formula">
          <p>
            <code>best[0][0][0]</code> is{" "}
            <FormulaSlot task={task} name="base" label="The base case" pieces={["0", "1"]} />
          </p>
          <p>
            An impossible cell counts as{" "}
            <FormulaSlot
              task={task}
              name="impossible"
              label="An impossible cell"
              pieces={Object.keys(EDGE_VALUES)}
            />
          </p>
        </div>
      }
      judge={createFormulaJudge(CORRECT_EDGES, judge)}
      hints={[
        "A ticket with 0 matches cannot be wrong. What is its chance of winning?",
        "An impossible option must never be the largest.",
      ]}
      listing={<ListingView listing={{ lines: [...edgeLines(task.answer), ...cellLines(CORRECT_PIECES)] }} />}
      solution={CORRECT_EDGES}
      mainPoint="The base case is the answer to the empty job. An impossible cell needs a value that always loses: 0, -1 and -∞ all do."
    />
  );
}

export const tableEdgesStep: Step = {
  id: "edges",
  title: "The edges of the table",
  editableExample: "pool",
  View: TableEdgesView,
};
