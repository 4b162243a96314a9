import type { ReactNode } from "react";
import { CallTree } from "../../../figures/tree/call-tree.tsx";
import { formatNumber } from "../../../words/numbers.ts";
import { CheckboxOptions } from "../controls.tsx";
import { bestPath, type Call } from "../models/calls.ts";
import { findFailingInput, type Recursion, runRecursion } from "../models/choices.ts";
import { Scene, type SceneText } from "../scene.tsx";
import { type Feedback, incomplete, right, useTask, wrong } from "../task.ts";
import { nodesOf } from "./tree-nodes.ts";

const MAX_CALLS_DRAWN = 130;

interface ChoicesSceneProps<Input, State> extends SceneText {
  recursion: Recursion<Input, State>;
  /** Describes an input, to complete the phrase "With …". */
  describeInput(input: Input): string;
  describeState(state: State, input: Input): string;
  /** Describes the choices made along `path`, which goes from the first call to a base case. */
  describePlan(path: Call<State>[], input: Input): string;
}

/**
 * Asks the learner which choices a recursive call must try. If the selected choices are wrong, the scene
 * shows an input on which those choices fail.
 */
export function ChoicesScene<Input, State>({
  recursion,
  describeInput,
  describeState,
  describePlan,
  ...sceneText
}: ChoicesSceneProps<Input, State>): ReactNode {
  const task = useTask<string[]>([]);
  const { solution, choices, inputs } = recursion;
  const judge = (chosenIds: string[]): Feedback => {
    if (chosenIds.length === 0) return incomplete("Tick at least one choice.");
    const input = findFailingInput(recursion, chosenIds);
    if (!input)
      return right(
        `These choices always find the best plan.${chosenIds.length > solution.length ? " Fewer would do: can you see which?" : ""}`,
      );
    const [learnerCalls = [], bestCalls = []] = [chosenIds, solution].map((ids) =>
      runRecursion(recursion, input, ids),
    );
    const describeResult = (calls: Call<State>[]): string =>
      `${formatNumber(calls[0]!.answer)} (${describePlan(bestPath(calls), input)})`;
    const prefix = `With ${describeInput(input)}, your choices`;
    if (learnerCalls.length === 0)
      return wrong(
        `${prefix} get stuck: every path reaches a call where none of them is possible. The best is ${describeResult(bestCalls)}.`,
      );
    const beatsOptimum = learnerCalls[0]!.answer > bestCalls[0]!.answer === (recursion.goal === "largest");
    return wrong(
      `${prefix} give ${describeResult(learnerCalls)}. ${beatsOptimum ? "That breaks the rules. The true best is" : "But the best is"} ${describeResult(bestCalls)}.`,
    );
  };
  const input =
    (task.submitted?.length ? findFailingInput(recursion, task.submitted) : undefined) ?? inputs[0]!;
  const calls = runRecursion(recursion, input, task.answer);
  const isDrawn = calls.length > 0 && calls.length <= MAX_CALLS_DRAWN;
  const emptyTreeText =
    task.answer.length === 0
      ? "Tick some choices to grow their tree."
      : "With these choices, no plan gets to the end.";
  return (
    <Scene
      {...sceneText}
      {...{ task, solution, judge }}
      controls={<CheckboxOptions task={task} label="Choices" options={choices} />}
      figure={
        <>
          <p className="aside">{`With ${describeInput(input)}:`}</p>
          {isDrawn ? (
            <CallTree
              nodes={nodesOf(calls, { describeState: (state) => describeState(state, input) })}
              label="The tree of calls that your choices make."
            />
          ) : (
            <p className="no-tree">
              {calls.length > 0
                ? `These choices make ${calls.length} calls, too many to draw.`
                : emptyTreeText}
            </p>
          )}
        </>
      }
    />
  );
}
