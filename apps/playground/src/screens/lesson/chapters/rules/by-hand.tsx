import type { ReactNode } from "react";
import { formatNumber } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { bestTicket, chanceOf, describeTicket } from "../../models/tickets.ts";
import { judgeTicket, MarkPlacer } from "../../parts/mark-placer.tsx";
import { Scene } from "../../scene.tsx";
import { type Step, useTask } from "../../task.ts";

function MarkByHandView({ pool: poolExample }: Examples): ReactNode {
  const task = useTask(poolExample.covers.map(() => 0));
  return (
    <Scene
      task={task}
      intro={
        <>
          <p>
            Four matches now, and a ticket with one double and one triple. You say where those go; the
            likeliest outcomes are marked for you.
          </p>
          <p>{`As it stands, with ${describeTicket(task.answer)}, the ticket wins with chance ${formatNumber(chanceOf(poolExample, task.answer))}.`}</p>
        </>
      }
      figure={
        <MarkPlacer title="Your ticket" tables={poolExample} ticket={task.answer} onChange={task.setAnswer} />
      }
      question="Place the double and the triple for the best chance you can find."
      judge={(ticket) => judgeTicket(poolExample, ticket)}
      hints={[
        "A triple turns a match's factor into 1. Which match drags the product down most?",
        "A double helps most where the runner-up is nearly as likely as the favourite.",
      ]}
      solution={bestTicket(poolExample, poolExample.covers.length, 1, 1)}
      mainPoint="You probably had a rule in mind, such as “help the least certain match first”. A program needs one that always works."
    />
  );
}

export const markByHandStep: Step = {
  id: "by-hand",
  title: "By hand",
  editableExample: "pool",
  View: MarkByHandView,
};
