import type { LearnerTree } from "../protocol.ts";
import { type Call, type CallRecord, recursiveCallsOf } from "./call-record.ts";
import { isClose, isSameCell, type Table, textOf } from "./exercise.ts";

const MAX_NODES = 120;

/**
 * The tree of calls that the learner's recursion would make without a memo. Under a call that the memo answered, the
 * tree has a copy of the calls that were made the first time. If the function is wrong, its memo may be the cause, so
 * the tree then has only the calls that were really made. Undefined if there is no recursion, or too much to draw.
 */
export function learnerTree(record: CallRecord, table: Table, isRight: boolean): LearnerTree | undefined {
  const mainCall = record.delegationChain.at(-1);
  const root =
    mainCall?.cell && recursiveCallsOf(mainCall).length > 0
      ? mainCall
      : record.calls.find((call) => !call.cell && recursiveCallsOf(call).length > 0);
  if (!root || record.isTruncated) return undefined;
  const stepsOf = (call: Call): Call[] =>
    recursiveCallsOf(call).flatMap((step) => {
      if (step.cell && table.valueAt(step.cell) === undefined) return [];
      // A wrapper and the function that it delegates to are drawn as one node.
      return step.cell && isSameCell(step.cell, call.cell) ? stepsOf(step) : step;
    });
  const tree: LearnerTree = {
    call: mainCall!.text,
    hasCells: root.cell !== undefined,
    given: table.given,
    nodes: [],
    repeats: [],
  };
  const firstCalls = new Map<string, { call: Call; node: number }>();
  const add = (call: Call, parent: number | undefined, depth: number, isAvoided: boolean): void => {
    if (tree.nodes.length > MAX_NODES) return;
    const node = tree.nodes.length;
    const text = (
      call.cell ?? call.args.filter((value) => typeof value === "number").map((value) => textOf(value, 2))
    ).join();
    const label = call.cell ? text : call.text;
    const first = firstCalls.get(label);
    const expected = call.cell && table.valueAt(call.cell);
    const isFromMemo =
      isRight &&
      first !== undefined &&
      (isAvoided || (stepsOf(call).length === 0 && stepsOf(first.call).length > 0));
    tree.nodes.push({
      parent,
      depth,
      text,
      name: call.name,
      about: `${call.text} → ${textOf(call.returned)}${expected === undefined || isClose(call.returned, expected) ? "" : `, but should be ${textOf(expected)}`}`,
      onto: isFromMemo ? first.node : node,
    });
    if (!first) firstCalls.set(label, { call, node });
    else if (!isFromMemo && stepsOf(call).length > 0) tree.repeats.push([first.node, node]);
    for (const step of stepsOf(isFromMemo ? first.call : call)) add(step, node, depth + 1, isFromMemo);
  };
  add(root, undefined, 0, false);
  return tree.nodes.length > 1 && tree.nodes.length <= MAX_NODES ? tree : undefined;
}
