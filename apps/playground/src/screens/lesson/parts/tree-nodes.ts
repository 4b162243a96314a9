import type { TreeNode } from "../../../figures/tree/layout.ts";
import { formatNumber } from "../../../words/numbers.ts";
import { type Call, callsMadeBy } from "../models/calls.ts";

interface NodeText<State> {
  describeState(state: State): string;
  nameOf?(state: State): string;
  /** Whether a call's answer is hidden, because the learner still has to find it. */
  isHidden?(index: number): boolean;
}

export function nodesOf<State>(
  calls: readonly Call<State>[],
  { describeState, nameOf = describeState, isHidden = () => false }: NodeText<State>,
): TreeNode[] {
  return calls.map(({ state, answer, parent, depth, move }, index) => {
    const children = callsMadeBy(calls, index);
    const textWithoutAnswer =
      children.length > 0
        ? `It tries: ${children.map((call) => call.move).join(", ")}.`
        : "It makes no calls.";
    const textWithAnswer =
      children.length > 0
        ? `Its answer is ${formatNumber(answer)}, from ${children.map((call) => `${call.move}: ${call.resultForCaller!.arithmetic}`).join("; ")}.`
        : `Nothing is left to do, so its answer is ${formatNumber(answer)}.`;
    return {
      parent,
      depth,
      move,
      text: isHidden(index) ? "" : formatNumber(answer, 3),
      name: nameOf(state),
      about: `This call: ${describeState(state)}. ${isHidden(index) ? textWithoutAnswer : textWithAnswer}`,
    };
  });
}
