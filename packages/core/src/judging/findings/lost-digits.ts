/* Uses answers with many digits to find whether a program loses digits when it prints, or when it computes. */
import { PROBE_PRIZE, rightChance, type Ticket } from "../generators/one-ticket.ts";
import { problemOf } from "../generators/parts.ts";
import { type ChanceReader, type ChanceRun, ticketOf } from "./chance-reader.ts";
import { withMistake } from "./known-mistakes.ts";
import { markingFinding } from "./marking.ts";
import type { Finding } from "./model.ts";
import { evidence, gives, hasNumber, hasSameError, isRight, isWithin, type Run, STRICTLY } from "./run.ts";
import { rounded } from "./wording.ts";

/** Their products have many more digits than a float holds, or than a default format prints. */
const LONG_MATCHES = [
  "0.61803399 0.27182818 0.11013783",
  "0.70710678 0.17320508 0.11968814",
  "0.57721566 0.31415927 0.10862507",
  "0.86602540 0.07182818 0.06214642",
  "0.69314718 0.22360680 0.08324602",
];
/** A float holds this prize exactly, and multiplying by it adds no rounding error. */
const POWER_OF_TWO = 536_870_912n;

function longTicket(matchCount: number): Ticket {
  return ticketOf(LONG_MATCHES.slice(0, matchCount).join(";"), 0, 0);
}

export async function findLostDigits(reader: ChanceReader): Promise<Finding | undefined> {
  const ticket = longTicket(3);
  const large = await reader.read(ticket, PROBE_PRIZE);
  const isChanceRight = isRight(large);
  const chance = isChanceRight ? rightChance(ticket) : large.chance;
  if (!(chance > 0)) return undefined;
  const small: Run[] = [];
  for (const prize of [1n, 5n, 987n]) small.push(await reader.read(ticket, prize));
  const runs = [...small, large];
  const computed = ({ problem }: Run): number => chance * Number(problem.prize);
  const hasFewDigits = (run: Run): boolean => run.unit > STRICTLY * Math.max(1, run.value) && !run.isAccepted;
  const inexact = runs.filter((run) => !isWithin(run.value, computed(run), STRICTLY));
  // A wrong chance was read from the large run, so it is only as exact as the digits of that run.
  if (!isChanceRight && hasFewDigits(large)) inexact.push(large);
  const tolerance = isChanceRight ? STRICTLY : Math.max(STRICTLY, large.unit / large.value);
  if (inexact.length === 0) return undefined;
  if (runs.every((run) => gives(run, computed(run), tolerance))) {
    const shortened = inexact.filter(hasFewDigits);
    const shown = shortened.findLast((run) => run.value > 0 && run !== large) ?? shortened[0];
    if (!shown) return undefined;
    const summary = `Your program computes ${rounded(computed(shown), isChanceRight ? 12 : 8)} but prints ${rounded(shown.value, 12)}, and an answer must be within 1e-9.`;
    return withMistake({ stage: "printing", summary, ...evidence(shown) }, "too-few-digits");
  }
  const isSlightlyWrong =
    isChanceRight && !isRight(large, STRICTLY) && runs.every((run) => gives(run, computed(run)));
  // If the answers for small prizes are exact, the fault is in the prize and not in the chance.
  const isPrizeFault = small.every((run) => gives(run, computed(run), STRICTLY) && run.unit < STRICTLY);
  return isSlightlyWrong && !isPrizeFault ? findArithmeticFault(reader) : undefined;
}

/** Rounding in marking happens at every match. Later rounding happens once, or grows with the number of tickets. */
async function findArithmeticFault(reader: ChanceReader): Promise<Finding | undefined> {
  const runs: ChanceRun[] = [];
  for (const matchCount of [2, 3, 4, 5]) runs.push(await reader.read(longTicket(matchCount), POWER_OF_TWO));
  const first = runs[0]!;
  if (runs.every((run) => isRight(run, STRICTLY))) return undefined;
  // If every ticket is wrong by the same factor, the fault comes after the marking.
  if (runs.every((run) => hasSameError(run, first))) return undefined;
  const isNearestFloat = (run: Run): boolean => gives(run, Math.fround(run.answer), STRICTLY);
  // Rounding to some decimals leaves 0.7 as it is, but a float changes it.
  const usesFloat = isNearestFloat(await reader.read(ticketOf("0.7 0.2 0.1", 0, 0), POWER_OF_TWO));
  if (!runs.every(isNearestFloat)) {
    const hasEightDecimals = ({ chance }: ChanceRun): boolean => Number((chance * 1e8).toFixed(2)) % 1 === 0;
    if (!runs.every(hasEightDecimals))
      return markingFinding(reader, longTicket(3), usesFloat ? "single-precision" : undefined);
    const summary =
      "Your program rounds a ticket's chance to a few decimals before it multiplies by the prize. Keep every digit until the answer is printed.";
    return { stage: "unknown", summary, ...evidence(first) };
  }
  const many = await reader.runner.run(problemOf(20_000, POWER_OF_TWO, first.ticket.matches, "0 0 1"));
  const drifts = hasNumber(many) && !isWithin(many.value, many.answer, 1e-6);
  const shown = drifts ? many : first;
  const summary = `Your program gives ${rounded(shown.value, 12)} for ${rounded(shown.answer, 12)}: each chance is right, but ${drifts ? "their sum drifts as tickets are added" : "is cut to 7 digits afterwards"}.`;
  return withMistake(
    { stage: drifts ? "buying" : "unknown", summary, ...evidence(shown) },
    "single-precision",
  );
}
