/* A report describes each of its tables as a list of columns. This file writes it as text, CSV or HTML. */
import { stringify } from "csv-stringify/sync";
import { printable } from "../io/printable.ts";
import { coloured } from "../io/terminal.ts";
import { badge } from "./html.ts";
import { type Markup, markup } from "./markup.ts";
import { alignColumns } from "./text-layout.ts";

type Value = string | number;

export type Column<Row> = { heading: string; value: (row: Row) => Value } & Style<Row>;

interface Style<Row> {
  /** In the terminal. */
  align?: "right";
  /** In HTML, the whole cell. The default is a plain `<td>`. */
  cell?: (value: Value, row: Row) => Markup;
  /** In HTML, the whole heading. The default is a plain `<th>`. */
  headingCell?: Markup;
}

export function column<Row>(heading: string, value: (row: Row) => Value, style?: Style<Row>): Column<Row> {
  return { heading, value, ...style };
}

export const RIGHT = { align: "right" } as const;

export const VERDICT = column<{ verdict: string }>("Verdict", (row) => row.verdict, {
  cell: (verdict) => markup`<td>${badge(verdict)}</td>`,
});

/** The headings and then each row, with control characters escaped. */
function valuesOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Value[][] {
  const headings = columns.map(({ heading }) => heading);
  const lines = [headings, ...rows.map((row) => columns.map(({ value }) => value(row)))];
  return lines.map((line) => line.map((value) => (typeof value === "string" ? printable(value) : value)));
}

/** Lines for the terminal. The first is bold: the title if there is one, or else the headings. */
export function textTable<Row>(columns: readonly Column<Row>[], rows: readonly Row[], title = ""): string[] {
  const cells = valuesOf(columns, rows).map((values) => values.map(String));
  const lines = alignColumns(cells, columns.map(({ align }) => (align ? "r" : "l")).join(""));
  const [first, ...rest] = title ? [title, ...lines] : lines;
  return [coloured("bold", first!), ...rest];
}

export function csvTable<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string {
  // A cell with a semicolon is quoted, or a spreadsheet that splits at semicolons could find a formula in it.
  const options = { escape_formulas: true, quoted_match: ";", record_delimiter: "windows" };
  const text = stringify(valuesOf(columns, rows), options);
  // Excel reads UTF-8 only after a byte-order mark.
  return /[^\p{ASCII}]/u.test(text) ? `\ufeff${text}` : text;
}

/** For a CSV column with text that a student chose, where a leading space could hide a formula. */
export function trimmed<Row>({ heading, value }: Column<Row>): Column<Row> {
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
