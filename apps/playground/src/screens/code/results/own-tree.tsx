import { type ReactNode, useState } from "react";
import { Measured } from "../../../drawing/figure.tsx";
import { CallTree } from "../../../figures/tree/call-tree.tsx";
import { counted } from "../../../words/numbers.ts";
import type { OwnTree as Tree } from "../../../worker/judge/protocol.ts";

const LEAF_WIDTH = 42;

function showRoot(holder: HTMLElement | null): void {
  holder?.querySelector("[data-call]")?.scrollIntoView({ block: "nearest", inline: "center" });
}

/** The learner's own calls in the lesson's figure. Those that their memo saved fold away. */
export function OwnTree({ tree: { call, hasCells, nodes, repeats } }: { tree: Tree }): ReactNode {
  const [isFolded, setIsFolded] = useState(false);
  const [picked, setPicked] = useState(0);
  const saved = nodes.filter(({ onto }, index) => onto !== index).length;
  const leaves = nodes.filter((_, index) => !nodes.some(({ parent }) => parent === index)).length;
  const flags = (repeats[0] ?? []).map((node, index) => ({ node, letter: "AB"[index]!, isBad: true }));
  return (
    <div className="stack tight">
      <p>
        {saved > 0
          ? `With no memo, ${call} would make these ${nodes.length} calls. With your memo, only ${nodes.length - saved} of them are computed.`
          : `As the first call, ${call} made these ${counted(nodes.length, "call")}.`}
        {flags.length > 0 && " A and B are the same call, and your code computed both."}
        {hasCells && " Calls for cells that cannot exist are not drawn."}
      </p>
      <Measured>
        {(room) => (
          <div className="own-tree" ref={showRoot}>
            <CallTree
              nodes={nodes.map((node) => ({ ...node, name: `${node.text}: ${node.name}` }))}
              flags={flags}
              room={{ ...room, width: Math.max(room.width, LEAF_WIDTH * leaves) }}
              label={`The calls of ${call}, with the first at the bottom.`}
              fold={isFolded ? { onto: nodes.map(({ onto }) => onto) } : undefined}
              onPick={setPicked}
            />
          </div>
        )}
      </Measured>
      <p className="row">
        {saved > 0 && (
          <button type="button" onClick={() => setIsFolded(!isFolded)}>
            {isFolded ? "Unfold" : "Fold the repeated calls"}
          </button>
        )}
        <code aria-live="polite">{nodes[picked]?.name}</code>
      </p>
    </div>
  );
}
