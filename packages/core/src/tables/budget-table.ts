/*
 * The textbook budget table. value[k][c] is the largest expected number of winning tickets that c coins can
 * buy from the first k types:
 *
 *   value[k][c] = max(value[k-1][c], value[k][c - cost] + chance)
 *
 * The table is never stored. Each call computes the rows in turn in one array (a "sweep"), and keeps only the
 * cells that were asked for.
 */
import { checkList, checkWholeNumber } from "../faults.ts";
import { nearlyBestCounts, totalValue } from "../knapsack/counts.ts";
import { greedyCounts } from "../knapsack/greedy.ts";
import { splitTableOf } from "../marking/split-table.ts";
import type { Problem } from "../problem/model.ts";
import { checkProblem } from "../problem/rules.ts";
import { WorkMeter } from "../work-meter.ts";
import { TIE_FACTOR } from "./ties.ts";

/** Work that yields its progress, from 0 to 1, after each row. To cancel it, call `return`. */
export type Sweep<Result> = Generator<number, Result, void>;

/** Some columns of the budget table. Each list is indexed by row (0 to k), then by requested column. */
export interface BudgetColumns {
  values: Float64Array[];
  /** value[k][c - cost]: the value before one more ticket is bought. NaN if the cost is above c. */
  sources: Float64Array[];
  /** 1 where buying is better than skipping the type. It is 0 on a tie. */
  buys: Uint8Array[];
}

/** All the tickets of one type in the best plan for a cell. */
export interface BudgetRun {
  /** An index into `Problem.ticketTypes`. The type's row in the table is this index + 1. */
  ticketType: number;
  count: number;
  /** The coins that are left before these tickets are bought, which is also their column in the table. */
  coins: number;
}

/** One row is 80 MB at this many coins. */
const MAX_COINS = 10_000_000;
const MAX_RETURNED_CELLS = 10_000_000;

/**
 * The two-dimensional budget table, computed on demand. With k types and a budget of S, a sweep up to column
 * c takes O(kc) time and O(S) memory.
 */
export class BudgetTable {
  /** For each ticket type, its cost and its best chance of winning (`value`). */
  readonly items: readonly { readonly cost: number; readonly value: number }[];
  readonly #budget: number;
  /** The array of the last sweep. It is reused, so that repeated sweeps allocate no memory for rows. */
  #reusableRow: Float64Array | undefined;

  /** @throws {InputError} if the problem breaks a rule or a limit, or its budget is above 10^7. */
  constructor(problem: Problem) {
    checkProblem(problem);
    checkWholeNumber("budget of a table", problem.budget, 0, MAX_COINS);
    this.items = splitTableOf(problem.matches).items(problem.ticketTypes);
    this.#budget = problem.budget;
  }

