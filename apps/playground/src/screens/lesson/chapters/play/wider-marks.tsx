import type { Outcome } from "@tote-solver/core";
import type { ReactNode } from "react";
import { Measured } from "../../../../drawing/figure.tsx";
import { TicketForm } from "../../../../figures/coupon/ticket-form.tsx";
import { Weekends } from "../../../../figures/weekends.tsx";
import { counted, listed, looksSame, short } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { bestTicket, chanceOf, outcomesOf, workingOf } from "../../models/tickets.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, type Verdict, wrong } from "../../task.ts";

function WiderMarksStep({ pair }: Examples): ReactNode {
  const { matches } = pair.problem;
  const task = useTask<Outcome[][]>(outcomesOf(pair, [0, 0]));
  const factorsOf = (marks: Outcome[][]): number[] =>
    marks.map((marked, match) => marked.reduce((sum, outcome) => sum + matches[match]![outcome], 0));
  const chanceWith = (marks: Outcome[][]): number =>
    factorsOf(marks).reduce((product, factor) => product * factor);
  const workingWith = (marks: Outcome[][]): string =>
    `${factorsOf(marks)
      .map((factor) => short(factor))
      .join(" × ")} = ${short(chanceWith(marks))}`;
  const best = bestTicket(pair, 2, 1, 0);
  const judge = (marks: Outcome[][]): Verdict => {
    const sizes = marks.map(({ length }) => length);
    if (String(sizes.toSorted()) !== "1,2")
      return wrong(
        `Your ticket has ${listed(sizes.map((size, match) => `${counted(size, "mark")} on match ${match + 1}`))}. It must have two on one match and one on the other.`,
      );
    const likeliest = sizes.map((size) => size - 1);
    if (looksSame(chanceWith(marks), chanceOf(pair, best)))
      return right(`${workingWith(marks)}. No ticket with one double does better.`);
    if (!looksSame(chanceWith(marks), chanceOf(pair, likeliest)))
      return wrong(
        `Yours gives ${workingWith(marks)}. Keep the double on the same match but mark the likeliest outcomes, and you get ${workingOf(pair, likeliest)}.`,
      );
    return wrong(
      `Yours gives ${workingWith(marks)}. Its double adds only ${short(100 * (chanceWith(marks) - chanceOf(pair, [0, 0])))} weekends; on the other match it would add ${short(100 * (chanceOf(pair, best) - chanceOf(pair, [0, 0])))}.`,
    );
  };
  return (
    <Scene
      {...{ task, judge }}
      lead={
        <p>
          One mark on a match is a <b>single</b>. Dearer tickets let you put two marks on some matches, a{" "}
          <b>double</b>, or all three, a <b>triple</b>. The price fixes how many doubles and triples you get.
          Where they go is up to you.
        </p>
      }
      figure={
        <>
          <TicketForm title="Your ticket" matches={matches} marks={task.answer} onMarks={task.set}>
            {workingWith(task.answer)}
          </TicketForm>
          <div className="beside-ticket">
            <Measured>{(room) => <Weekends {...{ matches, room }} tickets={[task.answer]} />}</Measured>
          </div>
        </>
      }
      question="This ticket has exactly one double. Add one mark, where it wins the most weekends."
      hints={["Try a second mark on match 1, then on match 2 instead, and watch the count of weekends."]}
      solution={outcomesOf(pair, best)}
      point="A single takes the likeliest outcome, a double adds up the top two, and a triple counts as 1."
    >
      <p>
        So which outcomes to mark is never in doubt. The only real question is which matches get the doubles
        and the triples.
      </p>
    </Scene>
  );
}

export const widerMarks: Step = {
  id: "wider-marks",
  title: "Marking more than one outcome",
  View: WiderMarksStep,
};
