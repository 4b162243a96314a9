import { clamp } from "../../words/numbers.ts";
import type { BudgetCursor } from "../../worker/budget-calls.ts";
import type { Solved } from "../../worker/problem-calls.ts";
import type { Walk } from "../walk.ts";

/** Row by row from row 1, since row 0 is all zeros, and in each by rising coins. */
export function budgetWalk({ problem }: Solved): Walk<BudgetCursor> {
  const typeCount = problem.ticketTypes.length;
  const columns = problem.budget + 1;
  return {
    count: typeCount * columns,
    stride: "row",
    start: [typeCount, problem.budget],
    has: ([types, coins]) => types >= 1 && types <= typeCount && coins < columns,
    indexOf: ([types, coins]) => (types - 1) * columns + coins,
    at: (index) => [Math.floor(index / columns) + 1, index % columns],
    landmarks: () => problem.ticketTypes.map((_, type) => [type + 1, problem.budget]),
    shifted: ([types, coins], rows) => [clamp(types + rows, 1, typeCount), coins],
  };
}
