import type { Outcome } from "@tote-solver/core";
import type { Tickets } from "@tote-solver/core/tables";
import { type ReactNode, useState } from "react";
import { describeMarkCounts } from "../../../figures/marking/explain.ts";
import { DEFAULT_RULE, RulePicker } from "../../../figures/rule-picker.tsx";
import { usePagination } from "../../../ui/pager.tsx";
import { grouped } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";
import { call } from "../../../worker/client.ts";
import { useCall } from "../../../worker/use-call.ts";
import type { ViewProps } from "../view.ts";
import { OwnTicket } from "./own-ticket.tsx";
import { Score } from "./score.tsx";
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
  const types = usePagination(problem.ticketTypes.length, 8, "types on offer");
  const own = usePagination(mine.length, 3, "of your tickets");
  const [removals, setRemovals] = useState(0);

  const [rule, setRule] = useState(DEFAULT_RULE);
  const applyRule = async (index: number): Promise<void> => {
    const marks = await call("markByRule", { input, ticketType: mine[index]!.ticketType, rule });
    setMine(mine.with(index, { ...mine[index]!, marks }));
  };

  const add = (ticketType: number): void => {
    // Every match starts on its favourite, which leaves the doubles and triples to think about.
    const marks = problem.matches.map(({ win, tie, loss }): Outcome[] => [
      win >= Math.max(tie, loss) ? "win" : tie >= loss ? "tie" : "loss",
    ]);
    setMine([...mine, { ticketType, count: 1, marks }]);
    own.showNewItem();
  };
  return (
    <div className="stack">
      <p>
        Buy tickets within the budget and mark them by hand, or by a rule that you then adjust. Can you reach
        the solver's expected prize?
      </p>
      <ul className="chips" aria-label="On sale">
        {types.indices.map((index) => {
          const { doubles, triples, cost } = problem.ticketTypes[index]!;
          return (
            <li key={index}>
              <button type="button" className="item arrived" onClick={() => add(index)}>
                <b>{`Buy ${typeName(index)} for ${grouped(cost)}`}</b>
                <span className="quiet">{describeMarkCounts(doubles, triples)}</span>
              </button>
            </li>
          );
        })}
      </ul>
      {types.pager}
      {appraisal && <Score solved={solved} appraisal={appraisal} />}
      {mine.length > 0 && <RulePicker rule={rule} onChange={setRule} />}
      <div className="tickets">
        {own.indices.map((index) => (
          <OwnTicket
            key={`${index} ${removals}`}
            name={`Ticket ${index + 1}`}
            problem={problem}
            tickets={mine[index]!}
            appraisal={appraisal?.tickets[index]}
            coinsLeft={problem.budget - (appraisal?.spent ?? 0)}
            onRule={() => applyRule(index)}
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
