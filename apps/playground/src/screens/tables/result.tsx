import { memo, type ReactNode, useState } from "react";
import { MarkKey } from "../../figures/coupon/coupon.tsx";
import { Tickets } from "../../figures/coupon/tickets.tsx";
import { amount, counted, grouped } from "../../words/numbers.ts";
import type { Solved } from "../../worker/problem-calls.ts";

/** The answer and the plan. `isSpoiler` keeps the plan folded until it is asked for. */
export const Result = memo(function Result({
  solved,
  isSpoiler,
}: {
  solved: Solved;
  isSpoiler: boolean;
}): ReactNode {
  const { problem, solution, answer } = solved;
  const [peekedAt, setPeekedAt] = useState<string>();
  const tickets = solution.purchases.reduce((sum, { count }) => sum + count, 0);
  return (
    <section className="card stack tight result" aria-label="Best plan">
      <h2 className="quiet">Expected prize</h2>
      <p className="prize" title={answer}>
        {amount(solution.expectedPrize, 9)}
      </p>
      {isSpoiler && peekedAt !== solved.input ? (
        <button type="button" onClick={() => setPeekedAt(solved.input)}>
          Show the solver's tickets
        </button>
      ) : (
        <>
          <p>{`Buy ${counted(tickets, "ticket")} for ${grouped(solution.spent)} of ${counted(problem.budget, "coin")}.`}</p>
          <Tickets problem={problem} solution={solution} />
          <MarkKey />
        </>
      )}
    </section>
  );
});
