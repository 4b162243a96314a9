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
  /** The call may still buy tickets of the first `typeCount` types. These types are "on offer". */
  typeCount: number;
  /** The coins that are left. */
  coins: number;
  /** The tickets bought so far, by type. */
  counts: readonly number[];
}

/**
 * The best plan here buys two tickets of the second type, although three are affordable. So the choices "buy
 * one, and go on" and "buy as many as fit" both miss the best plan.
 */
const INPUT_THAT_NEEDS_TWO_COPIES: BuyingInput = {
  offers: [
    { cost: 3, chance: 0.3 },
    { cost: 2, chance: 0.19 },
  ],
  budget: 7,
};

/**
 * Creates a choice that buys tickets of the last type on offer. With `keepsType`, the type stays on offer.
 */
function createBuyMoves(
  name: string,
  countToBuy: (affordableCount: number) => number,
  keepsType = false,
): (basket: PartialBasket, input: BuyingInput) => Move<PartialBasket>[] {
  return ({ typeCount, coins, counts }, { offers }) => {
    const { cost, chance } = offers[typeCount - 1]!;
    if (cost > coins) return [];
    const count = countToBuy(Math.floor(coins / cost));
    const nextState = {
      typeCount: typeCount - Number(!keepsType),
      coins: coins - count * cost,
      counts: counts.with(typeCount - 1, counts[typeCount - 1]! + count),
    };
    return [{ name, nextState, operation: { sign: "+", amount: count * chance } }];
  };
}

export function buyingRecursion(tables: WholeTables): Recursion<BuyingInput, PartialBasket> {
  return {
    goal: "largest",
    choices: {
      once: { name: "buy one, and go on to the next type", movesFrom: createBuyMoves("one", () => 1) },
      all: {
        name: "buy as many as fit, and go on",
        movesFrom: createBuyMoves("all", (affordableCount) => affordableCount),
      },
      skip: {
        name: "skip: buy none, and go on",
        movesFrom: (basket) => [{ name: "skip", nextState: { ...basket, typeCount: basket.typeCount - 1 } }],
      },
      buy: { name: "buy one, and stay with this type", movesFrom: createBuyMoves("buy", () => 1, true) },
    },
    solution: ["skip", "buy"],
    inputs: [{ offers: offersOf(tables), budget: tables.problem.budget }, INPUT_THAT_NEEDS_TWO_COPIES],
    firstState: ({ offers, budget }) => ({
      typeCount: offers.length,
      coins: budget,
      counts: offers.map(() => 0),
    }),
    isBaseCase: ({ typeCount }) => typeCount === 0,
  };
}

export function basketFacts(offers: readonly Offer[]): Facts<PartialBasket> {
  return {
    counts: { name: "what is in the basket", valueFor: ({ state }) => state.counts },
    coins: { name: "how many coins are left", valueFor: ({ state }) => state.coins },
    earned: {
      name: "the basket's expected wins so far",
      valueFor: ({ state }) => totalOf(offers, state.counts, "chance"),
    },
    types: { name: "which types are still on offer", valueFor: ({ state }) => state.typeCount },
    last: { name: "the choice just made", valueFor: ({ move }) => move },
  };
}

export function describeBasketState({ counts, typeCount, coins }: PartialBasket): string {
  return `bought ${describeBasket(counts)}; on offer: ${typeRangeName(typeCount)}; ${counted(coins, "coin")} left`;
}
