import type { Appraisal } from "@tote-solver/core/tables";
import type { ReactNode } from "react";
import { counted, digitsToSeparate, formatCoins, formatNumber } from "../../../words/numbers.ts";
import type { Solved } from "../../../worker/problem-calls.ts";

export function Score({
  solved: { problem, solution },
  appraisal,
}: {
  solved: Solved;
  appraisal: Appraisal;
}): ReactNode {
  const { expectedPrize, spent, isAffordable, tickets } = appraisal;
  const bestPrize = solution.expectedPrize;
  // Comparing 12 digits ignores floating-point error, but still detects a very small real difference.
  const isBest = isAffordable && formatNumber(expectedPrize, 12) === formatNumber(bestPrize, 12);
  const digits = Math.max(6, digitsToSeparate([expectedPrize, bestPrize]) + 1);
  const percentOfBest = formatNumber(
    (100 * expectedPrize) / bestPrize,
    digitsToSeparate([(100 * expectedPrize) / bestPrize, 100], 2) + 1,
  );
  let message = `That is ${percentOfBest}% of the best and ${formatCoins(bestPrize - expectedPrize, 4)} short, with ${counted(problem.budget - spent, "coin")} left.`;
  if (!isAffordable)
    message = `Over budget by ${counted(spent - problem.budget, "coin")}: this plan is not allowed.`;
  else if (isBest) message = "You matched the solver. No plan does better.";
  else if (tickets.length === 0) message = `You have ${counted(problem.budget, "coin")} to spend.`;
  const bars = [
    ["You", expectedPrize],
    ["Solver", bestPrize],
  ] as const;
  return (
    <div className="stack tight score" role="status" aria-label="Score">
      {bars.map(([player, prize]) => (
        <p key={player} className="score-bar">
          <span>{player}</span>
          <span
            className={player === "You" ? "bar yours" : "bar"}
            style={{ scale: `${prize / (Math.max(bestPrize, expectedPrize) || 1)} 1` }}
          />
          <b>{formatCoins(prize, digits)}</b>
        </p>
      ))}
      <p className={isAffordable ? (isBest ? "success" : undefined) : "alert"}>{message}</p>
    </div>
  );
}
