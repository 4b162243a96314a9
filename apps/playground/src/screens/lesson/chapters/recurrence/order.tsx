import { type ReactNode, use } from "react";
import { markingCellName } from "../../../../figures/marking/explain.ts";
import { useTween } from "../../../../ui/use-tween.ts";
import { short } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { judgePieces, Slot } from "../../controls.tsx";
import { loopListing } from "../../models/listings.ts";
import {
  edgesOf,
  ORDERS,
  RIGHT_EDGES,
  RIGHT_PIECES,
  visitsOf,
  work,
  wrongCells,
} from "../../models/own-marking.ts";
import { hasNoGap, type Pieces } from "../../models/pieces.ts";
import { ListingView } from "../../parts/listing.tsx";
import { MarkingCells } from "../../parts/marking-cells.tsx";
import { Scene } from "../../scene.tsx";
import { right, StageContext, type Step, useTask, type Verdict, wrong } from "../../task.ts";

const SOLUTION: Pieces = { outer: "m", m: "low to high", marks: "low to high" };
const FILL_MS = 3000;

function OrderStep({ pool }: Examples): ReactNode {
  const task = useTask<Pieces>({});
  const own = Object(use(StageContext).earlier) as Pieces;
  const areOwnRight = hasNoGap(own, RIGHT_EDGES) && wrongCells(pool, RIGHT_PIECES, edgesOf(own)).length === 0;
  const visits = task.tried && hasNoGap(task.tried, SOLUTION) ? visitsOf(pool, task.tried) : [];
  const stuck = visits.findIndex(({ missing }) => missing);
  const run = stuck < 0 ? visits : visits.slice(0, stuck + 1);
  const filled = run.slice(0, Math.ceil(run.length * useTween(JSON.stringify(task.tried) ?? "", FILL_MS)));
  const judge = (tried: Pieces): Verdict => {
    const { cell, missing } = visitsOf(pool, tried).find((visit) => visit.missing) ?? {};
    return cell && missing
      ? wrong(
          `Your loops reach ${markingCellName(...cell)} while ${markingCellName(...missing)} is still empty, and it needs that cell.`,
        )
      : right(
          `Each cell finds its sources ready.${tried.outer === "m" ? " They are all in the row above, so within a row any order works." : ""}`,
        );
  };
  return (
    <Scene
      task={task}
      lead={
        <p>
          The recursion asked for what it needed, when it needed it. Loops cannot ask: they just visit the
          cells in the order that you give them.
        </p>
      }
      figure={
        <MarkingCells
          tables={pool}
          workOf={(cell) => work(pool, RIGHT_PIECES, cell)}
          caption="The cells in the order of your loops"
          cellAt={([m, d, t]) => {
            const place = filled.findIndex(({ cell }) => String(cell) === String([m, d, t]));
            if (String([m, d, t]) === String(filled.at(-1)?.missing))
              return { text: "", note: "needed", className: "blank source" };
            if (filled[place]?.missing)
              return { text: "?", note: `step ${place + 1}`, className: "wrong current" };
            if (place < 0 && m + d + t > 0) return undefined;
            return {
              text: short(pool.marking[m]![d]![t]!.value),
              note: place < 0 ? "base" : `step ${place + 1}`,
            };
          }}
        />
      }
      question="In what order should the loops fill the table?"
      controls={
        <div className="formula">
          <p>
            The outer loop is over{" "}
            <Slot task={task} name="outer" label="The outer loop" pieces={ORDERS.outer} />
          </p>
          <p>
            <code>m</code> goes from{" "}
            <Slot task={task} name="m" label="The direction of m" pieces={ORDERS.m} />
          </p>
          <p>
            <code>d</code> and <code>t</code> go from{" "}
            <Slot task={task} name="marks" label="The direction of d and t" pieces={ORDERS.marks} />
          </p>
        </div>
      }
      action="Run the loops"
      judge={judgePieces(SOLUTION, judge)}
      hints={["Where are the cells that one cell is made from? They must come first."]}
      solution={SOLUTION}
      point="An order works if every cell comes after its sources. Your pieces are now a program."
      listing={
        <ListingView
          listing={loopListing(RIGHT_PIECES, areOwnRight ? own : RIGHT_EDGES, task.answer)}
          canRun={hasNoGap(task.answer, SOLUTION)}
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

export const order: Step = {
  id: "order",
  title: "The order of filling",
  example: "pool",
  buildsOn: "edges",
  View: OrderStep,
};
