import { type ReactNode, useState } from "react";
import type { TreeNode } from "../../../figures/tree/layout.ts";
import { Slider } from "../../../ui/controls.tsx";
import { clamp, formatNumber } from "../../../words/numbers.ts";
import type { CodeStep } from "../models/code-steps.ts";

export interface CodeStepper {
  /** Undefined until the learner takes the first step. */
  step?: CodeStep;
  /** The call tree at this step. A call shows its answer only after it has returned. */
  tree?: { nodes: TreeNode[]; flags: { node: number; letter: string }[] };
  controls: ReactNode;
}

/** Lets the learner step through the code line by line, while the call tree highlights the running call. */
export function useCodeStepper(steps: readonly CodeStep[], nodes: readonly TreeNode[]): CodeStepper {
  const [requestedSteps, setRequestedSteps] = useState(0);
  const stepsTaken = Math.min(requestedSteps, steps.length);
  const step = steps[stepsTaken - 1];
  const answers = new Map(steps.slice(0, stepsTaken).map((taken) => [taken.callIndex, taken.returnValue]));
  const stepButton = (name: string, stepChange: number): ReactNode => (
    <button
      type="button"
      aria-disabled={clamp(stepsTaken + stepChange, 0, steps.length) === stepsTaken}
      onClick={({ currentTarget }) => {
        setRequestedSteps(clamp(stepsTaken + stepChange, 0, steps.length));
        // On a phone, the tree stays at the top of the screen and can hide the current line of code. Scroll
        // that line into view.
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
        return { ...node, text: answer === undefined ? "" : formatNumber(answer, 3) };
      }),
      flags: [{ node: step.callIndex, letter: "" }],
    },
    controls: (
      <div className={step ? "is-stepping" : undefined}>
        <div className="row code-step-buttons">
          {stepButton("Back", -1)}
          {stepButton("Step", 1)}
          <Slider
            max={steps.length}
            thumbs={[{ value: stepsTaken, label: "The run", text: `step ${stepsTaken} of ${steps.length}` }]}
            onChange={([position]) => setRequestedSteps(position!)}
          />
        </div>
        <p className="code-step-message" aria-live="polite">
          {step?.message ?? "Press Step to run this code, and watch the tree."}
        </p>
      </div>
    ),
  };
}
