/* Uses answers with many digits to find whether a program loses digits in printing or in computing. */
import { PROBE_PRIZE, rightChance, type Ticket } from "../generators/one-ticket.ts";
import { problemOf } from "../generators/parts.ts";
import { type ChanceReader, type ChanceRun, ticketOf } from "./chance-reader.ts";
import { withKnownMistake } from "./known-mistakes.ts";
import { markingFinding } from "./marking.ts";
import type { Finding } from "./model.ts";
import {
  evidence,
  givesNumber,
  hasNumber,
  hasSameError,
  isRight,
  isWithin,
  type Run,
  STRICT_TOLERANCE,
} from "./run.ts";
import { formatRounded } from "./wording.ts";

/** Products of these chances have more digits than a 32-bit float holds, or a default format prints. */
const MANY_DIGIT_MATCHES = [
  "0.61803399 0.27182818 0.11013783",
  "0.70710678 0.17320508 0.11968814",
  "0.57721566 0.31415927 0.10862507",
  "0.86602540 0.07182818 0.06214642",
  "0.69314718 0.22360680 0.08324602",
];
/** A prize of 2^29. A 32-bit float holds it exactly, and multiplying by it adds no rounding error. */
const POWER_OF_TWO_PRIZE = 536_870_912n;

function manyDigitTicket(matchCount: number): Ticket {
  return ticketOf(MANY_DIGIT_MATCHES.slice(0, matchCount).join(";"), 0, 0);
}

export async function findLostDigits(reader: ChanceReader): Promise<Finding | undefined> {
  const ticket = manyDigitTicket(3);
  const largePrizeRun = await reader.read(ticket, PROBE_PRIZE);
  const isChanceRight = isRight(largePrizeRun);
  const chance = isChanceRight ? rightChance(ticket) : largePrizeRun.chance;
  if (!(chance > 0)) return undefined;
  const smallPrizeRuns: Run[] = [];
  for (const prize of [1n, 5n, 987n]) smallPrizeRuns.push(await reader.read(ticket, prize));
  const runs = [...smallPrizeRuns, largePrizeRun];
  const valueBeforePrinting = ({ problem }: Run): number => chance * Number(problem.prize);
  const hasFewDigits = (run: Run): boolean =>
    run.unit > STRICT_TOLERANCE * Math.max(1, run.value) && !run.isAccepted;
  const inexactRuns = runs.filter((run) => !isWithin(run.value, valueBeforePrinting(run), STRICT_TOLERANCE));
  // If the program's chance is wrong, we know it only from the output for the large prize. So it has only as
  // many digits as that output.
  if (!isChanceRight && hasFewDigits(largePrizeRun)) inexactRuns.push(largePrizeRun);
  const tolerance = isChanceRight
    ? STRICT_TOLERANCE
    : Math.max(STRICT_TOLERANCE, largePrizeRun.unit / largePrizeRun.value);
  if (inexactRuns.length === 0) return undefined;
  if (runs.every((run) => givesNumber(run, valueBeforePrinting(run), tolerance))) {
    const runsWithFewDigits = inexactRuns.filter(hasFewDigits);
    const shownRun =
      runsWithFewDigits.findLast((run) => run.value > 0 && run !== largePrizeRun) ?? runsWithFewDigits[0];
    if (!shownRun) return undefined;
    const summary = `Your program computes ${formatRounded(valueBeforePrinting(shownRun), isChanceRight ? 12 : 8)} but prints ${formatRounded(shownRun.value, 12)}, and an answer must be within 1e-9.`;
    return withKnownMistake({ stage: "printing", summary, ...evidence(shownRun) }, "too-few-digits");
  }
  const isSlightlyWrong =
    isChanceRight &&
    !isRight(largePrizeRun, STRICT_TOLERANCE) &&
    runs.every((run) => givesNumber(run, valueBeforePrinting(run)));
  // If the answers for small prizes are exact, the fault is in the prize and not in the chance.
  const isPrizeFault = smallPrizeRuns.every(
    (run) => givesNumber(run, valueBeforePrinting(run), STRICT_TOLERANCE) && run.unit < STRICT_TOLERANCE,
  );
  return isSlightlyWrong && !isPrizeFault ? findArithmeticFault(reader) : undefined;
}

/**
 * Finds where the program rounds: while it computes a ticket's chance (marking), or afterwards. In marking it
 * would round at every match. Afterwards it would round only once, or once for each ticket bought.
 */
async function findArithmeticFault(reader: ChanceReader): Promise<Finding | undefined> {
  const runs: ChanceRun[] = [];
  for (const matchCount of [2, 3, 4, 5])
    runs.push(await reader.read(manyDigitTicket(matchCount), POWER_OF_TWO_PRIZE));
  const firstRun = runs[0]!;
  if (runs.every((run) => isRight(run, STRICT_TOLERANCE))) return undefined;
  // If every ticket is wrong by the same factor, the fault is in a step after the chance is computed.
  if (runs.every((run) => hasSameError(run, firstRun))) return undefined;
  const isNearestFloat32 = (run: Run): boolean => givesNumber(run, Math.fround(run.answer), STRICT_TOLERANCE);
  // Tests with a chance of 0.7. A 32-bit float changes that number, but rounding to a few decimals does not.
  const usesFloat32 = isNearestFloat32(await reader.read(ticketOf("0.7 0.2 0.1", 0, 0), POWER_OF_TWO_PRIZE));
  if (!runs.every(isNearestFloat32)) {
    const hasEightDecimals = ({ chance }: ChanceRun): boolean => Number((chance * 1e8).toFixed(2)) % 1 === 0;
    if (!runs.every(hasEightDecimals))
      return markingFinding(reader, manyDigitTicket(3), usesFloat32 ? "single-precision" : undefined);
    const summary =
      "Your program rounds a ticket's chance to a few decimals before it multiplies by the prize. Keep every digit until the answer is printed.";
    return { stage: "unknown", summary, ...evidence(firstRun) };
  }
  const manyTicketsRun = await reader.runner.run(
    problemOf(20_000, POWER_OF_TWO_PRIZE, firstRun.ticket.matches, "0 0 1"),
  );
  const hasGrowingError =
    hasNumber(manyTicketsRun) && !isWithin(manyTicketsRun.value, manyTicketsRun.answer, 1e-6);
  const shownRun = hasGrowingError ? manyTicketsRun : firstRun;
  const summary = `Your program gives ${formatRounded(shownRun.value, 12)} for ${formatRounded(shownRun.answer, 12)}: each chance is right, but ${hasGrowingError ? "their sum drifts as tickets are added" : "is cut to 7 digits afterwards"}.`;
  return withKnownMistake(
    { stage: hasGrowingError ? "buying" : "unknown", summary, ...evidence(shownRun) },
    "single-precision",
  );
}
