import type { ReactNode } from "react";
import { totalOf } from "../../../../figures/budget/coin-bar.tsx";
import { budgetName } from "../../../../figures/budget/explain.ts";
import { counted } from "../../../../words/numbers.ts";
import type { BudgetCursor } from "../../../../worker/budget-calls.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { judgePieces, Slot } from "../../controls.tsx";
import { bestBasket, describe, offersOf, typesName, worthsOf } from "../../models/baskets.ts";
import { firstWrong, GAINS, ownTable, RIGHT_PIECES, SOURCES } from "../../models/own-buying.ts";
import { COMBINERS, hasNoGap, type Pieces, type Worked } from "../../models/pieces.ts";
import { BudgetCells, OfferLine } from "../../parts/budget-cells.tsx";
import { ideaBehind, ownCell, workedOut } from "../../parts/worked.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, type Verdict, wrong } from "../../task.ts";

const IDEAS = {
  base: "With no type on offer, there is nothing to buy.",
  combine: "You end up with one basket, and may choose which.",
  "skip source": "Skipping spends no coin, and takes the type off the offer.",
  "buy source": "Buying spends the cost, and leaves the type on offer.",
  "buy gain": "Expected prizes add, and the cost only uses up the budget.",
};

function BasketPiecesStep({ pool }: Examples): ReactNode {
  const task = useTask<Pieces>({});
  const offers = offersOf(pool);
  const faultOf = (pieces: Pieces): (Worked<BudgetCursor> & { cell: BudgetCursor }) | undefined => {
    const table = ownTable(offers, pool.problem.budget, pieces);
    const cell = firstWrong(table, worthsOf(pool));
    return cell && { cell, ...table[cell[0]]![cell[1]]! };
  };
  const own = ownTable(offers, pool.problem.budget, task.answer);
  const fault = hasNoGap(task.checked, RIGHT_PIECES) ? faultOf(task.answer) : undefined;
  const judge = (tried: Pieces): Verdict => {
    const found = faultOf(tried);
    if (!found) return right("Every cell agrees with trying all the baskets.");
    const [types, coins] = found.cell;
    const basket = bestBasket(pool, types, coins);
    return wrong(
      `Your ${budgetName(types, coins)} ${workedOut(found, tried.combine)}. But with ${counted(coins, "coin")} and ${types > 0 ? typesName(types) : "no type"} on offer, the best real basket holds ${describe(basket)}, and earns ${totalOf(offers, basket, "worth")}. ${ideaBehind(tried, RIGHT_PIECES, IDEAS)}`,
    );
  };
  return (
    <Scene
      task={task}
      brief="value[k][c]: the most that c coins earn from the first k types."
      lead={
        <p>
          Let <code>value[k][c]</code> be the most that <code>c</code> coins can earn from the first{" "}
          <code>k</code> types. The cost and the worth are those of type <code>k</code>. An option that needs
          more coins than there are is left out.
        </p>
      }
      figure={
        <>
          <BudgetCells
            tables={pool}
            caption="The table that your version makes"
            cellAt={([types, coins]) => ownCell([types, coins], own[types]![coins]!.value, fault)}
          />
          <OfferLine tables={pool} />
        </>
      }
      question="Build the base case, and the two choices."
      controls={
        <div className="formula">
          <p>
            <code>value[0][c]</code> is{" "}
            <Slot task={task} name="base" label="The base case" pieces={["1", "0"]} />
          </p>
          <p>
            <code>value[k][c]</code> is the{" "}
            <Slot
              task={task}
              name="combine"
              label="How the options combine"
              pieces={Object.keys(COMBINERS)}
            />{" "}
            of
          </p>
          <p>
            <b>skip</b> <Slot task={task} name="skip source" pieces={Object.keys(SOURCES)} />
          </p>
          <p>
            <b>buy</b> <Slot task={task} name="buy source" pieces={Object.keys(SOURCES)} />
            <Slot task={task} name="buy gain" pieces={Object.keys(GAINS)} />
          </p>
        </div>
      }
      judge={judgePieces(RIGHT_PIECES, judge)}
      hints={["After each choice, which types are on offer and how many coins are left?"]}
      solution={RIGHT_PIECES}
      point="Skipping reads the row above. Buying reads a cell to the left, in its own row."
      formula={"value[0][c] = 0\nvalue[k][c] = max(\n  value[k-1][c],\n  value[k][c-cost] + worth)"}
    />
  );
}

export const basketPieces: Step = {
  id: "basket-pieces",
  title: "Build the recurrence, again",
  View: BasketPiecesStep,
};
