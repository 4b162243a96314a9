import { marksOf } from "../marking/ranking.ts";
import { formatProblem } from "../problem/format.ts";
import { type Match, OUTCOMES, type Problem, type TicketType } from "../problem/model.ts";
import { CONTEST } from "./contest.ts";
import { validateInput } from "./validate.ts";

type Simplify = (problem: Problem) => Iterable<Problem>;

/**
 * Makes a failing contest problem as small as it can: fewer types and matches, a smaller budget, costs and
 * prize, and fewer digits. Every problem that it tries is a valid contest input, and none is tried twice.
 * A full-size problem usually takes a few hundred tries.
 *
 * @param stillFails Says whether a simpler problem shows the same fault.
 * @param signal Stops the search early; the simplest failing problem so far is returned.
 * @throws {InputError} if the problem is not a valid contest input.
 */
export async function shrinkProblem(
  problem: Problem,
  stillFails: (candidate: Problem) => boolean | Promise<boolean>,
  signal?: { readonly aborted: boolean },
): Promise<Problem> {
  const originalInput = formatProblem(problem);
  validateInput(originalInput);
  const triedInputs = new Set([originalInput]);
  let simplest = problem;
  const trySimplifying = async (simplify: Simplify): Promise<boolean> => {
    for (const candidate of simplify(simplest)) {
      if (signal?.aborted) break;
      const text = formatProblem(candidate);
      if (triedInputs.has(text)) continue;
      triedInputs.add(text);
      if (await stillFails(candidate)) {
        simplest = candidate;
        return true;
      }
    }
    return false;
  };
  for (let previous: Problem | undefined; previous !== simplest; ) {
    previous = simplest;
    for (const simplify of [fewerTypes, fewerMatches, fewerCoins, fewerDigits, cheaperTypes, smallerPrize]) {
      while (await trySimplifying(simplify));
    }
  }
  return simplest;
}

/** Yields copies of the list with one block removed: each half, then each quarter, down to single items. */
function* shorterLists<T>(list: readonly T[]): Iterable<T[]> {
  for (let length = list.length >> 1; length > 0; length >>= 1) {
    for (let start = 0; start < list.length; start += length) {
      yield [...list.slice(0, start), ...list.slice(start + length)];
    }
  }
}

/** Yields values from `min` up to just below `value`, the smallest first. */
function* smallerValues(value: number, min: number): Iterable<number> {
  for (let step = value - min; step > 0; step >>= 1) yield value - step;
}

function* fewerTypes(problem: Problem): Iterable<Problem> {
  for (const ticketTypes of shorterLists(problem.ticketTypes)) yield { ...problem, ticketTypes };
}

/**
 * Removes some matches. They may have had singles, triples, doubles or a mix, so the types' counts are
 * reduced in each of these four ways.
 */
function* fewerMatches(problem: Problem): Iterable<Problem> {
  for (const matches of shorterLists(problem.matches)) {
    const removedCount = problem.matches.length - matches.length;
    const share = matches.length / problem.matches.length;
    const adjustments: ((type: TicketType) => [number, number])[] = [
      ({ doubles, triples }) => [doubles, triples],
      ({ doubles, triples }) => [doubles, triples - removedCount],
      ({ doubles, triples }) => [doubles - removedCount, triples],
      ({ doubles, triples }) => [Math.round(doubles * share), Math.round(triples * share)],
    ];
    for (const adjust of adjustments) {
      const ticketTypes = problem.ticketTypes.map((type) => {
        const [wantedDoubles, wantedTriples] = adjust(type);
        const doubles = Math.max(0, Math.min(wantedDoubles, matches.length));
        const triples = Math.max(0, Math.min(wantedTriples, matches.length - doubles));
        return { doubles, triples, cost: type.cost };
      });
      yield { ...problem, matches, ticketTypes };
    }
  }
}

/** Lowers the costs and the budget. It first scales them together, as a fault often depends on the ratio. */
function* fewerCoins(problem: Problem): Iterable<Problem> {
  const withCoins = (budget: number, costOf: (cost: number) => number): Problem => ({
    ...problem,
    budget: Math.max(1, budget),
    ticketTypes: problem.ticketTypes.map((type) => ({ ...type, cost: Math.max(1, costOf(type.cost)) })),
  });
  const lowestCost = Math.min(...problem.ticketTypes.map(({ cost }) => cost));
  for (let targetCost = 1; targetCost < lowestCost; targetCost = Math.ceil(targetCost * 1.3)) {
    const scale = (coins: number): number => Math.round((coins * targetCost) / lowestCost);
    yield withCoins(scale(problem.budget), scale);
  }
  for (const budget of smallerValues(problem.budget, 1)) yield { ...problem, budget };
  for (const { cost } of problem.ticketTypes) {
    for (const count of smallerValues(Math.floor(problem.budget / cost), 0)) {
      yield { ...problem, budget: Math.max(1, (problem.budget % cost) + count * cost) };
    }
  }
  const ticketCount = Math.floor(problem.budget / lowestCost);
  for (const targetCost of smallerValues(lowestCost, 1)) {
    const priceCut = lowestCost - targetCost;
    yield withCoins(problem.budget - priceCut * ticketCount, (cost) => cost - priceCut);
  }
}

function* cheaperTypes(problem: Problem): Iterable<Problem> {
  for (const [index, type] of problem.ticketTypes.entries()) {
    const withType = (change: Partial<TicketType>, budget = problem.budget): Problem => ({
      ...problem,
      budget: Math.max(1, budget),
      ticketTypes: problem.ticketTypes.with(index, { ...type, ...change }),
    });
    for (const cost of smallerValues(type.cost, 1)) {
      yield withType({ cost }, problem.budget - type.cost + cost);
      yield withType({ cost });
    }
    for (const doubles of smallerValues(type.doubles, 0)) yield withType({ doubles });
    for (const triples of smallerValues(type.triples, 0)) yield withType({ triples });
  }
}

function* fewerDigits(problem: Problem): Iterable<Problem> {
  for (let grid = 1; grid < CONTEST.grid; grid *= 10) {
    yield { ...problem, matches: problem.matches.map((match) => roundedMatch(match, grid)) };
  }
  for (const [index, match] of problem.matches.entries()) {
    for (let grid = 1; grid < CONTEST.grid; grid *= 10) {
      yield { ...problem, matches: problem.matches.with(index, roundedMatch(match, grid)) };
    }
  }
}

/** Rounds each chance to a multiple of 1 / grid, and adjusts the largest so that the sum is exactly 1. */
function roundedMatch(match: Match, grid: number): Match {
  const units = OUTCOMES.map((outcome) => Math.round(match[outcome] * grid));
  const likeliestIndex = OUTCOMES.indexOf(marksOf(match, 1)[0]!);
  units[likeliestIndex]! += grid - units[0]! - units[1]! - units[2]!;
  return { win: units[0]! / grid, tie: units[1]! / grid, loss: units[2]! / grid };
}

/** Tries powers of ten as the prize, and then the prize with its last digits replaced by zeros or removed. */
function* smallerPrize(problem: Problem): Iterable<Problem> {
  const prize = BigInt(problem.prize);
  for (let power = 1n; power < prize; power *= 10n) yield { ...problem, prize: power };
  for (let power = CONTEST.prize; power > 1n; power /= 10n) {
    if (power < prize) yield { ...problem, prize: prize - (prize % power) };
  }
  if (prize >= 10n) yield { ...problem, prize: prize / 10n };
}
