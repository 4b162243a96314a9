import type { CallLine } from "../protocol.ts";
import { type Call, type CallRecord, hasReturned } from "./call-record.ts";
import { agrees, contrast, type Table, type TableExercise, textOf } from "./exercise.ts";

export const MOST_LINES = 10;

export interface Evidence {
  exercise: TableExercise;
  table: Table;
  record: CallRecord;
}

export interface Found {
  facts: string[];
  calls: CallLine[];
  /** The call whose variables matter. */
  focus?: Call;
  /** The line that made the answer, if that is not where the call ended. */
  line?: number;
}

export function whyImpossible({ exercise, table }: Evidence, { cell }: Call): string | undefined {
  if (!cell || table.valueAt(cell) !== undefined) return undefined;
  return exercise.whyImpossible(cell) ?? "which is outside the table";
}

export function lineFor(evidence: Evidence, call: Call, depth: number): CallLine {
  const line = { depth, call: call.text, result: hasReturned(call) ? `→ ${textOf(call.returned)}` : "" };
  if (whyImpossible(evidence, call)) return { ...line, note: "cannot exist" };
  const right = call.cell && evidence.table.valueAt(call.cell);
  if (right === undefined || !hasReturned(call) || agrees(call.returned, right)) return line;
  const [own, wanted] = contrast(call.returned, right);
  return { ...line, result: `→ ${own}`, note: `should be ${wanted}`, isFaulty: true };
}

/** The calls down to the one that does the work, and then those that it made. A helper's own calls are shown too. */
export function drawn(evidence: Evidence, faulty: readonly Call[]): CallLine[] {
  const { lead } = evidence.record;
  const linesOf = (call: Call, depth: number): CallLine[] => {
    const isOpen = lead.includes(call) || (!call.cell && depth <= lead.length);
    const below = isOpen ? call.children.flatMap((child) => linesOf(child, depth + 1)) : [];
    return [
      { ...lineFor(evidence, call, depth), ...(faulty.includes(call) && { isFaulty: true }) },
      ...below,
    ];
  };
  const lines = lead[0] ? linesOf(lead[0], 0) : [];
  if (lines.length <= MOST_LINES + 1) return lines;
  return [
    ...lines.slice(0, MOST_LINES),
    { depth: 1, call: `and ${lines.length - MOST_LINES} more`, result: "" },
  ];
}
