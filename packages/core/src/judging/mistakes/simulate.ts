/* A solver whose steps can be replaced by wrong ones, to predict what a program with a known mistake prints. */
import { nearlyBestCounts, totalValue } from "../../knapsack/counts.ts";
import type { Item } from "../../knapsack/losses.ts";
import { type Cover, marksOf, rank, type Width } from "../../marking/ranking.ts";
import { SplitTable } from "../../marking/split-table.ts";
import type { Match, Outcome, Problem, Solution, TicketType } from "../../problem/model.ts";
import { WorkMeter } from "../../work-meter.ts";

/** Replaces a chance of 0, because the ranking divides by the chance. */
const ALMOST_ZERO = 1e-100;

/** The ticket types as knapsack items. An item's value is the type's chance of winning. */
export type Items = readonly Item<number>[];

/** Wrong versions of some of the solver's steps. A step that is absent is done correctly. */
export interface Bug {
  /** The problem as the solver understands it. */
  read?(problem: Problem): Problem;
  /** Which outcomes a single or a double takes. */
  choose?(match: Match, width: Width): Outcome[];
  /** Which matches get the doubles and the triples. */
  mark?(covers: readonly Cover<number>[]): (type: TicketType) => Width[];
  /** The chance that the solver computes for a marked ticket. */
  chance?(covers: readonly Cover<number>[], widths: readonly Width[]): number;
  /** Whether the solver ignores the ticket type at this index. */
  skipsType?(index: number, typeCount: number): boolean;
  /** How many tickets of each type it buys. */
  buy?(items: Items, problem: Problem): number[];
  /** The number that it prints. `wins` is the expected number of winning tickets. */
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

export function buyBest(items: Items, { budget }: Problem): number[] {
  return nearlyBestCounts(items, budget, new WorkMeter(items.length, budget));
}

function markBest(covers: readonly Cover<number>[]): (type: TicketType) => Width[] {
  const table = new SplitTable(covers, rank(covers));
  return (type) => table.widths(type, table.bestSplit(type));
}

function buyAndReport({ skipsType, buy = buyBest, report }: Bug, items: Items, problem: Problem) {
  const unaffordable = { cost: problem.budget + 1, value: 0 };
  const offered = items.map((item, index) => (skipsType?.(index, items.length) ? unaffordable : item));
  const counts = buy(offered, problem);
  const wins = totalValue(items, counts);
  const spent = counts.reduce((sum, count, index) => sum + count * items[index]!.cost, 0);
  return { counts, spent, expectedPrize: report?.(wins, spent, problem) ?? wins * Number(problem.prize) };
}

/** A wrong program's chance may be above 1. The upper bound only keeps the knapsack's sums finite. */
export function isUsableChance(chance: number): boolean {
  return chance >= 0 && chance < 1e9;
}

/** `chances` has one entry for each ticket type. */
export function itemsOf({ ticketTypes }: Problem, chances: readonly number[]): Items {
  return ticketTypes.map(({ cost }, index) => ({ cost, value: chances[index]! }));
}

/** What a solver prints if it has computed these chances. Without a bug, that is the best answer for them. */
export function answerForChances(problem: Problem, chances: readonly number[], bug: Bug = {}): number {
  return buyAndReport(bug, itemsOf(problem, chances), bug.read?.(problem) ?? problem).expectedPrize;
}

/** The plan that a solver with this bug finds, with the numbers that it computes. */
export function simulate(bug: Bug, given: Problem): Solution {
  const { choose = marksOf, mark = markBest, chance = chanceOf } = bug;
  const problem = bug.read?.(given) ?? given;
  const { matches, ticketTypes } = problem;
  const covered = (match: Match, width: Width): number =>
    choose(match, width).reduce((sum, outcome) => sum + match[outcome], 0);
  const covers = matches.map((match) => ({
    single: covered(match, 1) || ALMOST_ZERO,
    double: covered(match, 2),
  }));
  const widths = ticketTypes.map(mark(covers));
  const chances = widths.map((ticket) => chance(covers, ticket));
  const { counts, spent, expectedPrize } = buyAndReport(bug, itemsOf(problem, chances), problem);
  const purchases = counts.flatMap((count, ticketType) => {
    if (count === 0) return [];
    const marks = matches.map((match, index) => choose(match, widths[ticketType]![index]!));
    return [{ ticketType, count, winProbability: chances[ticketType]!, marks }];
  });
  return { expectedPrize, spent, purchases };
}
