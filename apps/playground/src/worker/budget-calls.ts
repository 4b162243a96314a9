/*
 * The worker's calls for the budget table. The table can have a million columns, so it is never stored whole.
 * A "sweep" is a generator that computes the table in small steps, and keeps only the requested columns.
 */
import type { BudgetColumns, BudgetRun, Sweep } from "@tote-solver/core/tables";
import { roundForCsv } from "./marking-calls.ts";
import { type TableCache, tablesFor } from "./table-cache.ts";

export type BudgetCursor = [types: number, coins: number];

export interface BudgetCell {
  types: number;
  coins: number;
  cost: number;
  chance: number;
  value: number;
  /** The value without this ticket type, which is the cell above. */
  skip: number;
  /**
   * The option of buying one more ticket. `source` is the value `cost` columns to the left, and `value` is
   * source + chance. Absent if the ticket costs more than `coins`.
   */
  buy?: { source: number; value: number };
  isBought: boolean;
}

/** Everything that one picture of the budget table needs: a cell and the columns around it. */
export interface BudgetFrame {
  budget: number;
  items: readonly { cost: number; value: number }[];
  cell: BudgetCell;
  /** `values[types][i]` is the table's value for `first + i` coins. */
  first: number;
  values: Float64Array[];
}

/** A BudgetFrame has this many columns on each side of its cell. */
const FRAME_RADIUS = 32;
/**
 * The number of columns that are computed and cached on each side of the cursor. While the cursor stays in
 * that range, no new sweep is needed.
 */
const CACHED_RANGE_RADIUS = 1024;
const MAX_CACHED_RANGES = 3;
const OVERVIEW_COLUMNS = 257;

/**
 * Returns the whole numbers from `first` to `last`. If there are more than `maxCount`, it returns `maxCount`
 * evenly spaced numbers from that range.
 */
function spacedIntegers(first: number, last: number, maxCount = Infinity): number[] {
  const count = Math.min(last - first + 1, maxCount);
  return Array.from(
    { length: count },
    (_, index) => first + Math.round((index * (last - first)) / (count - 1 || 1)),
  );
}

function* columnsAround(cache: TableCache, coins: number): Sweep<TableCache["cachedRanges"][number]> {
  const rangeAround = (radius: number): [number, number] => [
    Math.max(0, coins - radius),
    Math.min(cache.problem.budget, coins + radius),
  ];
  const [low, high] = rangeAround(FRAME_RADIUS);
  const cachedRange = cache.cachedRanges.find(
    ({ first, values }) => first <= low && high < first + values[0]!.length,
  );
  const nearbyRange = cachedRange ?? {
    first: rangeAround(CACHED_RANGE_RADIUS)[0],
    ...(yield* sweepWithOverview(cache, spacedIntegers(...rangeAround(CACHED_RANGE_RADIUS)))),
  };
  cache.cachedRanges = [nearbyRange, ...cache.cachedRanges.filter((other) => other !== nearbyRange)].slice(
    0,
    MAX_CACHED_RANGES,
  );
  return nearbyRange;
}

/**
 * Computes the requested columns. If they include the last column, the whole table has to be computed. So the
 * same sweep also collects and caches the columns for the overview chart, unless they are already cached.
 */
function* sweepWithOverview(cache: TableCache, coins: number[]): Sweep<BudgetColumns> {
  const { budget } = cache.problem;
  if (cache.overview || coins.at(-1) !== budget) return yield* cache.budget.columns(coins);
  const allColumns = yield* cache.budget.columns([...coins, ...spacedIntegers(0, budget, OVERVIEW_COLUMNS)]);
  cache.overview = sliceColumns(allColumns, coins.length);
  return sliceColumns(allColumns, 0, coins.length);
}

function sliceColumns({ values, sources, buys }: BudgetColumns, start: number, end?: number): BudgetColumns {
  const sliceRows = <Row extends Float64Array | Uint8Array>(rows: Row[]): Row[] =>
    rows.map((row) => row.slice(start, end) as Row);
  return { values: sliceRows(values), sources: sliceRows(sources), buys: sliceRows(buys) };
}

export function* budgetFrame({
  input,
  cursor: [types, coins],
}: {
  input: string;
  cursor: BudgetCursor;
}): Sweep<BudgetFrame> {
  const cache = tablesFor(input);
  const nearbyRange = yield* columnsAround(cache, coins);
  const { items } = cache.budget;
  const { cost, value: chance } = items[types - 1]!;
  const columnIndex = coins - nearbyRange.first;
  const source = nearbyRange.sources[types]![columnIndex]!;
  const cell = {
    types,
    coins,
    cost,
    chance,
    value: nearbyRange.values[types]![columnIndex]!,
    skip: nearbyRange.values[types - 1]![columnIndex]!,
    buy: coins < cost ? undefined : { source, value: source + chance },
    isBought: nearbyRange.buys[types]![columnIndex] === 1,
  };
  const start = Math.max(0, columnIndex - FRAME_RADIUS);
  const values = nearbyRange.values.map((row) => row.slice(start, columnIndex + FRAME_RADIUS + 1));
  return { budget: cache.problem.budget, items, cell, first: nearbyRange.first + start, values };
}

/**
 * The data for the overview chart: evenly spaced columns from a range of the table. For each column, `greedy`
 * is the value of greedy buying, and `fractional` is the value if fractions of tickets could be bought.
 */
export interface BudgetOverview {
  coins: number[];
  values: Float64Array[];
  buys: Uint8Array[];
  greedy: number[];
  fractional: number[];
}

interface ColumnRange {
  input: string;
  first: number;
  last: number;
}

const MAX_CSV_COLUMNS = 2001;

export function* budgetOverview({ input, first, last }: ColumnRange): Sweep<BudgetOverview> {
  const cache = tablesFor(input);
  const { budget, problem, overview } = cache;
  const coins = spacedIntegers(first, last, OVERVIEW_COLUMNS);
  const isWholeTable = first === 0 && last === problem.budget;
  const { values, buys } = (isWholeTable && overview) || (yield* budget.columns(coins));
  const lowerAndUpperBounds = coins.map((column) => budget.bounds(column));
  return {
    coins,
    values,
    buys,
    greedy: lowerAndUpperBounds.map(({ greedy }) => greedy),
    fractional: lowerAndUpperBounds.map(({ fractional }) => fractional),
  };
}

export function budgetTrace({ input, cursor }: { input: string; cursor: BudgetCursor }): Sweep<BudgetRun[]> {
  return tablesFor(input).budget.trace(...cursor);
}

export function* budgetCsv({ input, first, last }: ColumnRange): Sweep<string> {
  const coins = spacedIntegers(first, last, MAX_CSV_COLUMNS);
  const { values } = yield* tablesFor(input).budget.columns(coins);
  const rows = [["types / coins", ...coins], ...values.map((row, types) => [types, ...row.map(roundForCsv)])];
  return rows.map((row) => `${row.join()}\r\n`).join("");
}

/** The values of a few cells anywhere in the table. */
export function* budgetCells({ input, cells }: { input: string; cells: BudgetCursor[] }): Sweep<number[]> {
  const { values } = yield* tablesFor(input).budget.columns(cells.map(([, coins]) => coins));
  return cells.map(([types], index) => values[types]![index]!);
}
