import type { ReactNode } from "react";
import { budgetCellName } from "../../../../figures/budget/explain.ts";
import { typeName } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { judgeOption, OneOf, type Options } from "../../controls.tsx";
import { bestBasket, describe, offersOf } from "../../models/baskets.ts";
import { ownTable, wrongCells } from "../../models/grid.ts";
import { buyingGrid } from "../../models/own-buying.ts";
import { GridCells } from "../../parts/grid-cells.tsx";
import { OfferLine } from "../../parts/offer-line.tsx";
import { ownCell } from "../../parts/worked.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

function SameRowStep({ pool }: Examples): ReactNode {
  const task = useTask("");
  const offers = offersOf(pool);
  const grid = buyingGrid(pool);
  const climbing = { ...grid.solution, "buy source": "value[k-1][c-cost]" };
  const changed = wrongCells(grid, climbing);
  const cell = changed[0]!;
  const [types, coins] = cell;
  const { cost, chance } = offers[types - 1]!;
  const name = budgetCellName(types, coins);
  const basket = describe(bestBasket(pool, types, coins));
  const options: Options = {
    same: {
      text: "Nothing: the answers are the same",
      verdict: wrong(
        `${name} would be ${ownTable(grid, climbing)(cell).value}, but ${grid.planAt(cell)}. Every changed cell is marked.`,
      ),
    },
    once: {
      text: "Each type could be bought only once",
      verdict: right(`Leaving the row takes the type off the offer. ${name} would miss ${basket}.`),
    },
    must: {
      text: "Each type would have to be bought",
      verdict: wrong(
        `Skipping is still there: ${budgetCellName(offers.length, cost)} would be ${chance}, from one ${typeName(0)} and nothing else. Look at where the first row stops growing.`,
      ),
    },
  };
  const hasTried = options[task.tried ?? ""] !== undefined;
  const pieces = hasTried ? climbing : grid.solution;
  const own = ownTable(grid, pieces);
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
          <GridCells
            {...{ grid, pieces }}
            caption={hasTried ? "If “buy” read the row above" : "“Buy” in its own row"}
            cellAt={(place) => ownCell(place, own, hasTried ? changed : [])}
          />
          <OfferLine offers={offers} />
        </>
      }
      question="Suppose that “buy” used value[k-1][c-cost], in the row above. What would change?"
      controls={<OneOf {...{ task, options }} />}
      judge={judgeOption(options)}
      hints={["Row k − 1 has never heard of type k. What can its cells contain?"]}
      solution="once"
      point="Staying in the row keeps the type on offer, so it can be bought again."
    />
  );
}

export const sameRow: Step = {
  id: "same-row",
  title: "Why “buy” stays in its row",
  isExtra: true,
  View: SameRowStep,
};
