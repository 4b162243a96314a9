import type { Outcome } from "@tote-solver/core";
import type { ReactNode } from "react";
import { AutoSizer } from "../../../../drawing/figure.tsx";
import { TicketForm } from "../../../../figures/coupon/ticket-form.tsx";
import { WeekendGrid } from "../../../../figures/weekends.tsx";
import { counted, formatList, formatNumber, looksSame } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { bestTicket, chanceArithmetic, chanceOf, outcomesOf } from "../../models/tickets.ts";
import { Scene } from "../../scene.tsx";
import { type Feedback, right, type Step, useTask, wrong } from "../../task.ts";

function WiderMarksView({ pair: twoMatchExample }: Examples): ReactNode {
  const { matches } = twoMatchExample.problem;
  const task = useTask<Outcome[][]>(outcomesOf(twoMatchExample, [0, 0]));
  const factorsOf = (marks: Outcome[][]): number[] =>
    marks.map((markedOutcomes, match) =>
      markedOutcomes.reduce((sum, outcome) => sum + matches[match]![outcome], 0),
    );
  const chanceWith = (marks: Outcome[][]): number =>
    factorsOf(marks).reduce((product, factor) => product * factor);
  const arithmeticWith = (marks: Outcome[][]): string =>
    `${factorsOf(marks)
      .map((factor) => formatNumber(factor))
      .join(" × ")} = ${formatNumber(chanceWith(marks))}`;
  const optimalTicket = bestTicket(twoMatchExample, 2, 1, 0);
  const judge = (marks: Outcome[][]): Feedback => {
    const outcomeCounts = marks.map(({ length }) => length);
    if (String(outcomeCounts.toSorted()) !== "1,2")
      return wrong(
        `Your ticket has ${formatList(outcomeCounts.map((size, match) => `${counted(size, "outcome")} marked in match ${match + 1}`))}. It must have two in one match and one in the other.`,
      );
    const likeliestTicket = outcomeCounts.map((size) => size - 1);
    if (looksSame(chanceWith(marks), chanceOf(twoMatchExample, optimalTicket)))
      return right(`${arithmeticWith(marks)}. No ticket with one double does better.`);
    if (!looksSame(chanceWith(marks), chanceOf(twoMatchExample, likeliestTicket)))
      return wrong(
        `Yours gives ${arithmeticWith(marks)}. Keep the double on the same match but mark the likeliest outcomes, and you get ${chanceArithmetic(twoMatchExample, likeliestTicket)}.`,
      );
    return wrong(
      `Yours gives ${arithmeticWith(marks)}. Its double adds only ${formatNumber(100 * (chanceWith(marks) - chanceOf(twoMatchExample, [0, 0])))} weekends; on the other match it would add ${formatNumber(100 * (chanceOf(twoMatchExample, optimalTicket) - chanceOf(twoMatchExample, [0, 0])))}.`,
    );
  };
  return (
    <Scene
      {...{ task, judge }}
      slideIntro="A single covers one outcome, a double two and a triple all three."
      intro={
        <p>
          Each match gets one of three <b>marks</b>. A <b>single</b> covers one outcome. The wide marks cover
          more: a <b>double</b> two outcomes, and a <b>triple</b> all three. Wide marks make a ticket cost
          more, and its price fixes exactly how many of each it must have. Where they go is up to you.
        </p>
      }
      figure={
        <>
          <TicketForm
            title="Your ticket"
            matches={matches}
            marks={task.answer}
            onChangeMarks={task.setAnswer}
          >
            {arithmeticWith(task.answer)}
          </TicketForm>
          <div className="beside-ticket">
            <AutoSizer>
              {(available) => <WeekendGrid {...{ matches, available }} tickets={[task.answer]} />}
            </AutoSizer>
          </div>
        </>
      }
      question="This ticket has exactly one double. Mark one more outcome, where it wins the most weekends."
      hints={["Try a second outcome on match 1, then on match 2 instead, and watch the count of weekends."]}
      solution={outcomesOf(twoMatchExample, optimalTicket)}
      mainPoint="A single takes the likeliest outcome, a double adds up the top two, and a triple counts as 1."
    >
      <p>
        So which outcomes to mark is never in doubt. The only real question is which matches get the doubles
        and the triples.
      </p>
    </Scene>
  );
}

export const widerMarksStep: Step = {
  id: "wider-marks",
  title: "Marking more than one outcome",
  editableExample: "pair",
  View: WiderMarksView,
};
