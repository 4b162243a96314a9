import { splitTableOf } from "../../marking/split-table.ts";
import type { Random } from "../../numbers/random.ts";
import type { Match, Problem, TicketType } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";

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
  return text === "" ? [] : text.split(";").map((row) => row.trim().split(" ").map(Number) as Row);
}

export function matchesOf(text: string): Match[] {
  return rowsOf(text).map(([win, tie, loss]) => ({ win, tie, loss }));
}

export function problemOf(budget: number, prize: number | bigint, matches: string, types: string): Problem {
  const ticketTypes = rowsOf(types).map(([doubles, triples, cost]) => ({ doubles, triples, cost }));
  return { matches: matchesOf(matches), ticketTypes, budget, prize: BigInt(prize) };
}

export function repeat<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** A match whose probabilities are multiples of 1 / grid. */
export function anyMatch(random: Random, grid: number = CONTEST.grid): Match {
  const cuts = [random.integer(0, grid), random.integer(0, grid)];
  return inAnyOrder(random, Math.min(...cuts), Math.abs(cuts[0]! - cuts[1]!), grid);
}

/** A match whose favourite fails with a chance of at most `upset`. */
export function lopsidedMatch(random: Random, upset: number): Match {
  const others = random.integer(0, Math.round(upset * CONTEST.grid));
  return inAnyOrder(random, CONTEST.grid - others, random.integer(0, others), CONTEST.grid);
}

/** The chances of a win and of a tie are rounded to the contest's decimals, and a loss has the rest. */
export function matchOf(win: number, tie: number): Match {
  const { grid } = CONTEST;
  const [wins, ties] = [Math.round(win * grid), Math.round(tie * grid)];
  return { win: wins / grid, tie: ties / grid, loss: (grid - wins - ties) / grid };
}

export function shuffledMatch(random: Random, first: number, second: number): Match {
  const { grid } = CONTEST;
  return inAnyOrder(random, Math.round(first * grid), Math.round(second * grid), grid);
}

function inAnyOrder(random: Random, first: number, second: number, grid: number): Match {
  const [win, tie, loss] = random.shuffled([first, second, grid - first - second]) as [
    number,
    number,
    number,
  ];
  return { win: win / grid, tie: tie / grid, loss: loss / grid };
}

export function anyType(random: Random, matchCount: number, cost: number): TicketType {
  const cuts = [random.integer(0, matchCount), random.integer(0, matchCount)];
  return { doubles: Math.min(...cuts), triples: Math.abs(cuts[0]! - cuts[1]!), cost };
}

/** Every pair of doubles and triples that these matches allow. */
export function offersOn(matches: readonly Match[]): Offer[] {
  const types = repeat(matches.length + 1, (doubles) =>
    repeat(matches.length + 1 - doubles, (triples) => ({ doubles, triples, cost: 1 })),
  ).flat();
  const items = splitTableOf(matches).items(types);
  return types.map(({ doubles, triples }, index) => ({ doubles, triples, chance: items[index]!.value }));
}

export function ticketAt({ doubles, triples }: Offer, cost: number): TicketType {
  return { doubles, triples, cost };
}

/** The same types, each at the cost that `priceOf` asks for its chance of winning. */
export function priced(
  matches: readonly Match[],
  types: readonly TicketType[],
  priceOf: (chance: number) => number,
): TicketType[] {
  const items = splitTableOf(matches).items(types);
  return types.map((type, index) => ({ ...type, cost: Math.max(1, priceOf(items[index]!.value)) }));
}

/** Below 2^31 even when it is won twice, and large enough that whole coins show an answer's first digits. */
export function modestPrize(random: Random): bigint {
  return BigInt(random.integer(500_000_000, 999_999_999));
}

/** Above 2^53, with no round digits. */
export function largePrize(random: Random): bigint {
  return (
    BigInt(random.integer(100_000_000, 999_999_999)) * 1_000_000_000n + BigInt(random.integer(0, 999_999_999))
  );
}
