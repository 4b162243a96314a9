import type { TableCell } from "../../../figures/cell-table.tsx";
import { listed, short } from "../../../words/numbers.ts";
import type { Pieces, Worked } from "../models/pieces.ts";

/** A cell's value, with the arithmetic that gives it. */
export function workedOut({ value, options }: Worked<unknown>, combine = "largest"): string {
  if (value === undefined) return "is empty, because all of its sources are empty or do not exist";
  const offers = options.map(({ name, working }) => `${working} (${name})`);
  if (offers.length === 0) return `is ${short(value)}, a base case`;
  return `comes to ${short(value)}, ${offers.length > 1 ? `the ${combine} of ${listed(offers)}` : `from ${offers[0]}`}`;
}

/**
 * A learner's cell on screen. `wrong` is absent until their version has been checked, and no cell looks right before
 * then. The first wrong cell is ringed, with the cells that it was made from.
 */
export function ownCell<Cursor>(
  cell: Cursor,
  workOf: (cell: Cursor) => Worked<Cursor>,
  wrong?: readonly Cursor[],
): TableCell {
  const { value } = workOf(cell);
  const text = value === undefined ? "" : short(value, 3);
  if (!wrong) return { text, className: "blank" };
  const isThis = (other: Cursor): boolean => String(other) === String(cell);
  const [first] = wrong;
  if (first && isThis(first)) return { text: text || "?", className: "wrong current" };
  const source = first && workOf(first).options.find((option) => isThis(option.source));
  return { text, className: `${wrong.some(isThis) ? "wrong" : ""} ${source ? `source ${source.name}` : ""}` };
}

/** For a version whose options are right but under one another's names. */
export const MIXED_NAMES = "Every number is right, but an option does not do what its name says.";

/** A hint about the first wrong piece. For a source, it is the question about its first wrong index. */
export function ideaBehind(
  tried: Pieces,
  right: Pieces,
  ideas: Pieces,
  indexQuestions: readonly ((line: string) => string)[],
): string {
  const slot = Object.keys(right).find((other) => tried[other] !== right[other]) ?? "";
  if (!slot.endsWith(" source")) return ideas[slot] ?? "";
  const [own = [], wanted = []] = [tried, right].map((pieces) => pieces[slot]!.split("[").slice(1));
  return indexQuestions[wanted.findIndex((index, place) => index !== own[place])]!(
    slot.replace(" source", ""),
  );
}
