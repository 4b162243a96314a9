import type { ReactNode } from "react";
import { AutoSizer } from "../../../../drawing/figure.tsx";
import { AveragesChart } from "../../../../figures/averages.tsx";
import { TicketForm } from "../../../../figures/coupon/ticket-form.tsx";
import { WeekendGrid } from "../../../../figures/weekends.tsx";
import { useTween } from "../../../../ui/use-tween.ts";
import { formatInteger, formatNumber, readNumber } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { useCall } from "../../../../worker/use-call.ts";
import { createNumberJudge, NumberField } from "../../controls.tsx";
import { bestTicket, chanceOf, outcomesOf } from "../../models/tickets.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

const ROUNDS = 10_000;
const ANIMATION_MS = 2500;
/** A guess within this many coins is right, because the simulated average has about this much error. */
const TOLERANCE = 0.1;

function TwoTicketsView({ pair: twoMatchExample }: Examples): ReactNode {
  const task = useTask("");
  const { input, problem } = twoMatchExample;
  const prize = Number(problem.prize);
  const tickets = [0, 1].map((doubles) => {
    const ticket = bestTicket(twoMatchExample, 2, doubles, 0);
    return {
      ticketType: doubles,
      count: 1,
      marks: outcomesOf(twoMatchExample, ticket),
      winProbability: chanceOf(twoMatchExample, ticket),
    };
  });
  const [chanceA, chanceB] = tickets.map(({ winProbability }) => winProbability) as [number, number];
  const expectedTotal = (chanceA + chanceB) * prize;
  const [earningsA, earningsB] = [formatNumber(chanceA * prize), formatNumber(chanceB * prize)];
  const guess = readNumber(task.submitted ?? "");
  const hasGuessed = Number.isFinite(guess);
  const { result: season } = useCall(
    "season",
    hasGuessed ? { input, seed: 1, rounds: ROUNDS, tickets } : undefined,
  );
  const animationProgress = useTween(String(Boolean(season)), ANIMATION_MS);
  const judge = createNumberJudge((value) => {
    if (Math.abs(value - expectedTotal) <= TOLERANCE)
      return right(
        `${earningsA} + ${earningsB} = ${formatNumber(expectedTotal)}. On the weekends that they share, both tickets are paid.`,
      );
    const cause =
      value < expectedTotal
        ? `The overlap is not wasted: on those ${formatNumber(100 * chanceA)} weekends both win, and you collect ${2 * prize}.`
        : `Neither ticket wins more often because you hold the other.`;
    return wrong(
      `The average settles ${value < expectedTotal ? "above" : "below"} your ${formatNumber(value)}. ${cause} What do the 100 weekends pay, on average?`,
    );
  });
  return (
    <Scene
      {...{ task, judge }}
      slideIntro={`The prize is ${prize} coins, and every ticket that wins is paid.`}
      intro={
        <>
          <p>
            {`Say the prize is ${prize} coins. Ticket A, with two singles, wins with chance ${formatNumber(chanceA)}, so over many weekends it earns ${earningsA} coins a weekend. That average is its `}
            <b>expected prize</b>
            {`. Ticket B, with the double, earns ${earningsB}.`}
          </p>
          <p>Now hold both. They overlap: whenever A wins, B wins too. Every ticket that wins is paid.</p>
        </>
      }
      figure={
        hasGuessed ? (
          <>
            <AutoSizer>
              {(available) => (
                <WeekendGrid
                  matches={problem.matches}
                  tickets={tickets.map(({ marks }) => marks)}
                  prize={prize}
                  hidesTotal={!task.isDone}
                  available={{ ...available, height: Math.min(260, available.height * 0.63) }}
                />
              )}
            </AutoSizer>
            <AutoSizer>
              {(available) => (
                <AveragesChart
                  available={{ ...available, height: Math.min(160, available.height * 0.35) }}
                  expected={guess}
                  expectedName="your guess"
                  roundsName="weekends"
                  averages={
                    season?.averages.slice(0, Math.ceil(animationProgress * season.averages.length)) ?? []
                  }
                />
              )}
            </AutoSizer>
          </>
        ) : (
          tickets.map(({ marks, winProbability, ticketType }) => (
            <TicketForm
              key={ticketType}
              title={`Ticket ${"AB"[ticketType]}`}
              matches={problem.matches}
              marks={marks}
            >
              {`earns ${formatNumber(winProbability * prize)}`}
            </TicketForm>
          ))
        )
      }
      question={`A alone earns ${earningsA} coins a weekend, and B alone ${earningsB}. Guess what they earn together, then watch.`}
      controls={<NumberField label="Coins a weekend" task={task} />}
      submitLabel={`Play ${formatInteger(ROUNDS)} weekends`}
      hints={["Does A win less often because you also hold B? Is it paid less?"]}
      solution={formatNumber(expectedTotal)}
      mainPoint="Across tickets, expected prizes add, however much the tickets overlap."
    />
  );
}

export const twoTicketsStep: Step = {
  id: "two-tickets",
  title: "Two tickets at once",
  editableExample: "pair",
  View: TwoTicketsView,
};
