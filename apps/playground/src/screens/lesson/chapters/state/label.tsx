import { type ReactNode, useMemo } from "react";
import { counted } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { codeStepsOf } from "../../models/code-steps.ts";
import { mergeCalls } from "../../models/labels.ts";
import { recursionListing } from "../../models/listings.ts";
import { COLUMN_MARK_COUNTS } from "../../models/marking-recurrence.ts";
import { markingCalls, TICKET_FACTS } from "../../models/ticket-calls.ts";
import { LabelScene } from "../../parts/label-scene.tsx";
import { ListingView } from "../../parts/listing.tsx";
import { columnOf } from "../../parts/marking-cells.tsx";
import { levelNamesFor, markingNodes, TicketStrip } from "../../parts/ticket-tree.tsx";
import { useCodeStepper } from "../../parts/use-code-stepper.tsx";
import { type Step, useTask } from "../../task.ts";

const CORRECT_LABEL = ["blank", "doubles", "triples"];

function ChooseLabelView({ pool: poolExample }: Examples): ReactNode {
  const task = useTask<string[]>([]);
  const calls = useMemo(() => markingCalls(poolExample.covers), [poolExample]);
  const levelNames = levelNamesFor(poolExample.covers.length);
  const nodes = markingNodes(calls);
  const isLabelCorrect = task.isSubmitted && String(task.answer) === String(CORRECT_LABEL);
  const stepper = useCodeStepper(
    isLabelCorrect ? codeStepsOf(calls, mergeCalls(calls, TICKET_FACTS, CORRECT_LABEL).firstEqualCall) : [],
    nodes,
  );
  return (
    <LabelScene
      {...{ task, calls, nodes, levelNames }}
      solution={CORRECT_LABEL}
      drawState={(ticket) => <TicketStrip ticket={ticket} />}
      steppedTree={stepper.tree}
      listing={
        <ListingView
          listing={recursionListing(task.answer, !isLabelCorrect)}
          currentTag={stepper.step?.tag}
          canRun
        >
          {isLabelCorrect && stepper.controls}
        </ListingView>
      }
      facts={TICKET_FACTS}
      table={{
        rows: levelNames,
        columns: COLUMN_MARK_COUNTS.map(([doubles, triples]) => [
          counted(doubles, "double"),
          counted(triples, "triple"),
        ]),
        cells: calls.map(({ state }) => [state.blankCount, columnOf(state.doubles, state.triples)]),
      }}
      slideIntro="A call copies the answer of any earlier call with the same label."
      intro={
        <>
          <p>
            Give the recursion a place to store answers, called a <b>memo</b>. When a call finishes, it writes
            its answer down under a <b>label</b>. A later call with the same label just copies that answer,
            and makes no calls of its own.
          </p>
          <p>
            You choose what goes on the label. Calls with equal labels will be merged into one. In the code,
            your label is the <code>key</code>. Try a bad label too.
          </p>
        </>
      }
      question="What goes on the label? Merge as many calls as you can, with no wrong answer."
      hints={[
        "Imagine taking over a half-marked ticket from a friend. What must they tell you, so that you can mark the rest?",
        "Your job is only the blank matches. You need to know which those are, and what you have left to put on them.",
      ]}
      mainPoint="What a call must remember is its state: here, the blank matches and the doubles and triples left. The tree was a table all along."
    >
      <p>
        How the call got there does not matter, so the label forgets it. That is the whole trick:{" "}
        <em>keep what the future depends on, and forget the rest of the past.</em> The code no longer needs{" "}
        <code>ticket</code>.
      </p>
    </LabelScene>
  );
}

export const chooseLabelStep: Step = {
  id: "label",
  title: "What must a call remember?",
  editableExample: "pool",
  View: ChooseLabelView,
};
