import type { TableCell } from "../../../figures/cell-table.tsx";
import { listed, short } from "../../../words/numbers.ts";
import type { Pieces, Worked } from "../models/pieces.ts";

/** A learner's cell, with the arithmetic that their version does for it. */
export function workedOut({ value, options }: Worked<unknown>, combine = "largest"): string {
  if (value === undefined) return "has no value, as none of your options points at a cell that exists";
  const offers = options.map(({ name, working }) => `${working} (${name})`);
  return `comes to ${short(value)}, ${offers.length > 1 ? `the ${combine} of ${listed(offers)}` : `from ${offers[0] ?? "your first row"}`}`;
}

/** A learner's cell on screen. Once one is found wrong, it is ringed, with the cells that it was made from. */
export function ownCell<Cursor>(
  cell: Cursor,
  value: number | undefined,
  fault?: { cell: Cursor } & Worked<Cursor>,
): TableCell {
  const text = value === undefined ? "" : short(value);
  if (String(cell) === String(fault?.cell)) return { text: text || "?", look: "wrong current" };
  const source = fault?.options.find(({ source }) => String(source) === String(cell));
  return { text, look: source ? `source ${source.name}` : value === undefined ? "blank" : undefined };
}

/** What the first wrong piece overlooks. `ideas` are by slot, in the order in which they matter. */
export function ideaBehind(tried: Pieces, right: Pieces, ideas: Pieces): string {
  return Object.entries(ideas).find(([slot]) => tried[slot] !== right[slot])?.[1] ?? "";
}
