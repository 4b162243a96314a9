import { MAX_MATCHES, MAX_TICKET_TYPES } from "../../limits.ts";

/** One field of a line, without its quotes and padding. */
export interface Cell {
  text: string;
  /** Counted from 1. */
  column: number;
}

/** The text between two separators. A number such as "0,5" or "1 000" is two pieces at first. */
interface Piece extends Cell {
  /** The separators between the previous piece and this one. Empty for the first piece. */
  separator: string;
  isQuoted: boolean;
}

/** More cells than the largest problem has. The parser stops after this many, even if the input is longer. */
export const CELL_LIMIT = 5 + 3 * (MAX_MATCHES + MAX_TICKET_TYPES);

/** Zero-width characters, text-direction characters, and the Ctrl-Z that ends a DOS file. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the pattern must match Ctrl-Z
const INVISIBLE_CHARACTER = /[\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\x1a]/g;
/** Matches the start of a comment, # or //, but not a spreadsheet's errors such as #N/A or #DIV/0!. */
const COMMENT_START = /(?:^\s?")?(?<![^\s;,|"\d])(?:#(?!N\/A|[A-Z/0]{3,5}[!?])|\/\/)/;
const PIECE = /=?(?:"([^"]{0,2000})"|['‘“„«]([^'’“”»]{0,2000})['’“”»])(?![^\s;,|，；])|[^\s;,|，；]+/g;

/** Splits a line into its non-empty cells. The expected number of cells decides ambiguous cases. */
export function splitCells(line: string, expectedCount: number): Cell[] {
  // A fast path for a line of digits, points and spaces. The other patterns take milliseconds to compile.
  if (line.length < 200 && !/[^\d. ]/.test(line)) return splitAtSpaces(line);
  const visibleText = line.replace(INVISIBLE_CHARACTER, " ");
  const commentIndex = visibleText.search(COMMENT_START);
  let pieces = splitPieces(commentIndex < 0 ? visibleText : visibleText.slice(0, commentIndex), 0);
  // If a whole row is in one cell of a spreadsheet, it is saved as one quoted string.
  if (pieces.length === 1 && pieces[0]!.isQuoted) pieces = splitPieces(pieces[0]!.text, pieces[0]!.column);
  return joinNumbers(pieces, expectedCount);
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
  for (let regexMatch = PIECE.exec(content); regexMatch; regexMatch = PIECE.exec(content)) {
    const quotedText = regexMatch[1] ?? regexMatch[2];
    const text = quotedText?.trim() ?? regexMatch[0];
    if (text === "") continue;
    const separator = end < 0 ? "" : content.slice(end, regexMatch.index);
    const column = offset + regexMatch.index + 1;
    pieces.push({ text, column, separator, isQuoted: quotedText !== undefined });
    if (pieces.length === 3 * CELL_LIMIT) break;
    end = PIECE.lastIndex;
  }
  return pieces;
}

/**
 * Joins pieces that form one number, such as "0,5" or "1 000". A comma or a space can be part of a number
 * only if the line has another separator between its cells.
 */
function joinNumbers(pieces: Piece[], expectedCount: number): Cell[] {
  const separators = [...new Set(pieces.slice(1).map(({ separator }) => separator))];
  const hasTooManyPieces = pieces.length > expectedCount;
  const mayJoinAtComma =
    separators.some((separator) => !/[,，]/.test(separator) || (hasTooManyPieces && /,\s/.test(separator))) ||
    (expectedCount === 1 && pieces.length === 2);
  const isDelimited = separators.some(
    (separator) => /[;|]/.test(separator) || (hasTooManyPieces && separator.includes("\t")),
  );
  const mayJoinAtNoBreakSpace = isDelimited || (hasTooManyPieces && separators.includes(" "));

  const continuesNumber = (numberSoFar: string, { separator, text }: Piece): boolean => {
    if (separator === ",") return mayJoinAtComma && /^[^,]*\d$|,\d{3}$/.test(numberSoFar) && /^\d/.test(text);
    if (!/^[ \u00a0\u2009\u202f]$/.test(separator)) return false;
    if (text === "%") return true;
    const mayJoin = separator === " " ? isDelimited : mayJoinAtNoBreakSpace;
    return mayJoin && /^[1-9]\d{0,2}(\s\d{3})*$/.test(numberSoFar) && /^\d{3}(\.0+)?$/.test(text);
  };

  const cells: Piece[] = [];
  for (const piece of pieces) {
    const last = cells.at(-1);
    if (
      last &&
      !last.isQuoted &&
      !piece.isQuoted &&
      last.text.length < 40 &&
      continuesNumber(last.text, piece)
    ) {
      last.text += piece.separator + piece.text;
    } else cells.push(piece);
  }
  return cells;
}
