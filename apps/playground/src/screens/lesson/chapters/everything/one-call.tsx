import type { ReactNode } from "react";
import { CallTree } from "../../../../figures/tree/call-tree.tsx";
import { formatNumber, looksSame } from "../../../../words/numbers.ts";
import { MARKS } from "../../../../words/signs.ts";
import type { Examples } from "../../../../worker/lesson-calls.ts";
import { createChanceJudge, NumberField } from "../../controls.tsx";
import { callsMadeBy } from "../../models/calls.ts";
import { codeStepsOf } from "../../models/code-steps.ts";
import { recursionListing } from "../../models/listings.ts";
import { markingCalls } from "../../models/ticket-calls.ts";
import { ListingView } from "../../parts/listing.tsx";
import { levelNamesFor, markingNodes } from "../../parts/ticket-tree.tsx";
import { useCodeStepper } from "../../parts/use-code-stepper.tsx";
import { Scene } from "../../scene.tsx";
import { incomplete, right, type Step, useTask, wrong } from "../../task.ts";

/** The learner must find the answer of call "A". That call has a single on the last match. */
const INDEX_OF_CALL_A = 1;

function OneCallView({ pool: poolExample }: Examples): ReactNode {
  const task = useTask("");
  const calls = markingCalls(poolExample.covers);
  const { answer, state } = calls[INDEX_OF_CALL_A]!;
  const match = state.blankCount;
  const options = callsMadeBy(calls, INDEX_OF_CALL_A).map((call, mark) => ({
    mark: MARKS[mark]!,
    childAnswer: call.answer,
    factor: poolExample.covers[match - 1]![mark]!.factor,
    value: call.resultForCaller!.value,
  }));
  const arithmeticOf = ({ childAnswer, factor, value }: (typeof options)[number]): string =>
    `${formatNumber(childAnswer)} × ${formatNumber(factor)} = ${formatNumber(value)}`;
  const winner = options.find(({ value }) => value === answer)!;
  const judge = createChanceJudge((guess) => {
    if (looksSame(guess, answer)) return right(`The ${winner.mark} wins, with ${arithmeticOf(winner)}.`);
    const guessedOption = options.find(({ value }) => looksSame(guess, value));
    const losingOption = options.find((option) => option !== winner)!;
    const example = `For example, the ${losingOption.mark}'s row comes to ${arithmeticOf(losingOption)}.`;
    if (looksSame(guess, calls[0]!.answer))
      return incomplete(
        `That is the first call's answer, for all the matches. Call A has only ${match} to mark.`,
      );
    if (guessedOption)
      return wrong(
        `That is the ${guessedOption.mark}'s ${arithmeticOf(guessedOption)}. Another row gives more.`,
      );
    if (options.some(({ childAnswer }) => looksSame(guess, childAnswer)))
      return wrong(
        `That covers only matches 1 to ${match - 1}. Match ${match} must be right too. ${example}`,
      );
    if (guess > answer)
      return wrong(`No ticket is that good. You choose one ticket, so only one row counts. ${example}`);
    return wrong(`You can do better than ${formatNumber(guess)}. ${example}`);
  });
  const nodes = markingNodes(calls, (index) => index <= INDEX_OF_CALL_A && !task.isDone);
  const stepper = useCodeStepper(codeStepsOf(calls), nodes);
  return (
    <Scene
      {...{ task, judge }}
      slideIntro="Each call answers with the best chance for its blank matches."
      intro={
        <>
          <p>
            Each call answers one question:{" "}
            <em>what is the best chance of getting the blank matches right?</em> The number in its box is its
            answer. At the top nothing is blank, and nothing can go wrong.
          </p>
          <p>Call A has made the three calls just above it. Use their answers to find its own.</p>
        </>
      }
      figure={
        <CallTree
          {...{ nodes, flags: [{ node: INDEX_OF_CALL_A, letter: "A" }], ...(task.isDone && stepper.tree) }}
          levelNames={levelNamesFor(poolExample.covers.length)}
          label="The tree of calls, each with its answer."
        />
      }
      question="What should call A answer, for its three blank matches?"
      controls={
        <>
          <table className="plain-table">
            <thead>
              <tr>
                <th>{`Match ${match} gets`}</th>
                <th>It covers</th>
                <th>Best for the rest</th>
              </tr>
            </thead>
            <tbody>
              {options.map(({ mark, childAnswer, factor }) => (
                <tr key={mark}>
                  <td>{`a ${mark}`}</td>
                  <td>{formatNumber(factor)}</td>
                  <td>{formatNumber(childAnswer)}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <NumberField label="Its answer" task={task} />
        </>
      }
      hints={[
        "Each row is one way to mark the three matches. What is its chance?",
        "Chances multiply within a ticket, and you may choose the ticket.",
      ]}
      solution={formatNumber(answer)}
      mainPoint="Every call does this same small job, and that is the whole program."
      listing={
        task.isDone && (
          <ListingView listing={recursionListing()} currentTag={stepper.step?.tag} canRun>
            {stepper.controls}
          </ListingView>
        )
      }
    >
      <p>
        Here it is as code. <code>m</code> matches are blank, <code>d</code> doubles and <code>t</code>{" "}
        triples are left, and <code>ticket</code> has a letter for each mark placed so far.
      </p>
    </Scene>
  );
}

export const oneCallStep: Step = {
  id: "one-call",
  title: "What one call does",
  editableExample: "pool",
  View: OneCallView,
};
