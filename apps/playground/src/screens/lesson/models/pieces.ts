/** For each slot of a formula, the piece chosen for it. */
export type Pieces = Readonly<Record<string, string>>;

export const COMBINERS: Record<string, (offers: number[]) => number> = {
  sum: (offers) => offers.reduce((sum, offer) => sum + offer),
  largest: (offers) => Math.max(...offers),
  smallest: (offers) => Math.min(...offers),
};

/** One cell as a learner's version works it out. It has no value if no option applies. */
export interface Worked<Cursor> {
  value: number | undefined;
  options: { name: string; source: Cursor; value: number; working: string }[];
}

export function isSame(pieces: Pieces, solution: Pieces): boolean {
  return Object.keys(solution).every((slot) => pieces[slot] === solution[slot]);
}

export function hasNoGap(pieces: Pieces | undefined, solution: Pieces): boolean {
  return Object.keys(solution).every((slot) => pieces?.[slot]);
}
