import type { ReactNode } from "react";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { offersOf } from "../../models/baskets.ts";
import { buyingRecurrence } from "../../models/buying-recurrence.ts";
import { GridScene } from "../../parts/grid-scene.tsx";
import { OfferLine } from "../../parts/offer-line.tsx";
import type { Step } from "../../task.ts";

function BuyingRecurrenceView({ pool: poolExample }: Examples): ReactNode {
  return (
    <GridScene
      grid={buyingRecurrence(poolExample)}
      askedParts={["bases", "options"]}
      contentUnderTable={<OfferLine offers={offersOf(poolExample)} />}
      slideIntro="value[k][c]: the most expected wins that c coins buy from the first k types."
      intro={
        <p>
          Let <code>value[k][c]</code> be the most expected wins that <code>c</code> coins can buy from the
          first <code>k</code> types. The cost and the chance are those of type <code>k</code>. An option that
          needs more coins than there are is left out.
        </p>
      }
      question="Build the base case, and the two choices."
      hints={["After each choice, which types are on offer and how many coins are left?"]}
      mainPoint="Skipping reads the row above. Buying reads a cell to the left, in its own row."
      formula={"value[0][c] = 0\nvalue[k][c] = max(\n  value[k-1][c],\n  value[k][c-cost] + chance)"}
    />
  );
}

export const buyingRecurrenceStep: Step = {
  id: "basket-pieces",
  title: "Build the recurrence, again",
  editableExample: "pool",
  canEditCosts: true,
  View: BuyingRecurrenceView,
};
