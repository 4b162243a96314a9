import { refusal } from "../../faults.ts";
import type { Place } from "../../input-error.ts";
import { CELL_LIMIT, type Cell, splitCells } from "./cells.ts";
import { isNumber } from "./numbers.ts";

/** A line that holds at least one cell. */
export interface Line {
  /** Counted from 1. */
  number: number;
  text: string;
  cells: Cell[];
}

/** A file's lines, divided into data and headings. */
export interface ClassifiedLines {
  /** The header (the line "n k S P") and all lines of numbers after it. */
  dataLines: Line[];
  /** The lines of words, such as column names. Each key is the number of data cells before that line. */
  headings: Map<number, Line>;
}

export const HEADER_WIDTH = 4;
export const ROW_WIDTH = 3;

/** Enough for the largest problem with one number on each line, and titles. */
const MAX_LINES = 400_000;

/** A file converted to CRLF twice has CR CR LF, which is still one line end. */
const LINE_END = /\r\r?\n|[\n\r\v\f\x85\u2028\u2029]/g;
/** What programs and spreadsheets write where a number is missing. */
const MISSING_VALUE = /^(?:#.*|[+-]?(?:nan|inf|infinity)|null|none|undefined|n\/?a)$/i;

export function placeOf(line: Line, cell?: Cell): Place {
  return { line: line.number, column: cell?.column ?? line.text.trimEnd().length + 1, lineText: line.text };
}

export function classifyLines(text: string): ClassifiedLines {
  const dataLines: Line[] = [];
  const headings = new Map<number, Line>();
  let title: Line | undefined;
  let mistypedHeader: Line | undefined;
  let cellCount = 0;
  let lineCount = 0;
  let start = 0;
  for (let number = 1; start < text.length && cellCount < CELL_LIMIT; number++) {
    LINE_END.lastIndex = start;
    const lineEnd = LINE_END.exec(text);
    const lineText = text.slice(start, lineEnd?.index);
    start = lineEnd ? LINE_END.lastIndex : text.length;
    if (lineText === "") continue;
    const line = { number, text: lineText, cells: splitCells(lineText, expectedCellCount(dataLines[0])) };
    if (line.cells.length === 0) continue;
    if (++lineCount > MAX_LINES) {
      const fault = {
        code: "too-large",
        expected: `at most ${MAX_LINES} lines of numbers or titles`,
        found: "more",
      };
      throw refusal("input size", fault, undefined, placeOf(line, line.cells[0]));
    }

    if (dataLines.length === 0) {
      if (!line.cells.every(({ text }) => isNumber(text))) {
        title = line;
        if (!mistypedHeader && resemblesHeader(line)) mistypedHeader = line;
        continue;
      }
      // A mistyped header looks like a title. If the first line of numbers has only three, that "title" was
      // the header.
      if (mistypedHeader && line.cells.length === ROW_WIDTH)
        return { dataLines: [mistypedHeader, line], headings };
      if (title) headings.set(0, title);
    } else if (isHeading(line)) {
      headings.set(cellCount, line);
      continue;
    }
    dataLines.push(line);
    cellCount += line.cells.length;
  }
  if (dataLines.length > 0) return { dataLines, headings };
  // The mistyped header may be a whole problem on one line. It is returned as data, so that the parser
  // reports the exact position of the mistake.
  if (mistypedHeader && mistypedHeader.cells.length >= HEADER_WIDTH + ROW_WIDTH)
    return { dataLines: [mistypedHeader], headings };
  const expected = "a line with only the four numbers n k S P";
  const likelyHeader = mistypedHeader ?? title;
  if (likelyHeader) {
    throw refusal(
      "header",
      { code: "not-a-number", expected },
      likelyHeader.text,
      placeOf(likelyHeader, likelyHeader.cells[0]),
    );
  }
  const fault = { code: "empty-input", expected, found: "an empty input" };
  throw refusal("header", fault, undefined, { line: 1, column: 1, lineText: "" });
}

function expectedCellCount(header: Line | undefined): number {
  if (!header) return HEADER_WIDTH;
  return header.cells.length === 1 ? 1 : ROW_WIDTH;
}

function resemblesHeader({ text }: Line): boolean {
  return text.split(/[\s,;|"]+/, 16).filter(isNumber).length >= HEADER_WIDTH - 1;
}

function isHeading({ cells }: Line): boolean {
  if (/^\d/.test(cells[0]!.text))
    return cells.length === 3 && /^1 x 2$/i.test(cells.map(({ text }) => text).join(" "));
  // A digit may be part of a name such as p1, but a cell that starts like a number is data.
  return !cells.some(({ text }) => /^[^\p{L}\p{Nd}]*\p{Nd}/u.test(text) || MISSING_VALUE.test(text));
}
