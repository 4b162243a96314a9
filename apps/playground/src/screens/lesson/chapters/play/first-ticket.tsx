import type { Outcome } from "@tote-solver/core";
import type { ReactNode } from "react";
import { TicketForm } from "../../../../figures/coupon/ticket-form.tsx";
import { counted, formatList } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { useCall } from "../../../../worker/use-call.ts";
import { outcomesOf } from "../../models/tickets.ts";
import { Scene } from "../../scene.tsx";
import { type Feedback, type Step, useTask, wrong } from "../../task.ts";

function FirstTicketView({ pair: twoMatchExample }: Examples): ReactNode {
  const { input, problem } = twoMatchExample;
  const task = useTask<{ marks: Outcome[][]; rounds: number }>({
    marks: problem.matches.map(() => []),
    rounds: 0,
  });
  const { marks, rounds } = task.answer;
  const isEveryMatchMarked = marks.every((markedOutcomes) => markedOutcomes.length > 0);
  const simulation = useCall(
    "season",
    task.isSubmitted && isEveryMatchMarked
      ? { input, seed: 1, rounds, tickets: [{ ticketType: 0, count: 1, marks }] }
      : undefined,
  );
  const season = simulation.isCurrent ? simulation.result : undefined;
  const judge = (submitted: typeof task.answer): Feedback | undefined => {
    const unmarkedMatch = submitted.marks.findIndex((markedOutcomes) => markedOutcomes.length === 0);
    if (unmarkedMatch >= 0)
      return wrong(
        `Match ${unmarkedMatch + 1} has nothing marked, so however it ends, this ticket loses. Mark an outcome in its row.`,
      );
    const unwinnableMatch = submitted.marks.findIndex((markedOutcomes, match) =>
      markedOutcomes.every((outcome) => problem.matches[match]![outcome] === 0),
    );
    if (unwinnableMatch >= 0)
      return wrong(
        `Match ${unwinnableMatch + 1} never ends in a ${submitted.marks[unwinnableMatch]![0]}: its chance is 0. This ticket can never win.`,
      );
    if (!season) return undefined;
    const { results } = season.last;
    const missedResults = results.flatMap((result, match) =>
      marks[match]!.includes(result) ? [] : `match ${match + 1} ended in a ${result}`,
    );
    return {
      isRight: true,
      isNeutral: missedResults.length > 0,
      heading: missedResults.length > 0 ? "This ticket loses:" : "This ticket wins!",
      message: `${missedResults.length > 0 ? `${formatList(missedResults)}, which you did not mark` : "Both results are marked"}. It would have won on ${season.roundsWon} of ${counted(rounds, "weekend")} so far. Play again, or change it.`,
    };
  };
  return (
    <Scene
      {...{ task, judge }}
      slideIntro="A ticket wins only if every real result is marked on it."
      intro={
        <>
          <p>
            Two football matches are played this weekend. Each ends in a win, a tie or a loss for the home
            side, and the ticket shows how likely each outcome is.
          </p>
          <p>
            Before the matches, you mark outcomes. If <em>every</em> real result is marked, the ticket wins a
            prize. If even one is not, it wins nothing.
          </p>
        </>
      }
      figure={
        <TicketForm
          title="Your ticket"
          matches={problem.matches}
          marks={marks}
          results={season?.last.results}
          onChangeMarks={(newMarks) => task.setAnswer({ marks: newMarks, rounds })}
        >
          {season ? "The results are ringed." : "Click a number to mark it."}
        </TicketForm>
      }
      question="Mark one outcome for each match, and see how the weekend goes."
      submitLabel="Play the matches"
      answerToSubmit={() => ({ marks, rounds: rounds + Number(isEveryMatchMarked) })}
      hints={["The biggest number in a row is that match's likeliest outcome, its favourite. Click it."]}
      solution={{ marks: outcomesOf(twoMatchExample, [0, 0]), rounds: rounds + 1 }}
      mainPoint="One weekend is luck. What you can choose is the ticket's chance of winning."
    />
  );
}

export const firstTicketStep: Step = {
  id: "first-ticket",
  title: "A ticket",
  editableExample: "pair",
  View: FirstTicketView,
};
