import { totalValue } from "../../knapsack/counts.ts";
import type { Item } from "../../knapsack/losses.ts";
import type { Problem } from "../../problem/model.ts";
import { problemOf } from "../generators/parts.ts";
import { buyBest, countsFor, type Slip } from "../mistakes/attempt.ts";
import { type ChanceReader, rightChance, ticketFor } from "./chance-reader.ts";
import { evidence, type Lab, PRIZE, ROUGHLY, type Seen, shows, withPlainPrize } from "./lab.ts";
import type { Finding } from "./model.ts";
import { advised, knownMistake, knownPair } from "./naming.ts";
import { counted, describePlan, digitsBetween, figure } from "./wording.ts";

/** Singles win with 0.3, one double with 0.48, one triple with 0.6, and two triples always. */
const MATCHES = "0.5 0.3 0.2; 0.6 0.2 0.2";

/** Budgets and types, from the simplest up. */
const LADDER: readonly (readonly [number, string])[] = [
  [3, "0 0 3"],
  [4, "0 0 3"],
  [2, "0 0 3"],
  [4, "0 0 2"],
  [10, "0 0 2"],
  [5, "0 1 1"],
  [3, "0 0 3; 0 1 3"],
  [3, "0 1 3; 0 0 3"],
  [3, "0 1 9; 0 0 3"],
  [3, "0 0 3; 0 1 9"],
  [6, "0 0 2; 0 0 5"],
  [6, "0 0 5; 0 0 2"],
  [5, "0 0 2; 1 0 3"],
  [5, "1 0 3; 0 0 2"],
  [8, "1 0 4; 0 1 5; 0 0 7"],
  [12, "1 0 6; 0 1 7"],
  [8, "0 0 2; 0 2 8"],
  [11, "0 0 3; 1 0 4; 0 1 5"],
  [17, "0 2 10; 0 0 4; 1 0 5; 0 1 7"],
  [23, "0 1 7; 0 2 11; 1 0 5; 0 0 4"],
  [29, "0 0 4; 0 1 7; 1 0 6; 0 2 12"],
];

/** A run, with the program's own chance for each type. */
interface Purchase {
  seen: Seen;
  items: Item<number>[];
}

async function ladderPurchases(lab: Lab, reader: ChanceReader): Promise<Purchase[]> {
  const problems = [
    ...LADDER.map(([budget, types]) => problemOf(budget, PRIZE, MATCHES, types)),
    // A small prize shows what is taken off it, or rounded off each ticket.
    problemOf(40, 997, MATCHES, "0 0 4"),
    problemOf(90, 7, MATCHES, "1 0 3"),
  ];
  const purchases: Purchase[] = [];
  for (const problem of problems) {
    const seen = await lab.see(problem);
    if (seen.trial.ending === "time") break;
    const purchase = await withOwnChances(reader, seen, ROUGHLY);
    if (purchase) purchases.push(purchase);
  }
  return purchases;
}

/** Whether it buys well throughout, and on a trap that is set with its own chances. */
export async function provesBuying(lab: Lab, reader: ChanceReader): Promise<boolean> {
  const purchases = await ladderPurchases(lab, reader);
  if (purchases.some((purchase) => isMisspent(purchase, ROUGHLY))) return false;
  const trap = await greedyTrap(reader);
  return trap !== undefined && spendsWell(reader, await lab.see(trap), ROUGHLY);
}

/** One dear ticket has the better rate, but leaves too little for a cheap one; a few cheap ones win more. */
async function greedyTrap(reader: ChanceReader): Promise<Problem | undefined> {
  const problem = problemOf(1, PRIZE, MATCHES, "0 0 1; 1 0 1; 0 1 1; 1 1 1");
  const chances = await reader.ownChances(problem, ROUGHLY);
  for (const [cheap, low] of chances.entries()) {
    for (const [dear, high] of chances.entries()) {
      const ratio = high / low;
      if (!(ratio > 1 && ratio < 50 && Math.abs((ratio % 1) - 0.5) < 0.45)) continue;
      const ticketTypes = [
        { ...problem.ticketTypes[cheap]!, cost: 100 },
        { ...problem.ticketTypes[dear]!, cost: Math.floor(100 * ratio) - 1 },
      ];
      return { ...problem, ticketTypes, budget: 100 * Math.ceil(ratio) };
    }
  }
  return undefined;
}

