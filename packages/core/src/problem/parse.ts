import { type Fault, refusal } from "../faults.ts";
import type { InputError } from "../input-error.ts";
import { LIMITS } from "../limits.ts";
import type { Match, Problem, TicketType } from "./model.ts";
import { probabilityFault, probabilitySumFault, tooManyMarksFault } from "./rules.ts";
import { decodeText } from "./text/decode.ts";
import { type Columns, type Field, fieldRefusal, RowReader } from "./text/layout.ts";
import { classifyLines, placeOf } from "./text/lines.ts";
import { isNumber, readFloat, readWhole } from "./text/numbers.ts";

const HEADER_COLUMNS: Columns = {
  names: ["number of matches", "number of ticket types", "budget", "prize"],
  headings: [/^(n|matches)$/i, /^(k|types|tickets)$/i, /^(s|budget)$/i, /^(p|prize)$/i],
};
const MATCH_COLUMNS: Columns = {
  names: ["win probability", "tie probability", "loss probability"],
  headings: [/^(wins?|home|1)$/i, /^(ties?|draws?|x)$/i, /^(loss|lose|away|2)$/i],
};
const TYPE_COLUMNS: Columns = {
  names: ["doubles", "triples", "cost"],
  headings: [/^doubles?$/i, /^triples?$/i, /^(cost|price)$/i],
};

type WholeFieldReader = (field: Field, min: number, max: number | bigint) => bigint;

/**
 * Reads a problem from the contest's format, or from the same numbers as an editor or a spreadsheet saves
 * them. It accepts any common encoding, separator, quoting and decimal mark, and skips titles and comments.
 * The prize is returned as a bigint. The source may have up to 16 MiB, and the time is in proportion to its
 * length.
 *
 * @throws {InputError} with the line and column of the first fault. A form that could be read two ways,
 * such as `1,000`, is refused.
 */
export function parseProblem(source: string | Uint8Array): Problem {
  const reader = new RowReader(classifyLines(decodeText(source)));
  const [n, k, s, p] = reader.read("header", HEADER_COLUMNS) as [Field, Field, Field, Field];
  // There are never thousands of matches. So if n is written as "2.000", this file writes whole numbers with
  // three decimals, and "." is its decimal mark.
  const readWholeField = wholeFieldReader(/^\d+([.,])000$/.exec(n.cell.text)?.[1]);
  const matchCount = Number(readWholeField(n, 1, LIMITS.matches));
  const typeCount = Number(readWholeField(k, 0, LIMITS.ticketTypes));
  const budget = Number(readWholeField(s, 0, LIMITS.budget));
  const prize = readWholeField(p, 0, LIMITS.prize);

  reader.detectLayout(matchCount + typeCount);
  reader.checkForMistypedRow(matchCount + typeCount, isColumnName);
  const matches = Array.from({ length: matchCount }, (_, index) => readMatch(reader, `match ${index + 1}`));
  const ticketTypes = Array.from({ length: typeCount }, (_, index) =>
    readTicketType(reader, `ticket type ${index + 1}`, matchCount, readWholeField),
  );
  reader.expectEnd(`the ${matchCount} matches and ${typeCount} ticket types that the header announces`);
  return { matches, ticketTypes, budget, prize };
}

function isColumnName(text: string): boolean {
  return [...MATCH_COLUMNS.headings, ...TYPE_COLUMNS.headings].some(
    (pattern) => pattern.test(text) && text.length > 1,
  );
}

function readMatch(reader: RowReader, rowName: string): Match {
  const fields = reader.read(rowName, MATCH_COLUMNS);
  const [win, tie, loss] = fields.map(readProbability) as [number, number, number];
  const match = { win, tie, loss };
  const fault = probabilitySumFault(match);
  if (fault) throw refusal(rowName, fault, match, placeOf(fields[0]!.line, fields[0]!.cell));
  return match;
}

function readProbability(field: Field): number {
  const value = readFloat(field.cell.text);
  const fault = probabilityFault(value);
  if (fault) throw numberRefusal(field, fault);
  return value;
}

function readTicketType(
  reader: RowReader,
  rowName: string,
  matchCount: number,
  readWholeField: WholeFieldReader,
): TicketType {
  const [doubles, triples, cost] = reader.read(rowName, TYPE_COLUMNS) as [Field, Field, Field];
  const type = {
    doubles: Number(readWholeField(doubles, 0, matchCount)),
    triples: Number(readWholeField(triples, 0, matchCount)),
    cost: Number(readWholeField(cost, 1, LIMITS.cost)),
  };
  const fault = tooManyMarksFault(type, matchCount);
  if (fault) throw refusal(rowName, fault, type, placeOf(doubles.line, doubles.cell));
  return type;
}

function wholeFieldReader(knownDecimalMark: string | undefined): WholeFieldReader {
  return (field, min, max) => {
    const value = readWhole(field.cell.text, min, max, field.cell.text.at(-4) === knownDecimalMark);
    if (typeof value !== "bigint") throw numberRefusal(field, value);
    return value;
  };
}

function numberRefusal(field: Field, fault: Fault): InputError {
  return fieldRefusal(field, isNumber(field.cell.text) ? fault : { ...fault, code: "not-a-number" });
}
