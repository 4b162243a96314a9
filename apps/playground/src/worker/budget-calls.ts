import type { BudgetColumns, BudgetRun, Sweep } from "@tote-solver/core/tables";
import { csvNumber } from "./marking-calls.ts";
import { type Workbench, workbenchFor } from "./workbench.ts";

export type BudgetCursor = [types: number, coins: number];

export interface BudgetCell {
  types: number;
  coins: number;
  cost: number;
  chance: number;
  value: number;
  /** The cell above. */
  skip: number;
  /** The cell `cost` to the left, and what buying on top of it gives; absent if the type is too dear. */
  buy?: { source: number; value: number };
  isBought: boolean;
}

/** A cell and its surroundings. */
export interface BudgetFrame {
  budget: number;
  items: readonly { cost: number; value: number }[];
  cell: BudgetCell;
  /** Every row, for some columns from `first` on. */
  first: number;
  values: Float64Array[];
}

/** A frame reaches this far to either side of its cell. */
const REACH = 32;
/** A sweep keeps this many columns to either side, so that nearly every step finds its cell ready. */
const TILE_REACH = 1024;
const TILES_KEPT = 3;
const OVERVIEW_COLUMNS = 257;

function range(first: number, last: number, most = Infinity): number[] {
  const count = Math.min(last - first + 1, most);
  return Array.from(
    { length: count },
    (_, index) => first + Math.round((index * (last - first)) / (count - 1 || 1)),
  );
}

function* tileAround(bench: Workbench, coins: number): Sweep<Workbench["tiles"][number]> {
  const around = (reach: number): [number, number] => [
    Math.max(0, coins - reach),
    Math.min(bench.problem.budget, coins + reach),
  ];
  const [low, high] = around(REACH);
  const kept = bench.tiles.find(({ first, values }) => first <= low && high < first + values[0]!.length);
  const tile = kept ?? {
    first: around(TILE_REACH)[0],
    ...(yield* sweepWithOverview(bench, range(...around(TILE_REACH)))),
  };
  bench.tiles = [tile, ...bench.tiles.filter((other) => other !== tile)].slice(0, TILES_KEPT);
  return tile;
}

/** A sweep to the last column passes the overview's too, so the first one keeps those as well. */
function* sweepWithOverview(bench: Workbench, coins: number[]): Sweep<BudgetColumns> {
  const { budget } = bench.problem;
  if (bench.overview || coins.at(-1) !== budget) return yield* bench.budget.columns(coins);
  const both = yield* bench.budget.columns([...coins, ...range(0, budget, OVERVIEW_COLUMNS)]);
  bench.overview = someOf(both, coins.length);
  return someOf(both, 0, coins.length);
}

function someOf({ values, sources, buys }: BudgetColumns, start: number, end?: number): BudgetColumns {
  const cut = <Row extends Float64Array | Uint8Array>(rows: Row[]): Row[] =>
    rows.map((row) => row.slice(start, end) as Row);
  return { values: cut(values), sources: cut(sources), buys: cut(buys) };
}

export function* budgetFrame({
  input,
  cursor: [types, coins],
}: {
  input: string;
  cursor: BudgetCursor;
}): Sweep<BudgetFrame> {
  const bench = workbenchFor(input);
  const tile = yield* tileAround(bench, coins);
  const { items } = bench.budget;
  const { cost, value: chance } = items[types - 1]!;
  const at = coins - tile.first;
  const source = tile.sources[types]![at]!;
  const cell = {
    types,
    coins,
    cost,
    chance,
    value: tile.values[types]![at]!,
    skip: tile.values[types - 1]![at]!,
    buy: coins < cost ? undefined : { source, value: source + chance },
    isBought: tile.buys[types]![at] === 1,
  };
  const start = Math.max(0, at - REACH);
  const values = tile.values.map((row) => row.slice(start, at + REACH + 1));
  return { budget: bench.problem.budget, items, cell, first: tile.first + start, values };
}

/** Evenly spaced columns of a stretch of the table, with the curves that go above it. */
export interface BudgetOverview {
  coins: number[];
  values: Float64Array[];
  buys: Uint8Array[];
  greedy: number[];
  fractional: number[];
}

interface Stretch {
  input: string;
  first: number;
  last: number;
}

const CSV_COLUMNS = 2001;

export function* budgetOverview({ input, first, last }: Stretch): Sweep<BudgetOverview> {
  const bench = workbenchFor(input);
  const { budget, problem, overview } = bench;
  const coins = range(first, last, OVERVIEW_COLUMNS);
  const isWhole = first === 0 && last === problem.budget;
  const { values, buys } = (isWhole && overview) || (yield* budget.columns(coins));
  const bounds = coins.map((column) => budget.bounds(column));
  return {
    coins,
    values,
    buys,
    greedy: bounds.map(({ greedy }) => greedy),
    fractional: bounds.map(({ fractional }) => fractional),
  };
}

export function budgetTrace({ input, cursor }: { input: string; cursor: BudgetCursor }): Sweep<BudgetRun[]> {
  return workbenchFor(input).budget.trace(...cursor);
}

export function* budgetCsv({ input, first, last }: Stretch): Sweep<string> {
  const coins = range(first, last, CSV_COLUMNS);
  const { values } = yield* workbenchFor(input).budget.columns(coins);
  const rows = [["types / coins", ...coins], ...values.map((row, types) => [types, ...row.map(csvNumber)])];
  return rows.map((row) => `${row.join()}\r\n`).join("");
}

/** Any few cells, for a question about them. */
export function* budgetCells({ input, cells }: { input: string; cells: BudgetCursor[] }): Sweep<number[]> {
  const { values } = yield* workbenchFor(input).budget.columns(cells.map(([, coins]) => coins));
  return cells.map(([types], index) => values[types]![index]!);
}
