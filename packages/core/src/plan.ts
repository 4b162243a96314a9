import { type ExactCovers, exactChance } from "./marking/exact-covers.ts";
import { marksOf, type Width } from "./marking/ranking.ts";
import { type Decimal, nearestDouble } from "./numbers/decimal.ts";
import type { Problem, Solution } from "./problem/model.ts";

/** A ticket type to buy, how many tickets of it, and how many outcomes to mark on each match. */
export interface Choice {
  ticketType: number;
  count: number;
  widths: Width[];
}

/** Computes a plan's prize in exact decimals and rounds it once, so that rounding errors cannot add up. */
export function valuePlan(
  problem: Problem,
  { covers, exponent }: ExactCovers,
  choices: readonly Choice[],
): { solution: Solution; prize: Decimal } {
  let wins = 0n;
  let spent = 0;
  const purchases = choices.map(({ ticketType, count, widths }) => {
    const chance = exactChance(covers, widths);
    wins += chance * BigInt(count);
    spent += count * problem.ticketTypes[ticketType]!.cost;
    const marks = problem.matches.map((match, index) => marksOf(match, widths[index]!));
    return { ticketType, count, winProbability: nearestDouble({ digits: chance, exponent }), marks };
  });
  const prize = { digits: wins * BigInt(problem.prize), exponent };
  return { solution: { expectedPrize: nearestDouble(prize), spent, purchases }, prize };
}
