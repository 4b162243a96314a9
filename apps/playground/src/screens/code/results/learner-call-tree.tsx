import { type ReactNode, useState } from "react";
import { CallTree } from "../../../figures/tree/call-tree.tsx";
import { counted } from "../../../words/numbers.ts";
import type { LearnerTree } from "../../../worker/judge/protocol.ts";

/** Draws the learner's calls as a tree. The "Fold" button hides the calls that their memo avoided. */
export function LearnerCallTree({
  tree: { call, callsAreCells, nodes, repeatedNodePairs },
}: {
  tree: LearnerTree;
}): ReactNode {
  const [isFolded, setIsFolded] = useState(false);
  const avoidedCount = nodes.filter(({ onto }, index) => onto !== index).length;
  const repeatLabels = (repeatedNodePairs[0] ?? []).map((node, index) => ({
    node,
    letter: "AB"[index]!,
    isBad: true,
  }));
  return (
    <div className="stack tight">
      <p>
        {avoidedCount > 0
          ? `With no memo, ${call} would make these ${nodes.length} calls. With your memo, only ${nodes.length - avoidedCount} of them are computed.`
          : `As the first call, ${call} made these ${counted(nodes.length, "call")}.`}
        {repeatLabels.length > 0 && " A and B are the same call, and your code computed both."}
        {callsAreCells && " Calls for cells that cannot exist are not drawn."}
      </p>
      <CallTree
        nodes={nodes}
        flags={repeatLabels}
        label={`The calls of ${call}, with the first at the bottom.`}
        fold={isFolded ? { onto: nodes.map(({ onto }) => onto) } : undefined}
      />
      <p className="row">
        {avoidedCount > 0 && (
          <button type="button" onClick={() => setIsFolded(!isFolded)}>
            {isFolded ? "Unfold" : "Fold the repeated calls"}
          </button>
        )}
      </p>
    </div>
  );
}
