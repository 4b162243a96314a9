import { type ReactNode, useState } from "react";
import { AutoSizer } from "../../../drawing/figure.tsx";
import { budgetFillOrder } from "../../../figures/budget/fill-order.ts";
import { BudgetGrid } from "../../../figures/budget/grid.tsx";
import type { FillOrder, TablePosition } from "../../../figures/fill-order.ts";
import { markingFillOrder } from "../../../figures/marking/fill-order.ts";
import { MarkingLayers } from "../../../figures/marking/layers.tsx";
import { readableSpan } from "../../../figures/marking/layout.ts";
import type { Quiz } from "../../../figures/quiz.ts";
import { Progress, ToggleButtons } from "../../../ui/controls.tsx";
import { useKeys } from "../../../ui/use-keys.ts";
import { useCall } from "../../../worker/use-call.ts";
import { positionIn, type ViewProps } from "../view.ts";
import { budgetCandidates, budgetQuestion, markingQuestion, type Question } from "./question.ts";
import { QuestionPanel } from "./question-panel.tsx";

const MOST_SPAN = 5;

export default function PredictView({ solved, place, setPlace, isPresenting }: ViewProps): ReactNode {
  const { input } = solved;
  const table = place.predicted;
  const [score, setScore] = useState({ right: 0, asked: 0 });
  // Layer 0 has nothing to predict.
  const markingCells = markingFillOrder(solved);
  const walks = {
    marking: {
      ...markingCells,
      has: ([m, d, t]) => m > 0 && markingCells.has([m, d, t]),
    } satisfies typeof markingCells,
    budget: budgetFillOrder(solved),
  };
  const marking = positionIn("marking", walks.marking, place, setPlace);
  const budget = positionIn("budget", walks.budget, place, setPlace);

  const layers = useCall("markingFrame", table === "marking" ? { input, cursor: marking.cursor } : undefined);
  const grid = useCall("budgetFrame", table === "budget" ? { input, cursor: budget.cursor } : undefined);
  const budgetCell = grid.isCurrent ? grid.result?.cell : undefined;
  const values = useCall(
    "budgetCells",
    budgetCell && { input, cells: budgetCandidates(budgetCell).map(({ cursor }) => cursor) },
  );
  let question: Question | undefined;
  if (layers.isCurrent && layers.result) question = markingQuestion(layers.result);
  else if (budgetCell && values.isCurrent && values.result)
    question = budgetQuestion(budgetCell, values.result);

  const questionId = `${input} ${table} ${table === "marking" ? marking.cursor : budget.cursor}`;
  const [attempt, setAttempt] = useState<Quiz & { id: string }>();
  const quiz = attempt?.id === questionId ? attempt : { id: questionId, isAnswerHidden: true, chosen: [] };
  const toggle = (cursor: readonly number[]): void => {
    if (
      !quiz.isAnswerHidden ||
      !question?.candidates.some((candidate) => String(candidate.cursor) === String(cursor))
    )
      return;
    const others = quiz.chosen.filter((other) => String(other) !== String(cursor));
    setAttempt({ ...quiz, chosen: others.length < quiz.chosen.length ? others : [...others, cursor] });
  };
  const reveal = (isRight: boolean): void => {
    setAttempt({ ...quiz, isAnswerHidden: false });
    setScore({ right: score.right + Number(isRight), asked: score.asked + 1 });
  };
  const advance = (cells: number): void => {
    setAttempt(undefined);
    if (table === "marking") step(walks.marking, marking, cells);
    else step(walks.budget, budget, cells);
  };
  const another = (): void => {
    setAttempt(undefined);
    if (table === "marking") drawCell(walks.marking, marking, ([m, d, t]) => Math.max(d, t, m - d - t) < m);
    else
      drawCell(
        walks.budget,
        budget,
        ([types, coins]) => coins >= solved.problem.ticketTypes[types - 1]!.cost,
      );
  };
  useKeys(
    isPresenting
      ? {
          PageDown: () => (quiz.isAnswerHidden ? setAttempt({ ...quiz, isAnswerHidden: false }) : advance(1)),
          PageUp: () => (quiz.isAnswerHidden ? advance(-1) : setAttempt(undefined)),
        }
      : {},
  );
  const drawn = { isBuilding: true, quiz, onPick: toggle };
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
          <button type="button" onClick={another}>
            Another cell
          </button>
        </span>
      </div>
      <Progress label="Sweeping the table" progress={grid.progress ?? values.progress} />
      <div className="table-layout">
        <AutoSizer>
          {(available) =>
            table === "marking"
              ? layers.result && (
                  <MarkingLayers
                    frame={layers.result}
                    available={available}
                    span={Math.min(
                      MOST_SPAN,
                      layers.result.matchCount + 1,
                      readableSpan(available, layers.result.matchCount),
                    )}
                    {...drawn}
                  />
                )
              : grid.result && <BudgetGrid frame={grid.result} available={available} {...drawn} />
          }
        </AutoSizer>
        {question && (
          <QuestionPanel
            key={questionId}
            {...{ question, quiz, isPresenting }}
            onToggle={toggle}
            onReveal={reveal}
            onNext={() => advance(1)}
          />
        )}
      </div>
    </div>
  );
}

/** Random cells are tried so many times for one with options to choose between. */
const MOST_DRAWS = 30;

function drawCell<Cursor>(
  order: FillOrder<Cursor>,
  { cursor, move }: TablePosition<Cursor>,
  hasChoice: (cursor: Cursor) => boolean,
): void {
  const drawn = Array.from({ length: MOST_DRAWS }, () =>
    order.cellAt(Math.floor(Math.random() * order.cellCount)),
  ).filter((other) => order.has(other) && String(other) !== String(cursor));
  move(drawn.find(hasChoice) ?? drawn[0] ?? cursor, true);
}

/** Goes round past the last cell, over any cell that has no question. */
function step<Cursor>(
  order: FillOrder<Cursor>,
  { cursor, move }: TablePosition<Cursor>,
  cells: number,
): void {
  const index = (order.indexOf(cursor) + cells + order.cellCount) % order.cellCount;
  move(order.cellAt(order.has(order.cellAt(index)) ? index : index + 1), true);
}
