import type { Item } from "../../knapsack/losses.ts";
import { orderBy } from "../../marking/ranking.ts";
import type { Problem } from "../../problem/model.ts";
import { tooHard } from "../../work-meter.ts";
import { CONTEST } from "../contest.ts";
import { buyBest } from "./attempt.ts";

type Items = readonly Item<number>[];

/** Spends everything on the affordable item with the highest score. */
export function buyOneType(
  score: (item: Item<number>, count: number) => number,
): (items: Items, problem: Problem) => number[] {
  return (items, { budget }) => {
    const counts = items.map(({ cost }) => Math.floor(budget / cost));
    const scores = items.map((item, index) => (counts[index] === 0 ? -1 : score(item, counts[index]!)));
    const [best] = orderBy(items.length, (a, b) => scores[b]! - scores[a]!);
    return counts.map((count, index) => (index === best ? count : 0));
  };
}

/** The 0/1 knapsack, with a bit for each cell to trace the choice back. */
export function buyEachOnce(items: Items, { budget }: Problem): number[] {
  const capacity = Math.min(
    budget,
    items.reduce((sum, { cost }) => sum + cost, 0),
  );
  if (capacity > CONTEST.budget || items.length * capacity > CONTEST.ticketTypes * CONTEST.budget) {
    throw tooHard("a larger table than the contest's");
  }
  const best = new Float64Array(capacity + 1);
  const taken = items.map(({ cost, value }) => takeOnce(best, capacity, cost, value));
  const counts = items.map(() => 0);
  for (let index = items.length - 1, left = capacity; index >= 0; index--) {
    counts[index] = (taken[index]![left >> 3]! >> (left & 7)) & 1;
    left -= counts[index]! * items[index]!.cost;
  }
  return counts;
}

function takeOnce(best: Float64Array, capacity: number, cost: number, value: number): Uint8Array {
  const taken = new Uint8Array((capacity >> 3) + 1);
  for (let coins = capacity; coins >= cost; coins--) {
    if (best[coins - cost]! + value <= best[coins]!) continue;
    best[coins] = best[coins - cost]! + value;
    taken[coins >> 3]! |= 1 << (coins & 7);
  }
  return taken;
}

/** The best plan that leaves no coin over, or nothing. */
export function buyExactly(items: Items, problem: Problem): number[] {
  const { budget } = problem;
  if (budget > CONTEST.budget || items.length > CONTEST.ticketTypes)
    throw tooHard("a larger table than the contest's");
  const best = new Float64Array(budget + 1).fill(-Infinity, 1);
  const last = new Uint8Array(budget + 1);
  items.forEach(({ cost, value }, index) => {
    for (let coins = cost; coins <= budget; coins++) {
      if (best[coins - cost]! + value <= best[coins]!) continue;
      best[coins] = best[coins - cost]! + value;
      last[coins] = index;
    }
  });
  const counts = items.map(() => 0);
  for (let left = best[budget]! < 0 ? 0 : budget; left > 0; left -= items[last[left]!]!.cost)
    counts[last[left]!]!++;
  return counts;
}

/** Of the types with the same doubles and triples, it knows only one. */
export function buyOneOfEachKind(kept: "first" | "last"): (items: Items, problem: Problem) => number[] {
  return (items, problem) => {
    const kinds = problem.ticketTypes.map(({ doubles, triples }) => `${doubles} ${triples}`);
    const places = kinds.map((kind, index) => [kind, index] as const);
    const known = new Map(kept === "last" ? places : places.toReversed());
    return buyBest(
      items.map(({ cost, value }, index) => ({
        cost,
        value: known.get(kinds[index]!) === index ? value : 0,
      })),
      problem,
    );
  };
}
