import type { LearnerTree } from "../protocol.ts";
import { type Call, type CallRecord, recursiveCallsOf } from "./call-record.ts";
import { formatValue, isClose, isSameCell, type Table } from "./exercise.ts";

const MAX_NODES = 120;

/**
 * Builds the tree of calls that the learner's recursion would make without a memo: a call that the memo
 * answered gets a copy of the first equal call's subtree. If `isRight` is false, the memo may be faulty, so
 * only the real calls are shown. Returns undefined if there is no recursion, or too much to draw.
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
    callsAreCells: root.cell !== undefined,
    given: table.given,
    nodes: [],
    repeatedNodePairs: [],
  };
  const firstCalls = new Map<string, { call: Call; nodeIndex: number }>();
  const addNode = (call: Call, parent: number | undefined, depth: number, isAvoided: boolean): void => {
    if (tree.nodes.length > MAX_NODES) return;
    const nodeIndex = tree.nodes.length;
    const text = (
      call.cell ??
      call.args.filter((value) => typeof value === "number").map((value) => formatValue(value, 2))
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
      about: `${call.text} → ${formatValue(call.returned)}${expected === undefined || isClose(call.returned, expected) ? "" : `, but should be ${formatValue(expected)}`}`,
      onto: isFromMemo ? firstCall.nodeIndex : nodeIndex,
    });
    if (!firstCall) firstCalls.set(callKey, { call, nodeIndex });
    else if (!isFromMemo && childCallsOf(call).length > 0)
      tree.repeatedNodePairs.push([firstCall.nodeIndex, nodeIndex]);
    for (const child of childCallsOf(isFromMemo ? firstCall.call : call))
      addNode(child, nodeIndex, depth + 1, isFromMemo);
  };
  addNode(root, undefined, 0, false);
  return tree.nodes.length > 1 && tree.nodes.length <= MAX_NODES ? tree : undefined;
}
