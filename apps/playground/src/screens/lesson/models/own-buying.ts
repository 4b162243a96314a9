/* Runs a learner's own version of the budget recurrence, right or wrong. */
import type { Offer } from "../../../figures/budget/coin-bar.tsx";
import { short, upTo } from "../../../words/numbers.ts";
import type { BudgetCursor } from "../../../worker/budget-calls.ts";
import { COMBINERS, type Pieces, type Worked } from "./pieces.ts";

export const SOURCES: Record<string, (types: number, coins: number, cost: number) => BudgetCursor> = {
  "value[k-1][c-cost]": (types, coins, cost) => [types - 1, coins - cost],
  "value[k][c-1]": (types, coins) => [types, coins - 1],
  "value[k-1][c]": (types, coins) => [types - 1, coins],
  "value[k][c-cost]": (types, coins, cost) => [types, coins - cost],
};

export const GAINS: Record<string, (rest: number, offer: Offer) => [value: number, working: string]> = {
  "× worth": (rest, { worth }) => [rest * worth, `× ${worth}`],
  "+ worth": (rest, { worth }) => [rest + worth, `+ ${worth}`],
  "+ worth - cost": (rest, { worth, cost }) => [rest + worth - cost, `+ ${worth} - ${cost}`],
};

export const RIGHT_PIECES: Pieces = {
  base: "0",
  combine: "largest",
  "skip source": "value[k-1][c]",
  "buy source": "value[k][c-cost]",
  "buy gain": "+ worth",
};

/** An option that would need fewer than no coins is left out. */
export function ownTable(offers: readonly Offer[], budget: number, pieces: Pieces): Worked<BudgetCursor>[][] {
  const base = pieces.base ? Number(pieces.base) : undefined;
  const rows: Worked<BudgetCursor>[][] = [upTo(budget).map(() => ({ value: base, options: [] }))];
  for (const offer of offers) {
    const types = rows.push([]) - 1;
    for (const coins of upTo(budget)) {
      const options = ["skip", "buy"].flatMap((name) => {
        const source = SOURCES[pieces[`${name} source`] ?? ""]?.(types, coins, offer.cost);
        const rest = source && rows[source[0]]![source[1]]?.value;
        if (!source || rest === undefined) return [];
        if (name === "skip") return { name, source, value: rest, working: short(rest) };
        const gain = GAINS[pieces["buy gain"] ?? ""]?.(rest, offer);
        return gain ? { name, source, value: gain[0], working: `${short(rest)} ${gain[1]}` } : [];
      });
      const offered = options.map(({ value }) => value);
      rows[types]!.push({
        value: offered.length > 0 ? COMBINERS[pieces.combine ?? ""]?.(offered) : undefined,
        options,
      });
    }
  }
  return rows;
}

export function firstWrong(
  own: readonly Worked<BudgetCursor>[][],
  right: readonly number[][],
): BudgetCursor | undefined {
  return right
    .flatMap((row, types) => row.map((_, coins): BudgetCursor => [types, coins]))
    .find(([types, coins]) => own[types]![coins]!.value !== right[types]![coins]);
}

/** One array just after a step of the loop that updates it in place. */
export interface Moment {
  row: number[];
  types: number;
  coins: number;
  /** The columns that this type's pass has been through. */
  done: number[];
}

export function oneRowMoments(offers: readonly Offer[], budget: number, isUpwards: boolean): Moment[] {
  const row = upTo(budget).map(() => 0);
  return offers.flatMap(({ cost, worth }, type) => {
    const columns = upTo(budget).slice(cost);
    if (!isUpwards) columns.reverse();
    return columns.map((coins, step) => {
      row[coins] = Math.max(row[coins]!, row[coins - cost]! + worth);
      return { row: [...row], types: type + 1, coins, done: columns.slice(0, step + 1) };
    });
  });
}
