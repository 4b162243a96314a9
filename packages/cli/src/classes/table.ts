import { Failure } from "../failure.ts";

export interface TableRow {
  /** Counted from 0 in the whole file. */
  index: number;
  cells: string[];
}

/** A sheet's headings and the rows below them. Columns are found by heading or by content, never by place. */
export class Table {
  readonly heading: string[];
  readonly rows: TableRow[];
  /** There are rows above the headings. */
  readonly hasTitle: boolean;

  private constructor(heading: string[], rows: TableRow[], hasTitle: boolean) {
    this.heading = heading;
    this.rows = rows;
    this.hasTitle = hasTitle;
  }

  /** The headings are in the first row that has a `known` one, or else in the first that is about as full as any. */
  static from(rows: readonly string[][], known: readonly string[]): Table {
    const filled = rows.map((cells) => cells.filter(Boolean).length);
    const enough = filled.reduce((most, count) => Math.max(most, count - 1), 2);
    const at = [
      rows.findIndex((cells) => cells.some((cell) => known.some((title) => isCalled(cell, title)))),
      filled.findIndex((count) => count >= enough),
      0,
    ].find((index) => index >= 0)!;
    const below = rows.map((cells, index) => ({ index, cells })).slice(at + 1);
    return new Table(rows[at] ?? [], below, at > 0);
  }

  only(keeps: (cells: string[]) => boolean): Table {
    return new Table(
      this.heading,
      this.rows.filter(({ cells }) => keeps(cells)),
      this.hasTitle,
    );
  }

  /** A missing column is all empty. */
  column(index: number | undefined): string[] {
    return this.rows.map(({ cells }) => cells[index ?? -1] ?? "");
  }

  find(title: string): number | undefined {
    const index = this.heading.findIndex((cell) => isCalled(cell, title));
    return index < 0 ? undefined : index;
  }

  /** The first column with the highest count, if that is above 0. */
  columnWithMost(count: (cells: string[], column: number) => number): number | undefined {
    const counts = this.heading.map((_, index) => count(this.column(index), index));
    const most = Math.max(0, ...counts);
    return most > 0 ? counts.indexOf(most) : undefined;
  }

  /** Canvas puts the assignment's id after its name. */
  gradeColumn(name: string): number {
    const [column, another] = this.heading.flatMap((title, index) =>
      isCalled(title, name) || isCalled(title.replace(/\s*\(\d+\)$/, ""), name) ? index : [],
    );
    if (column !== undefined && another === undefined) return column;
    throw new Failure(
      `${column === undefined ? "no" : "more than one"} column is called "${name}"; name the grades' column with --column: ${this.heading.join(", ")}`,
    );
  }
}

function isCalled(heading: string, title: string): boolean {
  return heading.toLowerCase() === title.toLowerCase();
}

/** The last separator is the decimal one. */
export function numberIn(text: string): number {
  return text === "" ? Number.NaN : Number(text.replace(/[\s.,](?=.*[.,])|\s/g, "").replace(",", "."));
}
