/*
 * Finds faults in how a program spends its budget. The expected answers use the program's own chances: the
 * chance that it computes for each ticket type, right or wrong. So a wrong chance is not reported as a fault
 * in buying.
 */
import { totalValue } from "../../knapsack/counts.ts";
import type { Problem } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import { PROBE_PRIZE, rightChance } from "../generators/one-ticket.ts";
import { problemOf } from "../generators/parts.ts";
import { answerForChances, type Bug, buyBest, isUsableChance, itemsOf } from "../mistakes/simulate.ts";
import { type ChanceReader, ticketsIn } from "./chance-reader.ts";
import { findKnownMistake, findMistakePair, withKnownMistake } from "./known-mistakes.ts";
import type { Finding } from "./model.ts";
import {
  evidence,
  givesNumber,
  hasFinished,
  hasOutput,
  hasTimedOut,
  ROUGH_TOLERANCE,
  type Run,
  STRICT_TOLERANCE,
} from "./run.ts";
import type { Runner } from "./runner.ts";
import { countWithNoun, digitsToCompare, formatRounded, joinWithAnd } from "./wording.ts";

/**
 * On these matches, a ticket's chance is 0.3 with only singles, 0.48 with one double, 0.6 with one triple,
 * and 1 with two triples.
 */
const MATCHES = "0.5 0.3 0.2; 0.6 0.2 0.2";

/** Small test inputs, the simplest first. Each ticket type is written as "doubles triples cost". */
const SMALL_TESTS: readonly (readonly [budget: number, types: string, prize?: number])[] = [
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
  // A small prize shows whether the program subtracts costs, or rounds the value of each ticket.
  [40, "0 0 4", 997],
  [90, "1 0 3", 7],
];

/** A run, with the program's own chance for each type. */
interface BuyingRun extends Run {
  chances: number[];
}

export async function findBuyingFaults(reader: ChanceReader): Promise<Finding[]> {
  const runs: BuyingRun[] = [];
  for (const [budget, types, prize = PROBE_PRIZE] of SMALL_TESTS) {
    const run = await reader.runner.run(problemOf(budget, prize, MATCHES, types));
    if (hasTimedOut(run)) break;
    const chances = await ownChancesIn(reader, run, ROUGH_TOLERANCE);
    if (chances) runs.push({ ...run, chances });
  }
  const wrongRuns = runs.filter((run) => !agreesWithBug(run, {}));
  if (wrongRuns.length === 0) return [];
  const firstConfirmedFinding = async (candidates: Run[], mistake?: string): Promise<Finding[]> => {
    for (const run of candidates.slice(0, 3)) {
      const finding = await buyingFinding(reader, run, ROUGH_TOLERANCE, mistake);
      if (finding) return [finding];
    }
    return [];
  };
  const explainsAll = (bug: Bug): boolean => runs.every((run) => agreesWithBug(run, bug));
  const mistake = findKnownMistake("buying", explainsAll);
  const findings: Finding[] = [];
  // If two mistakes together explain the runs, each is shown on an input where it is the only cause.
  for (const { id, bug } of mistake ? [] : findMistakePair("buying", explainsAll)) {
    const explainedRuns = wrongRuns.filter((run) => agreesWithBug(run, bug));
    findings.push(...(await firstConfirmedFinding(explainedRuns, id)));
  }
  return findings.length > 0 ? findings : firstConfirmedFinding(wrongRuns, mistake);
}

/**
 * Returns a finding if the run's answer is not the best for the program's own chances, and a run on an
 * equivalent problem is wrong too.
 */
export async function buyingFinding(
  reader: ChanceReader,
  run: Run,
  tolerance: number,
  mistake?: string,
): Promise<Finding | undefined> {
  const { runner } = reader;
  const chances = await ownChancesIn(reader, run, tolerance);
  if (!chances) return undefined;
  const isWrong = (other: Run): boolean => !agreesWithBug({ ...other, chances }, {}, tolerance);
  if (!isWrong(run) || run.isAccepted) return undefined;
  const dependenceFinding = await findChanceDependence(runner, run.problem, chances);
  if (dependenceFinding) return dependenceFinding;
  for (const problem of equivalentProblems(run.problem)) {
    const secondRun = await runner.run(problem);
    if (!hasFinished(secondRun) || !isWrong(secondRun)) continue;
    const shownRun = { ...(await runner.rerunWithPrize100(run, isWrong)), chances };
    const summary = explainBestPlan(shownRun) + (mistake ? "" : await findHint(runner, shownRun));
    return withKnownMistake({ stage: "buying", summary, ...evidence(shownRun) }, mistake);
  }
  return undefined;
}

/** Returns the program's own chance for each type. Undefined means no output, or an unusable chance. */
async function ownChancesIn(
  reader: ChanceReader,
  run: Run,
  tolerance: number,
): Promise<number[] | undefined> {
  if (!hasFinished(run) || !hasOutput(run)) return undefined;
  const chances = await reader.ownChances(run.problem, tolerance);
  return chances.every(isUsableChance) ? chances : undefined;
}

/** Whether a solver with this bug (`{}` for none) prints the run's number from the program's own chances. */
function agreesWithBug(run: BuyingRun, bug: Bug, tolerance: number = ROUGH_TOLERANCE): boolean {
  // The chances and the answer may each be wrong by the rough tolerance, so that tolerance is doubled.
  const allowedError = tolerance === ROUGH_TOLERANCE ? 2 * ROUGH_TOLERANCE : tolerance;
  return givesNumber(run, answerForChances(run.problem, run.chances, bug), allowedError);
}

