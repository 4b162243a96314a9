import type { ReactNode } from "react";
import { CallTree } from "../../../figures/tree/call-tree.tsx";
import type { Fold, TreeNode } from "../../../figures/tree/layout.ts";
import { formatList, formatNumber } from "../../../words/numbers.ts";
import { CheckboxOptions } from "../controls.tsx";
import type { Call } from "../models/calls.ts";
import { type Facts, findMissedMerge, mergeCalls } from "../models/labels.ts";
import { Scene, type SceneText } from "../scene.tsx";
import { type Feedback, right, type Task } from "../task.ts";
import type { CodeStepper } from "./use-code-stepper.tsx";

interface LabelSceneProps<State> extends SceneText {
  task: Task<string[]>;
  /** The ids of the facts in the correct label. A "label" is the lesson's word for a memo key. */
  solution: string[];
  calls: readonly Call<State>[];
  nodes: readonly TreeNode[];
  levelNames?: readonly string[];
  facts: Facts<State>;
  /** If given, the calls move into the cells of this table when the learner submits the correct label. */
  table?: Fold["table"];
  /** Draws a call's state, so that the learner can compare two calls. */
  drawState(state: State): ReactNode;
  listing?: ReactNode;
  /** The tree at the current step, while the learner steps through the code. It replaces the merged tree. */
  steppedTree?: CodeStepper["tree"];
}

/** Asks the learner to choose the facts for the label, and then merges the calls with equal labels. */
export function LabelScene<State>({
  calls,
  nodes,
  levelNames,
  facts,
  table,
  task,
  solution,
  drawState,
  steppedTree,
  ...sceneText
}: LabelSceneProps<State>): ReactNode {
  const correctResult = mergeCalls(calls, facts, solution);
  const learnerResult = task.submitted && mergeCalls(calls, facts, task.submitted);
  /** Two calls that show what is wrong with the submitted label. */
  const examplePair =
    learnerResult && (learnerResult.conflict ?? findMissedMerge(calls, learnerResult, correctResult));
  const fold =
    learnerResult && !learnerResult.conflict
      ? { onto: learnerResult.firstEqualCall, table: examplePair ? undefined : table }
      : undefined;
  const flags = examplePair?.map((node, index) => ({
    node,
    letter: "AB"[index]!,
    isBad: Boolean(learnerResult?.conflict),
  }));

  const judge = (label: string[]): Feedback => {
    const { conflict, labelCount } = mergeCalls(calls, facts, label);
    if (conflict) {
      const [answerA, answerB] = conflict.map((call) => formatNumber(calls[call]!.answer, 3));
      return {
        isRight: false,
        heading: "Too little.",
        message: `Calls A and B get the same label, so they would share one answer. But A's is ${answerA}, and B's is ${answerB}. Which fact, not yet on your label, tells them apart?`,
      };
    }
    if (examplePair) {
      const separatingFacts = label.filter(
        (factId) =>
          new Set(examplePair.map((call) => String(facts[factId]?.valueFor(calls[call]!)))).size > 1,
      );
      const mergeSummary =
        labelCount === calls.length
          ? "nothing merges"
          : `only ${calls.length - labelCount} of ${calls.length} calls merge`;
      return {
        isRight: false,
        heading: "Too much.",
        message: `No answer is wrong, but ${mergeSummary}. A and B face the same job, and are kept apart by ${formatList(separatingFacts.map((factId) => facts[factId]!.name))}.`,
      };
    }
    const extraFactNote =
      label.length > solution.length ? " One of your facts adds nothing here: try without it." : "";
    return right(
      `${calls.length} calls fold into ${labelCount} entries, and no answer changes.${extraFactNote}`,
    );
  };
  return (
    <Scene
      {...sceneText}
      {...{ task, solution, judge }}
      submitLabel="Merge"
      controls={<CheckboxOptions task={task} label="Facts" options={facts} />}
      figure={
        <>
          <CallTree
            {...{ nodes, levelNames, fold, flags }}
            {...(steppedTree && { ...steppedTree, fold: undefined })}
            label={
              fold?.table && !steppedTree
                ? "The calls, folded into a table."
                : "The tree of calls, each with its answer."
            }
          />
          <div className="compared">
            {flags?.map(({ node, letter }) => (
              <p key={letter}>
                <b>{letter}</b>
                {drawState(calls[node]!.state)}
                <b>{`→ ${formatNumber(calls[node]!.answer, 3)}`}</b>
              </p>
            ))}
          </div>
        </>
      }
    />
  );
}
