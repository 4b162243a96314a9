/* A basket is a count for each ticket type. */
import type { Offer } from "../../../figures/budget/coin-bar.tsx";
import { listed, short } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";

export function offersOf({ items }: WholeTables): Offer[] {
  return items.map(({ cost, value }) => ({ cost, chance: Number(short(value, 9)) }));
}

/** The cells from this one back to row 0. */
export function pathFrom(
  tables: WholeTables,
  types: number,
  coins: number,
): [types: number, coins: number][] {
  if (types === 0) return [[types, coins]];
  const rest = tables.buys[types]![coins]
    ? pathFrom(tables, types, coins - tables.items[types - 1]!.cost)
    : pathFrom(tables, types - 1, coins);
  return [[types, coins], ...rest];
}

export function bestBasket(tables: WholeTables, types: number, coins: number): number[] {
  const path = pathFrom(tables, types, coins);
  return tables.items.map((_, type) => path.filter(([t, s]) => t === type + 1 && tables.buys[t]![s]).length);
}

/** The best chance per coin for as long as it fits, then the next best. */
export function greedyBasket(offers: readonly Offer[], budget: number): number[] {
  const counts = offers.map(() => 0);
  let left = budget;
  for (const [type, { cost }] of [...offers.entries()].sort(
    ([, a], [, b]) => b.chance / b.cost - a.chance / a.cost,
  )) {
    counts[type] = Math.floor(left / cost);
    left %= cost;
  }
  return counts;
}

export function describe(counts: readonly number[]): string {
  return listed(counts.flatMap((count, type) => (count > 0 ? `${count}\u00a0×\u00a0${typeName(type)}` : [])));
}

export function typesName(types: number): string {
  return ["none", typeName(0)][types] ?? `${typeName(0)}–${typeName(types - 1)}`;
}