function scaleCostsAndBudget(problem: Problem, factor: number): Problem {
  const ticketTypes = problem.ticketTypes.map((type) => ({ ...type, cost: factor * type.cost }));
  return { ...problem, ticketTypes, budget: factor * problem.budget };
}

function isWithinLimits({ ticketTypes, budget }: Problem): boolean {
  return budget <= CONTEST.budget && ticketTypes.every(({ cost }) => cost <= CONTEST.cost);
}

/** Returns problems with the same best plan but another prize. The first has twice the costs and budget. */
function equivalentProblems(problem: Problem): Problem[] {
  const prize = (BigInt(problem.prize) * 5n) / 7n + 1n;
  return [2, 1].map((factor) => scaleCostsAndBudget({ ...problem, prize }, factor)).filter(isWithinLimits);
}

/** Returns a hint for a fault that is not a known mistake, or "" if there is no useful hint. */
async function findHint(runner: Runner, { problem, value, chances }: BuyingRun): Promise<string> {
  const bestAnswer = answerForChances(problem, chances);
  if (value > bestAnswer) return " That is more than any plan within the budget is worth.";
  if (2 * problem.budget >= CONTEST.budget) return "";
  // Tests whether one more coin fixes the answer. To rule out luck, it repeats this with all amounts doubled.
  for (const factor of [1, 2]) {
    const withExtraCoin = { ...scaleCostsAndBudget(problem, factor), budget: factor * problem.budget + 1 };
    if (!isWithinLimits(withExtraCoin) || answerForChances(withExtraCoin, chances) !== bestAnswer) return "";
    if (!givesNumber(await runner.run(withExtraCoin), bestAnswer, STRICT_TOLERANCE)) return "";
  }
  return " With one more coin, which the best buy does not need, it gives the right number.";
}

/**
 * Looks for a type whose chance changes when other types are listed, for example because a table is not
 * cleared between types. This can be mistaken for a fault in buying, because each chance is right when its
 * type is the only one.
 */
async function findChanceDependence(
  runner: Runner,
  problem: Problem,
  chances: number[],
): Promise<Finding | undefined> {
  if (chances.length < 2 || chances.some((chance) => chance < 1e-4)) return undefined;
  const prize = Number(PROBE_PRIZE);
  for (const [index, ticket] of ticketsIn(problem).entries()) {
    const runWithOneAffordable = (budget: number): Promise<Run> => {
      const costOf = (other: number): number => (other === index ? budget : budget + 1);
      const ticketTypes = problem.ticketTypes.map((type, other) => ({ ...type, cost: costOf(other) }));
      return runner.run({ ...problem, ticketTypes, budget, prize: PROBE_PRIZE });
    };
    const [firstRun, secondRun] = [await runWithOneAffordable(5), await runWithOneAffordable(7)];
    // Skips outputs that a fault in buying could explain: no ticket, the wrong ticket, or an extra one.
    const winsOfWrongBuys = [0, ...chances, ...chances.map((chance) => chance + chances[index]!)];
    if (winsOfWrongBuys.some((wins) => givesNumber(firstRun, wins * prize, 2 * ROUGH_TOLERANCE))) continue;
    if (firstRun.isAccepted || !givesNumber(secondRun, firstRun.value)) continue;
    const summary =
      `Alone, type ${index + 1} of this input gets a chance of ${formatRounded(chances[index]!)} from your program. Beside ` +
      `types that it cannot afford, it gets ${formatRounded(firstRun.value / prize)}; the best is ${formatRounded(rightChance(ticket))}. ` +
      "So one type's chance depends on which other types are listed.";
    return { stage: "marking", summary, ...evidence(firstRun) };
  }
  return undefined;
}

function explainBestPlan({ problem, value, chances }: BuyingRun): string {
  const items = itemsOf(problem, chances);
  const counts = buyBest(items, problem);
  const bestAnswer = totalValue(items, counts) * Number(problem.prize);
  const format = (number: number): string => formatRounded(number, digitsToCompare(value, bestAnswer));
  const areChancesRight = ticketsIn(problem).every((ticket, index) => rightChance(ticket) === chances[index]);
  const typeDescriptions = items.map(
    (item, index) => `type ${index + 1} costs ${item.cost} and wins with ${format(item.value)}`,
  );
  const boughtTypes = [...counts.keys()].filter((index) => counts[index]! > 0);
  const plan = joinWithAnd(boughtTypes.map((index) => `${counts[index]} of type ${index + 1}`));
  const terms = boughtTypes.map((index) => `${counts[index]} × ${format(chances[index]!)}`);
  const sum = boughtTypes.length > 0 ? `(${terms.join(" + ")}) × ${problem.prize} = ` : "";
  return (
    (items.length <= 6
      ? `${areChancesRight ? "Here" : "By your program's own chances,"} ${typeDescriptions.join("; ")}. `
      : "") +
    `With ${countWithNoun(problem.budget, "coin")} the best buy is ${plan || "nothing"}, worth ${sum}${format(bestAnswer)}. ` +
    `Your program gives ${Number.isNaN(value) ? "no number" : format(value)}.`
  );
}
