import { nearlyBestCounts, totalValue } from "../../knapsack/counts.ts";
import type { Item } from "../../knapsack/losses.ts";
import { type Cover, marksOf, rank, type Width } from "../../marking/ranking.ts";
import { SplitTable } from "../../marking/split-table.ts";
import type { Match, Outcome, Problem, Solution, TicketType } from "../../problem/model.ts";
import { WorkMeter } from "../../work-meter.ts";

/** Stands in for a chance of 0, which the ranking cannot divide by. */
const NEARLY_NEVER = 1e-100;

/** A solver with some of its stages done wrongly. A stage that is left out is done right. */
export interface Slip {
  /** The problem as the solver understands it. */
  read?(problem: Problem): Problem;
  /** Which outcomes a single or a double takes. */
  choose?(match: Match, width: Width): Outcome[];
  mark?(covers: readonly Cover<number>[]): (type: TicketType) => Width[];
  /** The chance that the solver believes a ticket has. */
  chance?(covers: readonly Cover<number>[], widths: readonly Width[]): number;
  /** Whether the solver has this ticket type in mind when it buys. */
  sees?(index: number, count: number): boolean;
  buy?(items: readonly Item<number>[], problem: Problem): number[];
  /** The number that it prints. */
  report?(wins: number, spent: number, problem: Problem): number;
}

export function chanceOf(
  covers: readonly Cover<number>[],
  widths: readonly Width[],
  round = (value: number): number => value,
): number {
  return covers.reduce((chance, cover, index) => {
    if (widths[index] === 3) return chance;
    return round(chance * round(cover[widths[index] === 1 ? "single" : "double"]));
  }, 1);
}

export function buyBest(items: readonly Item<number>[], { budget }: Problem): number[] {
  return nearlyBestCounts(items, budget, new WorkMeter(items.length, budget));
}

function countsFor(
  { sees, buy = buyBest }: Slip,
  items: readonly Item<number>[],
  problem: Problem,
): number[] {
  const seen = items.map((item, index) =>
    sees?.(index, items.length) === false ? { cost: problem.budget + 1, value: 0 } : item,
  );
  return buy(seen, problem);
}

/** What a solver with these chances prints, with or without a slip in buying. */
export function payout(slip: Slip, items: readonly Item<number>[], given: Problem): number {
  const problem = slip.read?.(given) ?? given;
  const counts = countsFor(slip, items, problem);
  const wins = totalValue(items, counts);
  const spent = counts.reduce((sum, count, index) => sum + count * items[index]!.cost, 0);
  return slip.report?.(wins, spent, problem) ?? wins * Number(problem.prize);
}

function markBest(covers: readonly Cover<number>[]): (type: TicketType) => Width[] {
  const table = new SplitTable(covers, rank(covers));
  return (type) => table.widths(type, table.bestSplit(type));
}

/** The plan that a slipping solver arrives at, with the figures that it believes. */
export function attempt(slip: Slip, given: Problem): Solution {
  const problem = slip.read?.(given) ?? given;
  const { matches, ticketTypes, prize } = problem;
  const choose = slip.choose ?? marksOf;
  const covered = (match: Match, width: Width): number =>
    choose(match, width).reduce((sum, outcome) => sum + match[outcome], 0);
  const covers = matches.map((match) => ({
    single: covered(match, 1) || NEARLY_NEVER,
    double: covered(match, 2),
  }));
  const tickets = ticketTypes.map((slip.mark ?? markBest)(covers));
  const items = ticketTypes.map(({ cost }, index) => ({
    cost,
    value: (slip.chance ?? chanceOf)(covers, tickets[index]!),
  }));
  let wins = 0;
  let spent = 0;
  const purchases = countsFor(slip, items, problem).flatMap((count, ticketType) => {
    if (count === 0) return [];
    const { cost, value } = items[ticketType]!;
    wins += count * value;
    spent += count * cost;
    const marks = matches.map((match, index) => choose(match, tickets[ticketType]![index]!));
    return [{ ticketType, count, winProbability: value, marks }];
  });
  return { expectedPrize: slip.report?.(wins, spent, problem) ?? wins * Number(prize), spent, purchases };
}
