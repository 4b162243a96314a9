/* A failed test that no prepared experiment explains is shrunk, and then examined as it stands. */
import type { Problem } from "../../problem/model.ts";
import { LARGEST_INT32 } from "../contest.ts";
import { rightChance, type Ticket } from "../generators/one-ticket.ts";
import { repeat } from "../generators/parts.ts";
import { shrinkProblem } from "../shrink.ts";
import { buyingFinding } from "./buying.ts";
import { type ChanceReader, LARGE_PRIZE, ticketFor, ticketOf } from "./chance-reader.ts";
import { evidence, isMiscalculated, type Lab, located, ROUGHLY, type Seen, STRICTLY, shows } from "./lab.ts";
import { markingFinding } from "./marking.ts";
import type { Finding, Stage } from "./model.ts";
import { advised } from "./naming.ts";
import { discreet } from "./secrecy.ts";
import { findOverrun } from "./size-faults.ts";
import { isSmall } from "./sizes.ts";
import { describeCrash, describeRun, describeSizes, figure } from "./wording.ts";

const SHRINKING_RUNS = 250;
const MOST_TYPES_READ = 12;
const TINY_CHANCE = 1e-5;
const SECOND_FAULT_RUNS = 80;
/** With so few, no chance is tiny, and none has to be read with a prize that the program may not hold. */
const MOST_MATCHES_READ = 9;
/** A fault in buying, such as a cost that is subtracted, cannot move so large an answer for one ticket by so much. */
const LEAST_CLEAR_ANSWER = 10_000;
const CLEARLY = 1e-3;

export async function shrunk(lab: Lab, seen: Seen, stillFails: (seen: Seen) => boolean): Promise<Seen> {
  let smallest = seen;
  const fails = async (problem: Problem): Promise<boolean> => {
    const candidate = await lab.see(problem);
    if (candidate.passes || !stillFails(candidate)) return false;
    smallest = candidate;
    return true;
  };
  await shrinkProblem(seen.problem, fails, lab.allowance(SHRINKING_RUNS));
  return smallest;
}

export async function explainCrash(lab: Lab, crashed: Seen): Promise<Finding> {
  const seen = await shrunk(lab, crashed, ({ trial }) => trial.ending === "crashed");
  const hasAnswered = shows(seen, seen.right) && seen.trial.output.trim() !== "";
  const crash =
    hasAnswered && seen.trial.crash?.cause?.startsWith("exit code")
      ? seen.trial.crash
      : await lab.crashOf(seen);
  const facts = { ...evidence(seen), ...located(crash) };
  const how = describeCrash(crash);
  if (hasAnswered) {
    return {
      stage: "crash",
      summary: `Your program prints the right number, and then fails${how}. It must end by itself, with exit code 0.`,
      ...facts,
    };
  }
  if (!isSmall(seen.problem) || seen.problem.prize > 1_000_000n) {
    const summary = `Your program crashes with ${describeSizes(seen.problem)}${how}. No smaller input was found to do the same.`;
    return { stage: "size", summary, ...facts };
  }
  return crash.isAboutInput
    ? {
        stage: "reading",
        summary: `Your program fails while it reads this input${how}. It comes on standard input and in input.txt, with whole numbers only on the first line and in the ticket types.`,
        ...facts,
      }
    : { stage: "crash", summary: `Your program crashes on this small input${how}.`, ...facts };
}

export async function explainWrongNumber(
  lab: Lab,
  reader: ChanceReader | undefined,
  wrong: Seen,
): Promise<Finding> {
  const seen = await shrunk(lab, wrong, (candidate) => isMiscalculated(candidate, STRICTLY));
  if (!reader) return unplaced(lab, seen);
  const overrun = isSmall(seen.problem) ? undefined : await findOverrun(lab, reader, seen);
  return overrun ?? (await placeInTables(lab, reader, seen)) ?? unplaced(lab, seen);
}

async function placeInTables(lab: Lab, reader: ChanceReader, seen: Seen): Promise<Finding | undefined> {
  if (seen.problem.ticketTypes.length > MOST_TYPES_READ) return undefined;
  const ticket = await wrongTicketIn(reader, seen.problem, STRICTLY);
  return ticket ? wrongChanceFinding(lab, reader, ticket) : buyingFinding(lab, reader, seen, STRICTLY);
}

/**
 * A fault in one table explains only the failures that pass through it. This looks among the failed tests for one that
 * the other table fails: a chance that is wrong alone, or a plan that is poor for the program's own chances.
 */
