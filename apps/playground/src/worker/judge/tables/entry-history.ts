/* Says how the entry that a function returned got its value, for code that fills a table. */
import type { CellValue, EntryRead, Recording } from "../../../sandbox/protocol.ts";
import type { CallLine } from "../protocol.ts";
import { agrees, textOf } from "./exercise.ts";

const OUTSIDE = {
  missing: "which does not exist",
  wrapped: "and an index below 0 counts from the end of the list",
};

function lineFor({ place, value, outside, before }: EntryRead): CallLine {
  const line = { depth: 2, call: place, result: `→ ${textOf(value)}` };
  if (outside)
    return {
      ...line,
      note: outside === "missing" ? "does not exist" : "counts from the end",
      isFaulty: true,
    };
  return before !== undefined && !Object.is(before, value)
    ? { ...line, note: `was ${textOf(before)} earlier` }
    : line;
}

/** `call` is the one that returned the entry. `needed` are the right values of the cell's sources. */
export function entryHistory(
  entry: NonNullable<Recording["lastRead"]>,
  call: string,
  needed: readonly (number | undefined)[],
): {
  facts: string[];
  calls: CallLine[];
  line: number;
} {
  const { place, writes } = entry;
  const last = writes.at(-1);
  const returned = `It returned ${place}`;
  if (entry.outside)
    return { facts: [`${returned}, ${OUTSIDE[entry.outside]}.`], calls: [], line: entry.line };
  if (!last)
    return {
      facts: [`${returned}. Your code never set that entry after it made the list.`],
      calls: [],
      line: entry.line,
    };
  const during = last.during && last.during !== call ? `, during ${last.during}` : "";
  const facts = [`${returned}. Line ${last.line} was the last to set that entry${during}.`];
  if (typeof last.given === "number" && Number.isFinite(last.given) && !agrees(last.value, last.given))
    facts.push(
      `The value was ${textOf(last.given)}, but this type of array stored it as ${textOf(last.value)}.`,
    );
  const stray = last.reads.find(({ outside }) => outside);
  if (stray) facts.push(`Just before that, your code read ${stray.place}, ${OUTSIDE[stray.outside!]}.`);
  const isNeeded = (value?: CellValue): boolean => needed.some((right) => agrees(value, right));
  const changed = last.reads.find(({ before, value }) => isNeeded(before) && !isNeeded(value));
  if (changed)
    facts.push(
      `Just before that, your code read ${changed.place}, which it had changed from ${textOf(changed.before)} to ${textOf(changed.value)}.`,
    );
  const calls = writes.flatMap(({ line, value, reads }) => [
    {
      depth: 1,
      call: `line ${line}: ${place}`,
      result: `= ${textOf(value)}`,
      note: reads[0] && "after reading",
    },
    ...reads.map(lineFor),
  ]);
  return { facts, calls, line: last.line };
}
