import type { ReactNode } from "react";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import type { MarkingCursor } from "../../../../worker/marking-calls.ts";
import { judgePieces, Slot } from "../../controls.tsx";
import { cellLines, edgeLines } from "../../models/listings.ts";
import {
  EDGE_VALUES,
  edgesOf,
  exists,
  RIGHT_EDGES,
  RIGHT_PIECES,
  work,
  wrongCells,
} from "../../models/own-marking.ts";
import { hasNoGap, type Pieces, type Worked } from "../../models/pieces.ts";
import { ListingView } from "../../parts/listing.tsx";
import { MarkingCells } from "../../parts/marking-cells.tsx";
import { markingFault } from "../../parts/marking-fault.ts";
import { ownCell } from "../../parts/worked.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, type Verdict, wrong } from "../../task.ts";

function EdgesStep({ pool }: Examples): ReactNode {
  const task = useTask<Pieces>({});
  const own = edgesOf(task.answer);
  const faults = hasNoGap(task.checked, RIGHT_EDGES) ? wrongCells(pool, RIGHT_PIECES, own) : undefined;
  const workOf = (cell: MarkingCursor): Worked<MarkingCursor> =>
    own.base === undefined ? { value: undefined, options: [] } : work(pool, RIGHT_PIECES, cell, own);
  const judge = (tried: Pieces): Verdict => {
    const found = markingFault(pool, RIGHT_PIECES, edgesOf(tried));
    if (!found)
      return right(
        `Multiplying by 1 changes nothing, and ${tried.impossible} never wins a comparison with a real chance.`,
      );
    const cause =
      tried.base === "1"
        ? "The largest option here uses a mark you do not have."
        : "Every chance is a product that starts from the top cell.";
    return wrong(`${found} ${cause}`);
  };
  return (
    <Scene
      task={task}
      lead={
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
          tables={pool}
          caption="The table that your edges make"
          workOf={workOf}
          cellAt={(cell) =>
            exists(cell)
              ? ownCell(cell, workOf, faults)
              : { text: task.answer.impossible ?? "", className: "impossible" }
          }
        />
      }
      question="What goes in the top left cell, and what in the cells that cannot exist?"
      controls={
        <div className="formula">
          <p>
            <code>best[0][0][0]</code> is{" "}
            <Slot task={task} name="base" label="The base case" pieces={["0", "1"]} />
          </p>
          <p>
            An impossible cell counts as{" "}
            <Slot
              task={task}
              name="impossible"
              label="An impossible cell"
              pieces={Object.keys(EDGE_VALUES)}
            />
          </p>
        </div>
      }
      judge={judgePieces(RIGHT_EDGES, judge)}
      hints={[
        "A ticket with 0 matches cannot be wrong. What is its chance of winning?",
        "An impossible option must never be the largest.",
      ]}
      listing={<ListingView listing={{ lines: [...edgeLines(task.answer), ...cellLines(RIGHT_PIECES)] }} />}
      solution={RIGHT_EDGES}
      point="The base case is the answer to the empty job. An impossible cell needs a value that always loses: 0, -1 and -∞ all do."
    />
  );
}

export const edges: Step = {
  id: "edges",
  title: "The edges of the table",
  example: "pool",
  View: EdgesStep,
};
