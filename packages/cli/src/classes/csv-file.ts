/*
 * A CSV file that can be edited and written back with its original encoding, delimiter, quotes and line ends.
 * Unless the file is UTF-16, it is held as Latin-1 (one character for each byte), which preserves any code
 * page.
 */
import { isUtf8 } from "node:buffer";
import { parse } from "csv-parse/sync";
import { Failure, printNote } from "../failure.ts";
import { decoderFor } from "../io/code-pages.ts";
import { readInput } from "../io/input.ts";
import { Table } from "./table.ts";

const MAX_LINES_SAMPLED = 20;

interface Cell {
  value: string;
  isQuoted: boolean;
}

/**
 * Removes the ' from the start of a name such as '=Ann. Tote adds that quote in grades.csv so that a
 * spreadsheet does not run the name as a formula, and the teacher may copy the name with the quote.
 */
export function withoutFormulaEscape(cell: string): string {
  return cell.replace(/^'(?=[=+@-])/, "");
}

export class CsvFile {
  readonly delimiter: string;
  private readonly encoding: "latin1" | "utf16le";
  private readonly isBigEndian: boolean;
  /** The byte-order mark and Excel's "sep=" line, if the file has them. */
  private readonly prefix: string;
  private readonly lineEnd: string;
  private readonly finalLineEnd: string;
  private readonly cells: Cell[][];
  private readonly decode: (bytes: Uint8Array) => string;

  /** `names` are students' names that the file probably contains. They help to guess its code page. */
  constructor(path: string, names: readonly string[] = []) {
    const bytes = Buffer.from(readInput(path));
    const signature = bytes.toString("hex", 0, 2);
    // The first bytes of .xlsx and .ods files (zips), and of .xls files.
    if (["504b", "d0cf"].includes(signature))
      throw new Failure(`${path} is a spreadsheet's own file; save it as CSV`);
    this.isBigEndian = signature === "feff" && bytes.length % 2 === 0;
    this.encoding = this.isBigEndian || signature === "fffe" ? "utf16le" : "latin1";
    if (this.encoding === "latin1" && !isUtf8(bytes))
      printNote(
        `${path} is not in UTF-8, so its accents are guessed; if they come out wrong, save it as "CSV UTF-8"`,
      );
    this.decode = decoderFor(bytes, names);
    const text = (this.isBigEndian ? bytes.swap16() : bytes).toString(this.encoding);
    this.prefix = /^(\ufeff|\xef\xbb\xbf)?(sep=.\r?\n)?/.exec(text)![0];
    const body = text.slice(this.prefix.length);
    this.delimiter = /sep=(.)/.exec(this.prefix)?.[1] ?? guessDelimiter(body);
    this.lineEnd = /\r\n|\n|\r/.exec(body)?.[0] ?? "\r\n";
    this.finalLineEnd = /[\r\n]$/.test(body) ? this.lineEnd : "";
    try {
      this.cells = parse(body, {
        delimiter: this.delimiter,
        record_delimiter: ["\r\n", "\n", "\r"],
        relax_column_count: true,
        relax_quotes: true,
        cast: (value, { quoting }): Cell => ({ value, isQuoted: quoting }),
      }) as unknown as Cell[][];
    } catch (error) {
      throw new Failure(`${path} is not CSV: ${(error as Error).message}`);
    }
  }

  /** Returns the rows of cells, decoded and trimmed. */
  rows(): string[][] {
    const textOfCell = ({ value }: Cell): string =>
      (this.encoding === "latin1" ? this.decode(Buffer.from(value, "latin1")) : value).trim();
    return this.cells.map((row) => row.map(textOfCell));
  }

  /** Returns the file as a table. Its headings are the first row that contains one of `knownHeadings`. */
  table(knownHeadings: readonly string[]): Table {
    return Table.from(this.rows(), knownHeadings);
  }

  /** Sets one cell. `value` must be ASCII, because only ASCII is the same in every supported code page. */
  set(row: number, column: number, value: string): void {
    const cells = this.cells[row]!;
    while (cells.length <= column) cells.push({ value: "", isQuoted: false });
    cells[column] = { value, isQuoted: cells[column]!.isQuoted || value.includes(this.delimiter) };
  }

  bytes(): Uint8Array {
    const formatCell = ({ value, isQuoted }: Cell): string =>
      isQuoted ? `"${value.replaceAll('"', '""')}"` : value;
    const lines = this.cells.map((row) => row.map(formatCell).join(this.delimiter));
    const bytes = Buffer.from(this.prefix + lines.join(this.lineEnd) + this.finalLineEnd, this.encoding);
    return this.isBigEndian ? bytes.swap16() : bytes;
  }
}

/**
 * Guesses the delimiter. A character's score is the largest value of n × (the number of lines that contain it
 * exactly n times). So a single title line above the table has little effect.
 */
function guessDelimiter(text: string): string {
  const lines = text.replace(/"[^"]*"/g, "").split(/[\r\n]+/, MAX_LINES_SAMPLED);
  const score = (delimiter: string): number => {
    const counts = lines.map((line) => line.split(delimiter).length - 1);
    return Math.max(...counts.map((count) => count * counts.filter((other) => other === count).length));
  };
  // Commas are common inside cells, so a semicolon or a tab is chosen if its score equals the comma's.
  return [";", "\t"].reduce((best, other) => (score(other) >= Math.max(1, score(best)) ? other : best), ",");
}
