import { Failure } from "../failure.ts";

export interface TableRow {
  /** The row's position in the whole file, counted from 0. */
  index: number;
  cells: string[];
}

/** The headings of a CSV file, and the rows below them. Columns are found by heading or by content. */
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
   * Makes a table from a file's rows. The headings are the first row that contains one of `knownHeadings`. If
   * no row does, they are the first row with about as many non-empty cells as the fullest row.
   */
  static from(rows: readonly string[][], knownHeadings: readonly string[]): Table {
    const filledCellCounts = rows.map((cells) => cells.filter(Boolean).length);
    const minHeadingCells = filledCellCounts.reduce((maxCount, count) => Math.max(maxCount, count - 1), 2);
    const headingRow = [
      rows.findIndex((cells) =>
        cells.some((cell) => knownHeadings.some((title) => isSameHeading(cell, title))),
      ),
      filledCellCounts.findIndex((count) => count >= minHeadingCells),
      0,
    ].find((index) => index >= 0)!;
    const dataRows = rows.map((cells, index) => ({ index, cells })).slice(headingRow + 1);
    return new Table(rows[headingRow] ?? [], dataRows, headingRow > 0);
  }

  filter(shouldKeep: (cells: string[]) => boolean): Table {
    return new Table(
      this.heading,
      this.rows.filter(({ cells }) => shouldKeep(cells)),
      this.hasTitle,
    );
  }

  /** Returns the cells of a column. They are all empty if `index` is undefined. */
  column(index: number | undefined): string[] {
    return this.rows.map(({ cells }) => cells[index ?? -1] ?? "");
  }

  find(title: string): number | undefined {
    const index = this.heading.findIndex((cell) => isSameHeading(cell, title));
    return index < 0 ? undefined : index;
  }

  /** Returns the index of the first column with the highest `count`. Undefined if every count is 0. */
  columnWithMost(count: (cells: string[], column: number) => number): number | undefined {
    const counts = this.heading.map((_, index) => count(this.column(index), index));
    const maxCount = Math.max(0, ...counts);
    return maxCount > 0 ? counts.indexOf(maxCount) : undefined;
  }

  /** Finds the column with this heading. Canvas adds an id to headings, so "Tote" matches "Tote (8)". */
  gradeColumn(name: string): number {
    const [column, secondColumn] = this.heading.flatMap((title, index) =>
      isSameHeading(title, name) || isSameHeading(title.replace(/\s*\(\d+\)$/, ""), name) ? index : [],
    );
    if (column !== undefined && secondColumn === undefined) return column;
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
