import { type ReactNode, useMemo } from "react";
import { counted } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { type Call, type HalfTicket, markingCalls } from "../../models/calls.ts";
import { TICKET_FACTS } from "../../models/labels.ts";
import { COLUMNS } from "../../models/own-marking.ts";
import { LabelScene } from "../../parts/label-scene.tsx";
import { columnOf } from "../../parts/marking-cells.tsx";
import { levelsOf, markingNodes, TicketStrip } from "../../parts/ticket-tree.tsx";
import type { Step } from "../../task.ts";

function Handed({ call }: { call: Call<HalfTicket> }): ReactNode {
  return <TicketStrip ticket={call.state} />;
}

function LabelStep({ pool }: Examples): ReactNode {
  const calls = useMemo(() => markingCalls(pool.covers, { doubles: 1, triples: 1 }), [pool]);
  const levels = levelsOf(pool.covers.length);
  return (
    <LabelScene
      {...{ calls, levels, Handed }}
      nodes={markingNodes(calls, true)}
      facts={TICKET_FACTS}
      table={{
        rows: levels,
        columns: COLUMNS.map(([doubles, triples]) => [
          counted(doubles, "double"),
          counted(triples, "triple"),
        ]),
        cells: calls.map(({ state }) => [state.blank, columnOf(state.doubles, state.triples)]),
      }}
      brief="A call copies the answer of any earlier call with the same label."
      lead={
        <>
          <p>
            Give the recursion a notebook. When a call finishes, it writes its answer down under a{" "}
            <b>label</b>. A later call with the same label just copies that answer, and makes no calls of its
            own.
          </p>
          <p>
            You choose what goes on the label. Calls with equal labels will be merged into one. Try a bad
            label too, to see what happens.
          </p>
        </>
      }
      question="What goes on the label? Merge as many calls as you can, with no wrong answer."
      hints={[
        "Imagine taking over a half-marked ticket from a friend. What must they tell you, so that you can mark the rest?",
        "Your job is only the blank matches. You need to know which those are, and what you have left to put on them.",
      ]}
      point="What a call must remember is its state: here, the blank matches and the doubles and triples left. The tree was a table all along."
    >
      <p>
        How the call got there does not matter, so the label forgets it. That is the whole trick:{" "}
        <em>keep what the future depends on, and forget the rest of the past.</em> The empty cells would need
        more marks than there are matches, or are never asked for.
      </p>
    </LabelScene>
  );
}

export const label: Step = { id: "label", title: "What must a call remember?", View: LabelStep };
