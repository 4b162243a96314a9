/*
 * Handles a failed test that no other experiment explains: it shrinks the test to a small input that still
 * fails, and examines that. The two "tables" are the program's marking and its buying.
 */
import type { Problem } from "../../problem/model.ts";
import { LARGEST_INT32 } from "../contest.ts";
import { rightChance } from "../generators/one-ticket.ts";
import { matchOf, repeat } from "../generators/parts.ts";
import { shrinkProblem } from "../shrink.ts";
import { buyingFinding } from "./buying.ts";
import {
  type ChanceReader,
  type ChanceRun,
  LARGE_PRIZE,
  TINY_CHANCE,
  ticketOf,
  ticketsIn,
} from "./chance-reader.ts";
import { withKnownMistake } from "./known-mistakes.ts";
import { markingFinding } from "./marking.ts";
import type { Finding, Stage } from "./model.ts";
import {
  evidence,
  hasCrashed,
  hasOutput,
  hasSameError,
  isMiscalculated,
  isRight,
  ROUGH_TOLERANCE,
  type Run,
  STRICT_TOLERANCE,
} from "./run.ts";
import type { Runner } from "./runner.ts";
import { hideSecretTest } from "./secrecy.ts";
import { findIndexOutOfBounds } from "./size-faults.ts";
import { isSmall } from "./sizes.ts";
import { describeCrash, describeRun, describeSizes, formatRounded } from "./wording.ts";

const MAX_RUNS_TO_SHRINK = 250;
const MAX_RUNS_FOR_SECOND_FAULT = 80;
const MAX_TYPES_TO_MEASURE = 12;
/** With more matches a chance may be tiny. Measuring it needs a large prize, which may overflow. */
const MAX_MATCHES_TO_MEASURE = 9;
/**
 * An error above `LARGE_ERROR`, in an answer for one ticket above `LARGE_ANSWER`, must come from
 * marking. A fault in buying, such as subtracting the cost, is too small to cause it.
 */
const LARGE_ERROR = 1e-3;
const LARGE_ANSWER = 10_000;

async function shrinkRun(runner: Runner, failedRun: Run, stillFails: (run: Run) => boolean): Promise<Run> {
  let smallestRun = failedRun;
  const fails = async (problem: Problem): Promise<boolean> => {
    const run = await runner.run(problem);
    if (run.isAccepted || !stillFails(run)) return false;
    smallestRun = run;
    return true;
  };
  await shrinkProblem(failedRun.problem, fails, runner.abortSignalAfter(MAX_RUNS_TO_SHRINK));
  return smallestRun;
}

export async function explainCrash(runner: Runner, crashedRun: Run): Promise<Finding> {
  const run = await shrinkRun(runner, crashedRun, hasCrashed);
  const printedRightAnswer = isRight(run) && hasOutput(run);
  const isExitCodeOnly = printedRightAnswer && run.crash?.cause?.startsWith("exit code");
  const crash = isExitCodeOnly ? run.crash : await runner.locateCrash(run);
  const crashDetails = describeCrash(crash);
  const finding = (stage: Stage, summary: string): Finding => ({ stage, summary, ...evidence(run, crash) });
  if (printedRightAnswer) {
    const summary = `Your program prints the right number, and then fails${crashDetails}. It must end by itself, with exit code 0.`;
    return finding("crash", summary);
  }
  if (!isSmall(run.problem) || run.problem.prize > 1_000_000n) {
    const summary = `Your program crashes with ${describeSizes(run.problem)}${crashDetails}. No smaller input was found to do the same.`;
    return finding("size", summary);
  }
  if (!crash?.isAboutInput)
    return finding("crash", `Your program crashes on this small input${crashDetails}.`);
  const summary = `Your program fails while it reads this input${crashDetails}. It comes on standard input and in input.txt, with whole numbers only on the first line and in the ticket types.`;
  return finding("reading", summary);
}

export async function explainWrongNumber(
  runner: Runner,
  wrongRun: Run,
  reader?: ChanceReader,
): Promise<Finding> {
  const run = await shrinkRun(runner, wrongRun, (candidate) => isMiscalculated(candidate, STRICT_TOLERANCE));
  const finding =
    reader && ((await findIndexOutOfBounds(reader, run)) ?? (await findTableFault(reader, run)));
  return finding ?? unknownFinding(runner, run);
}

async function findTableFault(reader: ChanceReader, run: Run): Promise<Finding | undefined> {
  if (run.problem.ticketTypes.length > MAX_TYPES_TO_MEASURE) return undefined;
  const wrongRun = await firstWrongChanceRun(reader, run.problem, STRICT_TOLERANCE);
  return wrongRun ? explainWrongChance(reader, wrongRun) : buyingFinding(reader, run, STRICT_TOLERANCE);
}

