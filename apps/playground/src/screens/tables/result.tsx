import { memo, type ReactNode, useState } from "react";
import { MarkLegend } from "../../figures/coupon/coupon.tsx";
import { Tickets } from "../../figures/coupon/tickets.tsx";
import type { Place } from "../../state/place.ts";
import { counted, formatCoins, formatInteger } from "../../words/numbers.ts";
import type { Solved } from "../../worker/problem-calls.ts";

/**
 * Shows the expected prize and the best tickets. Until the learner asks to see them, the "beat" view hides
 * the tickets, and the "predict" view hides both.
 */
export const Result = memo(function Result({
  solved,
  view,
}: {
  solved: Solved;
  view: Place["view"];
}): ReactNode {
  const { problem, solution, answer } = solved;
  const [revealedKey, setRevealedKey] = useState<string>();
  const ticketCount = solution.purchases.reduce((sum, { count }) => sum + count, 0);
  const questionKey = `${view} ${solved.input}`;
  const isHidden = (view === "predict" || view === "beat") && revealedKey !== questionKey;
  return (
    <section className="card stack tight result" aria-label="Best plan">
      <h2 className="quiet">Expected prize</h2>
      {isHidden && view === "predict" ? (
        <p className="prize">?</p>
      ) : (
        <p className="prize" title={answer}>
          {formatCoins(solution.expectedPrize, 9)}
        </p>
      )}
      {isHidden ? (
        <button type="button" onClick={() => setRevealedKey(questionKey)}>
          Show the solver's tickets
        </button>
      ) : (
        <>
          <p>{`Buy ${counted(ticketCount, "ticket")} for ${formatInteger(solution.spent)} of ${counted(problem.budget, "coin")}.`}</p>
          <Tickets problem={problem} solution={solution} />
          <MarkLegend />
        </>
      )}
    </section>
  );
});
