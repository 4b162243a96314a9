import { MAX_MATCHES, MAX_TICKET_TYPES } from "../../limits.ts";

/** One field of a line, without its quotes and padding. */
export interface Cell {
  text: string;
  /** Counted from 1. */
  column: number;
}

/** A run of text between any two separators. A number such as "0,5" or "1 000" is two pieces. */
interface Piece extends Cell {
  /** The separators since the piece before; empty for the first. */
  gap: string;
  quoted: boolean;
}

/** More than the largest problem holds. Reading stops there, whatever the size of the input. */
export const TOO_MANY_CELLS = 5 + 3 * (MAX_MATCHES + MAX_TICKET_TYPES);

/** Zero-width and direction marks, and the Ctrl-Z that ends a DOS file. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: Ctrl-Z is meant
const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\x1a]/g;
/** A spreadsheet's #N/A or #DIV/0! is an error value, not a comment. */
const COMMENT = /(?:^\s?")?(?<![^\s;,|"\d])(?:#(?!N\/A|[A-Z/0]{3,5}[!?])|\/\/)/;
const PIECE = /=?(?:"([^"]{0,2000})"|['‘“„«]([^'’“”»]{0,2000})['’“”»])(?![^\s;,|，；])|[^\s;,|，；]+/g;

/** Splits a line into its non-empty cells. `width`, the expected number of cells, decides ambiguous cases. */
export function splitCells(line: string, width: number): Cell[] {
  // Nearly every line is plain, and the patterns below take milliseconds to compile.
  if (line.length < 200 && !/[^\d. ]/.test(line)) return splitAtSpaces(line);
  const visible = line.replace(INVISIBLE, " ");
  const commentAt = visible.search(COMMENT);
  let pieces = splitPieces(commentAt < 0 ? visible : visible.slice(0, commentAt), 0);
  // If a whole row is in one cell of a spreadsheet, it is saved as one quoted string.
  if (pieces.length === 1 && pieces[0]!.quoted) pieces = splitPieces(pieces[0]!.text, pieces[0]!.column);
  return joinNumbers(pieces, width);
}

function splitAtSpaces(line: string): Cell[] {
  const cells: Cell[] = [];
  let column = 1;
  for (const text of line.split(" ")) {
    if (text !== "") cells.push({ text, column });
    column += text.length + 1;
  }
  return cells;
}

function splitPieces(content: string, offset: number): Piece[] {
  const pieces: Piece[] = [];
  let end = -1;
  PIECE.lastIndex = 0;
  for (let found = PIECE.exec(content); found; found = PIECE.exec(content)) {
    const inQuotes = found[1] ?? found[2];
    const text = inQuotes?.trim() ?? found[0];
    if (text === "") continue;
    const gap = end < 0 ? "" : content.slice(end, found.index);
    pieces.push({ text, column: offset + found.index + 1, gap, quoted: inQuotes !== undefined });
    if (pieces.length === 3 * TOO_MANY_CELLS) break;
    end = PIECE.lastIndex;
  }
  return pieces;
}

/** A comma or a space can be part of a number only if the line uses another separator between its cells. */
function joinNumbers(pieces: Piece[], width: number): Cell[] {
  const gaps = [...new Set(pieces.slice(1).map(({ gap }) => gap))];
  const hasTooManyPieces = pieces.length > width;
  const commaJoins =
    gaps.some((gap) => !/[,，]/.test(gap) || (hasTooManyPieces && /,\s/.test(gap))) ||
    (width === 1 && pieces.length === 2);
  const isDelimited = gaps.some((gap) => /[;|]/.test(gap) || (hasTooManyPieces && gap.includes("\t")));
  const noBreakSpaceJoins = isDelimited || (hasTooManyPieces && gaps.includes(" "));

  const continues = (start: string, { gap, text }: Piece): boolean => {
    if (gap === ",") return commaJoins && /^[^,]*\d$|,\d{3}$/.test(start) && /^\d/.test(text);
    if (!/^[ \u00a0\u2009\u202f]$/.test(gap)) return false;
    if (text === "%") return true;
    const spaceJoins = gap === " " ? isDelimited : noBreakSpaceJoins;
    return spaceJoins && /^[1-9]\d{0,2}(\s\d{3})*$/.test(start) && /^\d{3}(\.0+)?$/.test(text);
  };

  const cells: Piece[] = [];
  for (const piece of pieces) {
    const last = cells.at(-1);
    if (last && !last.quoted && !piece.quoted && last.text.length < 40 && continues(last.text, piece)) {
      last.text += piece.gap + piece.text;
    } else cells.push(piece);
  }
  return cells;
}
