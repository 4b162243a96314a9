import type { ReactNode } from "react";
import { CallTree } from "../../../figures/tree/call-tree.tsx";
import { short } from "../../../words/numbers.ts";
import { SomeOf, unfinished } from "../controls.tsx";
import { bestPath, type Call } from "../models/calls.ts";
import { callsOf, failingInput, type Recursion } from "../models/choices.ts";
import { Scene, type SceneWords } from "../scene.tsx";
import { right, useTask, type Verdict, wrong } from "../task.ts";
import { nodesOf } from "./tree-nodes.ts";

const MOST_DRAWN = 130;

interface ChoicesSceneProps<Input, State> extends SceneWords {
  recursion: Recursion<Input, State>;
  /** Ends "With …". */
  inputText(input: Input): string;
  stateOf(state: State, input: Input): string;
  /** The plan that these calls make, from the first to the last. */
  planOf(path: Call<State>[], input: Input): string;
}

/** The learner proposes what a call may do, and meets the input on which that fails. */
export function ChoicesScene<Input, State>({
  recursion,
  inputText,
  stateOf,
  planOf,
  ...words
}: ChoicesSceneProps<Input, State>): ReactNode {
  const task = useTask<string[]>([]);
  const { solution, choices, inputs } = recursion;
  const judge = (chosen: string[]): Verdict => {
    if (chosen.length === 0) return unfinished("Tick at least one choice.");
    const input = failingInput(recursion, chosen);
    if (!input)
      return right(
        `These choices always find the best plan.${chosen.length > solution.length ? " Fewer would do: can you see which?" : ""}`,
      );
    const [own = [], best = []] = [chosen, solution].map((ids) => callsOf(recursion, input, ids));
    const told = (calls: Call<State>[]): string =>
      `${short(calls[0]!.answer)} (${planOf(bestPath(calls), input)})`;
    const start = `With ${inputText(input)}, your choices`;
    if (own.length === 0)
      return wrong(
        `${start} get stuck: every path reaches a call where none of them is possible. The best is ${told(best)}.`,
      );
    const isTooGood = own[0]!.answer > best[0]!.answer === (recursion.goal === "largest");
    return wrong(
      `${start} give ${told(own)}. ${isTooGood ? "That breaks the rules. The true best is" : "But the best is"} ${told(best)}.`,
    );
  };
  const input = (task.tried?.length ? failingInput(recursion, task.tried) : undefined) ?? inputs[0]!;
  const calls = callsOf(recursion, input, task.answer);
  const isDrawn = calls.length > 0 && calls.length <= MOST_DRAWN;
  const without =
    task.answer.length === 0
      ? "Tick some choices to grow their tree."
      : "With these choices, no plan gets to the end.";
  return (
    <Scene
      {...words}
      {...{ task, solution, judge }}
      controls={<SomeOf task={task} label="Choices" options={choices} />}
      figure={
        <>
          <p className="aside">{`With ${inputText(input)}:`}</p>
          {isDrawn ? (
            <CallTree
              nodes={nodesOf(calls, { stateOf: (state) => stateOf(state, input) })}
              label="The tree of calls that your choices make."
            />
          ) : (
            <p className="no-tree">
              {calls.length > 0 ? `These choices make ${calls.length} calls, too many to draw.` : without}
            </p>
          )}
        </>
      }
    />
  );
}
