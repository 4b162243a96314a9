import type { ReactNode } from "react";
import { CallTree } from "../../../../figures/tree/call-tree.tsx";
import { counted, short } from "../../../../words/numbers.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { unfinished } from "../../controls.tsx";
import { markingCalls } from "../../models/ticket-calls.ts";
import { levelsOf, markingNodes, TicketStrip } from "../../parts/ticket-tree.tsx";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, type Verdict } from "../../task.ts";

/** Match 3 has the double and match 4 a single. */
const FIRST_TWIN = "1,0";

const differs = (says: string): Verdict => ({
  isRight: false,
  isPlain: true,
  heading: "A different job.",
  says,
});

function TwinsStep({ pool }: Examples): ReactNode {
  const task = useTask(-1);
  const calls = markingCalls(pool.covers);
  const first = calls.findIndex(({ state }) => String(state.marks) === FIRST_TWIN);
  const a = calls[first]!;
  const twin = calls.findIndex(
    ({ state }, index) =>
      index !== first && String(state.marks.toSorted()) === String(a.state.marks.toSorted()),
  );
  const judge = (picked: number): Verdict => {
    const b = calls[picked]!;
    if (picked === first) return unfinished("That is A itself. Pick another call.");
    if (picked === twin)
      return right(
        `A and B got here by different roads, but both must fit a triple into matches 1 and 2. Both answer ${short(a.answer)}.`,
      );
    if (b.state.blank !== a.state.blank)
      return differs(
        `A has ${counted(a.state.blank, "match", "matches")} to mark, and B has ${b.state.blank}.`,
      );
    return differs(
      `B has the same matches to mark, yet it answers ${short(b.answer)} and A answers ${short(a.answer)}. Compare what each has already used.`,
    );
  };
  const flags = [
    { node: first, letter: "A" },
    ...(task.tried === undefined || task.tried === first
      ? []
      : [{ node: task.tried, letter: "B", isBad: task.tried !== twin }]),
  ];
  const nodes = markingNodes(calls, () => true);
  return (
    <Scene
      {...{ task, judge }}
      brief="Each call is handed a half-marked ticket."
      lead={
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
            levels={levelsOf(pool.covers.length)}
            label="The tree of calls. The arrow keys move between them, and Enter picks one."
            onPick={task.check}
          />
          <div className="compared">
            {flags.map(({ node, letter }) => (
              <p key={letter}>
                <b>{letter}</b>
                <TicketStrip ticket={calls[node]!.state} />
                <b>{`→ ${flags.length > 1 ? short(calls[node]!.answer) : "?"}`}</b>
              </p>
            ))}
          </div>
        </>
      }
      question="One other call has exactly the same job left to do as A. Click it."
      action={null}
      hints={["Look at the branches above A. Which other call has the same branches above it?"]}
      solution={twin}
      point="The recursion solves the same job again and again, because it does not notice that it is the same."
    />
  );
}

export const twins: Step = { id: "twins", title: "The same job twice", example: "pool", View: TwinsStep };
