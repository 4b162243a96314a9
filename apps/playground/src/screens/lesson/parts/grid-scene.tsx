import type { ReactNode } from "react";
import { createFormulaJudge, FormulaSlot } from "../controls.tsx";
import {
  cellName,
  computeTable,
  type GridRecurrence,
  isBaseCell,
  wrongCells,
} from "../models/grid-recurrence.ts";
import { COMBINERS, equalsSolution, isComplete, type Pieces } from "../models/pieces.ts";
import { Scene, type SceneText } from "../scene.tsx";
import { type Feedback, right, useTask, wrong } from "../task.ts";
import {
  describeCalculation,
  hintForMistake,
  learnerTableCell,
  SWAPPED_OPTIONS_MESSAGE,
} from "./calculation.ts";
import { GridCells } from "./grid-cells.tsx";

interface GridSceneProps extends SceneText {
  grid: GridRecurrence;
  /** The parts that the learner builds. With only "options", the correct base cases are provided. */
  askedParts: readonly ("bases" | "options")[];
  contentUnderTable?: ReactNode;
}

/** Asks the learner to build a recurrence from menus, and shows the table that this recurrence computes. */
export function GridScene({ grid, askedParts, contentUnderTable, ...sceneText }: GridSceneProps): ReactNode {
  const task = useTask<Pieces>({});
  const [asksBases, asksOptions] = [askedParts.includes("bases"), askedParts.includes("options")];
  const isAsked = (slot: string): boolean =>
    grid.baseCases.some((base) => base.slot === slot) ? asksBases : asksOptions;
  const slots = Object.entries(grid.solution);
  const solution = Object.fromEntries(slots.filter(([slot]) => isAsked(slot)));
  const providedPieces = asksOptions ? Object.fromEntries(slots.filter(([slot]) => !isAsked(slot))) : {};
  const wrongCellsOf = (pieces: Pieces): ReturnType<typeof wrongCells> =>
    wrongCells(grid, { ...pieces, ...providedPieces }).filter(
      (cell) => asksOptions || isBaseCell(grid, cell),
    );
  const pieces = { ...task.answer, ...providedPieces };
  const calculationOf = computeTable(grid, pieces);
  const checkedWrongCells =
    task.isSubmitted && isComplete(task.answer, solution) ? wrongCellsOf(task.answer) : undefined;
  const judge = (submitted: Pieces): Feedback => {
    const [cell] = wrongCellsOf(submitted);
    const hint = hintForMistake(submitted, solution, grid.slotHints, grid.indexQuestions);
    if (!cell && !equalsSolution(submitted, solution)) return wrong(`${SWAPPED_OPTIONS_MESSAGE} ${hint}`);
    if (!cell) return right(`Every ${asksOptions ? "cell" : "base case"} agrees with trying everything.`);
    const calculation = describeCalculation(
      computeTable(grid, { ...submitted, ...providedPieces })(cell),
      submitted.combine,
    );
    return wrong(
      `Your ${cellName(grid, cell)} ${calculation}. But with ${grid.describeState(cell)}, ${grid.describeBestPlan(cell)}. ${hint}`,
    );
  };
  return (
    <Scene
      {...sceneText}
      {...{ task, solution }}
      judge={createFormulaJudge(solution, judge)}
      figure={
        <>
          <GridCells
            {...{ grid, pieces }}
            caption="The table that your version makes"
            cellAt={(cell) =>
              learnerTableCell(
                cell,
                calculationOf,
                asksOptions || isBaseCell(grid, cell) ? checkedWrongCells : undefined,
              )
            }
          />
          {contentUnderTable}
        </>
      }
      controls={
        <div className="formula">
          {asksBases &&
            grid.baseCases.map(({ slot, label, text, values }) => (
              <p key={slot}>
                <code>{text}</code> is{" "}
                <FormulaSlot {...{ task, label }} name={slot} pieces={Object.keys(values)} />
              </p>
            ))}
          {asksOptions && (
            <p>
              <code>{`${grid.name}[${grid.indices.join("][")}]`}</code> is the{" "}
              <FormulaSlot
                task={task}
                name="combine"
                label="How the options combine"
                pieces={Object.keys(COMBINERS)}
              />{" "}
              of
            </p>
          )}
          {asksOptions &&
            grid.options.map(({ name, sources, operations }) => (
              <p key={name}>
                <b>{name}</b>{" "}
                <FormulaSlot task={task} name={`${name} source`} pieces={Object.keys(sources)} />
                {operations && (
                  <FormulaSlot
                    task={task}
                    name={`${name} gain`}
                    pieces={Object.keys(operations)}
                    textOf={(piece) => operations[piece]!.text ?? piece}
                  />
                )}
              </p>
            ))}
        </div>
      }
    />
  );
}