/** Solves the knapsack on the program's own chances, so that a difference is a fault in buying alone. */
export async function findBuyingFaults(lab: Lab, reader: ChanceReader): Promise<Finding[]> {
  const purchases = await ladderPurchases(lab, reader);
  const explains = (slip: Slip, purchase: Purchase): boolean =>
    shows(purchase.seen, payout(purchase, slip), 2 * ROUGHLY);
  const explainsAll = (slip: Slip): boolean => purchases.every((purchase) => explains(slip, purchase));
  const misspent = purchases.filter((purchase) => isMisspent(purchase, ROUGHLY));
  const firstOf = async (candidates: Purchase[], mistake?: string): Promise<Finding[]> => {
    for (const { seen } of candidates.slice(0, 3)) {
      const finding = await buyingFinding(lab, reader, seen, ROUGHLY, mistake);
      if (finding) return [finding];
    }
    return [];
  };
  if (misspent.length === 0) return [];
  const mistake = knownMistake("buying", explainsAll);
  const findings: Finding[] = [];
  // Each of two mistakes is shown on an input that it explains alone.
  for (const { id, slip } of mistake ? [] : knownPair("buying", explainsAll))
    findings.push(
      ...(await firstOf(
        misspent.filter((purchase) => explains(slip, purchase)),
        id,
      )),
    );
  return findings.length > 0 ? findings : firstOf(misspent, mistake);
}

/** A finding if the run's answer is not the best for the program's own chances, and a second run agrees. */
export async function buyingFinding(
  lab: Lab,
  reader: ChanceReader,
  seen: Seen,
  tolerance: number,
  mistake?: string,
): Promise<Finding | undefined> {
  const purchase = await withOwnChances(reader, seen, tolerance);
  if (!purchase || !isMisspent(purchase, tolerance) || seen.passes) return undefined;
  const stale = await findChanceInCompany(lab, purchase);
  if (stale) return stale;
  const { items } = purchase;
  let isConfirmed = false;
  for (const variant of variantsOf(seen.problem)) {
    const again = await lab.see(variant);
    const scaled = items.map(({ value }, index) => ({ value, cost: variant.ticketTypes[index]!.cost }));
    isConfirmed = again.trial.ending === "finished" && isMisspent({ seen: again, items: scaled }, tolerance);
    if (isConfirmed) break;
  }
  if (!isConfirmed) return undefined;
  const shown = await withPlainPrize(lab, seen, (plain) => isMisspent({ seen: plain, items }, tolerance));
  const advice =
    "Look at the budget table: its first values, its loops' limits, and which cell is the answer. No greedy rule can stand in for that table.";
  return advised(
    { stage: "buying", summary: worked({ seen: shown, items }), ...evidence(shown) },
    mistake,
    advice,
  );
}

/** Whether the run's answer is the best for the program's own chances. */
export async function spendsWell(reader: ChanceReader, seen: Seen, tolerance: number): Promise<boolean> {
  const purchase = await withOwnChances(reader, seen, tolerance);
  return purchase !== undefined && !isMisspent(purchase, tolerance);
}

async function withOwnChances(
  reader: ChanceReader,
  seen: Seen,
  tolerance: number,
): Promise<Purchase | undefined> {
  if (seen.trial.ending !== "finished" || seen.trial.output.trim() === "") return undefined;
  const chances = await reader.ownChances(seen.problem, tolerance);
  if (!chances.every((chance) => chance >= 0 && chance < 1e9)) return undefined;
  return {
    seen,
    items: seen.problem.ticketTypes.map(({ cost }, index) => ({ cost, value: chances[index]! })),
  };
}

