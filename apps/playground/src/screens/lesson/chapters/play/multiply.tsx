import type { ReactNode } from "react";
import { AutoSizer } from "../../../../drawing/figure.tsx";
import { TicketForm } from "../../../../figures/coupon/ticket-form.tsx";
import { WeekendGrid } from "../../../../figures/weekends.tsx";
import { formatNumber, looksSame, readNumber } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { createChanceJudge, NumberField } from "../../controls.tsx";
import { chanceArithmetic, outcomesOf } from "../../models/tickets.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

function MultiplyChancesView({ pair: twoMatchExample }: Examples): ReactNode {
  const task = useTask("");
  const { matches } = twoMatchExample.problem;
  const [firstChance, secondChance] = twoMatchExample.covers.map(([single]) => single!.factor) as [
    number,
    number,
  ];
  const chance = firstChance * secondChance;
  const marks = outcomesOf(twoMatchExample, [0, 0]);
  const outOf100 = (fraction: number): string => formatNumber(100 * fraction);
  const judge = createChanceJudge((guess) => {
    if (looksSame(guess, chance))
      return right(
        `Match 1 goes your way on ${outOf100(firstChance)} weekends, and match 2 on ${outOf100(secondChance)}% of those: ${outOf100(chance)}.`,
      );
    const guessInWeekends = `That would be ${outOf100(guess)} weekends in 100`;
    if (guess > firstChance)
      return wrong(
        `${guessInWeekends}. But match 1 alone makes the ticket lose on ${outOf100(1 - firstChance)} of them, and match 2 on some more. Count the ticks.`,
      );
    if (guess > chance)
      return wrong(
        `${guessInWeekends}. Match 1 goes your way on ${outOf100(firstChance)}, but on ${outOf100(firstChance - chance)} of those match 2 does not. Count the ticks.`,
      );
    return wrong(
      `${guessInWeekends}, but the picture has more ticks than that: ${formatNumber(10 * firstChance)} columns of ${formatNumber(10 * secondChance)}.`,
    );
  });
  const isRevealed = Number.isFinite(readNumber(task.submitted ?? ""));
  return (
    <Scene
      {...{ task, judge }}
      intro={
        <p>
          Picture 100 typical weekends. The columns share them out by how match 1 ends, and the rows by how
          match 2 ends. One match does not affect the other, so every column is cut the same way.
        </p>
      }
      figure={
        <>
          <TicketForm title="Both favourites" {...{ matches, marks }} />
          <div className="beside-ticket">
            <AutoSizer>
              {(available) => (
                <WeekendGrid
                  {...{ matches, available }}
                  hidesTotal={!task.isDone}
                  tickets={isRevealed ? [marks] : []}
                />
              )}
            </AutoSizer>
          </div>
        </>
      }
      question={`This ticket gets match 1 right with chance ${firstChance}, and match 2 with chance ${secondChance}. What is its chance of winning?`}
      controls={<NumberField label="Chance, from 0 to 1" task={task} />}
      hints={["Which squares are in a “win” column and also in a “win” row?"]}
      solution={formatNumber(chance)}
      mainPoint={`Within a ticket, chances multiply: ${chanceArithmetic(twoMatchExample, [0, 0])}.`}
    />
  );
}

export const multiplyChancesStep: Step = {
  id: "multiply",
  title: "How often does it win?",
  editableExample: "pair",
  View: MultiplyChancesView,
};
