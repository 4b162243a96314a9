/* A CSV file that is written back as it was saved. Its text stays bytes, so any code page survives. */
import { isUtf8 } from "node:buffer";
import { parse } from "csv-parse/sync";
import { Failure, note } from "../failure.ts";
import { decoderFor } from "../io/code-pages.ts";
import { readInput } from "../io/input.ts";
import { Table } from "./table.ts";

const LINES_SAMPLED = 20;

interface Cell {
  value: string;
  isQuoted: boolean;
}

export class Sheet {
  readonly delimiter: string;
  private readonly encoding: "latin1" | "utf16le";
  private readonly isBigEndian: boolean;
  private readonly start: string;
  private readonly lineEnd: string;
  private readonly end: string;
  private readonly cells: Cell[][];
  private readonly decode: (bytes: Uint8Array) => string;

  /** `names` are likely to be in it, and help to tell its code page. */
  constructor(path: string, names: readonly string[] = []) {
    const bytes = Buffer.from(readInput(path));
    const signature = bytes.toString("hex", 0, 2);
    if (["504b", "d0cf"].includes(signature))
      throw new Failure(`${path} is a spreadsheet's own file; save it as CSV`);
    this.isBigEndian = signature === "feff" && bytes.length % 2 === 0;
    this.encoding = this.isBigEndian || signature === "fffe" ? "utf16le" : "latin1";
    if (this.encoding === "latin1" && !isUtf8(bytes))
      note(
        `${path} is not in UTF-8, so its accents are guessed; if they come out wrong, save it as "CSV UTF-8"`,
      );
    this.decode = decoderFor(bytes, names);
    const text = (this.isBigEndian ? bytes.swap16() : bytes).toString(this.encoding);
    this.start = /^(\ufeff|\xef\xbb\xbf)?(sep=.\r?\n)?/.exec(text)![0];
    const body = text.slice(this.start.length);
    this.delimiter = /sep=(.)/.exec(this.start)?.[1] ?? delimiterOf(body);
    this.lineEnd = /\r\n|\n|\r/.exec(body)?.[0] ?? "\r\n";
    this.end = /[\r\n]$/.test(body) ? this.lineEnd : "";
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

  /** The cells as a person reads them, trimmed. */
  rows(): string[][] {
    const readable = ({ value }: Cell): string =>
      (this.encoding === "latin1" ? this.decode(Buffer.from(value, "latin1")) : value).trim();
    return this.cells.map((row) => row.map(readable));
  }

  /** `known` are headings that show which row holds the headings. */
  table(known: readonly string[]): Table {
    return Table.from(this.rows(), known);
  }

  /** `value` must be ASCII, which every encoding here shares. */
  set(row: number, column: number, value: string): void {
    const cells = this.cells[row]!;
    while (cells.length <= column) cells.push({ value: "", isQuoted: false });
    cells[column] = { value, isQuoted: cells[column]!.isQuoted || value.includes(this.delimiter) };
  }

  bytes(): Uint8Array {
    const spelt = ({ value, isQuoted }: Cell): string =>
      isQuoted ? `"${value.replaceAll('"', '""')}"` : value;
    const lines = this.cells.map((row) => row.map(spelt).join(this.delimiter));
    const bytes = Buffer.from(this.start + lines.join(this.lineEnd) + this.end, this.encoding);
    return this.isBigEndian ? bytes.swap16() : bytes;
  }
}

/** The one that splits the most lines into the most cells alike, whatever a title above them holds. */
function delimiterOf(text: string): string {
  const lines = text.replace(/"[^"]*"/g, "").split(/[\r\n]+/, LINES_SAMPLED);
  const evenness = (delimiter: string): number => {
    const counts = lines.map((line) => line.split(delimiter).length - 1);
    return Math.max(...counts.map((count) => count * counts.filter((other) => other === count).length));
  };
  // Commas are common inside cells, so another delimiter wins a tie.
  return [";", "\t"].reduce(
    (best, other) => (evenness(other) >= Math.max(1, evenness(best)) ? other : best),
    ",",
  );
}
