/*
 * Finds the best singles, doubles and triples for any ticket type. For n matches it uses O(n^2) cells,
 * instead of the textbook's O(n^3).
 *
 * Sort the matches by their gain, highest first: gain = chance with a double / chance with a single. If a
 * single came before a double, swapping the two would not lower the ticket's chance. So some best ticket has
 * a position, the "split", with only doubles and triples before it, and only singles and triples from it on.
 * Each side is then a two-dimensional DP, where f is the doubles' or the singles' chances:
 *
 *   best[length][count] = the largest product of `count` factors among the first `length`
 *                       = max(best[length - 1][count], best[length - 1][count - 1] * f[length])
 *
 * A type with t triples has t + 1 possible splits, and trying them all takes O(n).
 */
import type { Match, TicketType } from "../problem/model.ts";
import { type Cover, coverOf, type Ranking, rankingOf, type Width } from "./ranking.ts";

export function splitTableOf(matches: readonly Match[]): SplitTable {
  const covers = matches.map(coverOf);
  return new SplitTable(covers, rankingOf(covers));
}

export class SplitTable {
  readonly #ranking: Ranking;
  readonly #doublesBefore: Float64Array;
  readonly #singlesAfter: Float64Array;

  constructor(covers: readonly Cover<number>[], ranking: Ranking) {
    this.#ranking = ranking;
    this.#doublesBefore = bestProducts(ranking.byGain.map((match) => covers[match]!.double));
    this.#singlesAfter = bestProducts(ranking.byGain.map((match) => covers[match]!.single).reverse());
  }

  /** Returns the best chance of winning with this split. It must be from `doubles` to `doubles + triples`. */
  chance({ doubles, triples }: TicketType, split: number): number {
    const n = this.#ranking.byGain.length;
    const singles = n - doubles - triples;
    return (
      this.#doublesBefore[doubles * (n + 1) + split]! * this.#singlesAfter[singles * (n + 1) + n - split]!
    );
  }

  /** Each type as a knapsack item, whose value is its best chance of winning. */
  items(types: readonly TicketType[]): { cost: number; value: number }[] {
    return types.map((type) => ({ cost: type.cost, value: this.chance(type, this.bestSplit(type)) }));
  }

  bestSplit(type: TicketType): number {
    const { doubles, triples } = type;
    let winningSplit = doubles;
    let bestChance = 0;
    for (let split = doubles; split <= doubles + triples; split++) {
      const chance = this.chance(type, split);
      if (chance > bestChance) {
        winningSplit = split;
        bestChance = chance;
      }
    }
    return winningSplit;
  }

  /**
   * Returns how many outcomes to mark on each match to get `chance(type, split)`. On each side of the split,
   * the triples go to the least certain matches.
   */
  widths({ doubles, triples }: TicketType, split: number): Width[] {
    const { byGain, byDouble, bySingle } = this.#ranking;
    const singles = byGain.length - doubles - triples;
    const beforeSplit = new Set(byGain.slice(0, split));
    const widths = byGain.map((): Width => 3);
    for (const match of byDouble.filter((match) => beforeSplit.has(match)).slice(0, doubles))
      widths[match] = 2;
    for (const match of bySingle.filter((match) => !beforeSplit.has(match)).slice(0, singles))
      widths[match] = 1;
    return widths;
  }
}

/** Stores best[length][count] at count * (n + 1) + length, so a type's splits are adjacent in memory. */
function bestProducts(factors: readonly number[]): Float64Array {
  const stride = factors.length + 1;
  const best = new Float64Array(stride * stride).fill(1, 0, stride);
  for (let count = 1; count < stride; count++) {
    let largest = 0;
    for (let length = count, cell = count * stride + count; length < stride; length++, cell++) {
      largest = Math.max(largest, best[cell - stride - 1]! * factors[length - 1]!);
      best[cell] = largest;
    }
  }
  return best;
}
