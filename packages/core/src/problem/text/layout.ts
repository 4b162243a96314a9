import { type Fault, quote, refusal } from "../../faults.ts";
import type { InputError } from "../../input-error.ts";
import type { Cell } from "./cells.ts";
import { type ClassifiedLines, HEADER_WIDTH, type Line, placeOf, ROW_WIDTH } from "./lines.ts";

/** The names of a row's fields, and the words that a column heading may use for each. */
export interface Columns {
  names: readonly string[];
  headings: readonly RegExp[];
}

/** A cell, and the name of the value in it. */
export interface Field {
  name: string;
  /** Such as "match 2". Absent in the header. */
  rowName: string | undefined;
  line: Line;
  cell: Cell;
}

export function fieldRefusal({ name, rowName, line, cell }: Field, fault: Fault): InputError {
  return refusal(rowName ? `${name} of ${rowName}` : name, fault, cell.text, placeOf(line, cell));
}

/**
 * Reads a file's cells row by row. A row is the header, a match or a ticket type. If the file has one row on
 * each line, every line must be a full row, so that an error can name the line with the missing number. Any
 * other file is read as a stream of numbers, as scanf would.
 */
export class RowReader {
  private readonly lines: Line[];
  private readonly headings: Map<number, Line>;
  private readonly cellCount: number;
  private lineIndex = 0;
  private cellIndex = 0;
  private cellsRead = 0;
  private isOneRowPerLine: boolean;

  constructor({ dataLines, headings }: ClassifiedLines) {
    this.lines = dataLines;
    this.headings = headings;
    this.cellCount = dataLines.reduce((sum, line) => sum + line.cells.length, 0);
    const fullRowCount = dataLines.slice(1).filter((line) => line.cells.length === ROW_WIDTH).length;
    // This is a guess until the header is read. A valid stream of numbers has 4 + 3 × rows cells.
    this.isOneRowPerLine =
      fullRowCount * 2 >= dataLines.length && this.cellCount % ROW_WIDTH !== HEADER_WIDTH % ROW_WIDTH;
  }

  /** Decides whether the file has one row on each line. `rowCount` comes from the header. */
  detectLayout(rowCount: number): void {
    const headerWasAlone = this.lineIndex === 1 && this.cellIndex === 0;
    const hasRightCount = this.cellCount === HEADER_WIDTH + ROW_WIDTH * rowCount;
    const maxLineWidth = this.lines.slice(1).reduce((max, line) => Math.max(max, line.cells.length), 0);
    const linesAreRows = this.lines.length === 1 + rowCount && maxLineWidth < 2 * ROW_WIDTH;
    this.isOneRowPerLine =
      headerWasAlone && (linesAreRows || (!hasRightCount && maxLineWidth <= 2 * ROW_WIDTH));
  }

  /** Reads the next row's fields. `rowName`, such as "match 2", names the row in error messages. */
  read(rowName: string, columns: Columns): Field[] {
    this.checkColumnOrder(rowName, columns);
    const line = this.lines[this.lineIndex];
    if (line && this.isOneRowPerLine && line.cells.length !== columns.names.length) {
      throw cellCountError(rowName, columns.names, line);
    }
    const fieldRowName = this.cellsRead < HEADER_WIDTH ? undefined : rowName;
    return columns.names.map((name) => this.readField(name, fieldRowName));
  }

  /** Throws if any cell is left. `expectedRowsText` describes the rows that the header asks for. */
  expectEnd(expectedRowsText: string): void {
    const line = this.lines[this.lineIndex];
    if (!line) return;
    const cell = line.cells[this.cellIndex]!;
    const fault = { code: "extra-data", expected: `the end of the input after ${expectedRowsText}` };
    throw refusal("extra row", fault, line.text.slice(cell.column - 1).trim(), placeOf(line, cell));
  }

  private readField(name: string, rowName: string | undefined): Field {
    const line = this.lines[this.lineIndex];
    if (!line) throw this.earlyEndError(rowName ? `${name} of ${rowName}` : name);
    const cell = line.cells[this.cellIndex++]!;
    this.cellsRead++;
    if (this.cellIndex === line.cells.length) {
      this.lineIndex++;
      this.cellIndex = 0;
    }
    return { name, rowName, line, cell };
  }

  private earlyEndError(name: string): InputError {
    const lastLine = this.lines.at(-1)!;
    const fault = {
      code: "truncated",
      expected: "a number",
      found: `the end of the input after line ${lastLine.number}`,
    };
    return refusal(name, fault, undefined, placeOf(lastLine));
  }

  /** Throws if a heading lists the columns in another order, because columns are read by position. */
  private checkColumnOrder(rowName: string, { names, headings }: Columns): void {
    const heading = this.headings.get(this.cellsRead);
    if (!heading) return;
    const order = heading.cells
      .map(({ text }) => headings.findIndex((pattern) => pattern.test(text)))
      .filter((column) => column >= 0);
    const hasEachColumnOnce = order.length === names.length && new Set(order).size === names.length;
    if (hasEachColumnOnce && order.some((column, position) => column !== position)) {
      const fault = { code: "column-order", expected: `the columns in the order ${names.join(", ")}` };
      throw refusal(`column names of ${rowName}`, fault, heading.text, placeOf(heading, heading.cells[0]));
    }
  }

  /**
   * If the file has too few numbers, a line that looked like a heading may be a mistyped row. Throws for such
   * a line.
   */
  checkForMistypedRow(rowCount: number, isColumnName: (text: string) => boolean): void {
    if (this.cellCount >= HEADER_WIDTH + ROW_WIDTH * rowCount) return;
    for (const [cellsBefore, line] of this.headings) {
      if (
        cellsBefore > 0 &&
        line.cells.length === ROW_WIDTH &&
        !line.cells.some(({ text }) => isColumnName(text))
      ) {
        const fault = { code: "not-a-number", expected: `${ROW_WIDTH} numbers` };
        throw refusal("row", fault, line.text.trim(), placeOf(line, line.cells[0]));
      }
    }
  }
}

function cellCountError(rowName: string, names: readonly string[], line: Line): InputError {
  const { cells, text } = line;
  const mayBeDecimalCommas = cells.length > names.length && /\d,\d/.test(text) && !/[;\t]|\d\.\d/.test(text);
  const advice = mayBeDecimalCommas
    ? "; a comma cannot both separate numbers and stand inside one, so use decimal points or semicolons"
    : "";
  const fault = {
    code: cells.length < names.length ? "missing-number" : "extra-data",
    expected: `${names.length} numbers (${names.join(", ")})`,
    found: `${cells.length} in ${quote(text.trim())}${advice}`,
  };
  return refusal(rowName, fault, undefined, placeOf(line, cells[names.length]));
}
