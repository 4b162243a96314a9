import type { Outcome } from "@tote-solver/core";
import type { Appraisal, Tickets } from "@tote-solver/core/tables";
import { type ReactNode, useState } from "react";
import { marksUsed } from "../../../figures/marking/explain.ts";
import { usePage } from "../../../ui/pager.tsx";
import { amount, counted, grouped, short } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";
import type { Solved } from "../../../worker/problem-calls.ts";
import { useCall } from "../../../worker/use-call.ts";
import type { ViewProps } from "../view.ts";
import { OwnTicket } from "./own-ticket.tsx";
import "./beat.css";

export default function BeatView({ solved, place, setPlace }: ViewProps): ReactNode {
  const { input, problem } = solved;
  // Tickets outlive an edit of the problem for as long as they still have a type and the right length.
  const mine = (place.tickets ?? []).filter(
    ({ ticketType, marks }) =>
      ticketType < problem.ticketTypes.length && marks.length === problem.matches.length,
  );
  const setMine = (tickets: Tickets[]): void => setPlace({ tickets });
  const { result: appraisal } = useCall("appraisal", { input, tickets: mine });
  const types = usePage(problem.ticketTypes.length, 8, "types on sale");
  const own = usePage(mine.length, 3, "of your tickets");
  const [removals, setRemovals] = useState(0);

  const add = (ticketType: number): void => {
    // Every match starts on its favourite, which leaves the doubles and triples to think about.
    const marks = problem.matches.map(({ win, tie, loss }): Outcome[] => [
      win >= Math.max(tie, loss) ? "win" : tie >= loss ? "tie" : "loss",
    ]);
    setMine([...mine, { ticketType, count: 1, marks }]);
    own.showLast();
  };
  return (
    <div className="stack">
      <p>Buy tickets within the budget and mark them yourself. Can you reach the solver's expected prize?</p>
      <ul className="chips" aria-label="On sale">
        {types.shown.map((index) => {
          const { doubles, triples, cost } = problem.ticketTypes[index]!;
          return (
            <li key={index}>
              <button type="button" className="item arrived" onClick={() => add(index)}>
                <b>{`Buy ${typeName(index)} for ${grouped(cost)}`}</b>
                <span className="quiet">{marksUsed(doubles, triples)}</span>
              </button>
            </li>
          );
        })}
      </ul>
      {types.pager}
      {appraisal && <Score solved={solved} appraisal={appraisal} />}
      <div className="tickets">
        {own.shown.map((index) => (
          <OwnTicket
            key={`${index} ${removals}`}
            name={`Ticket ${index + 1}`}
            problem={problem}
            tickets={mine[index]!}
            appraisal={appraisal?.tickets[index]}
            onChange={(changed) => setMine(mine.with(index, changed))}
            onRemove={() => {
              setMine(mine.toSpliced(index, 1));
              setRemovals(removals + 1);
            }}
          />
        ))}
      </div>
      {own.pager}
    </div>
  );
}

function Score({
  solved: { problem, solution },
  appraisal,
}: {
  solved: Solved;
  appraisal: Appraisal;
}): ReactNode {
  const { expectedPrize, spent, isAffordable, tickets } = appraisal;
  const best = solution.expectedPrize;
  const share = best > 0 ? expectedPrize / best : 1;
  // Agreeing to nine digits is as close as the contest can tell.
  const isBest = isAffordable && short(share, 9) === "1";
  let verdict = `That is ${Math.floor(1000 * share) / 10}% of the best, with ${counted(problem.budget - spent, "coin")} left.`;
  if (!isAffordable)
    verdict = `Over budget by ${counted(spent - problem.budget, "coin")}: this plan is not allowed.`;
  else if (isBest) verdict = "You matched the solver. No plan does better.";
  else if (tickets.length === 0) verdict = `You have ${counted(problem.budget, "coin")} to spend.`;
  const bars = [
    ["You", expectedPrize],
    ["Solver", best],
  ] as const;
  return (
    <div className="stack tight" role="status" aria-label="Score">
      {bars.map(([who, prize]) => (
        <p key={who} className="score-bar">
          <span>{who}</span>
          <span
            className={who === "You" ? "bar yours" : "bar"}
            style={{ scale: `${prize / (Math.max(best, expectedPrize) || 1)} 1` }}
          />
          <b>{amount(prize, 6)}</b>
        </p>
      ))}
      <p className={isAffordable ? (isBest ? "success" : undefined) : "alert"}>{verdict}</p>
    </div>
  );
}
