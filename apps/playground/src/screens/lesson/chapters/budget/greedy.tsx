import type { ReactNode } from "react";
import { CoinBar, totalOf } from "../../../../figures/budget/coin-bar.tsx";
import { counted, short } from "../../../../words/numbers.ts";
import { typeName } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { bestBasket, describe, greedyBasket, offersOf } from "../../models/baskets.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, type Verdict, wrong } from "../../task.ts";

function GreedyStep({ pool }: Examples): ReactNode {
  const offers = offersOf(pool);
  const { budget, prize } = pool.problem;
  const task = useTask(offers.map(() => 0));
  const counts = task.answer;
  const greedyCounts = greedyBasket(offers, budget);
  const best = bestBasket(pool, offers.length, budget);
  const earned = (basket: number[]): number => totalOf(offers, basket, "worth");
  const idle = (basket: number[]): number => budget - totalOf(offers, basket, "cost");
  const judge = (basket: number[]): Verdict => {
    if (earned(basket) === earned(best))
      return right(
        `${describe(basket)} earn ${earned(basket)}, against ${earned(greedyCounts)}, without the best bargain at all.`,
      );
    const fits = offers.findLastIndex(({ cost }) => cost <= idle(basket));
    const mine = `Yours earns ${earned(basket)}, and greedy ${earned(greedyCounts)}.`;
    if (fits >= 0)
      return wrong(
        `${mine} Your ${counted(idle(basket), "idle coin")} would buy a ${typeName(fits)}, for ${earned(basket) + offers[fits]!.worth}.`,
      );
    if (idle(basket) > 0)
      return wrong(`${mine} You both leave a coin idle. Which baskets spend all ${budget}?`);
    return wrong(
      `${mine} Swap two ${typeName(0)} for one ${typeName(1)}: the same coins earn ${offers[1]!.worth - 2 * offers[0]!.worth} more.`,
    );
  };
  return (
    <Scene
      {...{ task, judge }}
      brief="A type's worth is its expected prize. Greedy buys the best worth per coin first."
      lead={
        <>
          <p>
            {`With a prize of ${prize}, a ticket that wins with chance ${short(pool.items[0]!.value)} has an expected prize of ${offers[0]!.worth}. Call that its `}
            <b>worth</b>. Football is over: a type is now just a cost and a worth.
          </p>
          <p>The greedy plan buys the best worth per coin for as long as it fits, then the next best.</p>
        </>
      }
      figure={
        <>
          <table className="plain-table">
            <thead>
              <tr>
                {["Type", "Cost", "Worth", "Per coin", "You buy"].map((name) => (
                  <th key={name}>{name}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {offers.map(({ cost, worth }, type) => {
                const change = (by: number, verb: string, sign: string, isAllowed: boolean): ReactNode => (
                  <button
                    type="button"
                    className="icon"
                    aria-label={`${verb} a ${typeName(type)}`}
                    aria-disabled={!isAllowed}
                    onClick={() => isAllowed && task.set(counts.with(type, counts[type]! + by))}
                  >
                    {sign}
                  </button>
                );
                return (
                  <tr key={typeName(type)}>
                    <th>{typeName(type)}</th>
                    <td>{cost}</td>
                    <td>{worth}</td>
                    <td>{short(worth / cost, 3)}</td>
                    <td className="stepper">
                      {change(-1, "Return", "−", counts[type]! > 0)} {counts[type]}{" "}
                      {change(1, "Buy", "+", cost <= idle(counts))}
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
          <CoinBar title="Greedy" counts={greedyCounts} {...{ offers, budget }} />
          <CoinBar title="You" {...{ counts, offers, budget }} />
        </>
      }
      question={`You have ${budget} coins. Greedy earns ${earned(greedyCounts)}. Beat it.`}
      hints={["The best bargain leaves coins that buy nothing."]}
      solution={best}
      point="Greedy fails again, so use the method again: try everything, find the state, build the recurrence."
    />
  );
}

export const greedy: Step = { id: "greedy-buying", title: "The best bargain first", View: GreedyStep };
