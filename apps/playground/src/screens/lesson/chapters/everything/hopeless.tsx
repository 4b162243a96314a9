import { type ReactNode, useMemo, useState } from "react";
import { AutoSizer } from "../../../../drawing/figure.tsx";
import { describeMarkCounts } from "../../../../figures/marking/explain.ts";
import { GrowingTree } from "../../../../figures/tree/growing-tree.tsx";
import {
  clamp,
  duration,
  formatInteger,
  formatLargeCount,
  readNumber,
  upTo,
} from "../../../../words/numbers.ts";
import { judgeNumber, LabelledSlider, NumberField } from "../../controls.tsx";
import { CALLS_PER_SECOND, MAX_MATCHES, markCountsFor, treeSize } from "../../models/sizes.ts";
import { Scene } from "../../scene.tsx";
import { type Step, useTask, wrong } from "../../task.ts";

const SECONDS_ALLOWED = 2;
const MIN_MATCHES = 3;
/** A guess within this many matches of the answer counts as right. */
const TOLERANCE = 2;

const secondsFor = (matches: number): number => treeSize(matches).calls / CALLS_PER_SECOND;
const maxMatchesIn = (seconds: number): number =>
  upTo(MAX_MATCHES).find((matches) => secondsFor(matches) > seconds)! - 1;

function AddingMatchesStep(): ReactNode {
  const task = useTask("");
  const [slider, setSlider] = useState<{ matches: number; forAnswer?: string }>({ matches: 4 });
  const guess = Math.round(readNumber(task.submitted ?? ""));
  // When the learner submits a guess, the slider moves to the guessed number of matches.
  const matches =
    slider.forAnswer === task.submitted || !Number.isFinite(guess)
      ? slider.matches
      : clamp(guess, MIN_MATCHES, MAX_MATCHES);
  const [, doubles, triples] = markCountsFor(matches);
  const { calls } = treeSize(matches);
  const [matchLimit, matchLimitIfFaster] = useMemo(
    () => [maxMatchesIn(SECONDS_ALLOWED), maxMatchesIn(1000 * SECONDS_ALLOWED)] as const,
    [],
  );
  const judge = judgeNumber((value) => {
    const clampedGuess = clamp(Math.round(value), MIN_MATCHES, MAX_MATCHES);
    if (Math.abs(clampedGuess - matchLimit) <= TOLERANCE)
      return {
        isRight: true,
        heading: clampedGuess === matchLimit ? undefined : "Close enough.",
        message: `The limit is ${matchLimit} matches. All ${MAX_MATCHES} would take ${duration(secondsFor(MAX_MATCHES))}.`,
      };
    return wrong(
      `${value > clampedGuess ? "Even " : ""}${clampedGuess} matches make ${formatLargeCount(treeSize(clampedGuess).calls)} calls, which take ${duration(secondsFor(clampedGuess))}. ${clampedGuess < matchLimit ? "It can do more." : "Try fewer."}`,
    );
  });
  return (
    <Scene
      {...{ task, judge }}
      intro={
        <>
          <p>{`The real pool has up to ${MAX_MATCHES} matches, and the program gets ${SECONDS_ALLOWED} seconds. Drag the slider to add matches; a third of them get doubles, and a third triples.`}</p>
          <p>{`With ${matches} matches, ${describeMarkCounts(doubles, triples)}, the tree has ${formatLargeCount(calls)} calls.`}</p>
        </>
      }
      figure={
        <>
          <AutoSizer>
            {(available) => <GrowingTree counts={markCountsFor(matches)} available={available} />}
          </AutoSizer>
          <LabelledSlider
            label="Matches"
            text={`${matches} matches: ${formatLargeCount(calls)} calls${task.submitted === undefined ? "" : `, ${duration(calls / CALLS_PER_SECOND)}`}`}
            value={matches}
            min={MIN_MATCHES}
            max={MAX_MATCHES}
            onChange={(position) => setSlider({ matches: position, forAnswer: task.submitted })}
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

export const hopeless: Step = { id: "hopeless", title: "Adding matches", View: AddingMatchesStep };
