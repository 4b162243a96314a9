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
  const { budget } = pool.problem;
  const task = useTask(offers.map(() => 0));
  const counts = task.answer;
  const greedyCounts = greedyBasket(offers, budget);
  const best = bestBasket(pool, offers.length, budget);
  const earned = (basket: number[]): number => totalOf(offers, basket, "chance");
  const idle = (basket: number[]): number => budget - totalOf(offers, basket, "cost");
  const isBeaten = earned(best) > earned(greedyCounts);
  const judge = (basket: number[]): Verdict => {
    const [own, greedy] = [short(earned(basket)), short(earned(greedyCounts))];
    if (earned(basket) === earned(best))
      return right(
        `The best basket is ${describe(basket)}, with ${own} expected wins. Greedy gets ${isBeaten ? greedy : "the same"}.`,
      );
    const unspent = idle(basket) > 0 ? ` You leave ${counted(idle(basket), "coin")} unspent.` : "";
    return wrong(
      `Yours gets ${own} expected wins, and greedy gets ${own === greedy ? "the same" : greedy}.${unspent} Another basket gets more than both.`,
    );
  };
  return (
    <Scene
      {...{ task, judge }}
      brief="Add the tickets' chances to get the expected wins. Greedy buys the best chance per coin first."
      lead={
        <>
          <p>
            A type is now just a cost and a chance. Add the chances of all your tickets, and you have your{" "}
            <b>expected wins</b>. Every win pays the same prize, so the most expected wins give the largest
            expected prize.
          </p>
          <p>The greedy plan buys the best chance per coin for as long as it fits, then the next best.</p>
        </>
      }
      figure={
        <>
          <table className="plain-table">
            <thead>
              <tr>
                {["Type", "Cost", "Chance", "Per coin", "You buy"].map((name) => (
                  <th key={name}>{name}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {offers.map(({ cost, chance }, type) => {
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
                    <td>{short(chance)}</td>
                    <td>{short(chance / cost, 3)}</td>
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
      question={`You have ${budget} coins. Greedy gets ${short(earned(greedyCounts))} expected wins. Beat it.`}
      hints={["The best bargain leaves coins that buy nothing."]}
      solution={best}
      point={
        isBeaten
          ? "Greedy fails again, so use the method again: try everything, find the state, build the recurrence."
          : "Greedy is right for these numbers, but not for all."
      }
    />
  );
}

export const greedy: Step = {
  id: "greedy-buying",
  title: "The best bargain first",
  example: "pool",
  hasCosts: true,
  View: GreedyStep,
};
