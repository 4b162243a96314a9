import type { TableCell } from "../../../figures/cell-table.tsx";
import { isSameCell } from "../../../figures/same-cell.ts";
import { formatList, formatNumber } from "../../../words/numbers.ts";
import type { CellCalculation, Pieces } from "../models/pieces.ts";

/**
 * Describes a cell's value and how it is computed. The text follows the cell's name in a sentence, as in
 * "best[0][0][0] is 1, a base case".
 */
export function describeCalculation(
  { value, options }: CellCalculation<unknown>,
  combinerName = "largest",
): string {
  if (value === undefined) return "is empty, because all of its sources are empty or do not exist";
  const optionTexts = options.map(({ name, arithmetic }) => `${arithmetic} (${name})`);
  if (optionTexts.length === 0) return `is ${formatNumber(value)}, a base case`;
  return `comes to ${formatNumber(value)}, ${optionTexts.length > 1 ? `the ${combinerName} of ${formatList(optionTexts)}` : `from ${optionTexts[0]}`}`;
}

/**
 * Returns the text and style for a cell of the learner's table. Until the learner submits a formula,
 * `wrongCells` is undefined and every cell is grey. After that, the first wrong cell and the cells that it
 * reads get an outline.
 */
export function learnerTableCell<Cursor>(
  cell: Cursor,
  calculationOf: (cell: Cursor) => CellCalculation<Cursor>,
  wrongCells?: readonly Cursor[],
): TableCell {
  const { value } = calculationOf(cell);
  const text = value === undefined ? "" : formatNumber(value, 3);
  if (!wrongCells) return { text, className: "blank" };
  const isThisCell = (other: Cursor): boolean => isSameCell(other, cell);
  const [firstWrongCell] = wrongCells;
  if (firstWrongCell && isThisCell(firstWrongCell)) return { text: text || "?", className: "wrong current" };
  const source =
    firstWrongCell && calculationOf(firstWrongCell).options.find((option) => isThisCell(option.source));
  return {
    text,
    className: `${wrongCells.some(isThisCell) ? "wrong" : ""} ${source ? `source ${source.name}` : ""}`,
  };
}

/** The feedback for a formula whose options are correct but swapped, such as "insert" for "delete". */
export const SWAPPED_OPTIONS_MESSAGE = "Every number is right, but an option does not do what its name says.";

/**
 * Returns a hint about the first wrong part of the learner's formula. If that part is a source cell, such as
 * "best[m-1][d][t]", the hint is the question for its first wrong index.
 */
export function hintForMistake(
  submitted: Pieces,
  solution: Pieces,
  slotHints: Pieces,
  indexQuestions: readonly ((option: string) => string)[],
): string {
  const slot = Object.keys(solution).find((other) => submitted[other] !== solution[other]) ?? "";
  if (!slot.endsWith(" source")) return slotHints[slot] ?? "";
  const [submittedIndices = [], correctIndices = []] = [submitted, solution].map((pieces) =>
    pieces[slot]!.split("[").slice(1),
  );
  return indexQuestions[correctIndices.findIndex((index, position) => index !== submittedIndices[position])]!(
    slot.replace(" source", ""),
  );
}
