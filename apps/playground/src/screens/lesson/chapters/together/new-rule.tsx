import { type ReactNode, useMemo } from "react";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { markingCalls, TICKET_FACTS } from "../../models/ticket-calls.ts";
import { LabelScene } from "../../parts/label-scene.tsx";
import { levelNamesFor, markingNodes, TicketStrip } from "../../parts/ticket-tree.tsx";
import { type Step, useTask } from "../../task.ts";

const { blank, last, triples, marks } = TICKET_FACTS;
const FACTS = { blank, last, triples, marks };
const TRIPLE = 2;

function NewRuleView({ longer: sixMatchExample }: Examples): ReactNode {
  const calls = useMemo(
    () =>
      markingCalls(
        sixMatchExample.covers,
        { doubles: 0, triples: 2 },
        (mark, ticket) => mark !== TRIPLE || ticket.marks[0] !== TRIPLE,
      ),
    [sixMatchExample],
  );
  return (
    <LabelScene
      calls={calls}
      task={useTask<string[]>([])}
      solution={["blank", "last", "triples"]}
      drawState={(ticket) => <TicketStrip ticket={ticket} />}
      nodes={markingNodes(calls)}
      levelNames={levelNamesFor(sixMatchExample.covers.length)}
      facts={FACTS}
      slideIntro="Six matches, two triples and no doubles."
      intro={
        <p>
          The pool changes its rules: <em>two neighbouring matches may not both have triples.</em> Here is the
          tree for six matches, two triples and no doubles.
        </p>
      }
      question="Triples may no longer be neighbours. What goes on the label now?"
      hints={["Try the old label first, and study the pair that it confuses."]}
      mainPoint="A new rule made the future depend on one more fact about the past, so the state grew by that fact. The method did not change."
    />
  );
}

export const newRuleStep: Step = {
  id: "new-rule",
  title: "A new rule for the pool",
  isOptional: true,
  View: NewRuleView,
};
