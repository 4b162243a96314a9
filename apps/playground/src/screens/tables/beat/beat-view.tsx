import type { Outcome } from "@tote-solver/core";
import type { Tickets } from "@tote-solver/core/tables";
import { type ReactNode, useState } from "react";
import { describeMarkCounts } from "../../../figures/marking/explain.ts";
import { DEFAULT_RULE, RulePicker } from "../../../figures/rule-picker.tsx";
import { usePagination } from "../../../ui/pager.tsx";
import { formatInteger } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";
import { call } from "../../../worker/client.ts";
import { useCall } from "../../../worker/use-call.ts";
import type { ViewProps } from "../view.ts";
import { LearnerTicket } from "./own-ticket.tsx";
import { Score } from "./score.tsx";
import "./beat.css";

/** "Beat the solver": the learner buys and marks tickets by hand, and compares the result with the best plan. */
export default function BeatView({ solved, place, setPlace }: ViewProps): ReactNode {
  const { input, problem } = solved;
  // After the problem is edited, a ticket is kept if its type still exists and the number of matches is the same.
  const learnerTickets = (place.tickets ?? []).filter(
    ({ ticketType, marks }) =>
      ticketType < problem.ticketTypes.length && marks.length === problem.matches.length,
  );
  const setLearnerTickets = (tickets: Tickets[]): void => setPlace({ tickets });
  const { result: appraisal } = useCall("appraisal", { input, tickets: learnerTickets });
  const typePagination = usePagination(problem.ticketTypes.length, 8, "types on offer");
  const ticketPagination = usePagination(learnerTickets.length, 3, "of your tickets");
  // This count is in each ticket's React key, so that no ticket inherits the state of a removed one.
  const [removalCount, setRemovalCount] = useState(0);

  const [rule, setRule] = useState(DEFAULT_RULE);
  const applyRule = async (index: number): Promise<void> => {
    const marks = await call("markByRule", { input, ticketType: learnerTickets[index]!.ticketType, rule });
    setLearnerTickets(learnerTickets.with(index, { ...learnerTickets[index]!, marks }));
  };

  const addTicket = (ticketType: number): void => {
    // Each match starts with a single on its most likely outcome, so the learner only has to place the doubles
    // and triples.
    const marks = problem.matches.map(({ win, tie, loss }): Outcome[] => [
      win >= Math.max(tie, loss) ? "win" : tie >= loss ? "tie" : "loss",
    ]);
    setLearnerTickets([...learnerTickets, { ticketType, count: 1, marks }]);
    ticketPagination.showNewItem();
  };
  return (
    <div className="stack">
      <p>
        Buy tickets within the budget and mark them by hand, or by a rule that you then adjust. Can you reach
        the solver's expected prize?
      </p>
      <ul className="chips" aria-label="On sale">
        {typePagination.indices.map((index) => {
          const { doubles, triples, cost } = problem.ticketTypes[index]!;
          return (
            <li key={index}>
              <button type="button" className="item known" onClick={() => addTicket(index)}>
                <b>{`Buy ${typeName(index)} for ${formatInteger(cost)}`}</b>
                <span className="quiet">{describeMarkCounts(doubles, triples)}</span>
              </button>
            </li>
          );
        })}
      </ul>
      {typePagination.pager}
      {appraisal && <Score solved={solved} appraisal={appraisal} />}
      {learnerTickets.length > 0 && <RulePicker rule={rule} onChange={setRule} />}
      <div className="tickets">
        {ticketPagination.indices.map((index) => (
          <LearnerTicket
            key={`${index} ${removalCount}`}
            name={`Ticket ${index + 1}`}
            problem={problem}
            tickets={learnerTickets[index]!}
            appraisal={appraisal?.tickets[index]}
            coinsLeft={problem.budget - (appraisal?.spent ?? 0)}
            onApplyRule={() => applyRule(index)}
            onChange={(changed) => setLearnerTickets(learnerTickets.with(index, changed))}
            onRemove={() => {
              setLearnerTickets(learnerTickets.toSpliced(index, 1));
              setRemovalCount(removalCount + 1);
            }}
          />
        ))}
      </div>
      {ticketPagination.pager}
    </div>
  );
}
