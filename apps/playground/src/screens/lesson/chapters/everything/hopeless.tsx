import { type ReactNode, useMemo, useState } from "react";
import { AutoSizer } from "../../../../drawing/figure.tsx";
import { describeMarkCounts } from "../../../../figures/marking/explain.ts";
import { GrowingTree } from "../../../../figures/tree/growing-tree.tsx";
import { big, clamp, duration, grouped, readNumber, upTo } from "../../../../words/numbers.ts";
import { Dial, judgeNumber, NumberField } from "../../controls.tsx";
import { CALLS_A_SECOND, MOST_MATCHES, marksFor, treeSize } from "../../models/sizes.ts";
import { Scene } from "../../scene.tsx";
import { type Step, useTask, wrong } from "../../task.ts";

const SECONDS_ALLOWED = 2;
const FEWEST = 3;
/** A guess this near the truth has the idea. */
const CLOSE_ENOUGH = 2;

const timeFor = (matches: number): number => treeSize(matches).calls / CALLS_A_SECOND;
const mostIn = (seconds: number): number =>
  upTo(MOST_MATCHES).find((matches) => timeFor(matches) > seconds)! - 1;

function HopelessStep(): ReactNode {
  const task = useTask("");
  const [dialled, setDialled] = useState<{ matches: number; after?: string }>({ matches: 4 });
  const guess = Math.round(readNumber(task.tried ?? ""));
  // A new guess moves the dial there.
  const matches =
    dialled.after === task.tried || !Number.isFinite(guess)
      ? dialled.matches
      : clamp(guess, FEWEST, MOST_MATCHES);
  const [, wide] = marksFor(matches);
  const { calls } = treeSize(matches);
  const [most, mostIfFaster] = useMemo(
    () => [mostIn(SECONDS_ALLOWED), mostIn(1000 * SECONDS_ALLOWED)] as const,
    [],
  );
  const judge = judgeNumber((value) => {
    const tried = clamp(Math.round(value), FEWEST, MOST_MATCHES);
    if (Math.abs(tried - most) <= CLOSE_ENOUGH)
      return {
        isRight: true,
        heading: tried === most ? undefined : "Close enough.",
        says: `The limit is ${most} matches. All ${MOST_MATCHES} would take ${duration(timeFor(MOST_MATCHES))}.`,
      };
    return wrong(
      `${value > tried ? "Even " : ""}${tried} matches make ${big(treeSize(tried).calls)} calls, which take ${duration(timeFor(tried))}. ${tried < most ? "It can do more." : "Try fewer."}`,
    );
  });
  return (
    <Scene
      {...{ task, judge }}
      lead={
        <>
          <p>{`The real pool has up to ${MOST_MATCHES} matches, and the program gets ${SECONDS_ALLOWED} seconds. Drag the slider to add matches; a third of them get doubles, and a third triples.`}</p>
          <p>{`With ${matches} matches, ${describeMarkCounts(wide, wide)}, the tree has ${big(calls)} calls.`}</p>
        </>
      }
      figure={
        <>
          <AutoSizer>
            {(available) => <GrowingTree counts={marksFor(matches)} available={available} />}
          </AutoSizer>
          <Dial
            label="Matches"
            text={`${matches} matches: ${big(calls)} calls${task.tried === undefined ? "" : `, ${duration(calls / CALLS_A_SECOND)}`}`}
            value={matches}
            min={FEWEST}
            max={MOST_MATCHES}
            onChange={(moved) => setDialled({ matches: moved, after: task.tried })}
          />
        </>
      }
      question={`A fast computer makes a billion calls a second. About how many matches can it manage in ${SECONDS_ALLOWED} seconds?`}
      controls={<NumberField label="Matches" task={task} />}
      hints={[`Slide until the count passes ${grouped(SECONDS_ALLOWED * CALLS_A_SECOND)}.`]}
      solution={String(most)}
      point={`Each match nearly triples the work. A computer a thousand times faster would manage only ${mostIfFaster - most} more.`}
    >
      <p>Trying everything is right, and hopeless. But is all of that work really different work?</p>
    </Scene>
  );
}

export const hopeless: Step = { id: "hopeless", title: "Adding matches", View: HopelessStep };
