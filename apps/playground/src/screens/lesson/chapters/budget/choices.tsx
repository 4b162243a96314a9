import type { ReactNode } from "react";
import { formatList, formatNumber } from "../../../../words/numbers.ts";
import { typeName } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { buyingRecursion, describeBasketState } from "../../models/basket-calls.ts";
import { describeBasket } from "../../models/baskets.ts";
import { ChoicesScene } from "../../parts/choices-scene.tsx";
import type { Step } from "../../task.ts";

function BasketChoicesView({ pool: poolExample }: Examples): ReactNode {
  return (
    <ChoicesScene
      recursion={buyingRecursion(poolExample)}
      describeInput={({ offers, budget }) =>
        `${budget} coins for ${formatList(offers.map(({ cost, chance }, type) => `${typeName(type)} (cost ${cost}, chance ${formatNumber(chance)})`))}`
      }
      describeState={describeBasketState}
      describePlan={(path) => describeBasket(path.at(-1)!.state.counts)}
      intro={
        <p>
          In marking, a call decided about one match, and tried three choices. Here a call decides about one
          type: the last one still on offer. You say which choices it tries. It keeps the best.
        </p>
      }
      slideIntro="A call decides about one type: the last one still on offer."
      question="Which choices must a call try, so that it can never miss the best basket?"
      hints={["Could your choices buy none of a type? Could they buy exactly two, when three would fit?"]}
      mainPoint="Two choices are enough: skip the type and never come back to it, or buy one and choose again."
    >
      <p>
        This problem is known as the <b>unbounded knapsack</b>. With “buy one, and go on” in place of “stay”,
        it is the <b>0/1 knapsack</b>, which takes each thing at most once.
      </p>
    </ChoicesScene>
  );
}

export const basketChoicesStep: Step = {
  id: "basket-choices",
  title: "What can a call do?",
  editableExample: "pool",
  canEditCosts: true,
  View: BasketChoicesView,
};
