import type { ReactNode } from "react";
import { AutoSizer } from "../../../../drawing/figure.tsx";
import { TicketForm } from "../../../../figures/coupon/ticket-form.tsx";
import { WeekendGrid } from "../../../../figures/weekends.tsx";
import { looksSame, readNumber, short } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { judgeNumber, NumberField } from "../../controls.tsx";
import { outcomesOf, workingOf } from "../../models/tickets.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

function MultiplyStep({ pair }: Examples): ReactNode {
  const task = useTask("");
  const { matches } = pair.problem;
  const [first, second] = pair.covers.map(([single]) => single!.factor) as [number, number];
  const chance = first * second;
  const marks = outcomesOf(pair, [0, 0]);
  const hundred = (share: number): string => short(100 * share);
  const judge = judgeNumber((typed) => {
    // Nobody means a chance of 40.
    const guess = typed > 2 ? typed / 100 : typed;
    if (looksSame(guess, chance))
      return right(
        `Match 1 goes your way on ${hundred(first)} weekends, and match 2 on ${hundred(second)}% of those: ${hundred(chance)}.`,
      );
    const claim = `That would be ${hundred(guess)} weekends in 100`;
    if (guess > first)
      return wrong(
        `${claim}. But match 1 alone sinks the ticket on ${hundred(1 - first)} of them, and match 2 on some more. Count the ticks.`,
      );
    if (guess > chance)
      return wrong(
        `${claim}. Match 1 goes your way on ${hundred(first)}, but on ${hundred(first - chance)} of those match 2 does not. Count the ticks.`,
      );
    return wrong(
      `${claim}, but the picture has more ticks than that: ${short(10 * first)} columns of ${short(10 * second)}.`,
    );
  });
  const isRevealed = Number.isFinite(readNumber(task.tried ?? ""));
  return (
    <Scene
      {...{ task, judge }}
      lead={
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
      solution={short(chance)}
      point={`Within a ticket, chances multiply: ${workingOf(pair, [0, 0])}.`}
    />
  );
}

export const multiply: Step = {
  id: "multiply",
  title: "How often does it win?",
  example: "pair",
  View: MultiplyStep,
};
