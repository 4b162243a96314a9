import type { ReactNode } from "react";
import { budgetName } from "../../../../figures/budget/explain.ts";
import { typeName } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { judgeOption, OneOf, type Options } from "../../controls.tsx";
import { bestBasket, describe, offersOf, worthsOf } from "../../models/baskets.ts";
import { firstWrong, ownTable, RIGHT_PIECES } from "../../models/own-buying.ts";
import { BudgetCells, OfferLine } from "../../parts/budget-cells.tsx";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

function SameRowStep({ pool }: Examples): ReactNode {
  const task = useTask("");
  const offers = offersOf(pool);
  const worths = worthsOf(pool);
  const climbing = ownTable(offers, pool.problem.budget, {
    ...RIGHT_PIECES,
    "buy source": "value[k-1][c-cost]",
  });
  const cell = firstWrong(climbing, worths)!;
  const [types, coins] = cell;
  const { cost, worth } = offers[types - 1]!;
  const name = budgetName(types, coins);
  const basket = describe(bestBasket(pool, types, coins));
  const options: Options = {
    same: {
      text: "Nothing: the answers are the same",
      verdict: wrong(
        `${name} would be ${climbing[types]![coins]!.value}, but ${basket} earn ${worths[types]![coins]}. Every changed cell is marked.`,
      ),
    },
    once: {
      text: "Each type could be bought only once",
      verdict: right(`Leaving the row takes the type off the offer. ${name} would miss ${basket}.`),
    },
    must: {
      text: "Each type would have to be bought",
      verdict: wrong(
        `Skipping is still there: ${budgetName(offers.length, cost)} would be ${worth}, from one ${typeName(0)} and nothing else. Look at where the first row stops growing.`,
      ),
    },
  };
  const hasTried = options[task.tried ?? ""] !== undefined;
  return (
    <Scene
      task={task}
      lead={
        <p>
          In the marking table, every option looked at the row above. Here one of them does not, and that
          small difference decides which problem the table solves.
        </p>
      }
      figure={
        <>
          <BudgetCells
            tables={pool}
            caption={hasTried ? "If “buy” read the row above" : "“Buy” in its own row"}
            cellAt={([k, c]) => {
              const value = hasTried ? climbing[k]![c]!.value : worths[k]![c];
              const isSource = k === types - Number(hasTried) && c === coins - cost;
              const looks = [
                value !== worths[k]![c] && "wrong",
                String([k, c]) === String(cell) && "current",
                isSource && "source buy",
              ];
              return { text: String(value), look: looks.filter(Boolean).join(" ") };
            }}
          />
          <OfferLine tables={pool} />
        </>
      }
      question="Suppose that “buy” used value[k-1][c-cost], in the row above. What would change?"
      controls={<OneOf {...{ task, options }} />}
      judge={judgeOption(options)}
      hints={["Row k − 1 has never heard of type k. What can its cells contain?"]}
      solution="once"
      point="Staying in the row keeps the type on offer, so it can be bought again."
    >
      <p>
        The problem is famous as packing a knapsack, with weights for costs. Ours is the{" "}
        <b>unbounded knapsack</b>; the other, which takes each thing 0 times or 1, is the <b>0/1 knapsack</b>.
      </p>
    </Scene>
  );
}

export const sameRow: Step = { id: "same-row", title: "Why “buy” stays in its row", View: SameRowStep };
