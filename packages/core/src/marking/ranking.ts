import { type Match, OUTCOMES, type Outcome } from "../problem/model.ts";

/** How many outcomes are marked on a match: a single, a double or a triple. */
export type Width = 1 | 2 | 3;

/** The chance that a match is covered by its best single and by its best double. A triple always covers. */
export interface Cover<T extends number | bigint> {
  single: T;
  double: T;
}

/** Match indices in three orders, best first. Ties keep the order of the input. */
export interface Ranking {
  /** By how many times a double beats a single. */
  byGain: number[];
  bySingle: number[];
  byDouble: number[];
}

/** The two largest probabilities. */
export function topTwo({ win, tie, loss }: Match): [number, number] {
  return [Math.max(win, tie, loss), Math.max(Math.min(win, tie), Math.min(win, loss), Math.min(tie, loss))];
}

export function coverOf(match: Match): Cover<number> {
  const [first, second] = topTwo(match);
  return { single: first, double: Math.min(first + second, 1) };
}

/** The likeliest outcomes, of which the earlier wins a tie. */
export function marksOf({ win, tie, loss }: Match, width: Width): Outcome[] {
  const places = [
    +(tie > win) + +(loss > win),
    +(win >= tie) + +(loss > tie),
    +(win >= loss) + +(tie >= loss),
  ];
  return OUTCOMES.filter((_, index) => places[index]! < width);
}

/** The indices below `count`, sorted by a comparison that is negative when the first is better. */
export function orderBy(count: number, compare: (a: number, b: number) => number): number[] {
  return [...Array(count).keys()].sort(compare);
}

export function rank(covers: readonly Cover<number>[]): Ranking {
  const by = (scores: number[]): number[] => orderBy(covers.length, (a, b) => scores[b]! - scores[a]!);
  return {
    byGain: by(covers.map(({ single, double }) => double / single)),
    bySingle: by(covers.map(({ single }) => single)),
    byDouble: by(covers.map(({ double }) => double)),
  };
}
