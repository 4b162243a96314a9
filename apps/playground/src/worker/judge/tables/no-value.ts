/* Says what a call did that never returned: it failed, ran away, or made too many calls. */
import type { Ending, Variable } from "../../../sandbox/protocol.ts";
import { counted, grouped } from "../../../words/numbers.ts";
import type { CallLine } from "../protocol.ts";
import { type Call, hasReturned, mostRepeated } from "./call-record.ts";
import { type Evidence, type Found, lineFor, MOST_LINES, whyImpossible } from "./evidence.ts";
import { textOf } from "./exercise.ts";

const CHAIN_SHOWN = 7;

export function stopped(evidence: Evidence, { ending, fault }: Ending): Found {
  const { record } = evidence;
  if (ending === "calls") return repeated(evidence);
  // Calls that never returned are those that were going on at the end, unless the code caught an error.
  const chain: Call[] = [];
  for (let call = record.lead[0]; call && !hasReturned(call); call = call.children.at(-1)) chain.push(call);
  const innermost = chain.at(-1);
  const again = chain.find((call, index) => chain.slice(0, index).some(({ text }) => text === call.text));
  const impossible = chain.find((call) => whyImpossible(evidence, call));
  const calls = chain.slice(0, CHAIN_SHOWN).map(
    (call, depth): CallLine => ({
      ...lineFor(evidence, call, depth),
      isFaulty: call === (again ?? impossible),
    }),
  );
  if (chain.length > CHAIN_SHOWN)
    calls.push({ depth: CHAIN_SHOWN, call: `and so on, to ${innermost!.text}`, result: "" });
  const reached =
    impossible &&
    `${impossible.caller ? `Your ${impossible.caller.text}` : "Your code"} called ${impossible.text}, ${whyImpossible(evidence, impossible)}.`;
  if (ending === "recursion") {
    const circle =
      again && `${again.text} is called again before it has returned, so the calls go round in a circle.`;
    const fact = circle ?? (reached && `${reached} Nothing stopped it there, and the calls went on.`);
    return { facts: fact ? [fact] : [], calls, focus: chain[0] };
  }
  const { outside, place, line } = record.lastRead ?? {};
  const missing =
    outside === "missing" && line === fault?.line
      ? [`Line ${line} read ${place}, which does not exist.`]
      : [];
  if (!innermost || record.isCutShort) return { facts: missing, calls };
  const steps = innermost.children.slice(-MOST_LINES);
  if (chain.length <= CHAIN_SHOWN) calls.push(...steps.map((step) => lineFor(evidence, step, chain.length)));
  const empty = steps.find((step) => step.cell && typeof step.returned !== "number");
  const facts = [
    `The error came in ${innermost.text}.`,
    reached,
    ...missing,
    empty && `It had called ${empty.text}, which returned ${textOf(empty.returned)}.`,
  ];
  return { facts: [facts.filter(Boolean).join(" ")], calls, focus: innermost };
}

function repeated(evidence: Evidence): Found {
  const { record } = evidence;
  const equals = mostRepeated(record);
  const sample = `In the first ${counted(record.calls.length, "call")}`;
  const focus = record.lead.at(-1);
  if (equals.length < 2) {
    const deepest = record.calls.at(-1);
    const fact = `${sample}, none was computed twice with the same arguments, so there was nothing to remember. The last was ${deepest?.text}.`;
    return { facts: deepest ? [fact] : [], calls: [], focus };
  }
  const calls = equals.slice(0, 3).flatMap((call): CallLine[] => [
    ...(call.caller ? [{ ...lineFor(evidence, call.caller, 0), result: "" }] : []),
    {
      ...lineFor(evidence, call, 1),
      note: call === equals[0] ? "computed" : "computed again",
      isFaulty: call !== equals[0],
    },
  ]);
  const fact = `${sample}, ${equals[0]!.text} was computed ${grouped(equals.length)} times, each time with new calls of its own. With a memo that works, it is computed only once.`;
  const isEmpty = ({ text }: Variable): boolean => text === "{}";
  const local = focus?.name === equals[0]!.name ? focus.variables?.find(isEmpty) : undefined;
  const outer = record.variables.find(isEmpty);
  const facts = [
    fact,
    ...(local ? [`${local.name} is made inside ${focus!.name}, so each call has its own.`] : []),
    ...(outer ? [`After all these calls, ${outer.name} is still empty.`] : []),
  ];
  return { facts, calls, focus };
}
