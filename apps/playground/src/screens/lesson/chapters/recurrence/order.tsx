import { type ReactNode, use } from "react";
import { markingCellName } from "../../../../figures/marking/explain.ts";
import { isSameCell } from "../../../../figures/same-cell.ts";
import { useTween } from "../../../../ui/use-tween.ts";
import { formatNumber } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { createFormulaJudge, FormulaSlot } from "../../controls.tsx";
import { loopListing } from "../../models/listings.ts";
import {
  CORRECT_EDGES,
  CORRECT_PIECES,
  calculateCell,
  edgesOf,
  LOOP_ORDER_CHOICES,
  visitsOf,
  wrongCells,
} from "../../models/marking-recurrence.ts";
import { isComplete, type Pieces } from "../../models/pieces.ts";
import { ListingView } from "../../parts/listing.tsx";
import { MarkingCells } from "../../parts/marking-cells.tsx";
import { Scene } from "../../scene.tsx";
import { type Feedback, right, type Step, StepContext, useTask, wrong } from "../../task.ts";

const SOLUTION: Pieces = { outer: "m", m: "low to high", marks: "low to high" };
const ANIMATION_MS = 3000;

function LoopOrderView({ pool: poolExample }: Examples): ReactNode {
  const task = useTask<Pieces>({});
  const learnerEdges = Object(use(StepContext).earlierAnswer) as Pieces;
  const areEdgesRight =
    isComplete(learnerEdges, CORRECT_EDGES) &&
    wrongCells(poolExample, CORRECT_PIECES, edgesOf(learnerEdges)).length === 0;
  const visits =
    task.submitted && isComplete(task.submitted, SOLUTION) ? visitsOf(poolExample, task.submitted) : [];
  const firstFailureIndex = visits.findIndex(({ missingSource }) => missingSource);
  const visitsMade = firstFailureIndex < 0 ? visits : visits.slice(0, firstFailureIndex + 1);
  const shownVisits = visitsMade.slice(
    0,
    Math.ceil(visitsMade.length * useTween(JSON.stringify(task.submitted) ?? "", ANIMATION_MS)),
  );
  const judge = (submitted: Pieces): Feedback => {
    const { cell, missingSource } =
      visitsOf(poolExample, submitted).find((visit) => visit.missingSource) ?? {};
    return cell && missingSource
      ? wrong(
          `Your loops reach ${markingCellName(...cell)} while ${markingCellName(...missingSource)} is still empty, and it needs that cell.`,
        )
      : right(
          `Each cell finds its sources ready.${submitted.outer === "m" ? " They are all in the row above, so within a row any order works." : ""}`,
        );
  };
  return (
    <Scene
      task={task}
      intro={
        <p>
          The recursion asked for what it needed, when it needed it. Loops cannot ask: they just visit the
          cells in the order that you give them.
        </p>
      }
      figure={
        <MarkingCells
          tables={poolExample}
          calculationOf={(cell) => calculateCell(poolExample, CORRECT_PIECES, cell)}
          caption="The cells in the order of your loops"
          cellAt={([m, d, t]) => {
            const index = shownVisits.findIndex(({ cell }) => isSameCell(cell, [m, d, t]));
            if (isSameCell([m, d, t], shownVisits.at(-1)?.missingSource))
              return { text: "", note: "needed", className: "blank source" };
            if (shownVisits[index]?.missingSource)
              return { text: "?", note: `step ${index + 1}`, className: "wrong current" };
            if (index < 0 && m + d + t > 0) return undefined;
            return {
              text: formatNumber(poolExample.marking[m]![d]![t]!.value),
              note: index < 0 ? "base" : `step ${index + 1}`,
            };
          }}
        />
      }
      question="In what order should the loops fill the table?"
      controls={
        <div className="formula">
          <p>
            The outer loop is over{" "}
            <FormulaSlot task={task} name="outer" label="The outer loop" pieces={LOOP_ORDER_CHOICES.outer} />
          </p>
          <p>
            <code>m</code> goes from{" "}
            <FormulaSlot task={task} name="m" label="The direction of m" pieces={LOOP_ORDER_CHOICES.m} />
          </p>
          <p>
            <code>d</code> and <code>t</code> go from{" "}
            <FormulaSlot
              task={task}
              name="marks"
              label="The direction of d and t"
              pieces={LOOP_ORDER_CHOICES.marks}
            />
          </p>
        </div>
      }
      submitLabel="Run the loops"
      judge={createFormulaJudge(SOLUTION, judge)}
      hints={["Where are the cells that one cell is made from? They must come first."]}
      solution={SOLUTION}
      mainPoint="An order works if every cell comes after its sources. Your pieces are now a program."
      listing={
        <ListingView
          listing={loopListing(CORRECT_PIECES, areEdgesRight ? learnerEdges : CORRECT_EDGES, task.answer)}
          canRun={isComplete(task.answer, SOLUTION)}
        />
      }
    >
      <p>
        The last row holds the best chance for every type of ticket, so marking is solved. The table comes
        from a small helper, which you get if you open this code on the Code page. It allows the index -1.
        With plain lists, test for d = 0 and t = 0 before you subtract.
      </p>
    </Scene>
  );
}

export const loopOrderStep: Step = {
  id: "order",
  title: "The order of filling",
  editableExample: "pool",
  usesAnswerOf: "edges",
  View: LoopOrderView,
};
