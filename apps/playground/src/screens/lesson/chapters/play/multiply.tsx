import type { ReactNode } from "react";
import { AutoSizer } from "../../../../drawing/figure.tsx";
import { TicketForm } from "../../../../figures/coupon/ticket-form.tsx";
import { WeekendGrid } from "../../../../figures/weekends.tsx";
import { formatNumber, looksSame, readNumber } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { judgeChance, NumberField } from "../../controls.tsx";
import { chanceArithmetic, outcomesOf } from "../../models/tickets.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

function MultiplyStep({ pair }: Examples): ReactNode {
  const task = useTask("");
  const { matches } = pair.problem;
  const [first, second] = pair.covers.map(([single]) => single!.factor) as [number, number];
  const chance = first * second;
  const marks = outcomesOf(pair, [0, 0]);
  const outOf100 = (fraction: number): string => formatNumber(100 * fraction);
  const judge = judgeChance((guess) => {
    if (looksSame(guess, chance))
      return right(
        `Match 1 goes your way on ${outOf100(first)} weekends, and match 2 on ${outOf100(second)}% of those: ${outOf100(chance)}.`,
      );
    const claim = `That would be ${outOf100(guess)} weekends in 100`;
    if (guess > first)
      return wrong(
        `${claim}. But match 1 alone makes the ticket lose on ${outOf100(1 - first)} of them, and match 2 on some more. Count the ticks.`,
      );
    if (guess > chance)
      return wrong(
        `${claim}. Match 1 goes your way on ${outOf100(first)}, but on ${outOf100(first - chance)} of those match 2 does not. Count the ticks.`,
      );
    return wrong(
      `${claim}, but the picture has more ticks than that: ${formatNumber(10 * first)} columns of ${formatNumber(10 * second)}.`,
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
      question={`This ticket gets match 1 right with chance ${first}, and match 2 with chance ${second}. What is its chance of winning?`}
      controls={<NumberField label="Chance, from 0 to 1" task={task} />}
      hints={["Which squares are in a “win” column and also in a “win” row?"]}
      solution={formatNumber(chance)}
      mainPoint={`Within a ticket, chances multiply: ${chanceArithmetic(pair, [0, 0])}.`}
    />
  );
}

export const multiply: Step = {
  id: "multiply",
  title: "How often does it win?",
  editableExample: "pair",
  View: MultiplyStep,
};
