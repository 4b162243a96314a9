import type { ReactNode } from "react";
import { FormulaSlot, judgePieces } from "../controls.tsx";
import {
  cellName,
  computeTable,
  type GridRecurrence,
  isBase,
  wrongCells,
} from "../models/grid-recurrence.ts";
import { COMBINERS, isComplete, matchesSolution, type Pieces } from "../models/pieces.ts";
import { Scene, type SceneText } from "../scene.tsx";
import { type Feedback, right, useTask, wrong } from "../task.ts";
import { describeCalculation, hintForMistake, learnerCell, SWAPPED_OPTIONS_MESSAGE } from "./calculation.ts";
import { GridCells } from "./grid-cells.tsx";

interface GridSceneProps extends SceneText {
  grid: GridRecurrence;
  /**
   * The parts of the recurrence that the learner builds. With only "options", the correct base cases are
   * provided.
   */
  askedParts: readonly ("bases" | "options")[];
  /** Extra content to show under the table. */
  aside?: ReactNode;
}

/** Asks the learner to build a recurrence from menus, and shows the table that this recurrence computes. */
export function GridScene({ grid, askedParts, aside, ...sceneText }: GridSceneProps): ReactNode {
  const task = useTask<Pieces>({});
  const [asksBases, asksOptions] = [askedParts.includes("bases"), askedParts.includes("options")];
  const isAsked = (slot: string): boolean =>
    grid.bases.some((base) => base.slot === slot) ? asksBases : asksOptions;
  const slots = Object.entries(grid.solution);
  const solution = Object.fromEntries(slots.filter(([slot]) => isAsked(slot)));
  const providedPieces = asksOptions ? Object.fromEntries(slots.filter(([slot]) => !isAsked(slot))) : {};
  const wrongCellsOf = (pieces: Pieces): ReturnType<typeof wrongCells> =>
    wrongCells(grid, { ...pieces, ...providedPieces }).filter((cell) => asksOptions || isBase(grid, cell));
  const pieces = { ...task.answer, ...providedPieces };
  const calculationOf = computeTable(grid, pieces);
  const checkedWrongCells =
    task.isSubmitted && isComplete(task.answer, solution) ? wrongCellsOf(task.answer) : undefined;
  const judge = (submitted: Pieces): Feedback => {
    const [cell] = wrongCellsOf(submitted);
    const hint = hintForMistake(submitted, solution, grid.slotHints, grid.indexQuestions);
    if (!cell && !matchesSolution(submitted, solution)) return wrong(`${SWAPPED_OPTIONS_MESSAGE} ${hint}`);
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
      judge={judgePieces(solution, judge)}
      figure={
        <>
          <GridCells
            {...{ grid, pieces }}
            caption="The table that your version makes"
            cellAt={(cell) =>
              learnerCell(
                cell,
                calculationOf,
                asksOptions || isBase(grid, cell) ? checkedWrongCells : undefined,
              )
            }
          />
          {aside}
        </>
      }
      controls={
        <div className="formula">
          {asksBases &&
            grid.bases.map(({ slot, label, text, values }) => (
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
            grid.options.map(({ name, sources, gains }) => (
              <p key={name}>
                <b>{name}</b>{" "}
                <FormulaSlot task={task} name={`${name} source`} pieces={Object.keys(sources)} />
                {gains && (
                  <FormulaSlot
                    task={task}
                    name={`${name} gain`}
                    pieces={Object.keys(gains)}
                    textOf={(gain) => gains[gain]!.text ?? gain}
                  />
                )}
              </p>
            ))}
        </div>
      }
    />
  );
}