/** After a fault in one table was found, searches the failed runs for a fault in the other, `stage`. */
export async function findSecondFault(
  reader: ChanceReader,
  stage: "marking" | "buying",
  wrongRuns: readonly Run[],
): Promise<Finding | undefined> {
  const signal = reader.runner.abortSignalAfter(MAX_RUNS_FOR_SECOND_FAULT);
  for (const run of wrongRuns) {
    if (signal.aborted) break;
    const finding = await (stage === "marking" ? markingFaultIn : buyingFaultIn)(reader, run);
    if (finding?.stage === stage) return hideSecretTest(finding, run);
  }
  return undefined;
}

async function buyingFaultIn(reader: ChanceReader, run: Run): Promise<Finding | undefined> {
  const canReadChances =
    run.problem.matches.length <= MAX_MATCHES_TO_MEASURE && run.problem.prize <= LARGEST_INT32;
  return canReadChances ? buyingFinding(reader, run, ROUGH_TOLERANCE) : undefined;
}

async function markingFaultIn(reader: ChanceReader, { problem }: Run): Promise<Finding | undefined> {
  // Skips tests with more than three kinds of ticket, as the known fault in buying explains most of them.
  if (new Set(problem.ticketTypes.map((type) => `${type.doubles} ${type.triples}`)).size > 3)
    return undefined;
  const wrongRun = await firstWrongChanceRun(reader, problem, LARGE_ERROR);
  return wrongRun && wrongRun.answer > LARGE_ANSWER ? explainWrongChance(reader, wrongRun) : undefined;
}

async function firstWrongChanceRun(reader: ChanceReader, problem: Problem, tolerance: number) {
  for (const ticket of ticketsIn(problem)) {
    const run = await reader.read(ticket);
    if (isMiscalculated(run, tolerance)) return run;
  }
  return undefined;
}

async function explainWrongChance(reader: ChanceReader, wrongRun: ChanceRun): Promise<Finding | undefined> {
  // If very different tickets are wrong by the same factor, the fault is not in computing their chances.
  const isAfterMarking =
    hasSameError(await reader.read(ticketOf("0.7 0.2 0.1", 0, 0)), wrongRun) &&
    hasSameError(await reader.read(ticketOf("0.5 0.3 0.2; 0.8 0.1 0.1", 1, 1)), wrongRun);
  if (isAfterMarking) return undefined;
  const correctChance = rightChance(wrongRun.ticket);
  if (wrongRun.chance !== 0 || correctChance > TINY_CHANCE) return markingFinding(reader, wrongRun.ticket);
  if (wrongRun.isAccepted || (await reader.confirmedChance(wrongRun.ticket)) !== 0) return undefined;
  const summary = `This ticket wins with a chance of ${formatRounded(correctChance)}, and your program gives 0 for it.`;
  const stage = await findStageWithEpsilon(reader, correctChance);
  return withKnownMistake({ stage, summary, ...evidence(wrongRun) }, "tiny-chances-lost");
}

/**
 * Finds which table turned a tiny chance into 0. A table that compares with an epsilon also ignores a tiny
 * difference between two larger chances. So each table is tested on a choice between two nearly equal
 * chances.
 */
async function findStageWithEpsilon(reader: ChanceReader, lostChance: number): Promise<Stage> {
  const evenCount = Math.max(1, Math.min(98, Math.round(Math.log(5000 * lostChance) / Math.log(2 / 3))));
  const evenMatches = repeat(evenCount, () => matchOf(0.33333334, 0.33333333));
  // The ticket's last double must go to one of these two matches, and the first is very slightly better.
  const closeMatches = [matchOf(0.9999, 0.0001), matchOf(0.9999, 0.00005)];
  for (const lastMatches of [closeMatches, closeMatches.toReversed()]) {
    const run = await reader.read({
      matches: [...evenMatches, ...lastMatches],
      doubles: evenCount + 1,
      triples: 0,
    });
    if (isMiscalculated(run, STRICT_TOLERANCE)) return run.chance > 0 ? "marking" : "unknown";
  }
  const ticketTypes = [evenCount, evenCount + 1].map((doubles) => ({ doubles, triples: 0, cost: 3 }));
  const problem = { matches: [...evenMatches, ...closeMatches], ticketTypes, budget: 3, prize: LARGE_PRIZE };
  return isMiscalculated(await reader.runner.run(problem), STRICT_TOLERANCE) ? "buying" : "unknown";
}

/** Makes a finding for a fault that no experiment could locate, with the input and any useful facts. */
export async function unknownFinding(runner: Runner, run: Run): Promise<Finding> {
  const crash = await runner.locateCrash(run);
  const checkedBuildNote =
    crash?.location && !run.crash ? ` A checked build stops${describeCrash(crash)}.` : "";
  const otherPrizeRun = await runner.run({
    ...run.problem,
    prize: BigInt(run.problem.prize) === 1000n ? 500n : 1000n,
  });
  const ignoresPrize = run.value > 0 && otherPrizeRun.value === run.value && otherPrizeRun.answer > 0;
  const hint = ignoresPrize ? " It gives the same number for another prize." : "";
  const summary = `Your program ${describeRun(run)}, and no experiment could tell which part is at fault.${checkedBuildNote}${hint}`;
  return { stage: "unknown", summary, ...evidence(run, crash) };
}
