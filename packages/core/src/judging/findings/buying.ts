import { totalValue } from "../../knapsack/counts.ts";
import type { Item } from "../../knapsack/losses.ts";
import type { Problem } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import { rightChance } from "../generators/one-ticket.ts";
import { problemOf } from "../generators/parts.ts";
import { answerForChances, type Bug, buyBest } from "../mistakes/simulate.ts";
import { type ChanceReader, ticketFor } from "./chance-reader.ts";
import { evidence, type Lab, PRIZE, ROUGHLY, type Seen, STRICTLY, shows, withPlainPrize } from "./lab.ts";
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

/** Solves the knapsack on the program's own chances, so that a difference is a fault in buying alone. */
export async function findBuyingFaults(lab: Lab, reader: ChanceReader): Promise<Finding[]> {
  const purchases = await ladderPurchases(lab, reader);
  const explains = (bug: Bug, purchase: Purchase): boolean =>
    shows(
      purchase.seen,
      answerForChances(
        purchase.seen.problem,
        purchase.items.map(({ value }) => value),
        bug,
      ),
      2 * ROUGHLY,
    );
  const explainsAll = (bug: Bug): boolean => purchases.every((purchase) => explains(bug, purchase));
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
  for (const { id, bug } of mistake ? [] : knownPair("buying", explainsAll))
    findings.push(
      ...(await firstOf(
        misspent.filter((purchase) => explains(bug, purchase)),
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
  const summary = worked({ seen: shown, items }) + (mistake ? "" : await clueTo(lab, { seen: shown, items }));
  return advised({ stage: "buying", summary, ...evidence(shown) }, mistake);
}

/** A fact that narrows down a fault which no known mistake explains. */
async function clueTo(lab: Lab, { seen, items }: Purchase): Promise<string> {
  const { problem, value } = seen;
  const best = answerForChances(
    problem,
    items.map(({ value }) => value),
  );
  if (value > best) return " That is more than any plan within the budget is worth.";
  if (2 * problem.budget >= CONTEST.budget) return "";
  // One more coin may help by chance, so it must also help when every cost is doubled.
  for (const times of [1, 2]) {
    const ticketTypes = problem.ticketTypes.map((type) => ({ ...type, cost: times * type.cost }));
    const richer = { ...problem, ticketTypes, budget: times * problem.budget + 1 };
    const scaled = items.map((item) => ({ ...item, cost: times * item.cost }));
    if (
      scaled.some(({ cost }) => cost > CONTEST.budget) ||
      answerForChances(
        richer,
        scaled.map(({ value }) => value),
      ) !== best
    )
      return "";
    if (!shows(await lab.see(richer), best, STRICTLY)) return "";
  }
  return " With one more coin, which the best buy does not need, it gives the right number.";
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

function isMisspent({ seen, items }: Purchase, tolerance: number): boolean {
  // The chances were themselves read to within the tolerance.
  return !shows(
    seen,
    answerForChances(
      seen.problem,
      items.map(({ value }) => value),
    ),
    tolerance === ROUGHLY ? 2 * ROUGHLY : tolerance,
  );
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
      "So one type's chance depends on which other types are listed.";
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
