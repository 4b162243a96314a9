import { type ReactNode, useMemo } from "react";
import { upTo } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { basketFacts, buyingRecursion, describeBasketState } from "../../models/basket-calls.ts";
import { offersOf, typeRangeName } from "../../models/baskets.ts";
import { runRecursion } from "../../models/choices.ts";
import { LabelScene } from "../../parts/label-scene.tsx";
import { nodesOf } from "../../parts/tree-nodes.ts";
import { type Step, useTask } from "../../task.ts";

function BasketLabelView({ pool: poolExample }: Examples): ReactNode {
  const task = useTask<string[]>([]);
  const offers = offersOf(poolExample);
  const calls = useMemo(() => {
    const recursion = buyingRecursion(poolExample);
    return runRecursion(recursion, recursion.inputs[0]!);
  }, [poolExample]);
  return (
    <LabelScene
      {...{ task, calls }}
      facts={basketFacts(offers)}
      solution={["coins", "types"]}
      drawState={(state) => <span>{describeBasketState(state)}</span>}
      nodes={nodesOf(calls, { describeState: describeBasketState })}
      table={{
        rows: upTo(poolExample.items.length).map(typeRangeName),
        columns: poolExample.coins.map((coins) => [String(coins)]),
        across: "coins left →",
        cells: calls.map(({ state }) => [state.typeCount, state.coins]),
      }}
      slideIntro="A call skips the last type on offer, or buys one ticket of it."
      intro={
        <p>{`Here is the tree for “skip” and “buy”. A call's answer is the most expected wins that it can still add. The first call, at the bottom, has all three types and all ${poolExample.problem.budget} coins. Click a call to see what it was given.`}</p>
      }
      question="What goes on the label this time?"
      hints={["What do the choices that are still ahead depend on?"]}
      mainPoint="The state is the types on offer and the coins left. Which tickets took the other coins does not matter."
    >
      <p>
        With 100 types and a million coins, a huge number of baskets comes down to 100 rows of a million
        cells.
      </p>
    </LabelScene>
  );
}

export const basketLabelStep: Step = {
  id: "basket-label",
  title: "Find the state, again",
  editableExample: "pool",
  canEditCosts: true,
  View: BasketLabelView,
};
