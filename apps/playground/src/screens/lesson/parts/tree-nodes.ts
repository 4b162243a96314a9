import type { TreeNode } from "../../../figures/tree/layout.ts";
import { short } from "../../../words/numbers.ts";
import { type Call, callsMadeBy } from "../models/calls.ts";

interface NodeWords<State> {
  stateOf(state: State): string;
  nameOf?(state: State): string;
  /** The calls whose answers are still to be found. */
  isHidden?(index: number): boolean;
}

export function nodesOf<State>(
  calls: readonly Call<State>[],
  { stateOf, nameOf = stateOf, isHidden = () => false }: NodeWords<State>,
): TreeNode[] {
  return calls.map(({ state, answer, parent, depth, move }, index) => {
    const made = callsMadeBy(calls, index);
    const hidden =
      made.length > 0 ? `It tries: ${made.map((call) => call.move).join(", ")}.` : "It makes no calls.";
    const shown =
      made.length > 0
        ? `Its answer is ${short(answer)}, from ${made.map((call) => `${call.move}: ${call.offer!.working}`).join("; ")}.`
        : `Nothing is left to do, so its answer is ${short(answer)}.`;
    return {
      parent,
      depth,
      move,
      text: isHidden(index) ? "" : short(answer, 3),
      name: nameOf(state),
      about: `This call: ${stateOf(state)}. ${isHidden(index) ? hidden : shown}`,
    };
  });
}
