/* A failed test that no other experiment explains is shrunk, and the result is then examined. */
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
import { withMistake } from "./known-mistakes.ts";
import { markingFinding } from "./marking.ts";
import type { Finding, Stage } from "./model.ts";
import {
  evidence,
  hasCrashed,
  hasOutput,
  hasSameError,
  isMiscalculated,
  isRight,
  ROUGHLY,
  type Run,
  STRICTLY,
} from "./run.ts";
import type { Runner } from "./runner.ts";
import { withoutSecret } from "./secrecy.ts";
import { findOverrun } from "./size-faults.ts";
import { isSmall } from "./sizes.ts";
import { describeCrash, describeRun, describeSizes, rounded } from "./wording.ts";

const SHRINKING_RUNS = 250;
const SECOND_FAULT_RUNS = 80;
const MOST_TYPES_READ = 12;
/** With more matches a chance may be tiny. Reading it then needs a large prize, which the program may not hold. */
const MOST_MATCHES_READ = 9;
/** A fault in buying, such as a subtracted cost, cannot cause so large an error in so large an answer for one ticket. */
const CLEAR_ERROR = 1e-3;
const LEAST_CLEAR_ANSWER = 10_000;

async function shrink(runner: Runner, failed: Run, stillFails: (run: Run) => boolean): Promise<Run> {
  let smallest = failed;
  const fails = async (problem: Problem): Promise<boolean> => {
    const run = await runner.run(problem);
    if (run.isAccepted || !stillFails(run)) return false;
    smallest = run;
    return true;
  };
  await shrinkProblem(failed.problem, fails, runner.stopAfter(SHRINKING_RUNS));
  return smallest;
}

export async function explainCrash(runner: Runner, crashed: Run): Promise<Finding> {
  const run = await shrink(runner, crashed, hasCrashed);
  const hasAnswered = isRight(run) && hasOutput(run);
  const isExitCodeOnly = hasAnswered && run.crash?.cause?.startsWith("exit code");
  const crash = isExitCodeOnly ? run.crash : await runner.locateCrash(run);
  const how = describeCrash(crash);
  const finding = (stage: Stage, summary: string): Finding => ({ stage, summary, ...evidence(run, crash) });
  if (hasAnswered) {
    const summary = `Your program prints the right number, and then fails${how}. It must end by itself, with exit code 0.`;
    return finding("crash", summary);
  }
  if (!isSmall(run.problem) || run.problem.prize > 1_000_000n) {
    const summary = `Your program crashes with ${describeSizes(run.problem)}${how}. No smaller input was found to do the same.`;
    return finding("size", summary);
  }
  if (!crash?.isAboutInput) return finding("crash", `Your program crashes on this small input${how}.`);
  const summary = `Your program fails while it reads this input${how}. It comes on standard input and in input.txt, with whole numbers only on the first line and in the ticket types.`;
  return finding("reading", summary);
}

export async function explainWrongNumber(
  runner: Runner,
  wrong: Run,
  reader?: ChanceReader,
): Promise<Finding> {
  const run = await shrink(runner, wrong, (candidate) => isMiscalculated(candidate, STRICTLY));
  const finding = reader && ((await findOverrun(reader, run)) ?? (await findTableFault(reader, run)));
  return finding ?? unknownFault(runner, run);
}

async function findTableFault(reader: ChanceReader, run: Run): Promise<Finding | undefined> {
  if (run.problem.ticketTypes.length > MOST_TYPES_READ) return undefined;
  const wrongChance = await firstWrongChance(reader, run.problem, STRICTLY);
  return wrongChance ? explainWrongChance(reader, wrongChance) : buyingFinding(reader, run, STRICTLY);
}

/** A fault in one table may not explain all failed tests. This searches them for a fault in the other table, `stage`. */
export async function findSecondFault(
  reader: ChanceReader,
  stage: "marking" | "buying",
  wrong: readonly Run[],
): Promise<Finding | undefined> {
  const signal = reader.runner.stopAfter(SECOND_FAULT_RUNS);
  for (const run of wrong) {
    if (signal.aborted) break;
    const finding = await (stage === "marking" ? markingFaultIn : buyingFaultIn)(reader, run);
    if (finding?.stage === stage) return withoutSecret(finding, run);
  }
  return undefined;
}

