import type { Item } from "../../knapsack/losses.ts";
import { sortedIndices } from "../../marking/ranking.ts";
import type { Problem } from "../../problem/model.ts";
import { tooHardError } from "../../work-meter.ts";
import { CONTEST } from "../contest.ts";
import { buyBest, type Items } from "./simulate.ts";

type Buyer = (items: Items, problem: Problem) => number[];

/** Returns a buyer that finds the best plan, but for the item values that `wrongValue` gives. */
export function buyByValue(
  wrongValue: (item: Item<number>, index: number, problem: Problem) => number,
): Buyer {
  return (items, problem) => {
    const revaluedItems = items.map((item, index) => ({ ...item, value: wrongValue(item, index, problem) }));
    return buyBest(revaluedItems, problem);
  };
}

/** Returns a buyer that spends the budget on one item only: the affordable item with the highest score. */
export function buyOneType(score: (item: Item<number>, count: number) => number): Buyer {
  return (items, { budget }) => {
    const counts = items.map(({ cost }) => Math.floor(budget / cost));
    const scores = items.map((item, index) => (counts[index] === 0 ? -1 : score(item, counts[index]!)));
    const [bestIndex] = sortedIndices(items.length, (a, b) => scores[b]! - scores[a]!);
    return counts.map((count, index) => (index === bestIndex ? count : 0));
  };
}

/** Solves the 0/1 knapsack. It stores one bit for each cell, so that the plan can be traced back. */
export function buyEachOnce(items: Items, { budget }: Problem): number[] {
  const totalCost = items.reduce((sum, { cost }) => sum + cost, 0);
  const capacity = Math.min(budget, totalCost);
  if (capacity > CONTEST.budget || items.length * capacity > CONTEST.ticketTypes * CONTEST.budget) {
    throw tooHardError("a larger table than the contest's");
  }
  const best = new Float64Array(capacity + 1);
  const takenBits = items.map(({ cost, value }) => addItemToTable(best, capacity, cost, value));
  const counts = items.map(() => 0);
  for (let index = items.length - 1, coinsLeft = capacity; index >= 0; index--) {
    counts[index] = (takenBits[index]![coinsLeft >> 3]! >> (coinsLeft & 7)) & 1;
    coinsLeft -= counts[index]! * items[index]!.cost;
  }
  return counts;
}

function addItemToTable(best: Float64Array, capacity: number, cost: number, value: number): Uint8Array {
  const takenBits = new Uint8Array((capacity >> 3) + 1);
  for (let coins = capacity; coins >= cost; coins--) {
    if (best[coins - cost]! + value <= best[coins]!) continue;
    best[coins] = best[coins - cost]! + value;
    takenBits[coins >> 3]! |= 1 << (coins & 7);
  }
  return takenBits;
}

/** Finds the best plan that spends every coin. If there is no such plan, it buys nothing. */
export function buyExactly(items: Items, { budget }: Problem): number[] {
  if (budget > CONTEST.budget || items.length > CONTEST.ticketTypes)
    throw tooHardError("a larger table than the contest's");
  const best = new Float64Array(budget + 1).fill(-Infinity, 1);
  const lastBought = new Uint8Array(budget + 1);
  items.forEach(({ cost, value }, index) => {
    for (let coins = cost; coins <= budget; coins++) {
      if (best[coins - cost]! + value <= best[coins]!) continue;
      best[coins] = best[coins - cost]! + value;
      lastBought[coins] = index;
    }
  });
  const counts = items.map(() => 0);
  for (
    let coinsLeft = best[budget]! < 0 ? 0 : budget;
    coinsLeft > 0;
    coinsLeft -= items[lastBought[coinsLeft]!]!.cost
  )
    counts[lastBought[coinsLeft]!]!++;
  return counts;
}

/** Where several types have the same doubles and triples, it keeps only the first or the last of them. */
export function buyIgnoringRepeats(keptCopy: "first" | "last"): Buyer {
  return (items, problem) => {
    const keys = problem.ticketTypes.map(({ doubles, triples }) => `${doubles} ${triples}`);
    const entries = keys.map((key, index) => [key, index] as const);
    const keptIndex = new Map(keptCopy === "last" ? entries : entries.toReversed());
    const buy = buyByValue(({ value }, index) => (keptIndex.get(keys[index]!) === index ? value : 0));
    return buy(items, problem);
  };
}