  /**
   * Computes the columns for these numbers of coins, each from 0 to the budget.
   *
   * @throws {InputError} if a column is out of range, or the columns together have more than 10^7 cells.
   */
  *columns(coins: readonly number[]): Sweep<BudgetColumns> {
    checkList("coins", coins, 1, Math.floor(MAX_RETURNED_CELLS / (this.items.length + 1)));
    for (const column of coins) checkWholeNumber("coins", column, 0, this.#budget);
    const { length: columnCount } = coins;
    const result: BudgetColumns = {
      values: [new Float64Array(columnCount)],
      sources: [new Float64Array(columnCount).fill(Number.NaN)],
      buys: [new Uint8Array(columnCount)],
    };
    const lastColumn = coins.reduce((max, column) => Math.max(max, column));
    for (const row of this.#rows(this.items.length, lastColumn)) {
      const index = result.values.length - 1;
      const { cost } = this.items[index]!;
      const values = new Float64Array(columnCount);
      const sources = new Float64Array(columnCount);
      const buys = new Uint8Array(columnCount);
      const rowAbove = result.values[index]!;
      for (let position = 0; position < columnCount; position++) {
        const column = coins[position]!;
        values[position] = row[column]!;
        sources[position] = column < cost ? Number.NaN : row[column - cost]!;
        buys[position] = Number(row[column] !== rowAbove[position]);
      }
      result.values.push(values);
      result.sources.push(sources);
      result.buys.push(buys);
      yield (index + 1) / this.items.length;
    }
    return result;
  }

  /**
   * Finds the purchases that give the cell for the first `types` types and `coins` coins. The last type comes
   * first.
   *
   * @throws {InputError} if there is no such cell.
   */
  *trace(types: number, coins: number): Sweep<BudgetRun[]> {
    checkWholeNumber("types", types, 0, this.items.length);
    checkWholeNumber("coins", coins, 0, this.#budget);
    const lastBuyingRows = new Int32Array(coins + 1);
    let rowsDone = 0;
    for (const _ of this.#rows(types, coins, lastBuyingRows)) yield ++rowsDone / types;
    const counts = this.items.map(() => 0);
    for (let coinsLeft = coins; lastBuyingRows[coinsLeft] !== 0; ) {
      const ticketType = lastBuyingRows[coinsLeft]! - 1;
      counts[ticketType]!++;
      coinsLeft -= this.items[ticketType]!.cost;
    }
    const runs: BudgetRun[] = [];
    for (let ticketType = types - 1, coinsLeft = coins; ticketType >= 0; ticketType--) {
      const count = counts[ticketType]!;
      if (count > 0) runs.push({ ticketType, count, coins: coinsLeft });
      coinsLeft -= count * this.items[ticketType]!.cost;
    }
    return runs;
  }

  /**
   * Returns two bounds on the best value for `coins` coins, in O(k log k). A type's rate is its chance
   * divided by its cost. The lower bound, `greedy`, buys the types with the highest rates first. The upper
   * bound, `fractional`, is `coins` times the highest rate among the types that the whole budget can buy.
   *
   * @throws {InputError} if the coins are not from 0 to the budget.
   */
  bounds(coins: number): { greedy: number; fractional: number } {
    checkWholeNumber("coins", coins, 0, this.#budget);
    const greedy = totalValue(this.items, greedyCounts(this.items, coins));
    const bestRate = this.items.reduce(
      (best, { cost, value }) => (cost <= this.#budget ? Math.max(best, value / cost) : best),
      0,
    );
    return { greedy, fractional: coins * bestRate };
  }

  /**
   * Counts the steps that `solve` takes on this problem. One step takes about as long as one table cell.
   *
   * @throws {InputError} in the same cases as `solve`.
   */
  solverTries(): number {
    const meter = new WorkMeter(this.items.length, this.#budget);
    const buysAny = nearlyBestCounts(this.items, this.#budget, meter).some((count) => count > 0);
    // `solve` starts from the greedy plan, which counts as one step.
    return Number(buysAny) + meter.tries + meter.tableTries;
  }

  /** Yields rows 1 to `types`, up to the column `coins`. Each row overwrites the previous one. */
  *#rows(types: number, coins: number, lastBuyingRows?: Int32Array): Generator<Float64Array> {
    const fullRow = this.#reusableRow ?? new Float64Array(this.#budget + 1);
    const row = fullRow.subarray(0, coins + 1).fill(0);
    this.#reusableRow = undefined;
    try {
      for (const [index, { cost, value }] of this.items.slice(0, types).entries()) {
        updateRowWithType(row, cost, value, lastBuyingRows, index + 1);
        yield row;
      }
    } finally {
      this.#reusableRow = fullRow;
    }
  }
}

function updateRowWithType(
  row: Float64Array,
  cost: number,
  chance: number,
  lastBuyingRows: Int32Array | undefined,
  rowNumber: number,
): void {
  const budget = row.length - 1;
  const minImprovementFactor = TIE_FACTOR;
  // If earlier types give at least this chance for the same cost, they can replace this type in any plan.
  if (cost > budget || chance <= row[cost]!) return;
  for (let coins = cost; coins <= budget; coins++) {
    const valueIfBought = row[coins - cost]! + chance;
    if (valueIfBought <= row[coins]! * minImprovementFactor) continue;
    row[coins] = valueIfBought;
    if (lastBuyingRows) lastBuyingRows[coins] = rowNumber;
  }
}
