import { Failure } from "../failure.ts";

export interface TableRow {
  /** Counted from 0 in the whole file. */
  index: number;
  cells: string[];
}

/**
 * The headings of a CSV file, and the rows below them. Columns are found by heading or by content, not by
 * position.
 */
export class Table {
  readonly heading: string[];
  readonly rows: TableRow[];
  /** Whether there are rows above the headings. */
  readonly hasTitle: boolean;

  private constructor(heading: string[], rows: TableRow[], hasTitle: boolean) {
    this.heading = heading;
    this.rows = rows;
    this.hasTitle = hasTitle;
  }

  /**
   * The row of headings is the first row that contains one of `knownHeadings`. If there is none, it is the
   * first row that has about as many filled cells as the fullest row.
   */
  static from(rows: readonly string[][], knownHeadings: readonly string[]): Table {
    const filled = rows.map((cells) => cells.filter(Boolean).length);
    const enough = filled.reduce((most, count) => Math.max(most, count - 1), 2);
    const headingRow = [
      rows.findIndex((cells) =>
        cells.some((cell) => knownHeadings.some((title) => isSameHeading(cell, title))),
      ),
      filled.findIndex((count) => count >= enough),
      0,
    ].find((index) => index >= 0)!;
    const below = rows.map((cells, index) => ({ index, cells })).slice(headingRow + 1);
    return new Table(rows[headingRow] ?? [], below, headingRow > 0);
  }

  filter(keeps: (cells: string[]) => boolean): Table {
    return new Table(
      this.heading,
      this.rows.filter(({ cells }) => keeps(cells)),
      this.hasTitle,
    );
  }

  /** The cells of a column. They are all empty if `index` is undefined. */
  column(index: number | undefined): string[] {
    return this.rows.map(({ cells }) => cells[index ?? -1] ?? "");
  }

  find(title: string): number | undefined {
    const index = this.heading.findIndex((cell) => isSameHeading(cell, title));
    return index < 0 ? undefined : index;
  }

  /** The first column for which `count` is highest. Undefined if every count is 0. */
  columnWithMost(count: (cells: string[], column: number) => number): number | undefined {
    const counts = this.heading.map((_, index) => count(this.column(index), index));
    const most = Math.max(0, ...counts);
    return most > 0 ? counts.indexOf(most) : undefined;
  }

  /**
   * Finds the column with this heading. Canvas adds the assignment's id, as in "Tote (8)", which `name` may
   * leave out.
   */
  gradeColumn(name: string): number {
    const [column, another] = this.heading.flatMap((title, index) =>
      isSameHeading(title, name) || isSameHeading(title.replace(/\s*\(\d+\)$/, ""), name) ? index : [],
    );
    if (column !== undefined && another === undefined) return column;
    throw new Failure(
      `${column === undefined ? "no" : "more than one"} column is called "${name}"; name the grades' column with --column: ${this.heading.join(", ")}`,
    );
  }
}

function isSameHeading(heading: string, title: string): boolean {
  return heading.toLowerCase() === title.toLowerCase();
}

/** Reads a number such as "1.234,5" or "1,234.5". The last comma or full stop is the decimal separator. */
export function parseNumber(text: string): number {
  return text === "" ? Number.NaN : Number(text.replace(/[\s.,](?=.*[.,])|\s/g, "").replace(",", "."));
}
