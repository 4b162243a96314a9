/*
 * The recursion that tries every way to spend the budget. A "basket" is the tickets bought: a count for each
 * ticket type.
 */
import { type Offer, totalOf } from "../../../figures/budget/coin-bar.tsx";
import { counted } from "../../../words/numbers.ts";
import type { WholeTables } from "../../../worker/whole-tables.ts";
import { describeBasket, offersOf, typeRangeName } from "./baskets.ts";
import type { Move } from "./calls.ts";
import type { Recursion } from "./choices.ts";
import type { Facts } from "./labels.ts";

export interface BuyingInput {
  offers: readonly Offer[];
  budget: number;
}

/** The state of one call. */
export interface PartialBasket {
  /** The call may still buy tickets of the first `types` ticket types. These types are "on offer". */
  types: number;
  /** The coins that are left. */
  coins: number;
  /** The tickets bought so far, by type. */
  counts: readonly number[];
}

/**
 * The best plan here buys two tickets of the second type, although three are affordable. So the choices "buy
 * one, and go on" and "buy as many as fit" both miss the best plan.
 */
const SECOND_INPUT: BuyingInput = {
  offers: [
    { cost: 3, chance: 0.3 },
    { cost: 2, chance: 0.19 },
  ],
  budget: 7,
};

/**
 * Creates a choice that buys tickets of the last type on offer. `countFor` receives the number of affordable
 * tickets, and returns the number to buy. If `keepsType` is true, the type stays on offer afterwards.
 */
function buyMoves(
  name: string,
  countFor: (affordableCount: number) => number,
  keepsType = false,
): (basket: PartialBasket, input: BuyingInput) => Move<PartialBasket>[] {
  return ({ types, coins, counts }, { offers }) => {
    const { cost, chance } = offers[types - 1]!;
    if (cost > coins) return [];
    const count = countFor(Math.floor(coins / cost));
    const nextState = {
      types: types - Number(!keepsType),
      coins: coins - count * cost,
      counts: counts.with(types - 1, counts[types - 1]! + count),
    };
    return [{ name, to: nextState, gain: { sign: "+", amount: count * chance } }];
  };
}

export function buyingRecursion(tables: WholeTables): Recursion<BuyingInput, PartialBasket> {
  return {
    goal: "largest",
    choices: {
      once: { name: "buy one, and go on to the next type", moves: buyMoves("one", () => 1) },
      all: {
        name: "buy as many as fit, and go on",
        moves: buyMoves("all", (affordableCount) => affordableCount),
      },
      skip: {
        name: "skip: buy none, and go on",
        moves: (basket) => [{ name: "skip", to: { ...basket, types: basket.types - 1 } }],
      },
      buy: { name: "buy one, and stay with this type", moves: buyMoves("buy", () => 1, true) },
    },
    solution: ["skip", "buy"],
    inputs: [{ offers: offersOf(tables), budget: tables.problem.budget }, SECOND_INPUT],
    start: ({ offers, budget }) => ({ types: offers.length, coins: budget, counts: offers.map(() => 0) }),
    isEnd: ({ types }) => types === 0,
  };
}

export function basketFacts(offers: readonly Offer[]): Facts<PartialBasket> {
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

export function describeBasketState({ counts, types, coins }: PartialBasket): string {
  return `bought ${describeBasket(counts)}; on offer: ${typeRangeName(types)}; ${counted(coins, "coin")} left`;
}
