import type { TicketType } from "../problem/model.ts";
import type { WorkMeter } from "../work-meter.ts";
import { type ExactCover, factorOf } from "./exact-covers.ts";
import { type Ranking, sortedIndices, type Width } from "./ranking.ts";
import type { SplitTable } from "./split-table.ts";

/**
 * The largest relative error of a chance from `SplitTable`. Each of up to 500 factors is rounded three times
 * (when it is parsed, added and multiplied) by at most 2^-53, which gives 1.7e-13 in all.
 */
export const CHANCE_ERROR = 2e-13;

export function exactRankingOf(covers: readonly ExactCover[]): Ranking {
  const sortByRatio = (numerator: keyof ExactCover, denominator: keyof ExactCover): number[] =>
    sortedIndices(covers.length, (a, b) =>
      Number(
        covers[b]![numerator] * covers[a]![denominator] - covers[a]![numerator] * covers[b]![denominator],
      ),
    );
  return {
    byGain: sortByRatio("double", "single"),
    bySingle: sortByRatio("single", "triple"),
    byDouble: sortByRatio("double", "triple"),
  };
}

/**
 * Returns how many outcomes to mark on each match for the best ticket, using exact arithmetic. `table` must
 * have been built with the result of `exactRankingOf`.
 */
export function exactWidths(
  table: SplitTable,
  covers: readonly ExactCover[],
  type: TicketType,
  meter: WorkMeter,
): Width[] {
  // The table gives one candidate ticket for each `split`. A candidate that is below the best by more than
  // twice the error is also worse in exact arithmetic, so it is skipped.
  const lowestPossibleBest = table.chance(type, table.bestSplit(type)) * (1 - 2 * CHANCE_ERROR);
  let bestWidths: Width[] | undefined;
  for (let split = type.doubles; split <= type.doubles + type.triples; split++) {
    if (table.chance(type, split) < lowestPossibleBest) continue;
    const widths = table.widths(type, split);
    // On a tie the later candidate is kept. It is more similar to the next one, so they compare faster.
    if (!bestWidths || isAtLeastAsLikely(covers, widths, bestWidths)) bestWidths = widths;
    meter.spend(covers.length);
  }
  return bestWidths!;
}

/** Whether `widths` is at least as likely to win as `otherWidths`. Matches with equal marks are skipped. */
function isAtLeastAsLikely(
  covers: readonly ExactCover[],
  widths: readonly Width[],
  otherWidths: readonly Width[],
): boolean {
  let chance = 1n;
  let otherChance = 1n;
  for (let match = 0; match < covers.length; match++) {
    if (widths[match] === otherWidths[match]) continue;
    chance *= factorOf(covers[match]!, widths[match]!);
    otherChance *= factorOf(covers[match]!, otherWidths[match]!);
  }
  return chance >= otherChance;
}
