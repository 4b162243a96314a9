import type { LearnerTree } from "../protocol.ts";
import { type Call, type CallRecord, recursiveCallsOf } from "./call-record.ts";
import { isClose, isSameCell, type Table, textOf } from "./exercise.ts";

const MAX_NODES = 120;

/**
 * Builds the tree of calls that the learner's recursion would make without a memo. Where the memo answered a
 * call, the tree repeats the subtree from the first such call. If the function is wrong, its memo may be the
 * cause, so the tree shows only the real calls. Returns undefined if there is no recursion, or too much to
 * draw.
 */
export function learnerTree(record: CallRecord, table: Table, isRight: boolean): LearnerTree | undefined {
  const mainCall = record.delegationChain.at(-1);
  const root =
    mainCall?.cell && recursiveCallsOf(mainCall).length > 0
      ? mainCall
      : record.calls.find((call) => !call.cell && recursiveCallsOf(call).length > 0);
  if (!root || record.isTruncated) return undefined;
  const childCallsOf = (call: Call): Call[] =>
    recursiveCallsOf(call).flatMap((child) => {
      if (child.cell && table.valueAt(child.cell) === undefined) return [];
      // If a call only passes the same cell to another function, the two calls are drawn as one node.
      return child.cell && isSameCell(child.cell, call.cell) ? childCallsOf(child) : child;
    });
  const tree: LearnerTree = {
    call: mainCall!.text,
    hasCells: root.cell !== undefined,
    given: table.given,
    nodes: [],
    repeats: [],
  };
  const firstCalls = new Map<string, { call: Call; node: number }>();
  const addNode = (call: Call, parent: number | undefined, depth: number, isAvoided: boolean): void => {
    if (tree.nodes.length > MAX_NODES) return;
    const node = tree.nodes.length;
    const text = (
      call.cell ?? call.args.filter((value) => typeof value === "number").map((value) => textOf(value, 2))
    ).join();
    const callKey = call.cell ? text : call.text;
    const firstCall = firstCalls.get(callKey);
    const expected = call.cell && table.valueAt(call.cell);
    const isFromMemo =
      isRight &&
      firstCall !== undefined &&
      (isAvoided || (childCallsOf(call).length === 0 && childCallsOf(firstCall.call).length > 0));
    tree.nodes.push({
      parent,
      depth,
      text,
      name: call.name,
      about: `${call.text} → ${textOf(call.returned)}${expected === undefined || isClose(call.returned, expected) ? "" : `, but should be ${textOf(expected)}`}`,
      onto: isFromMemo ? firstCall.node : node,
    });
    if (!firstCall) firstCalls.set(callKey, { call, node });
    else if (!isFromMemo && childCallsOf(call).length > 0) tree.repeats.push([firstCall.node, node]);
    for (const child of childCallsOf(isFromMemo ? firstCall.call : call))
      addNode(child, node, depth + 1, isFromMemo);
  };
  addNode(root, undefined, 0, false);
  return tree.nodes.length > 1 && tree.nodes.length <= MAX_NODES ? tree : undefined;
}
