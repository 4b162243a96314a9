import type { ReactNode } from "react";
import { budgetCellName } from "../../../../figures/budget/explain.ts";
import { typeName } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { type AnswerOptions, createOptionJudge, RadioOptions } from "../../controls.tsx";
import { bestBasket, describeBasket, offersOf } from "../../models/baskets.ts";
import { buyingRecurrence } from "../../models/buying-recurrence.ts";
import { computeTable, wrongCells } from "../../models/grid-recurrence.ts";
import { learnerTableCell } from "../../parts/calculation.ts";
import { GridCells } from "../../parts/grid-cells.tsx";
import { OfferLine } from "../../parts/offer-line.tsx";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

function SameRowView({ pool: poolExample }: Examples): ReactNode {
  const task = useTask("");
  const offers = offersOf(poolExample);
  const grid = buyingRecurrence(poolExample);
  const buyFromRowAbove = { ...grid.solution, "buy source": "value[k-1][c-cost]" };
  const changedCells = wrongCells(grid, buyFromRowAbove);
  const cell = changedCells[0]!;
  const [types, coins] = cell;
  const { cost, chance } = offers[types - 1]!;
  const name = budgetCellName(types, coins);
  const basketText = describeBasket(bestBasket(poolExample, types, coins));
  const options: AnswerOptions = {
    same: {
      text: "Nothing: the answers are the same",
      feedback: wrong(
        `${name} would be ${computeTable(grid, buyFromRowAbove)(cell).value}, but ${grid.describeBestPlan(cell)}. Every changed cell is marked.`,
      ),
    },
    once: {
      text: "Each type could be bought only once",
      feedback: right(`Leaving the row takes the type off the offer. ${name} would miss ${basketText}.`),
    },
    must: {
      text: "Each type would have to be bought",
      feedback: wrong(
        `Skipping is still there: ${budgetCellName(offers.length, cost)} would be ${chance}, from one ${typeName(0)} and nothing else. Look at where the first row stops growing.`,
      ),
    },
  };
  const hasAnswered = options[task.submitted ?? ""] !== undefined;
  const pieces = hasAnswered ? buyFromRowAbove : grid.solution;
  const calculationOf = computeTable(grid, pieces);
  return (
    <Scene
      task={task}
      intro={
        <p>
          In the marking table, every option looked at the row above. Here one of them does not, and that
          small difference decides which problem the table solves.
        </p>
      }
      figure={
        <>
          <GridCells
            {...{ grid, pieces }}
            caption={hasAnswered ? "If “buy” read the row above" : "“Buy” in its own row"}
            cellAt={(position) => learnerTableCell(position, calculationOf, hasAnswered ? changedCells : [])}
          />
          <OfferLine offers={offers} />
        </>
      }
      question="Suppose that “buy” used value[k-1][c-cost], in the row above. What would change?"
      controls={<RadioOptions {...{ task, options }} />}
      judge={createOptionJudge(options)}
      hints={["Row k − 1 does not include type k. What can its cells contain?"]}
      solution="once"
      mainPoint="Staying in the row keeps the type on offer, so it can be bought again."
    />
  );
}

export const sameRowStep: Step = {
  id: "same-row",
  title: "Why “buy” stays in its row",
  isOptional: true,
  View: SameRowView,
};
