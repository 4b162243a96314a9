/**
 * The learner builds a formula by filling its gaps from menus. A gap is a "slot", and a menu's entry is a
 * "piece". This maps each slot's name to the piece chosen for it.
 */
export type Pieces = Readonly<Record<string, string>>;

/** The ways to combine the values of a cell's options. The learner chooses one for the slot "combine". */
export const COMBINERS: Record<string, (values: number[]) => number> = {
  sum: (values) => values.reduce((sum, value) => sum + value),
  largest: (values) => Math.max(...values),
  smallest: (values) => Math.min(...values),
};

/** How a learner's formula computes one cell. `value` is undefined if no option applies. */
export interface CellCalculation<Cursor> {
  value: number | undefined;
  options: { name: string; source: Cursor; value: number; arithmetic: string }[];
}

export function equalsSolution(pieces: Pieces, solution: Pieces): boolean {
  return Object.keys(solution).every((slot) => pieces[slot] === solution[slot]);
}

export function isComplete(pieces: Pieces | undefined, solution: Pieces): boolean {
  return Object.keys(solution).every((slot) => pieces?.[slot]);
}
