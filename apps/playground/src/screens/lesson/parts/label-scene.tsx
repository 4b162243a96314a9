import type { ReactNode } from "react";
import { CallTree } from "../../../figures/tree/call-tree.tsx";
import type { Fold, TreeNode } from "../../../figures/tree/layout.ts";
import { listed, short } from "../../../words/numbers.ts";
import { SomeOf } from "../controls.tsx";
import type { Call } from "../models/calls.ts";
import { type Facts, merge, missedPair } from "../models/labels.ts";
import { Scene, type SceneWords } from "../scene.tsx";
import { right, type Task, type Verdict } from "../task.ts";
import type { Walk } from "./use-walk.tsx";

interface LabelSceneProps<State> extends SceneWords {
  task: Task<string[]>;
  /** The facts that make the state. */
  solution: string[];
  calls: readonly Call<State>[];
  nodes: readonly TreeNode[];
  levels?: readonly string[];
  facts: Facts<State>;
  /** The table that the right label folds the calls into, if one is drawn. */
  table?: Fold["table"];
  /** A call's state, for comparing two. */
  drawState(state: State): ReactNode;
  listing?: ReactNode;
  /** Shown in place of the merged tree, while the learner steps through the code. */
  walked?: Walk["tree"];
}

/** The learner chooses what a call is remembered by, and the calls with equal labels merge. */
export function LabelScene<State>({
  calls,
  nodes,
  levels,
  facts,
  table,
  task,
  solution,
  drawState,
  walked,
  ...words
}: LabelSceneProps<State>): ReactNode {
  const best = merge(calls, facts, solution);
  const tried = task.tried && merge(calls, facts, task.tried);
  const pair = tried && (tried.clash ?? missedPair(calls, tried, best));
  const fold = tried && !tried.clash ? { onto: tried.onto, table: pair ? undefined : table } : undefined;
  const flags = pair?.map((node, index) => ({ node, letter: "AB"[index]!, isBad: Boolean(tried?.clash) }));

  const judge = (label: string[]): Verdict => {
    const { clash, entries } = merge(calls, facts, label);
    if (clash) {
      const [first, second] = clash.map((call) => short(calls[call]!.answer, 3));
      return {
        isRight: false,
        heading: "Too little.",
        says: `Calls A and B get the same label, so they would share one answer. But A's is ${first}, and B's is ${second}. Which fact, not yet on your label, tells them apart?`,
      };
    }
    if (pair) {
      const apart = label.filter(
        (fact) => new Set(pair.map((call) => String(facts[fact]?.of(calls[call]!)))).size > 1,
      );
      const saving =
        entries === calls.length
          ? "nothing merges"
          : `only ${calls.length - entries} of ${calls.length} calls merge`;
      return {
        isRight: false,
        heading: "Too much.",
        says: `No answer is wrong, but ${saving}. A and B face the same job, and are kept apart by ${listed(apart.map((fact) => facts[fact]!.name))}.`,
      };
    }
    const spare =
      label.length > solution.length ? " One of your facts adds nothing here: try without it." : "";
    return right(`${calls.length} calls fold into ${entries} entries, and no answer changes.${spare}`);
  };
  return (
    <Scene
      {...words}
      {...{ task, solution, judge }}
      action="Merge"
      controls={<SomeOf task={task} label="Facts" options={facts} />}
      figure={
        <>
          <CallTree
            {...{ nodes, levels, fold, flags }}
            {...(walked && { ...walked, fold: undefined })}
            label={
              fold?.table && !walked
                ? "The calls, folded into a table."
                : "The tree of calls, each with its answer."
            }
          />
          <div className="compared">
            {flags?.map(({ node, letter }) => (
              <p key={letter}>
                <b>{letter}</b>
                {drawState(calls[node]!.state)}
                <b>{`→ ${short(calls[node]!.answer, 3)}`}</b>
              </p>
            ))}
          </div>
        </>
      }
    />
  );
}
