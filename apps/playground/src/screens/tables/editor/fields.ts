import type { Problem } from "@tote-solver/core";

/** A match or a ticket type: three cells. */
export type Row = readonly string[];

/** The form's contents as typed, which need not be a valid problem. */
export interface Fields {
  budget: string;
  prize: string;
  matches: readonly Row[];
  types: readonly Row[];
}

const MOST_PLACES = 8;

function plain(probability: number): string {
  const fixed = probability.toFixed(MOST_PLACES).replace(/\.?0+$/, "");
  return Number(fixed) === probability ? fixed : String(probability);
}

export function fieldsOf({ budget, prize, matches, ticketTypes }: Problem): Fields {
  return {
    budget: String(budget),
    prize: String(prize),
    matches: matches.map(({ win, tie, loss }) => [plain(win), plain(tie), plain(loss)]),
    types: ticketTypes.map(({ doubles, triples, cost }) => [String(doubles), String(triples), String(cost)]),
  };
}

/** Anything odd is quoted, so that core sees one cell and names the right field when it refuses it. */
export function textOf({ budget, prize, matches, types }: Fields): string {
  const cell = (text: string): string =>
    /^[\d.]+$/.test(text) ? text : `"${text.replace(/["#]|\/\//g, "?").trim() || "nothing"}"`;
  const rows = [[String(matches.length), String(types.length), budget, prize], ...matches, ...types];
  return rows.map((row) => `${row.map(cell).join(" ")}\n`).join("");
}

function probabilityIn(text: string): number {
  const value = /\d/.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
  return value >= 0 && value <= 1 ? value : Number.NaN;
}

/** The two points, in percent, at which a win gives way to a tie and a tie to a loss. */
export function cutsOf([win = "", , loss = ""]: Row): [number, number] {
  const first = Math.round(100 * (probabilityIn(win) || 0));
  return [first, Math.max(first, Math.round(100 * (1 - (probabilityIn(loss) || 0))))];
}

export function rowOfCuts([first = 0, second = 0]: readonly number[]): Row {
  return [plain(first / 100), plain((second - first) / 100), plain((100 - second) / 100)];
}
