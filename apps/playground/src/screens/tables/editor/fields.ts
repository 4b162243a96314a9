import type { Problem } from "@tote-solver/core";

/** The three text fields of one match or one ticket type. */
export type FieldRow = readonly string[];

/** The form's contents as typed, which need not be a valid problem. */
export interface FormFields {
  budget: string;
  prize: string;
  matches: readonly FieldRow[];
  types: readonly FieldRow[];
}

const MAX_DECIMAL_PLACES = 8;

function formatProbability(probability: number): string {
  const roundedText = probability.toFixed(MAX_DECIMAL_PLACES).replace(/\.?0+$/, "");
  return Number(roundedText) === probability ? roundedText : String(probability);
}

export function fieldsOf({ budget, prize, matches, ticketTypes }: Problem): FormFields {
  return {
    budget: String(budget),
    prize: String(prize),
    matches: matches.map(({ win, tie, loss }) => [
      formatProbability(win),
      formatProbability(tie),
      formatProbability(loss),
    ]),
    types: ticketTypes.map(({ doubles, triples, cost }) => [String(doubles), String(triples), String(cost)]),
  };
}

/**
 * Writes the fields as the text of an input file. A field that is not a plain number is put in quotes, so
 * that the parser reads it as one value and its error message names the right field.
 */
export function inputTextOf({ budget, prize, matches, types }: FormFields): string {
  const quoteIfNeeded = (text: string): string =>
    /^[\d.]+$/.test(text) ? text : `"${text.replace(/["#]|\/\//g, "?").trim() || "nothing"}"`;
  const rows = [[String(matches.length), String(types.length), budget, prize], ...matches, ...types];
  return rows.map((row) => `${row.map(quoteIfNeeded).join(" ")}\n`).join("");
}

/** Returns NaN if the text is not a number from 0 to 1. */
function parseProbability(text: string): number {
  const value = /\d/.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
  return value >= 0 && value <= 1 ? value : Number.NaN;
}

/**
 * A match's slider has two thumbs (handles): one between win and tie, and one between tie and loss. Returns
 * their positions in percent.
 */
export function thumbPositionsOf([win = "", , loss = ""]: FieldRow): [number, number] {
  const winEnd = Math.round(100 * (parseProbability(win) || 0));
  return [winEnd, Math.max(winEnd, Math.round(100 * (1 - (parseProbability(loss) || 0))))];
}

export function rowFromThumbPositions([winEnd = 0, tieEnd = 0]: readonly number[]): FieldRow {
  return [
    formatProbability(winEnd / 100),
    formatProbability((tieEnd - winEnd) / 100),
    formatProbability((100 - tieEnd) / 100),
  ];
}
