/* A solver whose steps can be replaced by wrong ones, to predict the output of a known mistake. */
import { nearlyBestCounts, totalValue } from "../../knapsack/counts.ts";
import type { Item } from "../../knapsack/losses.ts";
import { type Cover, marksOf, rankingOf, type Width } from "../../marking/ranking.ts";
import { SplitTable } from "../../marking/split-table.ts";
import type { Match, Outcome, Problem, Solution, TicketType } from "../../problem/model.ts";
import { WorkMeter } from "../../work-meter.ts";

/** Replaces a chance of 0, because `rankingOf` divides by the chance. */
const ALMOST_ZERO = 1e-100;

/** The ticket types as knapsack items. An item's value is the type's chance of winning. */
export type Items = readonly Item<number>[];

/** Wrong versions of some of the solver's steps. A step that is absent is done correctly. */
export interface Bug {
  misread?(problem: Problem): Problem;
  /** Chooses which outcomes to mark on a match. `width` is 1 for a single, 2 for a double, 3 for a triple. */
  chooseOutcomes?(match: Match, width: Width): Outcome[];
  /** Chooses which matches get the doubles and the triples. */
  chooseWidths?(covers: readonly Cover<number>[]): (type: TicketType) => Width[];
  /** The chance that the solver computes for a marked ticket. */
  chance?(covers: readonly Cover<number>[], widths: readonly Width[]): number;
  skipsType?(index: number, typeCount: number): boolean;
  /** How many tickets of each type it buys. */
  buy?(items: Items, problem: Problem): number[];
  /** The number that it prints. `wins` is the expected number of winning tickets. */
  printedAnswer?(wins: number, spent: number, problem: Problem): number;
}

export function ticketChance(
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

function chooseBestWidths(covers: readonly Cover<number>[]): (type: TicketType) => Width[] {
  const table = new SplitTable(covers, rankingOf(covers));
  return (type) => table.widths(type, table.bestSplit(type));
}

function simulateBuying({ skipsType, buy = buyBest, printedAnswer }: Bug, items: Items, problem: Problem) {
  const unaffordable = { cost: problem.budget + 1, value: 0 };
  const visibleItems = items.map((item, index) => (skipsType?.(index, items.length) ? unaffordable : item));
  const counts = buy(visibleItems, problem);
  const wins = totalValue(items, counts);
  const spent = counts.reduce((sum, count, index) => sum + count * items[index]!.cost, 0);
  const expectedPrize = printedAnswer?.(wins, spent, problem) ?? wins * Number(problem.prize);
  return { counts, spent, expectedPrize };
}

/** Whether the knapsack can use this chance. A wrong one may be above 1. The limit prevents overflow. */
export function isUsableChance(chance: number): boolean {
  return chance >= 0 && chance < 1e9;
}

export function itemsOf({ ticketTypes }: Problem, chances: readonly number[]): Items {
  return ticketTypes.map(({ cost }, index) => ({ cost, value: chances[index]! }));
}

/** Returns what a solver prints if it has computed these chances. With no bug, that is the best answer. */
export function answerForChances(problem: Problem, chances: readonly number[], bug: Bug = {}): number {
  return simulateBuying(bug, itemsOf(problem, chances), bug.misread?.(problem) ?? problem).expectedPrize;
}

/** Returns the plan that a solver with this bug finds, with the numbers that it computes. */
export function simulate(bug: Bug, realProblem: Problem): Solution {
  const { chooseOutcomes = marksOf, chooseWidths = chooseBestWidths, chance = ticketChance } = bug;
  const problem = bug.misread?.(realProblem) ?? realProblem;
  const { matches, ticketTypes } = problem;
  const chanceOfMarks = (match: Match, width: Width): number =>
    chooseOutcomes(match, width).reduce((sum, outcome) => sum + match[outcome], 0);
  const covers = matches.map((match) => ({
    single: chanceOfMarks(match, 1) || ALMOST_ZERO,
    double: chanceOfMarks(match, 2),
  }));
  const widths = ticketTypes.map(chooseWidths(covers));
  const chances = widths.map((ticket) => chance(covers, ticket));
  const { counts, spent, expectedPrize } = simulateBuying(bug, itemsOf(problem, chances), problem);
  const purchases = counts.flatMap((count, ticketType) => {
    if (count === 0) return [];
    const marks = matches.map((match, index) => chooseOutcomes(match, widths[ticketType]![index]!));
    return [{ ticketType, count, winProbability: chances[ticketType]!, marks }];
  });
  return { expectedPrize, spent, purchases };
}
