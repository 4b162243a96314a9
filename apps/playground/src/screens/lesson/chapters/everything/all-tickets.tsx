import { type ReactNode, useState } from "react";
import { CallTree } from "../../../../figures/tree/call-tree.tsx";
import { counted, formatNumber } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { createNumberJudge, NumberField } from "../../controls.tsx";
import { markingCalls } from "../../models/ticket-calls.ts";
import { chanceOf, describeTicket } from "../../models/tickets.ts";
import { levelNamesFor, markingNodes } from "../../parts/ticket-tree.tsx";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

function AllTicketsView({ pool: poolExample }: Examples): ReactNode {
  const task = useTask("");
  const [addedLevels, setAddedLevels] = useState(0);
  const matchCount = poolExample.covers.length;
  const calls = markingCalls(poolExample.covers);
  const ticketCount = calls.filter(({ state }) => state.blankCount === 0).length;
  const visibleDepth = task.isDone ? matchCount : Math.min(matchCount, 1 + addedLevels);
  const judge = createNumberJudge((guess) => {
    if (guess === ticketCount)
      return right(
        `The triple can go on any of ${matchCount} matches, and the double on any of the other ${matchCount - 1}.`,
      );
    const commonMistakes: Record<number, string> = {
      [3 ** matchCount]:
        "That lets every match have any mark, so it counts a ticket of four triples. You have only one.",
      [matchCount ** 2]:
        "That counts tickets with the double and the triple both on match 1, but a match gets one mark.",
      [1 + 2 * matchCount + ticketCount]:
        "That also counts tickets that leave the double or the triple unused, such as four singles. This type must have both.",
      [ticketCount / 2]:
        `That counts pairs of matches. But ${describeTicket([2, 0, 1, 0])} gives ${formatNumber(chanceOf(poolExample, [2, 0, 1, 0]))}, and the other way round gives ${formatNumber(chanceOf(poolExample, [1, 0, 2, 0]))}: two tickets.`,
    };
    const directionHint =
      guess > ticketCount
        ? `That is too many: with the triple on match 1 there are only ${matchCount - 1} places for the double.`
        : `That is too few: with the triple on match 1 there are already ${matchCount - 1} tickets.`;
    return wrong(commonMistakes[guess] ?? `${directionHint} How many places has the triple?`);
  });
  return (
    <Scene
      {...{ task, judge }}
      slideIntro="Each box is a call. It tries each mark on the last blank match, and calls itself for the rest."
      intro={
        <>
          <p>
            Imagine a function that is given a half-marked ticket. It takes the last blank match, tries each
            mark that it can there, and for each one calls itself to finish the job. The ticket must use both
            its double and its triple, so a single is tried only if that leaves room for them.
          </p>
          <p>
            Each box here is one call. The first is at the bottom, with all four matches blank. It makes three
            calls, one for each way to mark match 4.
          </p>
        </>
      }
      figure={
        <>
          <CallTree
            nodes={markingNodes(calls, () => true)}
            levelNames={levelNamesFor(matchCount)}
            visibleDepth={visibleDepth}
            label={`The tree of calls, ${counted(visibleDepth, "level")} high.`}
          />
          {!task.isDone && (
            <button
              type="button"
              aria-disabled={visibleDepth === matchCount}
              onClick={() => setAddedLevels(addedLevels + 1)}
            >
              Grow one more level
            </button>
          )}
        </>
      }
      question="With one double and one triple for four matches, how many finished tickets will there be along the top?"
      controls={<NumberField label="Tickets" task={task} />}
      hints={["Grow the tree and count, or think: where can the triple go, and then the double?"]}
      solution={String(ticketCount)}
      mainPoint={`Each path up the tree is one ticket, so the best one cannot be missed. It takes ${calls.length} calls.`}
    />
  );
}

export const allTicketsStep: Step = {
  id: "all-tickets",
  title: "Every way to mark it",
  View: AllTicketsView,
};
