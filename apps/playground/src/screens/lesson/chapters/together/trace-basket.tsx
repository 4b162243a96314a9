import type { ReactNode } from "react";
import { CoinBar } from "../../../../figures/budget/coin-bar.tsx";
import { budgetName } from "../../../../figures/budget/explain.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { bestBasket, describe, offersOf, pathFrom } from "../../models/baskets.ts";
import { ownTable, RIGHT_PIECES } from "../../models/own-buying.ts";
import { BudgetCells, OfferLine } from "../../parts/budget-cells.tsx";
import { TraceScene } from "../../parts/trace-scene.tsx";
import type { Step } from "../../task.ts";

function TraceBasketStep({ pool }: Examples): ReactNode {
  const offers = offersOf(pool);
  const { budget } = pool.problem;
  const table = ownTable(offers, budget, RIGHT_PIECES);
  const path = pathFrom(pool, offers.length, budget).map((cell) => ({
    cell,
    options: table[cell[0]]![cell[1]]!.options,
    value: table[cell[0]]![cell[1]]!.value!,
  }));
  return (
    <TraceScene
      path={path}
      nameOf={(cell) => budgetName(...cell)}
      draw={(lookOf, onPick, moves) => (
        <>
          <BudgetCells
            tables={pool}
            caption="The budget table"
            onPick={onPick}
            cellAt={(cell) => ({ text: String(table[cell[0]]![cell[1]]!.value), look: lookOf(cell) })}
          />
          <OfferLine tables={pool} />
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
          The last cell says how much you can earn, but not what to buy. That is not lost: each cell got its
          number from one of its choices, and you can check which. Row k is about type Tk.
        </p>
      }
      found={`The “buy” steps on the way spell out the basket: ${describe(bestBasket(pool, offers.length, budget))}.`}
      hints={[
        "If the cell above holds the same number, the type was skipped. If not, go left by that type's cost.",
      ]}
      point="Walking back from the answer recovers the choices. This is a traceback."
    />
  );
}

export const traceBasket: Step = { id: "trace-basket", title: "Which tickets?", View: TraceBasketStep };
