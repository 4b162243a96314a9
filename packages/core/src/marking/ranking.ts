import { type Match, OUTCOMES, type Outcome } from "../problem/model.ts";

/** How many outcomes are marked on a match: a single, a double or a triple. */
export type Width = 1 | 2 | 3;

/** The chance that the best single, and the best double, is right on one match. A triple is always right. */
export interface Cover<T extends number | bigint> {
  single: T;
  double: T;
}

/** Match indices in three orders, best first. Ties keep the order of the input. */
export interface Ranking {
  /** Sorted by the ratio double / single. */
  byGain: number[];
  bySingle: number[];
  byDouble: number[];
}

export function topTwoChances({ win, tie, loss }: Match): [number, number] {
  return [Math.max(win, tie, loss), Math.max(Math.min(win, tie), Math.min(win, loss), Math.min(tie, loss))];
}

export function coverOf(match: Match): Cover<number> {
  const [first, second] = topTwoChances(match);
  return { single: first, double: Math.min(first + second, 1) };
}

/** Returns the `width` likeliest outcomes. On a tie, the order of preference is win, tie, loss. */
export function marksOf({ win, tie, loss }: Match, width: Width): Outcome[] {
  const ranks = [
    +(tie > win) + +(loss > win),
    +(win >= tie) + +(loss > tie),
    +(win >= loss) + +(tie >= loss),
  ];
  return OUTCOMES.filter((_, index) => ranks[index]! < width);
}

/** Returns the indices 0 to `count` − 1, sorted by `compare`. */
export function sortedIndices(count: number, compare: (a: number, b: number) => number): number[] {
  return [...Array(count).keys()].sort(compare);
}

export function rankingOf(covers: readonly Cover<number>[]): Ranking {
  const sortByScore = (scores: number[]): number[] =>
    sortedIndices(covers.length, (a, b) => scores[b]! - scores[a]!);
  return {
    byGain: sortByScore(covers.map(({ single, double }) => double / single)),
    bySingle: sortByScore(covers.map(({ single }) => single)),
    byDouble: sortByScore(covers.map(({ double }) => double)),
  };
}
