import type { ReactNode } from "react";
import { CoinBar } from "../../../../figures/budget/coin-bar.tsx";
import { budgetCellName } from "../../../../figures/budget/explain.ts";
import { formatNumber } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { bestBasket, describeBasket, offersOf, tracebackFrom } from "../../models/baskets.ts";
import { buyingRecurrence } from "../../models/buying-recurrence.ts";
import { computeTable } from "../../models/grid-recurrence.ts";
import { GridCells } from "../../parts/grid-cells.tsx";
import { OfferLine } from "../../parts/offer-line.tsx";
import { TraceScene } from "../../parts/trace-scene.tsx";
import type { Step } from "../../task.ts";

function TraceBasketView({ pool: poolExample }: Examples): ReactNode {
  const offers = offersOf(poolExample);
  const { budget } = poolExample.problem;
  const grid = buyingRecurrence(poolExample);
  const calculationOf = computeTable(grid, grid.solution);
  const path = tracebackFrom(poolExample, offers.length, budget).map((cell) => ({
    cell,
    options: calculationOf(cell).options,
    value: calculationOf(cell).value!,
  }));
  return (
    <TraceScene
      path={path}
      nameOf={(cell) => budgetCellName(...cell)}
      drawTable={(classOf, onPick, moves, isDone) => (
        <>
          <GridCells
            grid={grid}
            pieces={isDone ? grid.solution : undefined}
            caption="The budget table"
            onPick={onPick}
            cellAt={(cell) => ({
              text: formatNumber(calculationOf(cell).value!, 3),
              className: classOf(cell),
            })}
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
      intro={
        <p>
          The last cell says how many wins you can expect, but not what to buy. That is not lost: each cell
          got its number from one of its choices, and you can check which. Row k is about type Tk.
        </p>
      }
      doneMessage={`The “buy” steps on the way give the basket: ${describeBasket(bestBasket(poolExample, offers.length, budget))}.`}
      hints={[
        "Which two cells did the ringed cell compare?",
        "What does “skip” give here, and what does “buy” give?",
      ]}
      mainPoint="Walking back from the answer recovers the choices. This is a traceback."
    />
  );
}

export const traceBasketStep: Step = {
  id: "trace-basket",
  title: "Which tickets?",
  editableExample: "pool",
  canEditCosts: true,
  View: TraceBasketView,
};
