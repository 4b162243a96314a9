import type { ReactNode } from "react";
import { Measured } from "../../../../drawing/figure.tsx";
import { CallTree } from "../../../../figures/tree/call-tree.tsx";
import { looksSame, short } from "../../../../words/numbers.ts";
import { MARKS } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { judgeNumber, NumberField } from "../../controls.tsx";
import { markingCalls } from "../../models/calls.ts";
import { levelsOf, markingNodes } from "../../parts/ticket-tree.tsx";
import { Scene } from "../../scene.tsx";
import { right, type Step, useTask, wrong } from "../../task.ts";

function OneCallStep({ pool }: Examples): ReactNode {
  const task = useTask("");
  const matchCount = pool.covers.length;
  const calls = markingCalls(pool.covers, { doubles: 1, triples: 1 });
  const { answer } = calls[0]!;
  const options = calls
    .filter(({ parent }) => parent === 0)
    .map((call, mark) => {
      const { factor } = pool.covers.at(-1)![mark]!;
      return { mark: MARKS[mark]!, rest: call.answer, factor, value: call.answer * factor };
    });
  const working = ({ rest, factor, value }: (typeof options)[number]): string =>
    `${short(rest)} × ${short(factor)} = ${short(value)}`;
  const winner = options.find(({ value }) => value === answer)!;
  const judge = judgeNumber((typed) => {
    const guess = typed > 2 ? typed / 100 : typed;
    if (looksSame(guess, answer)) return right(`The ${winner.mark} wins, with ${working(winner)}.`);
    const worse = options.find(({ value }) => looksSame(guess, value));
    const bare = options.find(({ rest }) => looksSame(guess, rest));
    if (worse)
      return wrong(
        `That is the ${worse.mark}'s ${working(worse)}. But a ${winner.mark} gives ${short(winner.rest)} × ${short(winner.factor)}, which is more.`,
      );
    if (bare)
      return wrong(
        `That covers only matches 1 to ${matchCount - 1}. The ${bare.mark} on match ${matchCount} must be right too, which leaves ${working(bare)}.`,
      );
    if (guess > answer)
      return wrong(
        `No ticket is that good. You hand in one ticket, so only one of the three lines counts. The first comes to ${working(options[0]!)}.`,
      );
    return wrong(
      `You can do better than ${short(guess)}. The first line alone comes to ${working(options[0]!)}.`,
    );
  });
  const nodes = markingNodes(calls, true).map((node) =>
    node.depth === 0 && !task.isDone ? { ...node, text: "?" } : node,
  );
  return (
    <Scene
      {...{ task, judge }}
      brief="Each call answers with the best chance for its blank matches."
      lead={
        <>
          <p>
            Each call answers one question:{" "}
            <em>what is the best chance of getting the blank matches right?</em> The number in its box is its
            answer. At the top nothing is blank, and nothing can go wrong.
          </p>
          <p>Answers flow down. Trust the three calls just above the first one, and do its job.</p>
        </>
      }
      figure={
        <Measured>
          {(room) => (
            <CallTree
              {...{ nodes, room }}
              levels={levelsOf(matchCount)}
              label="The tree of calls, each with its answer."
            />
          )}
        </Measured>
      }
      question="What should the first call answer, for all four matches?"
      controls={
        <>
          <table className="plain-table">
            <thead>
              <tr>
                <th>{`Match ${matchCount} gets`}</th>
                <th>It covers</th>
                <th>Best for the rest</th>
              </tr>
            </thead>
            <tbody>
              {options.map(({ mark, rest, factor }) => (
                <tr key={mark}>
                  <td>{`a ${mark}`}</td>
                  <td>{short(factor)}</td>
                  <td>{short(rest)}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <NumberField label="Its answer" task={task} />
        </>
      }
      hints={[
        "Each line is a whole ticket. What is its chance?",
        "Chances multiply within a ticket, and you may choose the ticket.",
      ]}
      solution={short(answer)}
      point="Every call in the tree does this same small job, and that is the whole program."
    />
  );
}

export const oneCall: Step = { id: "one-call", title: "What one call does", View: OneCallStep };
