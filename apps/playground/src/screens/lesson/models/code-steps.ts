/* The steps of running the recursive program, one line at a time, as in a debugger. */
import { formatNumber } from "../../../words/numbers.ts";
import type { Call } from "./calls.ts";
import type { PartialTicket } from "./ticket-calls.ts";

export interface CodeStep {
  callIndex: number;
  /** Identifies the line of code that is running. It equals the `tag` of one line in the displayed code. */
  tag: string;
  message: string;
  /** The call's answer. It is set only on the step at which the call returns. */
  returnValue?: number;
}

function callText({ state: { blankCount, doubles, triples } }: Call<PartialTicket>): string {
  return `best(${blankCount}, ${doubles}, ${triples})`;
}

/**
 * Lists the steps of one run. If the program has a memo, pass `firstEqualCall`: for each call, the index of
 * the first call with the same memo key.
 */
export function codeStepsOf(
  calls: readonly Call<PartialTicket>[],
  firstEqualCall?: readonly number[],
): CodeStep[] {
  const steps: CodeStep[] = [];
  const visit = (callIndex: number): unknown => {
    const call = calls[callIndex]!;
    const name = callText(call);
    const addReturn = (tag: string, message: string): unknown =>
      steps.push({ callIndex, tag, message, returnValue: call.answer });
    steps.push({ callIndex, tag: "start", message: `${name} starts.` });
    if (call.state.blankCount === 0) return addReturn("base", `No match is blank, so ${name} returns 1.`);
    if (firstEqualCall && firstEqualCall[callIndex] !== callIndex)
      return addReturn(
        "copy",
        `Its key is in the memo, so ${name} returns ${formatNumber(call.answer)} at once.`,
      );
    let answer = 0;
    for (const [index, child] of calls.entries()) {
      if (child.parent !== callIndex) continue;
      steps.push({
        callIndex,
        tag: `call ${child.move}`,
        message: `${name} tries a ${child.move} on match ${call.state.blankCount}, and calls ${callText(child)}.`,
      });
      visit(index);
      answer = Math.max(answer, child.resultForCaller!.value);
      steps.push({
        callIndex,
        tag: `use ${child.move}`,
        message: `Back in ${name}: ${child.resultForCaller!.arithmetic}. The best so far is ${formatNumber(answer)}.`,
      });
    }
    return addReturn(
      "return",
      `${name} ${firstEqualCall ? "stores its answer in the memo, and " : ""}returns ${formatNumber(answer)}.`,
    );
  };
  visit(0);
  return steps;
}
