import type { ReactNode } from "react";
import { CoinBar } from "../../../../figures/budget/coin-bar.tsx";
import { budgetCellName } from "../../../../figures/budget/explain.ts";
import { short } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { bestBasket, describe, offersOf, pathFrom } from "../../models/baskets.ts";
import { ownTable } from "../../models/grid.ts";
import { buyingGrid } from "../../models/own-buying.ts";
import { GridCells } from "../../parts/grid-cells.tsx";
import { OfferLine } from "../../parts/offer-line.tsx";
import { TraceScene } from "../../parts/trace-scene.tsx";
import type { Step } from "../../task.ts";

function TraceBasketStep({ pool }: Examples): ReactNode {
  const offers = offersOf(pool);
  const { budget } = pool.problem;
  const grid = buyingGrid(pool);
  const table = ownTable(grid, grid.solution);
  const path = pathFrom(pool, offers.length, budget).map((cell) => ({
    cell,
    options: table(cell).options,
    value: table(cell).value!,
  }));
  return (
    <TraceScene
      path={path}
      nameOf={(cell) => budgetCellName(...cell)}
      draw={(lookOf, onPick, moves, isDone) => (
        <>
          <GridCells
            grid={grid}
            pieces={isDone ? grid.solution : undefined}
            caption="The budget table"
            onPick={onPick}
            cellAt={(cell) => ({ text: short(table(cell).value!, 3), className: lookOf(cell) })}
          />
          <OfferLine offers={offers} />
          <CoinBar
            title="Traced so far"
            {...{ offers, budget }}
            counts={offers.map(
              (_, type) =>
                moves.filter((move, step) => move === "buy" && path[step]!.cell[0] === type + 1).length,
            )}
          />
        </>
      )}
      lead={
        <p>
          The last cell says how many wins you can expect, but not what to buy. That is not lost: each cell
          got its number from one of its choices, and you can check which. Row k is about type Tk.
        </p>
      }
      found={`The “buy” steps on the way give the basket: ${describe(bestBasket(pool, offers.length, budget))}.`}
      hints={[
        "Which two cells did the ringed cell compare?",
        "What does “skip” give here, and what does “buy” give?",
      ]}
      point="Walking back from the answer recovers the choices. This is a traceback."
    />
  );
}

export const traceBasket: Step = {
  id: "trace-basket",
  title: "Which tickets?",
  example: "pool",
  hasCosts: true,
  View: TraceBasketStep,
};
