import type { CallLine } from "../protocol.ts";
import { type Call, type CallRecord, hasReturned } from "./call-record.ts";
import { formatPair, formatValue, isClose, type Table, type TableExercise } from "./exercise.ts";

export const MAX_CALL_LINES = 10;

/** What a diagnosis is based on: the exercise, the correct table, and the calls that the learner's code made. */
export interface Evidence {
  exercise: TableExercise;
  table: Table;
  record: CallRecord;
}

/** The part of a Diagnosis that explainWrongValue or explainFailure builds. */
export interface Explanation {
  facts: string[];
  calls: CallLine[];
  /** The call whose variables are shown. */
  focusedCall?: Call;
  /** The line that computed the answer, if it is not the line where the call ended. */
  line?: number;
}

/** Says why the call's cell cannot exist. Returns undefined if it exists, or if the call has no cell. */
export function whyImpossible({ exercise, table }: Evidence, { cell }: Call): string | undefined {
  if (!cell || table.valueAt(cell) !== undefined) return undefined;
  return exercise.whyImpossible(cell) ?? "which is outside the table";
}

export function callLineFor(evidence: Evidence, call: Call, depth: number): CallLine {
  const line = { depth, call: call.text, result: hasReturned(call) ? `→ ${formatValue(call.returned)}` : "" };
  if (whyImpossible(evidence, call)) return { ...line, note: "cannot exist" };
  const expected = call.cell && evidence.table.valueAt(call.cell);
  if (expected === undefined || !hasReturned(call) || isClose(call.returned, expected)) return line;
  const [actualText, expectedText] = formatPair(call.returned, expected);
  return { ...line, result: `→ ${actualText}`, note: `should be ${expectedText}`, isFaulty: true };
}

/**
 * Builds the indented list of calls that the learner sees. It starts with the judge's call and the calls that
 * pass on the same cell (the delegation chain). Below them come their direct calls, and the calls made by any
 * helper function among those.
 */
export function callLinesOf(evidence: Evidence, faultyCalls: readonly Call[]): CallLine[] {
  const { delegationChain } = evidence.record;
  const linesOf = (call: Call, depth: number): CallLine[] => {
    const showsChildren = delegationChain.includes(call) || (!call.cell && depth <= delegationChain.length);
    const childLines = showsChildren ? call.children.flatMap((child) => linesOf(child, depth + 1)) : [];
    return [
      { ...callLineFor(evidence, call, depth), ...(faultyCalls.includes(call) && { isFaulty: true }) },
      ...childLines,
    ];
  };
  const lines = delegationChain[0] ? linesOf(delegationChain[0], 0) : [];
  if (lines.length <= MAX_CALL_LINES + 1) return lines;
  return [
    ...lines.slice(0, MAX_CALL_LINES),
    { depth: 1, call: `and ${lines.length - MAX_CALL_LINES} more`, result: "" },
  ];
}
