import type { ReactNode } from "react";
import { CoinBar, totalOf } from "../../../../figures/budget/coin-bar.tsx";
import { counted, formatNumber } from "../../../../words/numbers.ts";
import { typeName } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { bestBasket, describeBasket, greedyBasket, offersOf } from "../../models/baskets.ts";
import { Scene } from "../../scene.tsx";
import { type Feedback, right, type Step, useTask, wrong } from "../../task.ts";

function GreedyBuyingView({ pool: poolExample }: Examples): ReactNode {
  const offers = offersOf(poolExample);
  const { budget } = poolExample.problem;
  const task = useTask(offers.map(() => 0));
  const counts = task.answer;
  const greedyCounts = greedyBasket(offers, budget);
  const bestCounts = bestBasket(poolExample, offers.length, budget);
  const expectedWins = (basket: number[]): number => totalOf(offers, basket, "chance");
  const coinsLeft = (basket: number[]): number => budget - totalOf(offers, basket, "cost");
  const isGreedyWorse = expectedWins(bestCounts) > expectedWins(greedyCounts);
  const judge = (basket: number[]): Feedback => {
    const [learnerWins, greedyWins] = [
      formatNumber(expectedWins(basket)),
      formatNumber(expectedWins(greedyCounts)),
    ];
    if (expectedWins(basket) === expectedWins(bestCounts))
      return right(
        `The best basket is ${describeBasket(basket)}, with ${learnerWins} expected wins. Greedy gets ${isGreedyWorse ? greedyWins : "the same"}.`,
      );
    const unspentNote =
      coinsLeft(basket) > 0 ? ` You leave ${counted(coinsLeft(basket), "coin")} unspent.` : "";
    return wrong(
      `Yours gets ${learnerWins} expected wins, and greedy gets ${learnerWins === greedyWins ? "the same" : greedyWins}.${unspentNote} Another basket gets more than both.`,
    );
  };
  return (
    <Scene
      {...{ task, judge }}
      slideIntro="Add the tickets' chances to get the expected wins. Greedy buys the best chance per coin first."
      intro={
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
                const countButton = (
                  change: number,
                  verb: string,
                  sign: string,
                  isAllowed: boolean,
                ): ReactNode => (
                  <button
                    type="button"
                    className="icon"
                    aria-label={`${verb} a ${typeName(type)}`}
                    aria-disabled={!isAllowed}
                    onClick={() => isAllowed && task.setAnswer(counts.with(type, counts[type]! + change))}
                  >
                    {sign}
                  </button>
                );
                return (
                  <tr key={typeName(type)}>
                    <th>{typeName(type)}</th>
                    <td>{cost}</td>
                    <td>{formatNumber(chance)}</td>
                    <td>{formatNumber(chance / cost, 3)}</td>
                    <td className="stepper">
                      {countButton(-1, "Return", "−", counts[type]! > 0)} {counts[type]}{" "}
                      {countButton(1, "Buy", "+", cost <= coinsLeft(counts))}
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
      question={`You have ${budget} coins. Greedy gets ${formatNumber(expectedWins(greedyCounts))} expected wins. Beat it.`}
      hints={["The best bargain leaves coins that buy nothing."]}
      solution={bestCounts}
      mainPoint={
        isGreedyWorse
          ? "Greedy fails again, so use the method again: try everything, find the state, build the recurrence."
          : "Greedy is right for these numbers, but not for all."
      }
    />
  );
}

export const greedyBuyingStep: Step = {
  id: "greedy-buying",
  title: "The best bargain first",
  editableExample: "pool",
  canEditCosts: true,
  View: GreedyBuyingView,
};
