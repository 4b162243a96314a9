import type { ReactNode } from "react";
import { isSameCell } from "../../../figures/same-cell.ts";
import { formatNumber } from "../../../words/numbers.ts";
import { Scene } from "../scene.tsx";
import { type Feedback, right, useTask, wrong } from "../task.ts";

export interface TraceCell<Cursor> {
  cell: Cursor;
  value: number;
  /** The options of the recurrence for this cell. The best one gives the cell's value. */
  options: { name: string; source: Cursor; value: number; arithmetic: string }[];
}

interface TraceSceneProps<Cursor> {
  /** The correct traceback, from the answer's cell to the first row. */
  path: readonly TraceCell<Cursor>[];
  nameOf(cell: Cursor): string;
  /** Draws the table. `moves` are the names of the options that have been traced so far. */
  drawTable(
    classOf: (cell: Cursor) => string | undefined,
    onPick: (cell: Cursor) => void,
    moves: string[],
    isDone: boolean,
  ): ReactNode;
  /** The feedback when the traceback is complete. */
  doneMessage: string;
  intro: ReactNode;
  hints: readonly string[];
  mainPoint: string;
  children?: ReactNode;
}

/** Asks the learner to trace a path back through a table, by clicking the source of each value in turn. */
export function TraceScene<Cursor>({
  path,
  nameOf,
  drawTable,
  doneMessage,
  ...sceneText
}: TraceSceneProps<Cursor>): ReactNode {
  // `steps` counts the correct clicks. `slip` is the cell clicked last, if that click was wrong. Do not
  // rename these fields: saved progress contains them.
  const task = useTask<{ steps: number; slip?: Cursor }>({ steps: 0 });
  const lastIndex = path.length - 1;
  const stepCount = Math.min(lastIndex, task.answer.steps);
  const wrongPick = task.answer.slip;
  const currentStep = path[stepCount]!;
  const takenOptions = path
    .slice(0, stepCount)
    .map(({ options }, index) => options.find(({ source }) => isSameCell(source, path[index + 1]!.cell))!);
  const classOf = (cell: Cursor): string | undefined => {
    if (isSameCell(cell, currentStep.cell) && stepCount < lastIndex) return "current";
    if (path.slice(0, stepCount + 1).some((step) => isSameCell(step.cell, cell))) return "path";
    return isSameCell(cell, wrongPick) ? "wrong" : undefined;
  };
  const pick = (cell: Cursor): void => {
    if (stepCount < lastIndex && !isSameCell(cell, currentStep.cell))
      task.submit(
        isSameCell(cell, path[stepCount + 1]!.cell)
          ? { steps: stepCount + 1 }
          : { steps: stepCount, slip: cell },
      );
  };
  const judge = (): Feedback | undefined => {
    if (stepCount === lastIndex) return right(doneMessage);
    const previousOption = takenOptions.at(-1);
    if (!wrongPick)
      return (
        previousOption && {
          isRight: false,
          isNeutral: true,
          heading: "Yes.",
          message: `That is “${previousOption.name}”: ${previousOption.arithmetic}. Go on from there.`,
        }
      );
    const option = currentStep.options.find(({ source }) => isSameCell(source, wrongPick));
    return wrong(
      option
        ? `From ${nameOf(wrongPick)}, “${option.name}” gives ${option.arithmetic}, but ${nameOf(currentStep.cell)} holds ${formatNumber(currentStep.value)}.`
        : `No choice leads from ${nameOf(wrongPick)} to ${nameOf(currentStep.cell)}. It can only come from ${currentStep.options.map(({ source }) => nameOf(source)).join(" or ")}.`,
    );
  };
  return (
    <Scene
      {...sceneText}
      {...{ task, judge }}
      submitLabel={null}
      solution={{ steps: lastIndex }}
      question={
        stepCount < lastIndex
          ? `${nameOf(currentStep.cell)}, with the thick ring, holds ${formatNumber(currentStep.value)}. Click the cell that it came from.`
          : "You have reached the top row."
      }
      figure={drawTable(
        classOf,
        pick,
        takenOptions.map(({ name }) => name),
        task.isDone,
      )}
    />
  );
}