/** What a program with these chances would print, with or without a slip in buying. */
function payout({ seen, items }: Purchase, slip: Slip = {}): number {
  const problem = slip.read?.(seen.problem) ?? seen.problem;
  const counts = countsFor(slip, items, problem);
  const wins = totalValue(items, counts);
  const spent = counts.reduce((sum, count, index) => sum + count * items[index]!.cost, 0);
  return slip.report?.(wins, spent, problem) ?? wins * Number(problem.prize);
}

function isMisspent(purchase: Purchase, tolerance: number): boolean {
  // The chances were themselves read to within the tolerance.
  return !shows(purchase.seen, payout(purchase), tolerance === ROUGHLY ? 2 * ROUGHLY : tolerance);
}

/** The same choice in other coins, or for another prize. */
function variantsOf(problem: Problem): Problem[] {
  const prize = (BigInt(problem.prize) * 5n) / 7n + 1n;
  const ticketTypes = problem.ticketTypes.map((type) => ({ ...type, cost: 2 * type.cost }));
  const fits = [problem.budget, ...problem.ticketTypes.map(({ cost }) => cost)].every(
    (coins) => coins <= 500_000,
  );
  return [
    ...(fits ? [{ ...problem, ticketTypes, budget: 2 * problem.budget, prize }] : []),
    { ...problem, prize },
  ];
}

/** A table that is not cleared between types gives right chances one at a time, and wrong ones together. */
async function findChanceInCompany(lab: Lab, { seen, items }: Purchase): Promise<Finding | undefined> {
  const { matches, ticketTypes } = seen.problem;
  if (ticketTypes.length < 2 || items.some(({ value }) => value < 1e-4)) return undefined;
  for (const [index, type] of ticketTypes.entries()) {
    const readings: Seen[] = [];
    for (const cost of [5, 7]) {
      const others = ticketTypes.map((other, place) => ({
        ...other,
        cost: place === index ? cost : cost + 1,
      }));
      readings.push(await lab.see({ matches, ticketTypes: others, budget: cost, prize: PRIZE }));
    }
    const [first, second] = readings as [Seen, Seen];
    const isKnown = [0, ...items.map(({ value }) => value)].some((chance) =>
      shows(first, chance * Number(PRIZE), 2 * ROUGHLY),
    );
    const isSum = items.some(({ value }) =>
      shows(first, (value + items[index]!.value) * Number(PRIZE), 2 * ROUGHLY),
    );
    if (isKnown || isSum || first.passes || !shows(second, first.value)) continue;
    const summary =
      `Alone, type ${index + 1} of this input gets a chance of ${figure(items[index]!.value)} from your program. Beside ` +
      `types that it cannot afford, it gets ${figure(first.value / Number(PRIZE))}; the best is ${figure(rightChance(ticketFor(matches, type)))}. ` +
      "Look for a table or a variable that still holds values from the type before.";
    return { stage: "marking", summary, ...evidence(first) };
  }
  return undefined;
}

function worked({ seen, items }: Purchase): string {
  const { problem, value } = seen;
  const counts = buyBest(items, problem);
  const wins = totalValue(items, counts);
  const prize = Number(problem.prize);
  const digits = digitsBetween(value, wins * prize);
  const isOwn = problem.ticketTypes.some(
    (type, index) => rightChance(ticketFor(problem.matches, type)) !== items[index]!.value,
  );
  const offers = items.map(
    (item, index) => `type ${index + 1} costs ${item.cost} and wins with ${figure(item.value, digits)}`,
  );
  const terms = counts.flatMap((count, index) =>
    count > 0 ? [`${count} × ${figure(items[index]!.value, digits)}`] : [],
  );
  const sum = terms.length > 0 ? `(${terms.join(" + ")}) × ${problem.prize} = ` : "";
  return (
    (items.length <= 6 ? `${isOwn ? "By your program's own chances," : "Here"} ${offers.join("; ")}. ` : "") +
    `With ${counted(problem.budget, "coin")} the best buy is ${describePlan(counts)}, worth ${sum}${figure(wins * prize, digits)}. ` +
    `Your program gives ${Number.isNaN(value) ? "no number" : figure(value, digits)}.`
  );
}
