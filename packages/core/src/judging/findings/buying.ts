/* These experiments solve the knapsack with the program's own chances, so any difference is a fault in buying alone. */
import { totalValue } from "../../knapsack/counts.ts";
import type { Problem } from "../../problem/model.ts";
import { CONTEST } from "../contest.ts";
import { PROBE_PRIZE, rightChance } from "../generators/one-ticket.ts";
import { problemOf } from "../generators/parts.ts";
import { answerForChances, type Bug, buyBest, isUsableChance, itemsOf } from "../mistakes/simulate.ts";
import { type ChanceReader, ticketsIn } from "./chance-reader.ts";
import { knownMistake, knownPair, withMistake } from "./known-mistakes.ts";
import type { Finding } from "./model.ts";
import { evidence, gives, hasFinished, hasOutput, hasTimedOut, ROUGHLY, type Run, STRICTLY } from "./run.ts";
import type { Runner } from "./runner.ts";
import { counted, digitsToCompare, joinWithAnd, rounded } from "./wording.ts";

/** Singles win with 0.3, one double with 0.48, one triple with 0.6, and two triples always. */
const MATCHES = "0.5 0.3 0.2; 0.6 0.2 0.2";

/** The simplest come first. */
const PROBES: readonly (readonly [budget: number, types: string, prize?: number])[] = [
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
  for (const [budget, types, prize = PROBE_PRIZE] of PROBES) {
    const run = await reader.runner.run(problemOf(budget, prize, MATCHES, types));
    if (hasTimedOut(run)) break;
    const chances = await chancesIn(reader, run, ROUGHLY);
    if (chances) runs.push({ ...run, chances });
  }
  const wrong = runs.filter((run) => !buysLike(run, {}));
  if (wrong.length === 0) return [];
  const firstConfirmed = async (candidates: Run[], mistake?: string): Promise<Finding[]> => {
    for (const run of candidates.slice(0, 3)) {
      const finding = await buyingFinding(reader, run, ROUGHLY, mistake);
      if (finding) return [finding];
    }
    return [];
  };
  const explainsAll = (bug: Bug): boolean => runs.every((run) => buysLike(run, bug));
  const mistake = knownMistake("buying", explainsAll);
  const findings: Finding[] = [];
  // If there are two mistakes, each is shown on an input where it alone explains the output.
  for (const { id, bug } of mistake ? [] : knownPair("buying", explainsAll)) {
    const explained = wrong.filter((run) => buysLike(run, bug));
    findings.push(...(await firstConfirmed(explained, id)));
  }
  return findings.length > 0 ? findings : firstConfirmed(wrong, mistake);
}

/** A finding if the run's answer is not the best for the program's own chances, and a second run confirms that. */
export async function buyingFinding(
  reader: ChanceReader,
  run: Run,
  tolerance: number,
  mistake?: string,
): Promise<Finding | undefined> {
  const { runner } = reader;
  const chances = await chancesIn(reader, run, tolerance);
  if (!chances) return undefined;
  const isWrong = (other: Run): boolean => !buysLike({ ...other, chances }, {}, tolerance);
  if (!isWrong(run) || run.isAccepted) return undefined;
  const dependentChance = await findDependentChance(runner, run.problem, chances);
  if (dependentChance) return dependentChance;
  for (const problem of equivalentProblems(run.problem)) {
    const again = await runner.run(problem);
    if (!hasFinished(again) || !isWrong(again)) continue;
    const shown = { ...(await runner.withRoundPrize(run, isWrong)), chances };
    const summary = explainBestBuy(shown) + (mistake ? "" : await findHint(runner, shown));
    return withMistake({ stage: "buying", summary, ...evidence(shown) }, mistake);
  }
  return undefined;
}

/** The program's own chances for the run's problem, if it printed an answer and they can all be read. */
async function chancesIn(reader: ChanceReader, run: Run, tolerance: number): Promise<number[] | undefined> {
  if (!hasFinished(run) || !hasOutput(run)) return undefined;
  const chances = await reader.ownChances(run.problem, tolerance);
  return chances.every(isUsableChance) ? chances : undefined;
}

