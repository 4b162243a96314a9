import { splitTableOf } from "../../marking/split-table.ts";
import type { Random } from "../../numbers/random.ts";
import type { Match, Problem, TicketType } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";

/** Makes one test's problem. */
export type Recipe = (random: Random) => Problem;

/** A ticket type with no cost yet, and its chance of winning. */
export interface Offer {
  doubles: number;
  triples: number;
  chance: number;
}

type Row = [number, number, number];

/** Rows of numbers, with semicolons between the rows. */
function rowsOf(text: string): Row[] {
  return text.split(";").map((row) => row.trim().split(" ").map(Number) as Row);
}

export function matchesOf(text: string): Match[] {
  return rowsOf(text).map(([win, tie, loss]) => ({ win, tie, loss }));
}

/** `matches` may be rows of text like `types`, such as "0.5 0.3 0.2; 0.8 0.2 0". */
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
function twoParts(random: Random, total: number): [number, number] {
  const [a, b] = [random.integer(0, total), random.integer(0, total)];
  return [Math.min(a, b), Math.abs(a - b)];
}

/** A match whose probabilities are multiples of 1 / grid. */
export function anyMatch(random: Random, grid: number = CONTEST.grid): Match {
  return inAnyOrder(random, ...twoParts(random, grid), grid);
}

/** A match whose favourite fails with a chance of at most `risk`. */
export function matchWithFavourite(random: Random, risk: number): Match {
  const others = random.integer(0, Math.round(risk * CONTEST.grid));
  return inAnyOrder(random, CONTEST.grid - others, random.integer(0, others), CONTEST.grid);
}

/** The chances of a win and of a tie are rounded to the contest's decimals, and a loss has the rest. */
export function matchOf(win: number, tie: number): Match {
  const { grid } = CONTEST;
  const [wins, ties] = [Math.round(win * grid), Math.round(tie * grid)];
  return { win: wins / grid, tie: ties / grid, loss: (grid - wins - ties) / grid };
}

/** Like `matchOf`, but the three chances go to the outcomes in a random order. */
export function shuffledMatch(random: Random, first: number, second: number): Match {
  const { grid } = CONTEST;
  return inAnyOrder(random, Math.round(first * grid), Math.round(second * grid), grid);
}

function inAnyOrder(random: Random, first: number, second: number, grid: number): Match {
  const [win, tie, loss] = random.shuffled([first, second, grid - first - second]) as Row;
  return { win: win / grid, tie: tie / grid, loss: loss / grid };
}

export function anyType(random: Random, matchCount: number, cost: number): TicketType {
  const [doubles, triples] = twoParts(random, matchCount);
  return { doubles, triples, cost };
}

/** Every pair of doubles and triples that these matches allow. */
export function offersOn(matches: readonly Match[]): Offer[] {
  const types = repeat(matches.length + 1, (doubles) =>
    repeat(matches.length + 1 - doubles, (triples) => ({ doubles, triples, cost: 1 })),
  ).flat();
  const items = splitTableOf(matches).items(types);
  return types.map(({ doubles, triples }, index) => ({ doubles, triples, chance: items[index]!.value }));
}

export function typeAtCost({ doubles, triples }: Offer, cost: number): TicketType {
  return { doubles, triples, cost };
}

/** The same types, with costs that `priceOf` computes from their chances of winning. */
export function priced(
  matches: readonly Match[],
  types: readonly TicketType[],
  priceOf: (chance: number) => number,
): TicketType[] {
  const items = splitTableOf(matches).items(types);
  return types.map((type, index) => ({ ...type, cost: Math.max(1, priceOf(items[index]!.value)) }));
}

/** Twice this prize is still below 2^31. It is large enough that an answer rounded to whole coins keeps many digits. */
export function mediumPrize(random: Random): bigint {
  return BigInt(random.integer(500_000_000, 999_999_999));
}

/** Above 2^53, and random down to its last digit. */
export function largePrize(random: Random): bigint {
  return (
    BigInt(random.integer(100_000_000, 999_999_999)) * 1_000_000_000n + BigInt(random.integer(0, 999_999_999))
  );
}
