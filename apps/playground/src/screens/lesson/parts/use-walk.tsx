import { type ReactNode, useState } from "react";
import type { TreeNode } from "../../../figures/tree/layout.ts";
import { Slider } from "../../../ui/controls.tsx";
import { clamp, short } from "../../../words/numbers.ts";
import type { WalkStep } from "../models/walk.ts";

export interface Walk {
  /** Absent until the learner starts. */
  step?: WalkStep;
  /** The tree as it is at this step: only the calls that have returned have their answers. */
  tree?: { nodes: TreeNode[]; flags: { node: number; letter: string }[] };
  controls: ReactNode;
}

/** Steps through a listing and its tree together. */
export function useWalk(steps: readonly WalkStep[], nodes: readonly TreeNode[]): Walk {
  const [wanted, setWanted] = useState(0);
  const count = Math.min(wanted, steps.length);
  const step = steps[count - 1];
  const answers = new Map(steps.slice(0, count).map(({ node, returned }) => [node, returned]));
  const button = (name: string, by: number): ReactNode => (
    <button
      type="button"
      aria-disabled={clamp(count + by, 0, steps.length) === count}
      onClick={({ currentTarget }) => {
        setWanted(clamp(count + by, 0, steps.length));
        // On a phone, the tree now stays at the top of the screen, and must not cover the code.
        requestAnimationFrame(() =>
          currentTarget
            .closest(".listing")
            ?.querySelector("[aria-current]")
            ?.scrollIntoView({ block: "nearest" }),
        );
      }}
    >
      {name}
    </button>
  );
  return {
    step,
    tree: step && {
      nodes: nodes.map((node, index) => {
        const answer = answers.get(index);
        return { ...node, text: answer === undefined ? "" : short(answer, 3) };
      }),
      flags: [{ node: step.node, letter: "" }],
    },
    controls: (
      <div className={step ? "walking" : undefined}>
        <div className="row walk-buttons">
          {button("Back", -1)}
          {button("Step", 1)}
          <Slider
            max={steps.length}
            thumbs={[{ value: count, label: "The run", text: `step ${count} of ${steps.length}` }]}
            onChange={([moved]) => setWanted(moved!)}
          />
        </div>
        <p className="walk-says" aria-live="polite">
          {step?.says ?? "Press Step to run this code, and watch the tree."}
        </p>
      </div>
    ),
  };
}
