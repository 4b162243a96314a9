import type { OwnTree } from "../protocol.ts";
import { type Call, type CallRecord, recursiveCallsOf } from "./call-record.ts";
import { agrees, type Table, textOf } from "./exercise.ts";

const MOST_NODES = 120;

/**
 * The tree that the learner's recursion would make with no memo. Below a call that a memo answered, it repeats the
 * calls that were made the first time. A wrong function's memo may be the fault, so it gets only the calls that it made.
 * Undefined if there is no recursion, or too much to draw.
 */
export function ownTree(record: CallRecord, table: Table, isRight: boolean): OwnTree | undefined {
  const lead = record.lead.at(-1);
  const root =
    lead?.cell && recursiveCallsOf(lead).length > 0
      ? lead
      : record.calls.find((call) => !call.cell && recursiveCallsOf(call).length > 0);
  if (!root || record.isCutShort) return undefined;
  const stepsOf = (call: Call): Call[] =>
    recursiveCallsOf(call).flatMap((step) => {
      if (step.cell && table.valueAt(step.cell) === undefined) return [];
      // A wrapper and the function in it are one node.
      return step.cell && String(step.cell) === String(call.cell) ? stepsOf(step) : step;
    });
  const tree: OwnTree = {
    call: lead!.text,
    hasCells: root.cell !== undefined,
    given: table.given,
    nodes: [],
    repeats: [],
  };
  const firsts = new Map<string, { call: Call; node: number }>();
  const add = (call: Call, parent: number | undefined, depth: number, isSaved: boolean): void => {
    if (tree.nodes.length > MOST_NODES) return;
    const node = tree.nodes.length;
    const text = (
      call.cell ?? call.args.filter((value) => typeof value === "number").map((value) => textOf(value, 2))
    ).join();
    const label = call.cell ? text : call.text;
    const first = firsts.get(label);
    const right = call.cell && table.valueAt(call.cell);
    const isRemembered =
      isRight &&
      first !== undefined &&
      (isSaved || (stepsOf(call).length === 0 && stepsOf(first.call).length > 0));
    tree.nodes.push({
      parent,
      depth,
      text,
      name: call.name,
      about: `${call.text} → ${textOf(call.returned)}${right === undefined || agrees(call.returned, right) ? "" : `, but should be ${textOf(right)}`}`,
      onto: isRemembered ? first.node : node,
    });
    if (!first) firsts.set(label, { call, node });
    else if (!isRemembered && stepsOf(call).length > 0) tree.repeats.push([first.node, node]);
    for (const step of stepsOf(isRemembered ? first.call : call)) add(step, node, depth + 1, isRemembered);
  };
  add(root, undefined, 0, false);
  return tree.nodes.length > 1 && tree.nodes.length <= MOST_NODES ? tree : undefined;
}
