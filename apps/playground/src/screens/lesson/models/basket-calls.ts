import { type Offer, totalOf } from "../../../figures/budget/coin-bar.tsx";
import { counted } from "../../../words/numbers.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { describe, offersOf, typesName } from "./baskets.ts";
import type { Move } from "./calls.ts";
import type { Recursion } from "./choices.ts";
import type { Facts } from "./labels.ts";

export interface Kiosk {
  offers: readonly Offer[];
  budget: number;
}

export interface HalfBasket {
  /** The first so many types are still on offer. */
  types: number;
  coins: number;
  counts: readonly number[];
}

/** Its best plan has two of T2: more than one, and fewer than fit. */
const SECOND_KIOSK: Kiosk = {
  offers: [
    { cost: 3, chance: 0.3 },
    { cost: 2, chance: 0.19 },
  ],
  budget: 7,
};

/** A choice that buys from the last type on offer. `countFor` is told how many tickets of it fit. */
function buying(
  name: string,
  countFor: (fit: number) => number,
  keepsType = false,
): (basket: HalfBasket, kiosk: Kiosk) => Move<HalfBasket>[] {
  return ({ types, coins, counts }, { offers }) => {
    const { cost, chance } = offers[types - 1]!;
    if (cost > coins) return [];
    const count = countFor(Math.floor(coins / cost));
    const to = {
      types: types - Number(!keepsType),
      coins: coins - count * cost,
      counts: counts.with(types - 1, counts[types - 1]! + count),
    };
    return [{ name, to, gain: { sign: "+", amount: count * chance } }];
  };
}

export function buyingRecursion(tables: WholeTables): Recursion<Kiosk, HalfBasket> {
  return {
    goal: "largest",
    choices: {
      once: { name: "buy one, and go on to the next type", moves: buying("one", () => 1) },
      all: { name: "buy as many as fit, and go on", moves: buying("all", (fit) => fit) },
      skip: {
        name: "skip: buy none, and go on",
        moves: (basket) => [{ name: "skip", to: { ...basket, types: basket.types - 1 } }],
      },
      buy: { name: "buy one, and stay with this type", moves: buying("buy", () => 1, true) },
    },
    solution: ["skip", "buy"],
    inputs: [{ offers: offersOf(tables), budget: tables.problem.budget }, SECOND_KIOSK],
    start: ({ offers, budget }) => ({ types: offers.length, coins: budget, counts: offers.map(() => 0) }),
    isEnd: ({ types }) => types === 0,
  };
}

export function basketFacts(offers: readonly Offer[]): Facts<HalfBasket> {
  return {
    counts: { name: "what is in the basket", of: ({ state }) => state.counts },
    coins: { name: "how many coins are left", of: ({ state }) => state.coins },
    earned: {
      name: "the basket's expected wins so far",
      of: ({ state }) => totalOf(offers, state.counts, "chance"),
    },
    types: { name: "which types are still on offer", of: ({ state }) => state.types },
    last: { name: "the choice just made", of: ({ move }) => move },
  };
}

export function basketState({ counts, types, coins }: HalfBasket): string {
  return `bought ${describe(counts)}; on offer: ${typesName(types)}; ${counted(coins, "coin")} left`;
}
