import type { Problem, Solution } from "@tote-solver/core";
import type { Round } from "@tote-solver/core/tables";
import type { ReactNode } from "react";
import { usePagination } from "../../ui/pager.tsx";
import { counted, formatInteger, percent } from "../../words/numbers.ts";
import { typeName } from "../../words/signs.ts";
import { Coupon } from "./coupon.tsx";

/**
 * Draws one ticket for each purchase in the solution. If a simulated `round` is given, each ticket shows
 * whether it won in that round.
 */
export function Tickets({
  problem,
  solution,
  round,
}: {
  problem: Problem;
  solution: Solution;
  round?: Round;
}): ReactNode {
  const { purchases } = solution;
  const { indices, pager } = usePagination(purchases.length, problem.matches.length > 15 ? 2 : 6, "tickets");
  if (purchases.length === 0) return <p className="quiet">No ticket is bought.</p>;
  return (
    <div className="stack tight">
      <ul className="tickets">
        {indices.map((index) => {
          const { ticketType, count, winProbability, marks } = purchases[index]!;
          return (
            <li key={ticketType} className={round?.won[index] ? "ticket won" : "ticket"}>
              <p>
                <b>{`${formatInteger(count)} × ${typeName(ticketType)}`}</b>
                <span className="quiet">{counted(problem.ticketTypes[ticketType]!.cost, "coin")}</span>
              </p>
              <Coupon marks={marks} results={round?.results} />
              <p className="quiet">
                {round ? (round.won[index] ? "won" : "lost") : `chance ${percent(winProbability)}`}
              </p>
            </li>
          );
        })}
      </ul>
      {pager}
    </div>
  );
}
