import type { Outcome } from "@tote-solver/core";
import type { ReactNode } from "react";
import { TicketForm } from "../../../../figures/coupon/ticket-form.tsx";
import { formatNumber } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { type AnswerOptions, createOptionJudge, RadioOptions } from "../../controls.tsx";
import { bestTicket, outcomesOf } from "../../models/tickets.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

function SplitProblemView({ pair: twoMatchExample }: Examples): ReactNode {
  const task = useTask("");
  const { matches, prize } = twoMatchExample.problem;
  const optimalTicket = bestTicket(twoMatchExample, 2, 1, 0);
  const secondTickets: Record<string, Outcome[][]> = {
    other: outcomesOf(twoMatchExample, optimalTicket.toReversed()),
    apart: [["loss"], ["win", "tie"]],
    same: outcomesOf(twoMatchExample, optimalTicket),
  };
  const expectedPrize = (marks: Outcome[][]): number =>
    marks.reduce(
      (product, markedOutcomes, match) =>
        product * markedOutcomes.reduce((sum, outcome) => sum + matches[match]![outcome], 0),
      Number(prize),
    );
  const firstTicketEarnings = expectedPrize(secondTickets.same!);
  const describeSumWith = (id: string): string =>
    `${formatNumber(firstTicketEarnings)} + ${formatNumber(expectedPrize(secondTickets[id]!))} = ${formatNumber(firstTicketEarnings + expectedPrize(secondTickets[id]!))}`;
  const options: AnswerOptions = {
    other: {
      text: "With the double on the other match",
      feedback: wrong(
        `That pair earns ${describeSumWith("other")}. Two copies of the first earn ${describeSumWith("same")}.`,
      ),
    },
    apart: {
      text: "To win on weekends when the first loses",
      feedback: wrong(
        `You would win on more weekends, but earn only ${describeSumWith("apart")}. Two copies of the first earn ${describeSumWith("same")}.`,
      ),
    },
    same: {
      text: "Exactly like the first",
      feedback: right(
        `${describeSumWith("same")}. Each ticket earns its own share, so each should be the best there is.`,
      ),
    },
  };
  const secondTicket = secondTickets[task.submitted ?? ""];
  return (
    <Scene
      task={task}
      slideIntro={`You may buy any tickets within a budget. The prize is ${prize}.`}
      intro={
        <p>
          Here is the whole problem. A shop sells several <b>types</b> of ticket, each with a cost and a fixed
          number of doubles and triples. You have a <b>budget</b>, and may buy as many of each type as it
          allows. You want the largest expected prize; coins left over count for nothing.
        </p>
      }
      figure={[secondTickets.same!, secondTicket].map((marks, index) => (
        <TicketForm
          key={index}
          title={index === 0 ? "The first" : "The second"}
          matches={matches}
          marks={marks ?? [[], []]}
        >
          {marks ? `earns ${formatNumber(expectedPrize(marks))}` : "earns ?"}
        </TicketForm>
      ))}
      question="You buy two tickets with one double each. How should you mark the second?"
      controls={<RadioOptions {...{ task, options }} />}
      judge={createOptionJudge(options)}
      hints={["Expected prizes add. Does what the second ticket earns depend on the first at all?"]}
      solution="same"
      mainPoint="So the problem splits in two: first mark each type as well as possible, then decide how many of each to buy."
    >
      <p>
        Neither half needs to know how the other is done. Marking takes chapters 2 to 5, and buying chapter 6.
      </p>
    </Scene>
  );
}

export const splitProblemStep: Step = {
  id: "split",
  title: "The whole problem",
  editableExample: "pair",
  View: SplitProblemView,
};
