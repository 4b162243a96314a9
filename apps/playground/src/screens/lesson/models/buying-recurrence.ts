/* The budget table's recurrence, and the version of it that uses a single array. */
import type { Offer } from "../../../figures/budget/coin-bar.tsx";
import { counted, formatNumber, upTo } from "../../../words/numbers.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { bestBasket, describeBasket, offersOf, typeRangeName } from "./baskets.ts";
import type { GridRecurrence, RecurrenceOption } from "./grid-recurrence.ts";

export function buyingRecurrence(tables: WholeTables): GridRecurrence {
  const offers = offersOf(tables);
  const offerInRow = (k: number): Offer => offers[k - 1]!;
  const sources: RecurrenceOption["sources"] = {
    "value[k-1][c-cost]": ([k, c]) => [k - 1, c - offerInRow(k).cost],
    "value[k][c-1]": ([k, c]) => [k, c - 1],
    "value[k-1][c]": ([k, c]) => [k - 1, c],
    "value[k][c-cost]": ([k, c]) => [k, c - offerInRow(k).cost],
  };
  // The keys say "worth" because stored lesson progress contains them.
  const operations: RecurrenceOption["operations"] = {
    "× worth": { text: "× chance", forCell: ([k]) => ({ sign: "×", amount: offerInRow(k).chance }) },
    "+ worth": { text: "+ chance", forCell: ([k]) => ({ sign: "+", amount: offerInRow(k).chance }) },
    "+ worth - cost": {
      text: "+ chance - cost",
      forCell: ([k]) => ({ sign: "+", amount: offerInRow(k).chance - offerInRow(k).cost }),
    },
  };
  return {
    name: "value",
    indices: ["k", "c"],
    headers: {
      rows: upTo(offers.length).map(String),
      columns: tables.coins.map(String),
      across: "c, the coins",
    },
    correctValues: tables.values,
    baseCases: [
      {
        slot: "base",
        label: "The base case",
        text: "value[0][c]",
        contains: ([k]) => k === 0,
        values: { 0: () => 0, 1: () => 1 },
      },
    ],
    options: [
      { name: "skip", sources },
      { name: "buy", sources, operations },
    ],
    solution: {
      base: "0",
      combine: "largest",
      "skip source": "value[k-1][c]",
      "buy source": "value[k][c-cost]",
      "buy gain": "+ worth",
    },
    describeState: ([k, c]) => `${counted(c, "coin")} and ${k > 0 ? typeRangeName(k) : "no type"} on offer`,
    describeBestPlan: ([k, c]) =>
      `the best basket holds ${describeBasket(bestBasket(tables, k, c))}, for ${formatNumber(tables.values[k]![c]!)}`,
    slotHints: {
      base: "With no type on offer, there is nothing to buy.",
      combine: "You end up with one basket, and may choose which.",
      "buy gain": "What does one more ticket do to your expected wins?",
    },
    indexQuestions: [
      (optionName) => `After “${optionName}”, which types are still on offer?`,
      (optionName) => `After “${optionName}”, how many coins are left?`,
    ],
  };
}

/** The state of the single-array version after one step of its inner loop. The array is updated in place. */
export interface RowSnapshot {
  row: number[];
  /** The step has just updated `row[coins]`, using ticket type `typeNumber` (counted from 1). */
  typeNumber: number;
  coins: number;
  /** The indices of `row` that the loop for this ticket type has updated so far. */
  updatedColumns: number[];
}

export function oneRowSnapshots(offers: readonly Offer[], budget: number, isUpwards: boolean): RowSnapshot[] {
  const row = upTo(budget).map(() => 0);
  return offers.flatMap(({ cost, chance }, type) => {
    const columns = upTo(budget).slice(cost);
    if (!isUpwards) columns.reverse();
    return columns.map((coins, step) => {
      row[coins] = Math.max(row[coins]!, Number(formatNumber(row[coins - cost]! + chance, 9)));
      return { row: [...row], typeNumber: type + 1, coins, updatedColumns: columns.slice(0, step + 1) };
    });
  });
}
