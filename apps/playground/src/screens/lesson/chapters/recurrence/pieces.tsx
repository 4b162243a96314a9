import type { ReactNode } from "react";
import { MARKS } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import type { MarkingCursor } from "../../../../worker/marking-calls.ts";
import { createFormulaJudge, FormulaSlot } from "../../controls.tsx";
import { cellLines } from "../../models/listings.ts";
import {
  CORRECT_PIECES,
  calculateCell,
  cellExists,
  MARK_BY_FACTOR,
  SOURCE_OFFSETS,
  wrongCells,
} from "../../models/marking-recurrence.ts";
import {
  type CellCalculation,
  COMBINERS,
  equalsSolution,
  isComplete,
  type Pieces,
} from "../../models/pieces.ts";
import { hintForMistake, learnerTableCell, SWAPPED_OPTIONS_MESSAGE } from "../../parts/calculation.ts";
import { ListingView } from "../../parts/listing.tsx";
import { MarkingCells } from "../../parts/marking-cells.tsx";
import { describeFirstWrongCell } from "../../parts/marking-feedback.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

const SLOT_HINTS = {
  combine: "Each option is a different ticket. Which one would you choose?",
  "single factor": "How many outcomes does a single cover?",
  "double factor": "How many outcomes does a double cover?",
  "triple factor": "Can a triple miss?",
};

const INDEX_QUESTIONS = [
  (mark: string) => `After a ${mark} on match m, how many matches are still to be marked?`,
  (mark: string) => `After a ${mark} on match m, how many of the d doubles are left for the earlier matches?`,
  (mark: string) => `After a ${mark} on match m, how many of the t triples are left for the earlier matches?`,
];

function MarkingRecurrenceView({ pool: poolExample }: Examples): ReactNode {
  const task = useTask<Pieces>({});
  const checkedWrongCells =
    task.isSubmitted && isComplete(task.answer, CORRECT_PIECES)
      ? wrongCells(poolExample, task.answer)
      : undefined;
  const calculationOf = (cell: MarkingCursor): CellCalculation<MarkingCursor> =>
    calculateCell(poolExample, task.answer, cell);
  return (
    <Scene
      task={task}
      slideIntro="best[m][d][t]: the first m matches, with d doubles and t triples."
      intro={
        <>
          <p>
            Name the cells. <code>best[m][d][t]</code> is the best chance of getting the first <code>m</code>{" "}
            matches right, using exactly <code>d</code> doubles and <code>t</code> triples. Those are the
            label's three facts: the blank matches, and the marks left for them.
          </p>
          <p>
            A cell does what a call did: it tries each mark on match <code>m</code>, and looks the rest up.
            “Top one” is the largest of that match's three chances. “Top two” is the sum of the largest two.
            The table fills as you build.
          </p>
        </>
      }
      figure={
        <>
          <MarkingCells
            tables={poolExample}
            calculationOf={calculationOf}
            combine={task.answer.combine}
            caption="The table that your version makes"
            cellAt={(cell) => {
              if (!cellExists(cell)) return undefined;
              const tableCell = learnerTableCell(cell, calculationOf, checkedWrongCells);
              // The base case's value is hidden, because the next step asks for it.
              return cell[0] === 0 ? { ...tableCell, text: "given" } : tableCell;
            }}
          />
          <p className="aside">Striped cells cannot exist: they have more wide marks than matches.</p>
        </>
      }
      question="For each mark on match m: which cell holds the rest, and what is it multiplied by?"
      controls={
        <div className="formula">
          <p>
            <code>best[m][d][t]</code> is the{" "}
            <FormulaSlot
              task={task}
              name="combine"
              label="How the options combine"
              pieces={Object.keys(COMBINERS)}
            />{" "}
            of
          </p>
          {MARKS.map((mark) => (
            <p key={mark}>
              <b>{mark}</b>
              <FormulaSlot task={task} name={`${mark} source`} pieces={Object.keys(SOURCE_OFFSETS)} /> ×
              <FormulaSlot task={task} name={`${mark} factor`} pieces={Object.keys(MARK_BY_FACTOR)} />
            </p>
          ))}
        </div>
      }
      judge={createFormulaJudge(CORRECT_PIECES, (submitted) =>
        equalsSolution(submitted, CORRECT_PIECES)
          ? right("Every cell agrees with trying all the tickets.")
          : wrong(
              `${describeFirstWrongCell(poolExample, submitted) ?? SWAPPED_OPTIONS_MESSAGE} ${hintForMistake(submitted, CORRECT_PIECES, SLOT_HINTS, INDEX_QUESTIONS)}`,
            ),
      )}
      hints={[
        "Start with the single. It uses up no double and no triple, so what is left for the first m − 1 matches?",
        "If match m takes one of the d doubles, the earlier matches must have used one fewer.",
      ]}
      listing={<ListingView listing={{ lines: cellLines(task.answer) }} />}
      solution={CORRECT_PIECES}
      mainPoint="A rule that makes one cell from others is a recurrence. Two things are still missing: its edges, and its order."
    />
  );
}

export const markingRecurrenceStep: Step = {
  id: "pieces",
  title: "One cell from the others",
  editableExample: "pool",
  View: MarkingRecurrenceView,
};
