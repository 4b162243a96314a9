import { type Fault, refusal } from "../faults.ts";
import type { InputError } from "../input-error.ts";
import { LIMITS } from "../limits.ts";
import type { Match, Problem, TicketType } from "./model.ts";
import { marksFault, probabilityFault, sumFault } from "./rules.ts";
import { decodeText } from "./text/decode.ts";
import { type Columns, type Field, RowReader, refuseField } from "./text/layout.ts";
import { classifyLines, placeOf } from "./text/lines.ts";
import { isNumber, readReal, readWhole } from "./text/numbers.ts";

const HEADER: Columns = {
  names: ["number of matches", "number of ticket types", "budget", "prize"],
  headings: [/^(n|matches)$/i, /^(k|types|tickets)$/i, /^(s|budget)$/i, /^(p|prize)$/i],
};
const MATCH: Columns = {
  names: ["win probability", "tie probability", "loss probability"],
  headings: [/^(wins?|home|1)$/i, /^(ties?|draws?|x)$/i, /^(loss|lose|away|2)$/i],
};
const TICKET_TYPE: Columns = {
  names: ["doubles", "triples", "cost"],
  headings: [/^doubles?$/i, /^triples?$/i, /^(cost|price)$/i],
};

type ReadWhole = (field: Field, least: number, most: number | bigint) => bigint;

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
  const rows = new RowReader(classifyLines(decodeText(source)));
  const [n, k, s, p] = rows.read("header", HEADER) as [Field, Field, Field, Field];
  // There are never thousands of matches. So if n is written as "2.000", this file writes whole numbers with
  // three decimals, and "." is its decimal mark.
  const readWholeField = wholeReader(/^\d+([.,])000$/.exec(n.cell.text)?.[1]);
  const matchCount = Number(readWholeField(n, 1, LIMITS.matches));
  const typeCount = Number(readWholeField(k, 0, LIMITS.ticketTypes));
  const budget = Number(readWholeField(s, 0, LIMITS.budget));
  const prize = readWholeField(p, 0, LIMITS.prize);

  rows.expectRows(matchCount + typeCount);
  rows.checkHeadings(matchCount + typeCount, isColumnName);
  const matches = Array.from({ length: matchCount }, (_, index) => readMatch(rows, `match ${index + 1}`));
  const ticketTypes = Array.from({ length: typeCount }, (_, index) =>
    readTicketType(rows, `ticket type ${index + 1}`, matchCount, readWholeField),
  );
  rows.finish(`the ${matchCount} matches and ${typeCount} ticket types that the header announces`);
  return { matches, ticketTypes, budget, prize };
}

function isColumnName(text: string): boolean {
  return [...MATCH.headings, ...TICKET_TYPE.headings].some(
    (pattern) => pattern.test(text) && text.length > 1,
  );
}

function readMatch(rows: RowReader, rowName: string): Match {
  const fields = rows.read(rowName, MATCH);
  const [win, tie, loss] = fields.map(readProbability) as [number, number, number];
  const match = { win, tie, loss };
  const fault = sumFault(match);
  if (fault) throw refusal(rowName, fault, match, placeOf(fields[0]!.line, fields[0]!.cell));
  return match;
}

function readProbability(field: Field): number {
  const value = readReal(field.cell.text);
  const fault = probabilityFault(value);
  if (fault) throw refuseNumber(field, fault);
  return value;
}

function readTicketType(
  rows: RowReader,
  rowName: string,
  matchCount: number,
  readWholeField: ReadWhole,
): TicketType {
  const [doubles, triples, cost] = rows.read(rowName, TICKET_TYPE) as [Field, Field, Field];
  const type = {
    doubles: Number(readWholeField(doubles, 0, matchCount)),
    triples: Number(readWholeField(triples, 0, matchCount)),
    cost: Number(readWholeField(cost, 1, LIMITS.cost)),
  };
  const fault = marksFault(type, matchCount);
  if (fault) throw refusal(rowName, fault, type, placeOf(doubles.line, doubles.cell));
  return type;
}

function wholeReader(knownDecimalMark: string | undefined): ReadWhole {
  return (field, least, most) => {
    const value = readWhole(field.cell.text, least, most, field.cell.text.at(-4) === knownDecimalMark);
    if (typeof value !== "bigint") throw refuseNumber(field, value);
    return value;
  };
}

function refuseNumber(field: Field, fault: Fault): InputError {
  return refuseField(field, isNumber(field.cell.text) ? fault : { ...fault, code: "not-a-number" });
}