async function buyingFaultIn(reader: ChanceReader, run: Run): Promise<Finding | undefined> {
  const canReadChances =
    run.problem.matches.length <= MOST_MATCHES_READ && run.problem.prize <= LARGEST_INT32;
  return canReadChances ? buyingFinding(reader, run, ROUGHLY) : undefined;
}

async function markingFaultIn(reader: ChanceReader, { problem }: Run): Promise<Finding | undefined> {
  // The known fault in buying explains most failed tests with many types, so their chances are not read.
  if (new Set(problem.ticketTypes.map((type) => `${type.doubles} ${type.triples}`)).size > 3)
    return undefined;
  const wrong = await firstWrongChance(reader, problem, CLEAR_ERROR);
  return wrong && wrong.answer > LEAST_CLEAR_ANSWER ? explainWrongChance(reader, wrong) : undefined;
}

async function firstWrongChance(reader: ChanceReader, problem: Problem, tolerance: number) {
  for (const ticket of ticketsIn(problem)) {
    const run = await reader.read(ticket);
    if (isMiscalculated(run, tolerance)) return run;
  }
  return undefined;
}

async function explainWrongChance(reader: ChanceReader, wrong: ChanceRun): Promise<Finding | undefined> {
  // If very different tickets are wrong by the same factor, the fault comes after the marking.
  const isAfterMarking =
    hasSameError(await reader.read(ticketOf("0.7 0.2 0.1", 0, 0)), wrong) &&
    hasSameError(await reader.read(ticketOf("0.5 0.3 0.2; 0.8 0.1 0.1", 1, 1)), wrong);
  if (isAfterMarking) return undefined;
  const right = rightChance(wrong.ticket);
  if (wrong.chance !== 0 || right > TINY_CHANCE) return markingFinding(reader, wrong.ticket);
  if (wrong.isAccepted || (await reader.confirmedChance(wrong.ticket)) !== 0) return undefined;
  const summary = `This ticket wins with a chance of ${rounded(right)}, and your program gives 0 for it.`;
  const stage = await tableWithEpsilon(reader, right);
  return withMistake({ stage, summary, ...evidence(wrong) }, "tiny-chances-lost");
}

/**
 * Which table turned a tiny chance into 0. A table that compares with an epsilon also ignores an equally tiny
 * difference between two larger chances, so each table is given such a choice.
 */
async function tableWithEpsilon(reader: ChanceReader, lostChance: number): Promise<Stage> {
  const count = Math.max(1, Math.min(98, Math.round(Math.log(5000 * lostChance) / Math.log(2 / 3))));
  const even = repeat(count, () => matchOf(0.33333334, 0.33333333));
  // The last double gains a little on one of these, and slightly less on the other.
  const close = [matchOf(0.9999, 0.0001), matchOf(0.9999, 0.00005)];
  for (const last of [close, close.toReversed()]) {
    const run = await reader.read({ matches: [...even, ...last], doubles: count + 1, triples: 0 });
    if (isMiscalculated(run, STRICTLY)) return run.chance > 0 ? "marking" : "unknown";
  }
  const ticketTypes = [count, count + 1].map((doubles) => ({ doubles, triples: 0, cost: 3 }));
  const problem = { matches: [...even, ...close], ticketTypes, budget: 3, prize: LARGE_PRIZE };
  return isMiscalculated(await reader.runner.run(problem), STRICTLY) ? "buying" : "unknown";
}

/** A finding for a fault that no experiment could locate. It gives the input, and any facts that may help. */
export async function unknownFault(runner: Runner, run: Run): Promise<Finding> {
  const crash = await runner.locateCrash(run);
  const checked = crash?.location && !run.crash ? ` A checked build stops${describeCrash(crash)}.` : "";
  const other = await runner.run({
    ...run.problem,
    prize: BigInt(run.problem.prize) === 1000n ? 500n : 1000n,
  });
  const ignoresPrize = run.value > 0 && other.value === run.value && other.answer > 0;
  const hint = ignoresPrize ? " It gives the same number for another prize." : "";
  const summary = `Your program ${describeRun(run)}, and no experiment could tell which part is at fault.${checked}${hint}`;
  return { stage: "unknown", summary, ...evidence(run, crash) };
}
