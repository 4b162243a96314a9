/* The steps of running the recursive program, one line at a time, as in a debugger. */
import { formatNumber } from "../../../words/numbers.ts";
import type { Call } from "./calls.ts";
import type { PartialTicket } from "./ticket-calls.ts";

export interface CodeStep {
  /** The index of the call that is running. */
  node: number;
  /** Identifies the line of code that is running. It equals the `tag` of one line in the displayed code. */
  tag: string;
  message: string;
  /** The call's answer. It is set only on the step at which the call returns. */
  returnValue?: number;
}

function callText({ state: { blank, doubles, triples } }: Call<PartialTicket>): string {
  return `best(${blank}, ${doubles}, ${triples})`;
}

/**
 * Lists the steps of one run. If the program has a memo, pass `onto`: for each call, the index of the first
 * call with the same memo key.
 */
export function codeStepsOf(calls: readonly Call<PartialTicket>[], onto?: readonly number[]): CodeStep[] {
  const steps: CodeStep[] = [];
  const visit = (node: number): unknown => {
    const call = calls[node]!;
    const name = callText(call);
    const addReturn = (tag: string, message: string): unknown =>
      steps.push({ node, tag, message, returnValue: call.answer });
    steps.push({ node, tag: "start", message: `${name} starts.` });
    if (call.state.blank === 0) return addReturn("base", `No match is blank, so ${name} returns 1.`);
    if (onto && onto[node] !== node)
      return addReturn(
        "copy",
        `Its key is in the memo, so ${name} returns ${formatNumber(call.answer)} at once.`,
      );
    let answer = 0;
    for (const [index, child] of calls.entries()) {
      if (child.parent !== node) continue;
      steps.push({
        node,
        tag: `call ${child.move}`,
        message: `${name} tries a ${child.move} on match ${call.state.blank}, and calls ${callText(child)}.`,
      });
      visit(index);
      answer = Math.max(answer, child.option!.value);
      steps.push({
        node,
        tag: `use ${child.move}`,
        message: `Back in ${name}: ${child.option!.arithmetic}. The best so far is ${formatNumber(answer)}.`,
      });
    }
    return addReturn(
      "return",
      `${name} ${onto ? "stores its answer in the memo, and " : ""}returns ${formatNumber(answer)}.`,
    );
  };
  visit(0);
  return steps;
}
