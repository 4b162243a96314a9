/* A report describes each of its tables as a list of columns. This file writes it as text, CSV or HTML. */
import { stringify } from "csv-stringify/sync";
import { printable } from "../io/printable.ts";
import { coloured } from "../io/terminal.ts";
import { badge } from "./html.ts";
import { type Markup, markup } from "./markup.ts";
import { alignColumns } from "./text-layout.ts";

type Value = string | number;

export type Column<Row> = { heading: string; value: (row: Row) => Value } & ColumnStyle<Row>;

interface ColumnStyle<Row> {
  /** The alignment in the terminal. The default is left. */
  align?: "right";
  /** Builds the cell's HTML element. The default is a plain `<td>`. */
  cell?: (value: Value, row: Row) => Markup;
  /** The heading's HTML element. The default is a plain `<th>`. */
  headingCell?: Markup;
}

export function column<Row>(
  heading: string,
  value: (row: Row) => Value,
  style?: ColumnStyle<Row>,
): Column<Row> {
  return { heading, value, ...style };
}

export const ALIGN_RIGHT = { align: "right" } as const;

export const VERDICT_COLUMN = column<{ verdict: string }>("Verdict", (row) => row.verdict, {
  cell: (verdict) => markup`<td>${badge(verdict)}</td>`,
});

/** Returns the headings and then each row's values, with control characters escaped. */
function valuesOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Value[][] {
  const headings = columns.map(({ heading }) => heading);
  const lines = [headings, ...rows.map((row) => columns.map(({ value }) => value(row)))];
  return lines.map((line) => line.map((value) => (typeof value === "string" ? printable(value) : value)));
}

/** Formats a table as lines for the terminal. The first line (the title, or else the headings) is bold. */
export function textTable<Row>(columns: readonly Column<Row>[], rows: readonly Row[], title = ""): string[] {
  const cells = valuesOf(columns, rows).map((values) => values.map(String));
  const lines = alignColumns(cells, columns.map(({ align }) => (align ? "r" : "l")).join(""));
  const [first, ...rest] = title ? [title, ...lines] : lines;
  return [coloured("bold", first!), ...rest];
}

export function csvTable<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string {
  // Quote any cell with a semicolon. Some spreadsheets split cells there, and would run "a;=B1" as a formula.
  const options = { escape_formulas: true, quoted_match: ";", record_delimiter: "windows" };
  const text = stringify(valuesOf(columns, rows), options);
  // Excel reads UTF-8 only after a byte-order mark.
  return /[^\p{ASCII}]/u.test(text) ? `\ufeff${text}` : text;
}

/**
 * Removes leading spaces from a CSV column's values. Use it for text that a student chose: a spreadsheet may
 * run " =B1" as a formula, but the CSV writer escapes only "=B1".
 */
export function withoutLeadingSpaces<Row>({ heading, value }: Column<Row>): Column<Row> {
  const trim = (text: Value): Value => (typeof text === "string" ? printable(text).trimStart() : text);
  return column(String(trim(heading)), (row) => trim(value(row)));
}

export function htmlHead<Row>(columns: readonly Column<Row>[]): Markup {
  const cells = columns.map(
    ({ heading, headingCell }) => headingCell ?? markup`<th scope="col">${heading}</th>`,
  );
  return markup`<thead><tr>${cells}</tr></thead>`;
}

export function htmlRows<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Markup[] {
  const cellsOf = (row: Row): Markup[] =>
    columns.map(({ value, cell }) => cell?.(value(row), row) ?? markup`<td>${value(row)}</td>`);
  return rows.map((row) => markup`<tr>${cellsOf(row)}</tr>\n`);
}
