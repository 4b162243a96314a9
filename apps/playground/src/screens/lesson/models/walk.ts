/* What the recursion's listing does, a line at a time. */
import { short } from "../../../words/numbers.ts";
import type { Call } from "./calls.ts";
import type { HalfTicket } from "./ticket-calls.ts";

export interface WalkStep {
  /** The call that is running, and the tag of its line. */
  node: number;
  tag: string;
  says: string;
  /** Present on the step at which the call returns. */
  returned?: number;
}

function textOf({ state: { blank, doubles, triples } }: Call<HalfTicket>): string {
  return `best(${blank}, ${doubles}, ${triples})`;
}

/** With `onto`, the listing has a memo, whose key tells the calls apart as `onto` does. */
export function walkOf(calls: readonly Call<HalfTicket>[], onto?: readonly number[]): WalkStep[] {
  const steps: WalkStep[] = [];
  const visit = (node: number): unknown => {
    const call = calls[node]!;
    const name = textOf(call);
    const end = (tag: string, says: string): unknown =>
      steps.push({ node, tag, says, returned: call.answer });
    steps.push({ node, tag: "start", says: `${name} starts.` });
    if (call.state.blank === 0) return end("base", `No match is blank, so ${name} returns 1.`);
    if (onto && onto[node] !== node)
      return end("copy", `Its key is in the memo, so ${name} returns ${short(call.answer)} at once.`);
    let answer = 0;
    for (const [index, other] of calls.entries()) {
      if (other.parent !== node) continue;
      steps.push({
        node,
        tag: `call ${other.move}`,
        says: `${name} tries a ${other.move} on match ${call.state.blank}, and calls ${textOf(other)}.`,
      });
      visit(index);
      answer = Math.max(answer, other.offer!.value);
      steps.push({
        node,
        tag: `use ${other.move}`,
        says: `Back in ${name}: ${other.offer!.working}. The best so far is ${short(answer)}.`,
      });
    }
    return end(
      "return",
      `${name} ${onto ? "stores its answer in the memo, and " : ""}returns ${short(answer)}.`,
    );
  };
  visit(0);
  return steps;
}
