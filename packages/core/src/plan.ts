import { type ExactCovers, exactChance } from "./marking/exact-covers.ts";
import { marksOf, type Width } from "./marking/ranking.ts";
import { type Decimal, nearestFloat } from "./numbers/decimal.ts";
import type { Problem, Solution } from "./problem/model.ts";

/** A ticket type to buy, how many tickets of it, and how many outcomes to mark on each match. */
export interface PlannedPurchase {
  ticketType: number;
  count: number;
  widths: Width[];
}

/** Computes a plan's prize in exact decimals and rounds it once, so that rounding errors cannot add up. */
export function evaluatePlan(
  problem: Problem,
  { covers, exponent }: ExactCovers,
  plan: readonly PlannedPurchase[],
): { solution: Solution; prize: Decimal } {
  let expectedWins = 0n;
  let spent = 0;
  const purchases = plan.map(({ ticketType, count, widths }) => {
    const chance = exactChance(covers, widths);
    expectedWins += chance * BigInt(count);
    spent += count * problem.ticketTypes[ticketType]!.cost;
    const marks = problem.matches.map((match, index) => marksOf(match, widths[index]!));
    return { ticketType, count, winProbability: nearestFloat({ digits: chance, exponent }), marks };
  });
  const prize = { digits: expectedWins * BigInt(problem.prize), exponent };
  return { solution: { expectedPrize: nearestFloat(prize), spent, purchases }, prize };
}
