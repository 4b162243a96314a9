/* A "basket" is the tickets bought: a count for each ticket type. */
import type { Offer } from "../../../figures/budget/coin-bar.tsx";
import { formatList, formatNumber } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";

export function offersOf({ items }: WholeTables): Offer[] {
  return items.map(({ cost, value }) => ({ cost, chance: Number(formatNumber(value, 9)) }));
}

/** Follows the best choices back through the budget table, and returns the cells from this one to row 0. */
export function tracebackFrom(
  tables: WholeTables,
  types: number,
  coins: number,
): [types: number, coins: number][] {
  if (types === 0) return [[types, coins]];
  const restOfPath = tables.buys[types]![coins]
    ? tracebackFrom(tables, types, coins - tables.items[types - 1]!.cost)
    : tracebackFrom(tables, types - 1, coins);
  return [[types, coins], ...restOfPath];
}

export function bestBasket(tables: WholeTables, types: number, coins: number): number[] {
  const path = tracebackFrom(tables, types, coins);
  return tables.items.map(
    (_, type) => path.filter(([row, column]) => row === type + 1 && tables.buys[row]![column]).length,
  );
}

/** Buys as many as possible of the type with the best chance per coin, then of the next best type, and so on. */
export function greedyBasket(offers: readonly Offer[], budget: number): number[] {
  const counts = offers.map(() => 0);
  let coinsLeft = budget;
  for (const [type, { cost }] of [...offers.entries()].sort(
    ([, a], [, b]) => b.chance / b.cost - a.chance / a.cost,
  )) {
    counts[type] = Math.floor(coinsLeft / cost);
    coinsLeft %= cost;
  }
  return counts;
}

export function describeBasket(counts: readonly number[]): string {
  return formatList(
    counts.flatMap((count, type) => (count > 0 ? `${count}\u00a0×\u00a0${typeName(type)}` : [])),
  );
}

/** Names the first `types` ticket types: "none", "T1" or "T1–T3". */
export function typeRangeName(types: number): string {
  return ["none", typeName(0)][types] ?? `${typeName(0)}–${typeName(types - 1)}`;
}
