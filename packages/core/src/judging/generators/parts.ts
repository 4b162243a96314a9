import { splitTableOf } from "../../marking/split-table.ts";
import type { Random } from "../../numbers/random.ts";
import type { Match, Problem, TicketType } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";

/** Makes one test's problem. */
export type Recipe = (random: Random) => Problem;

/** A ticket type with no cost yet, and its chance of winning. */
export interface UnpricedType {
  doubles: number;
  triples: number;
  chance: number;
}

type Row = [number, number, number];

/** Parses rows of numbers that are separated by semicolons, such as "1 0 6; 0 0 4". */
function rowsOf(text: string): Row[] {
  return text.split(";").map((row) => row.trim().split(" ").map(Number) as Row);
}

export function matchesOf(text: string): Match[] {
  return rowsOf(text).map(([win, tie, loss]) => ({ win, tie, loss }));
}

/** Builds a problem from text. `types` is like "1 0 6; 0 0 4". `matches` may be like "0.5 0.3 0.2; 1 0 0". */
export function problemOf(
  budget: number,
  prize: number | bigint,
  matches: string | readonly Match[],
  types: string,
): Problem {
  return {
    matches: typeof matches === "string" ? matchesOf(matches) : matches,
    ticketTypes: rowsOf(types).map(([doubles, triples, cost]) => ({ doubles, triples, cost })),
    budget,
    prize: BigInt(prize),
  };
}

export function repeat<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Cuts `total` into three random parts, and returns the first two. */
function twoRandomParts(random: Random, total: number): [number, number] {
  const [a, b] = [random.integer(0, total), random.integer(0, total)];
  return [Math.min(a, b), Math.abs(a - b)];
}

/** A match whose probabilities are multiples of 1 / grid. */
export function randomMatch(random: Random, grid: number = CONTEST.grid): Match {
  return shuffleIntoMatch(random, ...twoRandomParts(random, grid), grid);
}

/** Makes a match whose likeliest outcome has a chance of at least 1 − `maxMissChance`. */
export function matchWithFavourite(random: Random, maxMissChance: number): Match {
  const missUnits = random.integer(0, Math.round(maxMissChance * CONTEST.grid));
  return shuffleIntoMatch(random, CONTEST.grid - missUnits, random.integer(0, missUnits), CONTEST.grid);
}

/** Rounds the chances of a win and a tie to 8 decimals. The chance of a loss is 1 − win − tie. */
export function matchOf(win: number, tie: number): Match {
  const { grid } = CONTEST;
  const [winUnits, tieUnits] = [Math.round(win * grid), Math.round(tie * grid)];
  return { win: winUnits / grid, tie: tieUnits / grid, loss: (grid - winUnits - tieUnits) / grid };
}

/** Like `matchOf`, but the three chances go to the outcomes in a random order. */
export function shuffledMatch(random: Random, first: number, second: number): Match {
  const { grid } = CONTEST;
  return shuffleIntoMatch(random, Math.round(first * grid), Math.round(second * grid), grid);
}

function shuffleIntoMatch(random: Random, first: number, second: number, grid: number): Match {
  const [win, tie, loss] = random.shuffled([first, second, grid - first - second]) as Row;
  return { win: win / grid, tie: tie / grid, loss: loss / grid };
}

export function anyType(random: Random, matchCount: number, cost: number): TicketType {
  const [doubles, triples] = twoRandomParts(random, matchCount);
  return { doubles, triples, cost };
}

/** Returns every possible (doubles, triples) pair for these matches, each with its best chance of winning. */
export function unpricedTypesOn(matches: readonly Match[]): UnpricedType[] {
  const types = repeat(matches.length + 1, (doubles) =>
    repeat(matches.length + 1 - doubles, (triples) => ({ doubles, triples, cost: 1 })),
  ).flat();
  const items = splitTableOf(matches).items(types);
  return types.map(({ doubles, triples }, index) => ({ doubles, triples, chance: items[index]!.value }));
}

export function typeAtCost({ doubles, triples }: UnpricedType, cost: number): TicketType {
  return { doubles, triples, cost };
}

/** The same types, with costs that `priceOf` computes from their chances of winning. */
export function withCostsByChance(
  matches: readonly Match[],
  types: readonly TicketType[],
  priceOf: (chance: number) => number,
): TicketType[] {
  const items = splitTableOf(matches).items(types);
  return types.map((type, index) => ({ ...type, cost: Math.max(1, priceOf(items[index]!.value)) }));
}

/** Returns a prize below 2^30, but so large that even an answer in whole coins has many digits. */
export function mediumPrize(random: Random): bigint {
  return BigInt(random.integer(500_000_000, 999_999_999));
}

/** Returns a random prize of 18 digits, which is more than a 64-bit float can hold exactly. */
export function largePrize(random: Random): bigint {
  return (
    BigInt(random.integer(100_000_000, 999_999_999)) * 1_000_000_000n + BigInt(random.integer(0, 999_999_999))
  );
}
