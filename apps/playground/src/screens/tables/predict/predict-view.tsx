import { type ReactNode, useState } from "react";
import { AutoSizer } from "../../../drawing/figure.tsx";
import { budgetFillOrder } from "../../../figures/budget/fill-order.ts";
import { BudgetGrid } from "../../../figures/budget/grid.tsx";
import type { FillOrder, TablePosition } from "../../../figures/fill-order.ts";
import { markingFillOrder } from "../../../figures/marking/fill-order.ts";
import { MarkingLayers } from "../../../figures/marking/layers.tsx";
import { readableSpan } from "../../../figures/marking/layout.ts";
import type { Quiz } from "../../../figures/quiz.ts";
import { isSameCell } from "../../../figures/same-cell.ts";
import { Progress, ToggleButtons } from "../../../ui/controls.tsx";
import { useKeys } from "../../../ui/use-keys.ts";
import { useCall } from "../../../worker/use-call.ts";
import { positionIn, type ViewProps } from "../view.ts";
import { budgetCandidates, budgetQuestion, markingQuestion, type Question } from "./question.ts";
import { QuestionPanel } from "./question-panel.tsx";

const MAX_CELLS_PER_SIDE = 5;

/**
 * The "Predict" view hides a cell. The learner gives its value and its sources, which are the cells that it
 * is computed from.
 */
export default function PredictView({ solved, place, setPlace, isPresenting }: ViewProps): ReactNode {
  const { input } = solved;
  const table = place.predicted;
  const [score, setScore] = useState({ right: 0, asked: 0 });
  // Layer 0 (no matches) has only the base case, so it gets no question.
  const markingOrder = markingFillOrder(solved);
  const orders = {
    marking: {
      ...markingOrder,
      has: ([m, d, t]) => m > 0 && markingOrder.has([m, d, t]),
    } satisfies typeof markingOrder,
    budget: budgetFillOrder(solved),
  };
  const markingPosition = positionIn("marking", orders.marking, place, setPlace);
  const budgetPosition = positionIn("budget", orders.budget, place, setPlace);

  const markingCall = useCall(
    "markingFrame",
    table === "marking" ? { input, cursor: markingPosition.cursor } : undefined,
  );
  const budgetCall = useCall(
    "budgetFrame",
    table === "budget" ? { input, cursor: budgetPosition.cursor } : undefined,
  );
  const budgetCell = budgetCall.isCurrent ? budgetCall.result?.cell : undefined;
  const candidateValuesCall = useCall(
    "budgetCells",
    budgetCell && { input, cells: budgetCandidates(budgetCell).map(({ cursor }) => cursor) },
  );
  let question: Question | undefined;
  if (markingCall.isCurrent && markingCall.result) question = markingQuestion(markingCall.result);
  else if (budgetCell && candidateValuesCall.isCurrent && candidateValuesCall.result)
    question = budgetQuestion(budgetCell, candidateValuesCall.result);

  const questionId = `${input} ${table} ${table === "marking" ? markingPosition.cursor : budgetPosition.cursor}`;
  const [attempt, setAttempt] = useState<Quiz & { id: string }>();
  const quiz = attempt?.id === questionId ? attempt : { id: questionId, isAnswerHidden: true, chosen: [] };
  const toggleCandidate = (cursor: readonly number[]): void => {
    if (
      !quiz.isAnswerHidden ||
      !question?.candidates.some((candidate) => isSameCell(candidate.cursor, cursor))
    )
      return;
    const otherChosenCells = quiz.chosen.filter((other) => !isSameCell(other, cursor));
    setAttempt({
      ...quiz,
      chosen: otherChosenCells.length < quiz.chosen.length ? otherChosenCells : [...otherChosenCells, cursor],
    });
  };
  const revealAnswer = (isRight: boolean): void => {
    setAttempt({ ...quiz, isAnswerHidden: false });
    setScore({ right: score.right + Number(isRight), asked: score.asked + 1 });
  };
  const moveToQuestion = (offset: number): void => {
    setAttempt(undefined);
    if (table === "marking") moveBy(orders.marking, markingPosition, offset);
    else moveBy(orders.budget, budgetPosition, offset);
  };
  const showRandomCell = (): void => {
    setAttempt(undefined);
    if (table === "marking")
      moveToRandomCell(orders.marking, markingPosition, ([m, d, t]) => Math.max(d, t, m - d - t) < m);
    else
      moveToRandomCell(
        orders.budget,
        budgetPosition,
        ([types, coins]) => coins >= solved.problem.ticketTypes[types - 1]!.cost,
      );
  };
  useKeys(
    isPresenting
      ? {
          PageDown: () =>
            quiz.isAnswerHidden ? setAttempt({ ...quiz, isAnswerHidden: false }) : moveToQuestion(1),
          PageUp: () => (quiz.isAnswerHidden ? moveToQuestion(-1) : setAttempt(undefined)),
        }
      : {},
  );
  const figureProps = { isBuilding: true, quiz, onPick: toggleCandidate };
  return (
    <div className="stack table-view">
      <div className="row spread">
        <ToggleButtons
          label="Table"
          value={table}
          options={{ marking: "Marking", budget: "Budget" }}
          onChange={(predicted) => setPlace({ predicted })}
        />
        <span className="row">
          <span className="quiet">{`${score.right} of ${score.asked} right`}</span>
          <button type="button" onClick={showRandomCell}>
            Another cell
          </button>
        </span>
      </div>
      <Progress label="Sweeping the table" progress={budgetCall.progress ?? candidateValuesCall.progress} />
      <div className="table-layout">
        <AutoSizer>
          {(available) =>
            table === "marking"
              ? markingCall.result && (
                  <MarkingLayers
                    frame={markingCall.result}
                    available={available}
                    span={Math.min(
                      MAX_CELLS_PER_SIDE,
                      markingCall.result.matchCount + 1,
                      readableSpan(available, markingCall.result.matchCount),
                    )}
                    {...figureProps}
                  />
                )
              : budgetCall.result && (
                  <BudgetGrid frame={budgetCall.result} available={available} {...figureProps} />
                )
          }
        </AutoSizer>
        {question && (
          <QuestionPanel
            key={questionId}
            {...{ question, quiz, isPresenting }}
            onToggle={toggleCandidate}
            onReveal={revealAnswer}
            onNext={() => moveToQuestion(1)}
          />
        )}
      </div>
    </div>
  );
}

/** How many random cells to try when looking for a cell that has several options to compare. */
const MAX_RANDOM_TRIES = 30;

function moveToRandomCell<Cursor>(
  order: FillOrder<Cursor>,
  { cursor, move }: TablePosition<Cursor>,
  hasSeveralOptions: (cursor: Cursor) => boolean,
): void {
  const randomCells = Array.from({ length: MAX_RANDOM_TRIES }, () =>
    order.cellAt(Math.floor(Math.random() * order.cellCount)),
  ).filter((other) => order.has(other) && !isSameCell(other, cursor));
  move(randomCells.find(hasSeveralOptions) ?? randomCells[0] ?? cursor, true);
}

/** Moves the cursor by `offset` cells. It wraps around at the ends, and skips a cell with no question. */
function moveBy<Cursor>(
  order: FillOrder<Cursor>,
  { cursor, move }: TablePosition<Cursor>,
  offset: number,
): void {
  const index = (order.indexOf(cursor) + offset + order.cellCount) % order.cellCount;
  move(order.cellAt(order.has(order.cellAt(index)) ? index : index + 1), true);
}
