import type { ReactNode } from "react";
import { judgePieces, Slot } from "../controls.tsx";
import { type Grid, isBase, nameOf, ownTable, wrongCells } from "../models/grid.ts";
import { COMBINERS, hasNoGap, isSame, type Pieces } from "../models/pieces.ts";
import { Scene, type SceneWords } from "../scene.tsx";
import { right, useTask, type Verdict, wrong } from "../task.ts";
import { GridCells } from "./grid-cells.tsx";
import { ideaBehind, MIXED_NAMES, ownCell, workedOut } from "./worked.ts";

interface GridSceneProps extends SceneWords {
  grid: Grid;
  /** What the learner builds. If only the lines, the base cases are given. */
  asks: readonly ("bases" | "lines")[];
  /** Goes under the table. */
  aside?: ReactNode;
}

/** The learner builds a recurrence from pieces, and sees the table that it makes. */
export function GridScene({ grid, asks, aside, ...words }: GridSceneProps): ReactNode {
  const task = useTask<Pieces>({});
  const [hasBases, hasLines] = [asks.includes("bases"), asks.includes("lines")];
  const isAsked = (slot: string): boolean =>
    grid.bases.some((base) => base.slot === slot) ? hasBases : hasLines;
  const slots = Object.entries(grid.solution);
  const solution = Object.fromEntries(slots.filter(([slot]) => isAsked(slot)));
  const given = hasLines ? Object.fromEntries(slots.filter(([slot]) => !isAsked(slot))) : {};
  const wrongIn = (pieces: Pieces): ReturnType<typeof wrongCells> =>
    wrongCells(grid, { ...pieces, ...given }).filter((cell) => hasLines || isBase(grid, cell));
  const pieces = { ...task.answer, ...given };
  const own = ownTable(grid, pieces);
  const faults = hasNoGap(task.checked, solution) ? wrongIn(task.answer) : undefined;
  const judge = (tried: Pieces): Verdict => {
    const [cell] = wrongIn(tried);
    const idea = ideaBehind(tried, solution, grid.ideas, grid.indexQuestions);
    if (!cell && !isSame(tried, solution)) return wrong(`${MIXED_NAMES} ${idea}`);
    if (!cell) return right(`Every ${hasLines ? "cell" : "base case"} agrees with trying everything.`);
    const worked = workedOut(ownTable(grid, { ...tried, ...given })(cell), tried.combine);
    return wrong(
      `Your ${nameOf(grid, cell)} ${worked}. But with ${grid.stateAt(cell)}, ${grid.planAt(cell)}. ${idea}`,
    );
  };
  return (
    <Scene
      {...words}
      {...{ task, solution }}
      judge={judgePieces(solution, judge)}
      figure={
        <>
          <GridCells
            {...{ grid, pieces }}
            caption="The table that your version makes"
            cellAt={(cell) => ownCell(cell, own, hasLines || isBase(grid, cell) ? faults : undefined)}
          />
          {aside}
        </>
      }
      controls={
        <div className="formula">
          {hasBases &&
            grid.bases.map(({ slot, label, text, values }) => (
              <p key={slot}>
                <code>{text}</code> is <Slot {...{ task, label }} name={slot} pieces={Object.keys(values)} />
              </p>
            ))}
          {hasLines && (
            <p>
              <code>{`${grid.name}[${grid.indices.join("][")}]`}</code> is the{" "}
              <Slot
                task={task}
                name="combine"
                label="How the options combine"
                pieces={Object.keys(COMBINERS)}
              />{" "}
              of
            </p>
          )}
          {hasLines &&
            grid.lines.map(({ name, sources, gains }) => (
              <p key={name}>
                <b>{name}</b> <Slot task={task} name={`${name} source`} pieces={Object.keys(sources)} />
                {gains && (
                  <Slot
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