/** Whether a solver with this bug and the program's own chances gives the same number. `{}` is the right solver. */
function buysLike(run: BuyingRun, bug: Bug, tolerance: number = ROUGHLY): boolean {
  // A chance that was read roughly adds its own error to that of the run.
  const allowed = tolerance === ROUGHLY ? 2 * ROUGHLY : tolerance;
  return gives(run, answerForChances(run.problem, run.chances, bug), allowed);
}

function withCoinsTimes(problem: Problem, factor: number): Problem {
  const ticketTypes = problem.ticketTypes.map((type) => ({ ...type, cost: factor * type.cost }));
  return { ...problem, ticketTypes, budget: factor * problem.budget };
}

function isWithinLimits({ ticketTypes, budget }: Problem): boolean {
  return budget <= CONTEST.budget && ticketTypes.every(({ cost }) => cost <= CONTEST.cost);
}

/** Problems with the same best plan: they have another prize, and the first has twice the costs and budget. */
function equivalentProblems(problem: Problem): Problem[] {
  const prize = (BigInt(problem.prize) * 5n) / 7n + 1n;
  return [2, 1].map((factor) => withCoinsTimes({ ...problem, prize }, factor)).filter(isWithinLimits);
}

/** A sentence that helps to find a fault which is not a known mistake, or "" if there is none. */
async function findHint(runner: Runner, { problem, value, chances }: BuyingRun): Promise<string> {
  const best = answerForChances(problem, chances);
  if (value > best) return " That is more than any plan within the budget is worth.";
  if (2 * problem.budget >= CONTEST.budget) return "";
  // One more coin may help by luck, so it must also help when the costs and the budget are doubled.
  for (const factor of [1, 2]) {
    const richer = { ...withCoinsTimes(problem, factor), budget: factor * problem.budget + 1 };
    if (!isWithinLimits(richer) || answerForChances(richer, chances) !== best) return "";
    if (!gives(await runner.run(richer), best, STRICTLY)) return "";
  }
  return " With one more coin, which the best buy does not need, it gives the right number.";
}

/**
 * Looks for a type whose chance changes when other types are listed, as when a table is not cleared between types.
 * That looks like a fault in buying, because each chance is right when it is read alone.
 */
async function findDependentChance(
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
    const [first, second] = [await runWithOneAffordable(5), await runWithOneAffordable(7)];
    // A fault in buying could take no ticket, the wrong ticket, or one ticket too many.
    const wrongBuys = [0, ...chances, ...chances.map((chance) => chance + chances[index]!)];
    if (wrongBuys.some((wins) => gives(first, wins * prize, 2 * ROUGHLY))) continue;
    if (first.isAccepted || !gives(second, first.value)) continue;
    const summary =
      `Alone, type ${index + 1} of this input gets a chance of ${rounded(chances[index]!)} from your program. Beside ` +
      `types that it cannot afford, it gets ${rounded(first.value / prize)}; the best is ${rounded(rightChance(ticket))}. ` +
      "So one type's chance depends on which other types are listed.";
    return { stage: "marking", summary, ...evidence(first) };
  }
  return undefined;
}

function explainBestBuy({ problem, value, chances }: BuyingRun): string {
  const items = itemsOf(problem, chances);
  const counts = buyBest(items, problem);
  const best = totalValue(items, counts) * Number(problem.prize);
  const show = (number: number): string => rounded(number, digitsToCompare(value, best));
  const areChancesRight = ticketsIn(problem).every((ticket, index) => rightChance(ticket) === chances[index]);
  const offers = items.map(
    (item, index) => `type ${index + 1} costs ${item.cost} and wins with ${show(item.value)}`,
  );
  const bought = [...counts.keys()].filter((index) => counts[index]! > 0);
  const plan = joinWithAnd(bought.map((index) => `${counts[index]} of type ${index + 1}`));
  const terms = bought.map((index) => `${counts[index]} × ${show(chances[index]!)}`);
  const sum = bought.length > 0 ? `(${terms.join(" + ")}) × ${problem.prize} = ` : "";
  return (
    (items.length <= 6
      ? `${areChancesRight ? "Here" : "By your program's own chances,"} ${offers.join("; ")}. `
      : "") +
    `With ${counted(problem.budget, "coin")} the best buy is ${plan || "nothing"}, worth ${sum}${show(best)}. ` +
    `Your program gives ${Number.isNaN(value) ? "no number" : show(value)}.`
  );
}
