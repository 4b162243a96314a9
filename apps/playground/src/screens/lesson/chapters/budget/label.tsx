import { type ReactNode, useMemo } from "react";
import { counted, listed, short, upTo } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { describe, offersOf, typesName } from "../../models/baskets.ts";
import { buyingCalls, type Call, type HalfBasket } from "../../models/calls.ts";
import { basketFacts } from "../../models/labels.ts";
import { LabelScene } from "../../parts/label-scene.tsx";
import type { Step } from "../../task.ts";

function Handed({ call: { state } }: { call: Call<HalfBasket> }): ReactNode {
  return (
    <span>{`bought ${describe(state.counts)} · on offer: ${typesName(state.types)} · ${counted(state.coins, "coin")} left`}</span>
  );
}

function BasketLabelStep({ pool }: Examples): ReactNode {
  const { calls, facts } = useMemo(
    () => ({ calls: buyingCalls(offersOf(pool), pool.problem.budget), facts: basketFacts(offersOf(pool)) }),
    [pool],
  );
  const offers = offersOf(pool);
  return (
    <LabelScene
      {...{ calls, facts, Handed }}
      nodes={calls.map((call) => ({ ...call, text: short(call.answer), name: describe(call.state.counts) }))}
      table={{
        rows: upTo(pool.items.length).map(typesName),
        columns: pool.coins.map((coins) => [String(coins)]),
        across: "coins left →",
        cells: calls.map(({ state }) => [state.types, state.coins]),
      }}
      brief={`A call buys one of the last type on offer, or skips that type for good. ${pool.problem.budget} coins; costs ${listed(offers.map(({ cost }) => String(cost)))}; worths ${listed(offers.map(({ worth }) => String(worth)))}.`}
      lead={
        <>
          <p>
            A call looks at the last type still on offer, and has two choices. It can <b>buy</b> one ticket of
            it for the basket, if the coins allow, and then choose again. Or it can <b>skip</b> that type,
            which takes it off the offer for good.
          </p>
          <p>
            Its answer is the most that it can still earn. The first call, at the bottom, has all three types
            and all {pool.problem.budget} coins.
          </p>
        </>
      }
      question="What goes on the label this time?"
      hints={["What do the choices that are still ahead depend on?"]}
      point="The state is the types on offer and the coins left. What has been bought matters only through the coins that it took."
    >
      <p>
        With 100 types and a million coins, an astronomical number of baskets comes down to 100 rows of a
        million cells.
      </p>
    </LabelScene>
  );
}

export const basketLabel: Step = {
  id: "basket-label",
  title: "Find the state, again",
  View: BasketLabelStep,
};
