import type { ReactNode } from "react";
import { Tickets } from "../../../figures/coupon/tickets.tsx";
import { describeMarkCounts } from "../../../figures/marking/explain.ts";
import { Select, ToggleButtons } from "../../../ui/controls.tsx";
import { counted, formatCoins, formatInteger } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";
import type { Solved } from "../../../worker/problem-calls.ts";
import { useCall } from "../../../worker/use-call.ts";
import type { ViewProps } from "../view.ts";
import "./mistakes.css";

const MAX_MATCHES_LISTED = 4;

/** Shows each known mistake with an input on which it gives a wrong answer, beside the best plan. */
export default function MistakesView({ place, setPlace, openInput }: ViewProps): ReactNode {
  const { result: mistakes } = useCall("mistakes", {});
  if (!mistakes) return null;
  const { id, title, explanation, wrong, best, view } =
    mistakes.find((mistake) => mistake.id === place.mistake) ?? mistakes[0]!;
  const { matches, ticketTypes, budget, prize } = best.problem;
  const listProps = {
    label: "Known mistakes",
    value: id,
    options: Object.fromEntries(mistakes.map((mistake) => [mistake.id, mistake.title])),
    onChange: (mistake: string) => setPlace({ mistake }),
  };
  return (
    <div className="mistakes">
      <ToggleButtons {...listProps} />
      <Select {...listProps} />
      <article className="stack">
        <h2>{title}</h2>
        <p>{explanation}</p>
        <div className="stack tight">
          <h3>{`A counterexample: ${counted(budget, "coin")} to spend, and a prize of ${formatInteger(prize)}`}</h3>
          <ul className="quiet">
            {matches.slice(0, MAX_MATCHES_LISTED).map(({ win, tie, loss }, index) => (
              <li key={index}>{`Match ${index + 1}: win ${win}, tie ${tie}, loss ${loss}`}</li>
            ))}
            {matches.length > MAX_MATCHES_LISTED && (
              <li>{`… and ${matches.length - MAX_MATCHES_LISTED} more matches`}</li>
            )}
            {ticketTypes.map(({ doubles, triples, cost }, index) => (
              <li
                key={typeName(index)}
              >{`${typeName(index)}: ${describeMarkCounts(doubles, triples)}, for ${counted(cost, "coin")}`}</li>
            ))}
          </ul>
        </div>
        <div className="below">
          <Plan title="With the mistake" className="wrong" solved={wrong} />
          <Plan title="The optimum" className="right" solved={best} />
        </div>
        <div>
          <button type="button" onClick={() => openInput(best.input, { view })}>
            Open it in the tables
          </button>
        </div>
      </article>
    </div>
  );
}

function Plan({ title, className, solved }: { title: string; className: string; solved: Solved }): ReactNode {
  return (
    <section className={`card stack tight ${className}`} aria-label={title}>
      <h3>{title}</h3>
      <p className="answer">{formatCoins(solved.solution.expectedPrize, 10)}</p>
      <Tickets problem={solved.problem} solution={solved.solution} />
    </section>
  );
}
