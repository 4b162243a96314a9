import { clamp } from "../../words/numbers.ts";
import type { BudgetCursor } from "../../worker/budget-calls.ts";
import type { Solved } from "../../worker/problem-calls.ts";
import type { FillOrder } from "../fill-order.ts";

/** The budget table is filled row by row, from left to right. Row 0 is skipped, because it is all zeros. */
export function budgetFillOrder({ problem }: Solved): FillOrder<BudgetCursor> {
  const typeCount = problem.ticketTypes.length;
  const columnCount = problem.budget + 1;
  return {
    cellCount: typeCount * columnCount,
    groupName: "row",
    defaultCell: [typeCount, problem.budget],
    has: ([types, coins]) => types >= 1 && types <= typeCount && coins < columnCount,
    indexOf: ([types, coins]) => (types - 1) * columnCount + coins,
    cellAt: (index) => [Math.floor(index / columnCount) + 1, index % columnCount],
    oneCellPerGroup: () => problem.ticketTypes.map((_, type) => [type + 1, problem.budget]),
    moveByGroups: ([types, coins], rowOffset) => [clamp(types + rowOffset, 1, typeCount), coins],
  };
}
