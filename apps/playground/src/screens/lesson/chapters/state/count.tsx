import { type ReactNode, useMemo, useState } from "react";
import { Bars } from "../../../../figures/bars.tsx";
import { big, duration, grouped } from "../../../../words/numbers.ts";
import { Dial, judgeNumber, NumberField } from "../../controls.tsx";
import { CALLS_A_SECOND, MOST_MATCHES, marksFor, treeSize } from "../../models/sizes.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

const FEWEST = 3;
/** Anyone this near to the range has multiplied, whether or not they left the impossible labels out. */
const CLOSE_ENOUGH = 0.2;

function CountStatesStep(): ReactNode {
  const task = useTask("");
  const [matches, setMatches] = useState(MOST_MATCHES);
  const { calls, states } = treeSize(matches);
  const full = useMemo(() => treeSize(MOST_MATCHES), []);
  const [, wide] = marksFor(MOST_MATCHES);
  const perRow = (wide + 1) ** 2;
  const cells = (MOST_MATCHES + 1) * perRow;
  const judge = judgeNumber((guess) => {
    if (guess >= full.states * (1 - CLOSE_ENOUGH) && guess <= cells * (1 + CLOSE_ENOUGH))
      return right(
        `At most ${MOST_MATCHES + 1} × ${wide + 1} × ${wide + 1} = ${grouped(cells)}. Some of those cannot exist or are never asked for, which leaves ${grouped(full.states)}.`,
      );
    return wrong(
      guess < cells
        ? `More than ${big(guess)}. Take just the labels with 70 blank matches: any number of doubles can go with any number of triples, which makes ${wide + 1} × ${wide + 1} = ${grouped(perRow)}. And 70 is one value of many.`
        : `Fewer than ${big(guess)}. With 70 blank matches there are only ${wide + 1} × ${wide + 1} = ${grouped(perRow)} labels, however many calls share them. And there are ${MOST_MATCHES + 1} such rows.`,
    );
  });
  return (
    <Scene
      {...{ task, judge }}
      lead={
        <p>
          On four matches the memo saved little. But now each label is worked out only once, so the work is
          the number of different labels, and no longer the number of paths.
        </p>
      }
      figure={
        <>
          <Bars
            isLog
            max={full.calls}
            bars={[
              { name: "Calls, with no memo", value: calls, text: big(calls), isBad: true },
              { name: "Labels that occur", value: task.isDone ? states : undefined, text: big(states) },
            ]}
          />
          <Dial
            label="Matches"
            text={`${matches} matches`}
            value={matches}
            min={FEWEST}
            max={MOST_MATCHES}
            onChange={setMatches}
          />
        </>
      }
      question={`At full size a label has 0 to ${MOST_MATCHES} blank matches, 0 to ${wide} doubles and 0 to ${wide} triples. About how many labels is that, at most?`}
      controls={<NumberField label="Labels" task={task} />}
      hints={["A label is three numbers, like a combination lock with three wheels."]}
      solution={String(cells)}
      point="This is dynamic programming: try everything, but solve each state only once."
    >
      <p>
        {`For ${matches} matches it turns ${duration(calls / CALLS_A_SECOND)} into ${duration((3 * states) / CALLS_A_SECOND)}. `}
        Recursion with a memo is called <b>memoisation</b>. But once you know that the memo is a table, you
        can also drop the recursion and just fill it in.
      </p>
    </Scene>
  );
}

export const countStates: Step = {
  id: "count-states",
  title: "How much does it save?",
  View: CountStatesStep,
};
