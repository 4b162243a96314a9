import type { TicketType } from "../problem/model.ts";
import type { WorkMeter } from "../work-meter.ts";
import { type ExactCover, factorOf } from "./exact-covers.ts";
import { orderBy, type Ranking, type Width } from "./ranking.ts";
import type { SplitTable } from "./split-table.ts";

/**
 * How far a chance from the split table can be from the truth, relatively. Each of up to 500 factors is
 * rounded when read, added and multiplied, by 2^-53 each time: 1.7e-13 in all.
 */
export const CHANCE_ERROR = 2e-13;

export function exactRank(covers: readonly ExactCover[]): Ranking {
  const by = (above: keyof ExactCover, below: keyof ExactCover): number[] =>
    orderBy(covers.length, (a, b) =>
      Number(covers[b]![above] * covers[a]![below] - covers[a]![above] * covers[b]![below]),
    );
  return {
    byGain: by("double", "single"),
    bySingle: by("single", "triple"),
    byDouble: by("double", "triple"),
  };
}

/** The best marks in exact arithmetic. The table must have been built on `exactRank`. */
export function exactWidths(
  table: SplitTable,
  covers: readonly ExactCover[],
  type: TicketType,
  meter: WorkMeter,
): Width[] {
  // Safe: a split that is lower by twice the error is also lower in exact arithmetic.
  const lowestPossibleBest = table.chance(type, table.bestSplit(type)) * (1 - 2 * CHANCE_ERROR);
  let best: Width[] | undefined;
  for (let split = type.doubles; split <= type.doubles + type.triples; split++) {
    if (table.chance(type, split) < lowestPossibleBest) continue;
    const widths = table.widths(type, split);
    // On a tie the later split is kept, because it differs less from the next split, which makes that comparison quicker.
    if (!best || isAtLeast(covers, widths, best)) best = widths;
    meter.spend(covers.length);
  }
  return best!;
}

/** Whether `ticket` is at least as likely to win as `other`. Matches that they mark alike are skipped. */
function isAtLeast(
  covers: readonly ExactCover[],
  ticket: readonly Width[],
  other: readonly Width[],
): boolean {
  let chance = 1n;
  let otherChance = 1n;
  for (let match = 0; match < covers.length; match++) {
    if (ticket[match] === other[match]) continue;
    chance *= factorOf(covers[match]!, ticket[match]!);
    otherChance *= factorOf(covers[match]!, other[match]!);
  }
  return chance >= otherChance;
}
