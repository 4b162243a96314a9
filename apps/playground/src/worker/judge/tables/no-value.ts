/* Explains a call that never returned: it threw an error, recursed too deeply, or made too many calls. */
import type { Ending, Variable } from "../../../sandbox/protocol.ts";
import { counted, formatInteger } from "../../../words/numbers.ts";
import type { CallLine } from "../protocol.ts";
import { type Call, hasReturned, mostRepeatedCalls } from "./call-record.ts";
import { callLineFor, type Evidence, type Explanation, MAX_CALL_LINES, whyImpossible } from "./evidence.ts";
import { formatValue } from "./exercise.ts";

const MAX_STACK_LINES = 7;

export function explainFailure(evidence: Evidence, { ending, fault }: Ending): Explanation {
  const { record } = evidence;
  if (ending === "calls") return explainTooManyCalls(evidence);
  // The calls that never returned are the call stack at the moment of failure, unless the code caught an error.
  const stack: Call[] = [];
  for (let call = record.delegationChain[0]; call && !hasReturned(call); call = call.children.at(-1))
    stack.push(call);
  const innermostCall = stack.at(-1);
  const repeatedCall = stack.find((call, index) =>
    stack.slice(0, index).some(({ text }) => text === call.text),
  );
  const impossibleCall = stack.find((call) => whyImpossible(evidence, call));
  const calls = stack.slice(0, MAX_STACK_LINES).map(
    (call, depth): CallLine => ({
      ...callLineFor(evidence, call, depth),
      isFaulty: call === (repeatedCall ?? impossibleCall),
    }),
  );
  if (stack.length > MAX_STACK_LINES)
    calls.push({ depth: MAX_STACK_LINES, call: `and so on, to ${innermostCall!.text}`, result: "" });
  const impossibleFact =
    impossibleCall &&
    `${impossibleCall.caller ? `Your ${impossibleCall.caller.text}` : "Your code"} called ${impossibleCall.text}, ${whyImpossible(evidence, impossibleCall)}.`;
  if (ending === "recursion") {
    const cycleFact =
      repeatedCall &&
      `${repeatedCall.text} is called again before it has returned, so the calls go round in a circle.`;
    const fact =
      cycleFact ?? (impossibleFact && `${impossibleFact} Nothing stopped it there, and the calls went on.`);
    return { facts: fact ? [fact] : [], calls, focusedCall: stack[0] };
  }
  const { badIndex, expression, line } = record.lastRead ?? {};
  const missingEntryFacts =
    badIndex === "missing" && line === fault?.line
      ? [`Line ${line} read ${expression}, which does not exist.`]
      : [];
  if (!innermostCall || record.isTruncated) return { facts: missingEntryFacts, calls };
  const childCalls = innermostCall.children.slice(-MAX_CALL_LINES);
  if (stack.length <= MAX_STACK_LINES)
    calls.push(...childCalls.map((child) => callLineFor(evidence, child, stack.length)));
  const callWithoutNumber = childCalls.find((child) => child.cell && typeof child.returned !== "number");
  const facts = [
    `The error came in ${innermostCall.text}.`,
    impossibleFact,
    ...missingEntryFacts,
    callWithoutNumber &&
      `It had called ${callWithoutNumber.text}, which returned ${formatValue(callWithoutNumber.returned)}.`,
  ];
  return { facts: [facts.filter(Boolean).join(" ")], calls, focusedCall: innermostCall };
}

/** Explains too many calls, by showing a call that was computed again and again. */
function explainTooManyCalls(evidence: Evidence): Explanation {
  const { record } = evidence;
  const equalCalls = mostRepeatedCalls(record);
  const sentenceStart = `In the first ${counted(record.calls.length, "call")}`;
  const focusedCall = record.delegationChain.at(-1);
  if (equalCalls.length < 2) {
    const lastCall = record.calls.at(-1);
    const fact = `${sentenceStart}, none was computed twice with the same arguments, so there was nothing to remember. The last was ${lastCall?.text}.`;
    return { facts: lastCall ? [fact] : [], calls: [], focusedCall };
  }
  const calls = equalCalls.slice(0, 3).flatMap((call): CallLine[] => [
    ...(call.caller ? [{ ...callLineFor(evidence, call.caller, 0), result: "" }] : []),
    {
      ...callLineFor(evidence, call, 1),
      note: call === equalCalls[0] ? "computed" : "computed again",
      isFaulty: call !== equalCalls[0],
    },
  ]);
  const fact = `${sentenceStart}, ${equalCalls[0]!.text} was computed ${formatInteger(equalCalls.length)} times, each time with new calls of its own. With a memo that works, it is computed only once.`;
  const isEmpty = ({ text }: Variable): boolean => text === "{}";
  const emptyLocalMemo =
    focusedCall?.name === equalCalls[0]!.name ? focusedCall.variables?.find(isEmpty) : undefined;
  const emptyGlobalMemo = record.variables.find(isEmpty);
  const facts = [
    fact,
    ...(emptyLocalMemo
      ? [`${emptyLocalMemo.name} is made inside ${focusedCall!.name}, so each call has its own.`]
      : []),
    ...(emptyGlobalMemo ? [`After all these calls, ${emptyGlobalMemo.name} is still empty.`] : []),
  ];
  return { facts, calls, focusedCall };
}