export async function findSecondFault(
  lab: Lab,
  reader: ChanceReader,
  stage: "marking" | "buying",
  wrong: readonly Seen[],
): Promise<Finding | undefined> {
  const allowance = lab.allowance(SECOND_FAULT_RUNS);
  for (const seen of wrong) {
    if (allowance.aborted) break;
    const { matches, ticketTypes, prize } = seen.problem;
    let finding: Finding | undefined;
    if (stage === "buying" && matches.length <= MOST_MATCHES_READ && prize <= LARGEST_INT32)
      finding = await buyingFinding(lab, reader, seen, ROUGHLY);
    // A fault in buying fails most tests with many types, so reading all their chances would find little.
    if (
      stage === "marking" &&
      new Set(ticketTypes.map((type) => `${type.doubles} ${type.triples}`)).size <= 3
    ) {
      const ticket = await wrongTicketIn(reader, seen.problem, CLEARLY);
      const isClear = ticket && (await reader.read(ticket)).seen.right > LEAST_CLEAR_ANSWER;
      finding = isClear ? await wrongChanceFinding(lab, reader, ticket) : undefined;
    }
    if (finding?.stage === stage) return discreet(finding, seen);
  }
  return undefined;
}

async function wrongTicketIn(
  reader: ChanceReader,
  { matches, ticketTypes }: Problem,
  tolerance: number,
): Promise<Ticket | undefined> {
  for (const ticket of ticketTypes.map((type) => ticketFor(matches, type)))
    if (isMiscalculated((await reader.read(ticket)).seen, tolerance)) return ticket;
  return undefined;
}

async function wrongChanceFinding(
  lab: Lab,
  reader: ChanceReader,
  ticket: Ticket,
): Promise<Finding | undefined> {
  const { seen, chance } = await reader.read(ticket);
  if (await isScaledAlike(reader, seen)) return undefined;
  const isLost = chance === 0 && rightChance(ticket) <= TINY_CHANCE;
  return isLost ? lostChanceFinding(lab, reader, ticket) : markingFinding(lab, reader, ticket);
}

/** An error that is the same for unlike tickets comes from after the marking. */
async function isScaledAlike(reader: ChanceReader, wrong: Seen): Promise<boolean> {
  for (const ticket of [ticketOf("0.7 0.2 0.1", 0, 0), ticketOf("0.5 0.3 0.2; 0.8 0.1 0.1", 1, 1)]) {
    const { seen } = await reader.read(ticket);
    if (!shows(seen, (seen.right * wrong.value) / wrong.right, STRICTLY)) return false;
  }
  return true;
}

async function lostChanceFinding(lab: Lab, reader: ChanceReader, lost: Ticket): Promise<Finding | undefined> {
  const { seen } = await reader.read(lost);
  if (seen.passes || (await reader.confirmed(lost)) !== 0) return undefined;
  const summary = `This ticket wins with a chance of ${figure(rightChance(lost))}, and your program gives 0 for it.`;
  const stage = await tableWithEpsilon(lab, reader, rightChance(lost));
  return advised({ stage, summary, ...evidence(seen) }, "tiny-chances-lost");
}

/** A table that compares with an epsilon also overlooks an equally tiny gain between two chances that it can see. */
async function tableWithEpsilon(lab: Lab, reader: ChanceReader, lostChance: number): Promise<Stage> {
  const count = Math.max(1, Math.min(98, Math.round(Math.log(5000 * lostChance) / Math.log(2 / 3))));
  const even = repeat(count, () => ({ win: 0.33333334, tie: 0.33333333, loss: 0.33333333 }));
  // The last double gains a little on one of these, and a hair less on the other.
  const close = [0.0001, 0.00005].map((tie) => ({
    win: 0.9999,
    tie,
    loss: Math.round(1e4 - 1e8 * tie) / 1e8,
  }));
  const ticketTypes = [count, count + 1].map((doubles) => ({ doubles, triples: 0, cost: 3 }));
  const problem = { matches: [...even, ...close], ticketTypes, budget: 3, prize: LARGE_PRIZE };
  for (const matches of [problem.matches, [...even, ...close.toReversed()]]) {
    const { seen, chance } = await reader.read(ticketFor(matches, ticketTypes[1]!));
    if (isMiscalculated(seen, STRICTLY)) return chance > 0 ? "marking" : "unknown";
  }
  return isMiscalculated(await lab.see(problem), STRICTLY) ? "buying" : "unknown";
}

/** All that can be said for certain: a small input, and perhaps how the two numbers relate. */
export async function unplaced(lab: Lab, seen: Seen): Promise<Finding> {
  const crash = await lab.crashOf(seen);
  const clue = crash.location && !seen.trial.crash ? ` A checked build stops${describeCrash(crash)}.` : "";
  const other = await lab.see({
    ...seen.problem,
    prize: BigInt(seen.problem.prize) === 1000n ? 500n : 1000n,
  });
  const ignoresPrize = seen.value > 0 && other.value === seen.value && other.right > 0;
  const hint = ignoresPrize ? " It gives the same number for another prize." : "";
  const summary = `Your program ${describeRun(seen)}, and no experiment could tell which part is at fault.${clue}${hint}`;
  return { stage: "unknown", summary, ...evidence(seen), ...located(crash) };
}
