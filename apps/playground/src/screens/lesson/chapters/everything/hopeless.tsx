import { type ReactNode, useMemo, useState } from "react";
import { AutoSizer } from "../../../../drawing/figure.tsx";
import { describeMarkCounts } from "../../../../figures/marking/explain.ts";
import { AllMarkingsTree } from "../../../../figures/tree/all-markings-tree.tsx";
import {
  clamp,
  duration,
  formatInteger,
  formatLargeCount,
  readNumber,
  upTo,
} from "../../../../words/numbers.ts";
import { createNumberJudge, LabelledSlider, NumberField } from "../../controls.tsx";
import { CALLS_PER_SECOND, MAX_MATCHES, markCountsFor, treeSize } from "../../models/sizes.ts";
import { Scene } from "../../scene.tsx";
import { type Step, useTask, wrong } from "../../task.ts";

const SECONDS_ALLOWED = 2;
const MIN_MATCHES = 3;
/** A guess within this many matches of the answer counts as right. */
const TOLERANCE = 2;

const secondsFor = (matchCount: number): number => treeSize(matchCount).callCount / CALLS_PER_SECOND;
const maxMatchesIn = (seconds: number): number =>
  upTo(MAX_MATCHES).find((matchCount) => secondsFor(matchCount) > seconds)! - 1;

function AddingMatchesView(): ReactNode {
  const task = useTask("");
  const [slider, setSlider] = useState<{ matchCount: number; forAnswer?: string }>({ matchCount: 4 });
  const guess = Math.round(readNumber(task.submitted ?? ""));
  // When the learner submits a guess, the slider moves to the guessed number of matches.
  const matchCount =
    slider.forAnswer === task.submitted || !Number.isFinite(guess)
      ? slider.matchCount
      : clamp(guess, MIN_MATCHES, MAX_MATCHES);
  const [, doubles, triples] = markCountsFor(matchCount);
  const { callCount } = treeSize(matchCount);
  const [matchLimit, matchLimitIfFaster] = useMemo(
    () => [maxMatchesIn(SECONDS_ALLOWED), maxMatchesIn(1000 * SECONDS_ALLOWED)] as const,
    [],
  );
  const judge = createNumberJudge((value) => {
    const clampedGuess = clamp(Math.round(value), MIN_MATCHES, MAX_MATCHES);
    if (Math.abs(clampedGuess - matchLimit) <= TOLERANCE)
      return {
        isRight: true,
        heading: clampedGuess === matchLimit ? undefined : "Close enough.",
        message: `The limit is ${matchLimit} matches. All ${MAX_MATCHES} would take ${duration(secondsFor(MAX_MATCHES))}.`,
      };
    return wrong(
      `${value > clampedGuess ? "Even " : ""}${clampedGuess} matches make ${formatLargeCount(treeSize(clampedGuess).callCount)} calls, which take ${duration(secondsFor(clampedGuess))}. ${clampedGuess < matchLimit ? "It can do more." : "Try fewer."}`,
    );
  });
  return (
    <Scene
      {...{ task, judge }}
      intro={
        <>
          <p>{`The real pool has up to ${MAX_MATCHES} matches, and the program gets ${SECONDS_ALLOWED} seconds. Drag the slider to add matches; a third of them get doubles, and a third triples.`}</p>
          <p>{`With ${matchCount} matches, ${describeMarkCounts(doubles, triples)}, the tree has ${formatLargeCount(callCount)} calls.`}</p>
        </>
      }
      figure={
        <>
          <AutoSizer>
            {(available) => <AllMarkingsTree markCounts={markCountsFor(matchCount)} available={available} />}
          </AutoSizer>
          <LabelledSlider
            label="Matches"
            text={`${matchCount} matches: ${formatLargeCount(callCount)} calls${task.submitted === undefined ? "" : `, ${duration(callCount / CALLS_PER_SECOND)}`}`}
            value={matchCount}
            min={MIN_MATCHES}
            max={MAX_MATCHES}
            onChange={(position) => setSlider({ matchCount: position, forAnswer: task.submitted })}
          />
        </>
      }
      question={`A fast computer makes a billion calls a second. About how many matches can it manage in ${SECONDS_ALLOWED} seconds?`}
      controls={<NumberField label="Matches" task={task} />}
      hints={[`Slide until the count passes ${formatInteger(SECONDS_ALLOWED * CALLS_PER_SECOND)}.`]}
      solution={String(matchLimit)}
      mainPoint={`Each match nearly triples the work. A computer a thousand times faster would manage only ${matchLimitIfFaster - matchLimit} more.`}
    >
      <p>Trying everything is right, and hopeless. But is all of that work really different work?</p>
    </Scene>
  );
}

export const addingMatchesStep: Step = { id: "hopeless", title: "Adding matches", View: AddingMatchesView };
