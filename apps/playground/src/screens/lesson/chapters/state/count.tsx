import { type ReactNode, useMemo, useState } from "react";
import { Bars } from "../../../../figures/bars.tsx";
import { duration, formatInteger, formatLargeCount } from "../../../../words/numbers.ts";
import { createNumberJudge, LabelledSlider, NumberField } from "../../controls.tsx";
import { CALLS_PER_SECOND, MAX_MATCHES, markCountsFor, treeSize } from "../../models/sizes.ts";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

const MIN_MATCHES = 3;
/**
 * The learner estimates the number of memo keys, and may count the impossible keys or leave them out. Any
 * guess between those two counts is right, and so is a guess outside that range by up to this fraction.
 */
const TOLERANCE = 0.2;

function CountStatesView(): ReactNode {
  const task = useTask("");
  const [matchCount, setMatchCount] = useState(MAX_MATCHES);
  const { callCount, stateCount } = treeSize(matchCount);
  const fullTreeSize = useMemo(() => treeSize(MAX_MATCHES), []);
  const [, marksOfEachKind] = markCountsFor(MAX_MATCHES);
  const labelsPerRow = (marksOfEachKind + 1) ** 2;
  const maxLabelCount = (MAX_MATCHES + 1) * labelsPerRow;
  const judge = createNumberJudge((guess) => {
    if (guess >= fullTreeSize.stateCount * (1 - TOLERANCE) && guess <= maxLabelCount * (1 + TOLERANCE))
      return right(
        `At most ${MAX_MATCHES + 1} × ${marksOfEachKind + 1} × ${marksOfEachKind + 1} = ${formatInteger(maxLabelCount)}. Some of those cannot exist or are never asked for, which leaves ${formatInteger(fullTreeSize.stateCount)}.`,
      );
    return wrong(
      guess < maxLabelCount
        ? `More than ${formatLargeCount(guess)}. Take just the labels with 70 blank matches: any number of doubles can go with any number of triples, which makes ${marksOfEachKind + 1} × ${marksOfEachKind + 1} = ${formatInteger(labelsPerRow)}. And 70 is one value of many.`
        : `Fewer than ${formatLargeCount(guess)}. With 70 blank matches there are only ${marksOfEachKind + 1} × ${marksOfEachKind + 1} = ${formatInteger(labelsPerRow)} labels, however many calls share them. And there are ${MAX_MATCHES + 1} such rows.`,
    );
  });
  return (
    <Scene
      {...{ task, judge }}
      intro={
        <p>
          On four matches the memo saved little. But now each label is worked out only once, so the work is
          the number of different labels, and no longer the number of paths.
        </p>
      }
      figure={
        <>
          <Bars
            isLog
            max={fullTreeSize.callCount}
            bars={[
              {
                name: "Calls, with no memo",
                value: callCount,
                text: formatLargeCount(callCount),
                isBad: true,
              },
              {
                name: "Labels that occur",
                value: task.isDone ? stateCount : undefined,
                text: formatLargeCount(stateCount),
              },
            ]}
          />
          <LabelledSlider
            label="Matches"
            text={`${matchCount} matches`}
            value={matchCount}
            min={MIN_MATCHES}
            max={MAX_MATCHES}
            onChange={setMatchCount}
          />
        </>
      }
      question={`At full size a label has 0 to ${MAX_MATCHES} blank matches, 0 to ${marksOfEachKind} doubles and 0 to ${marksOfEachKind} triples. About how many labels is that, at most?`}
      controls={<NumberField label="Labels" task={task} />}
      hints={["A label is three numbers, like a combination lock with three wheels."]}
      solution={String(maxLabelCount)}
      mainPoint="This is dynamic programming: try everything, but solve each state only once."
    >
      <p>
        {`For ${matchCount} matches it turns ${duration(callCount / CALLS_PER_SECOND)} into ${duration((3 * stateCount) / CALLS_PER_SECOND)}. `}
        Recursion with a memo is called <b>memoisation</b>. But once you know that the memo is a table, you
        can also drop the recursion and just fill it in.
      </p>
    </Scene>
  );
}

export const countStatesStep: Step = {
  id: "count-states",
  title: "How much does it save?",
  View: CountStatesView,
};
