import type { ReactNode } from "react";
import { short } from "../../../words/numbers.ts";
import { Scene } from "../scene.tsx";
import { right, useTask, type Verdict, wrong } from "../task.ts";

export interface TraceCell<Cursor> {
  cell: Cursor;
  value: number;
  /** The ways in which its value could have come about. */
  options: { name: string; source: Cursor; value: number; working: string }[];
}

interface TraceSceneProps<Cursor> {
  /** From the answer back to the first row. */
  path: readonly TraceCell<Cursor>[];
  nameOf(cell: Cursor): string;
  /** `moves` are the choices that have been traced so far. */
  draw(
    lookOf: (cell: Cursor) => string | undefined,
    onPick: (cell: Cursor) => void,
    moves: string[],
    isDone: boolean,
  ): ReactNode;
  found: string;
  lead: ReactNode;
  hints: readonly string[];
  point: string;
  children?: ReactNode;
}

/** The learner walks back through a table, by picking the cell that each one came from. */
export function TraceScene<Cursor>({
  path,
  nameOf,
  draw,
  found,
  ...words
}: TraceSceneProps<Cursor>): ReactNode {
  const task = useTask<{ steps: number; slip?: Cursor }>({ steps: 0 });
  const last = path.length - 1;
  const steps = Math.min(last, task.answer.steps);
  const { slip } = task.answer;
  const here = path[steps]!;
  const isSame = (a: unknown, b: unknown): boolean => String(a) === String(b);
  const taken = path
    .slice(0, steps)
    .map(({ options }, index) => options.find(({ source }) => isSame(source, path[index + 1]!.cell))!);
  const lookOf = (cell: Cursor): string | undefined => {
    if (isSame(cell, here.cell) && steps < last) return "current";
    if (path.slice(0, steps + 1).some((step) => isSame(step.cell, cell))) return "path";
    return isSame(cell, slip) ? "wrong" : undefined;
  };
  const pick = (cell: Cursor): void => {
    if (steps < last && !isSame(cell, here.cell))
      task.check(isSame(cell, path[steps + 1]!.cell) ? { steps: steps + 1 } : { steps, slip: cell });
  };
  const judge = (): Verdict | undefined => {
    if (steps === last) return right(found);
    const previous = taken.at(-1);
    if (!slip)
      return (
        previous && {
          isRight: false,
          isPlain: true,
          heading: "Yes.",
          says: `That is “${previous.name}”: ${previous.working}. Go on from there.`,
        }
      );
    const option = here.options.find(({ source }) => isSame(source, slip));
    return wrong(
      option
        ? `From ${nameOf(slip)}, “${option.name}” gives ${option.working}, but ${nameOf(here.cell)} holds ${short(here.value)}.`
        : `No choice leads from ${nameOf(slip)} to ${nameOf(here.cell)}. It can only come from ${here.options.map(({ source }) => nameOf(source)).join(" or ")}.`,
    );
  };
  return (
    <Scene
      {...words}
      {...{ task, judge }}
      action={null}
      solution={{ steps: last }}
      question={
        steps < last
          ? `${nameOf(here.cell)}, with the thick ring, holds ${short(here.value)}. Click the cell that it came from.`
          : "You have reached the top row."
      }
      figure={draw(
        lookOf,
        pick,
        taken.map(({ name }) => name),
        task.isDone,
      )}
    />
  );
}
