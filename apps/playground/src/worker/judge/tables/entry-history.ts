/*
 * Some learners fill their own array or dictionary, and return one entry of it. This file explains how that
 * entry got its value.
 */
import type { CellValue, EntryRead, Recording } from "../../../sandbox/protocol.ts";
import type { CallLine } from "../protocol.ts";
import type { Explanation } from "./evidence.ts";
import { formatValue, isClose } from "./exercise.ts";

const BAD_INDEX_TEXTS = {
  missing: "which does not exist",
  negative: "and an index below 0 counts from the end of the list",
};

function callLineFor({ expression, value, badIndex, previousValue }: EntryRead): CallLine {
  const line = { depth: 2, call: expression, result: `→ ${formatValue(value)}` };
  if (badIndex)
    return {
      ...line,
      note: badIndex === "missing" ? "does not exist" : "counts from the end",
      isFaulty: true,
    };
  return previousValue !== undefined && !Object.is(previousValue, value)
    ? { ...line, note: `was ${formatValue(previousValue)} earlier` }
    : line;
}

/**
 * Explains the last writes to the entry. `call` is the text of the call that returned it. `sourceValues` are
 * the correct values of the cells that it should be computed from.
 */
export function explainEntryHistory(
  entry: NonNullable<Recording["lastRead"]>,
  call: string,
  sourceValues: readonly (number | undefined)[],
): Explanation {
  const { expression, writes } = entry;
  const lastWrite = writes.at(-1);
  const returnedText = `It returned ${expression}`;
  if (entry.badIndex)
    return { facts: [`${returnedText}, ${BAD_INDEX_TEXTS[entry.badIndex]}.`], calls: [], line: entry.line };
  if (!lastWrite)
    return {
      facts: [`${returnedText}. Your code never set that entry after it made the list.`],
      calls: [],
      line: entry.line,
    };
  const duringCall =
    lastWrite.duringCall && lastWrite.duringCall !== call ? `, during ${lastWrite.duringCall}` : "";
  const facts = [`${returnedText}. Line ${lastWrite.line} was the last to set that entry${duringCall}.`];
  if (
    typeof lastWrite.assignedValue === "number" &&
    Number.isFinite(lastWrite.assignedValue) &&
    !isClose(lastWrite.value, lastWrite.assignedValue)
  )
    facts.push(
      `The value was ${formatValue(lastWrite.assignedValue)}, but this type of array stored it as ${formatValue(lastWrite.value)}.`,
    );
  const badRead = lastWrite.reads.find(({ badIndex }) => badIndex);
  if (badRead)
    facts.push(
      `Just before that, your code read ${badRead.expression}, ${BAD_INDEX_TEXTS[badRead.badIndex!]}.`,
    );
  const isSourceValue = (value?: CellValue): boolean =>
    sourceValues.some((expected) => isClose(value, expected));
  const overwrittenRead = lastWrite.reads.find(
    ({ previousValue, value }) => isSourceValue(previousValue) && !isSourceValue(value),
  );
  if (overwrittenRead)
    facts.push(
      `Just before that, your code read ${overwrittenRead.expression}, which it had changed from ${formatValue(overwrittenRead.previousValue)} to ${formatValue(overwrittenRead.value)}.`,
    );
  const calls = writes.flatMap(({ line, value, reads }) => [
    {
      depth: 1,
      call: `line ${line}: ${expression}`,
      result: `= ${formatValue(value)}`,
      note: reads[0] && "after reading",
    },
    ...reads.map(callLineFor),
  ]);
  return { facts, calls, line: lastWrite.line };
}
