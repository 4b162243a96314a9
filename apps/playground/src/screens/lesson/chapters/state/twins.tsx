import type { ReactNode } from "react";
import { CallTree } from "../../../../figures/tree/call-tree.tsx";
import { counted, formatNumber } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { markingCalls } from "../../models/ticket-calls.ts";
import { levelNamesFor, markingNodes, TicketStrip } from "../../parts/ticket-tree.tsx";
import { Scene } from "../../scene.tsx";
import { type Feedback, incomplete, right, type Step, useTask } from "../../task.ts";

/**
 * Identifies the call that the figure labels "A": it has a double (1) on match 3 and a single (0) on match 4.
 * The learner must find the other call with the same work left to do.
 */
const MARKS_OF_A = "1,0";

const differentJobFeedback = (message: string): Feedback => ({
  isRight: false,
  isNeutral: true,
  heading: "A different job.",
  message,
});

function RepeatedCallView({ pool: poolExample }: Examples): ReactNode {
  const task = useTask(-1);
  const calls = markingCalls(poolExample.covers);
  const indexOfA = calls.findIndex(({ state }) => String(state.marks) === MARKS_OF_A);
  const callA = calls[indexOfA]!;
  const indexOfRepeatOfA = calls.findIndex(
    ({ state }, index) =>
      index !== indexOfA && String(state.marks.toSorted()) === String(callA.state.marks.toSorted()),
  );
  const judge = (pickedIndex: number): Feedback => {
    const callB = calls[pickedIndex]!;
    if (pickedIndex === indexOfA) return incomplete("That is A itself. Pick another call.");
    if (pickedIndex === indexOfRepeatOfA)
      return right(
        `A and B got here by different roads, but both must fit a triple into matches 1 and 2. Both answer ${formatNumber(callA.answer)}.`,
      );
    if (callB.state.blankCount !== callA.state.blankCount)
      return differentJobFeedback(
        `A has ${counted(callA.state.blankCount, "match", "matches")} to mark, and B has ${callB.state.blankCount}.`,
      );
    return differentJobFeedback(
      `B has the same matches to mark, yet it answers ${formatNumber(callB.answer)} and A answers ${formatNumber(callA.answer)}. Compare what each has already used.`,
    );
  };
  const flags = [
    { node: indexOfA, letter: "A" },
    ...(task.submitted === undefined || task.submitted === indexOfA
      ? []
      : [{ node: task.submitted, letter: "B", isBad: task.submitted !== indexOfRepeatOfA }]),
  ];
  const nodes = markingNodes(calls, () => true);
  return (
    <Scene
      {...{ task, judge }}
      slideIntro="Each call is handed a half-marked ticket."
      intro={
        <p>
          Here is the tree again, for one double and one triple, with the answers hidden. Call A has been
          handed a ticket with a single on match 4 and the double on match 3. Click another call to compare
          its ticket with A's.
        </p>
      }
      figure={
        <>
          <CallTree
            {...{ nodes, flags }}
            levelNames={levelNamesFor(poolExample.covers.length)}
            label="The tree of calls. The arrow keys move between them, and Enter picks one."
            onPick={task.submit}
          />
          <div className="compared">
            {flags.map(({ node, letter }) => (
              <p key={letter}>
                <b>{letter}</b>
                <TicketStrip ticket={calls[node]!.state} />
                <b>{`→ ${flags.length > 1 ? formatNumber(calls[node]!.answer) : "?"}`}</b>
              </p>
            ))}
          </div>
        </>
      }
      question="One other call has exactly the same job left to do as A. Click it."
      submitLabel={null}
      hints={["Look at the branches above A. Which other call has the same branches above it?"]}
      solution={indexOfRepeatOfA}
      mainPoint="The recursion solves the same job again and again, because it does not notice that it is the same."
    />
  );
}

export const repeatedCallStep: Step = {
  id: "twins",
  title: "The same job twice",
  editableExample: "pool",
  View: RepeatedCallView,
};
