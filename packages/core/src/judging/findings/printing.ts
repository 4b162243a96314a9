import { checkAnswer } from "../check.ts";
import { rightChance, type Ticket } from "../generators/one-ticket.ts";
import { problemOf } from "../generators/parts.ts";
import { type ChanceReader, ticketOf } from "./chance-reader.ts";
import { evidence, isWithin, type Lab, PRIZE, ROUGHLY, type Seen, STRICTLY, shows } from "./lab.ts";
import { markingFinding } from "./marking.ts";
import type { Finding } from "./model.ts";
import { advised } from "./naming.ts";
import { figure } from "./wording.ts";

/** Their products have many more digits than any careless print or float keeps. */
const LONG_MATCHES = [
  "0.61803399 0.27182818 0.11013783",
  "0.70710678 0.17320508 0.11968814",
  "0.57721566 0.31415927 0.10862507",
  "0.86602540 0.07182818 0.06214642",
  "0.69314718 0.22360680 0.08324602",
];

function longTicket(matchCount: number): Ticket {
  return ticketOf(LONG_MATCHES.slice(0, matchCount).join(";"), 0, 0);
}

/** A number that is there, but that a judge cannot read. Two runs must show it. */
export function findFormFault(runs: readonly Seen[]): Finding | undefined {
  const malformed = runs.filter(
    ({ trial, value }) =>
      trial.ending === "finished" && !Number.isNaN(value) && checkAnswer(trial.output, "0").verdict === "PE",
  );
  const right = malformed.filter((seen) => shows(seen, seen.right) && seen.right > 0);
  const seen = right[0] ?? malformed.find(({ trial }) => trial.output.trim() !== "");
  // Words and a stray number may be an error message, so they count only if the number follows the input.
  if (
    !seen ||
    malformed.length < 2 ||
    (right.length === 0 && new Set(malformed.map(({ value }) => value)).size < 3)
  )
    return undefined;
  const { output, elsewhere } = seen.trial;
  const fault =
    output.trim() === ""
      ? `Your program writes its number to ${elsewhere!.place}. Print it on standard output, or in output.txt.`
      : /^[\d\s.,e+-]*\d,\d[\d\s.,e+-]*$/i.test(output)
        ? "Your program prints its number with a comma. Use a decimal point and no separators, whatever the machine's language."
        : "Your program prints more than the number. A judge reads one number and nothing else, so remove prompts, labels and debugging lines.";
  const number = isWithin(seen.value, seen.right, STRICTLY)
    ? ` On this input the number itself, ${figure(seen.value, 12)}, is right.`
    : "";
  return { stage: "printing", summary: fault + number, ...evidence(seen) };
}

/** Every run ends normally and writes nothing, though no other form of the input helps. */
export function findSilence(runs: readonly Seen[]): Finding | undefined {
  const ended = runs.filter(({ trial }) => trial.ending === "finished");
  const isSilent = ({ trial, value }: Seen): boolean => trial.output.trim() === "" && Number.isNaN(value);
  if (ended.length < 3 || !ended.every(isSilent)) return undefined;
  const summary =
    "On every input that was tried, your program ends normally and writes nothing. A judge reads standard output and output.txt.";
  return { stage: "printing", summary, ...evidence(ended[0]!) };
}

/** Asks for answers with many digits, to tell digits lost in printing from digits lost in arithmetic. */
export async function findDigitsFault(lab: Lab, reader: ChanceReader): Promise<Finding | undefined> {
  const ticket = longTicket(3);
  const { seen: large, chance: own } = await reader.read(ticket);
  const isMarkedRight = shows(large, large.right);
  const chance = isMarkedRight ? rightChance(ticket) : own;
  if (!(chance > 0)) return undefined;
  const runs: Seen[] = [];
  for (const prize of [1n, 5n, 987n, PRIZE]) runs.push((await reader.read(ticket, prize)).seen);
  const meant = ({ problem }: Seen): number => chance * Number(problem.prize);
  // A chance that was only read is itself no better than its printed digits.
  const tolerance = isMarkedRight ? STRICTLY : Math.max(STRICTLY, large.unit / large.value);
  const isShort = (seen: Seen): boolean => seen.unit > STRICTLY * Math.max(1, seen.value) && !seen.passes;
  const off = runs.filter(
    (seen) =>
      !isWithin(seen.value, meant(seen), STRICTLY) || (!isMarkedRight && seen === large && isShort(seen)),
  );
  if (off.length === 0) return undefined;
  if (runs.every((seen) => shows(seen, meant(seen), tolerance))) {
    const seen = off.findLast((run) => isShort(run) && run.value > 0 && run !== large) ?? off.find(isShort);
    if (!seen) return undefined;
    const summary = `Your program works out ${figure(meant(seen), isMarkedRight ? 12 : 8)} but prints ${figure(seen.value, 12)}, and an answer must be within 1e-9.`;
    return advised({ stage: "printing", summary, ...evidence(seen) }, "too-few-digits");
  }
  const isSlightlyOff = isMarkedRight && runs.every((seen) => shows(seen, meant(seen), ROUGHLY));
  // If only large prizes are off, the prize is at fault, and not the chance.
  const isPrizeAlone = runs
    .slice(0, 3)
    .every((seen) => shows(seen, meant(seen), STRICTLY) && seen.unit < STRICTLY);
  return isSlightlyOff && !isPrizeAlone && !shows(large, large.right, STRICTLY)
    ? findPrecisionFault(lab, reader)
    : undefined;
}

/** Digits lost in marking are rounded at every match. Those lost later are rounded once, or drift with the count. */
async function findPrecisionFault(lab: Lab, reader: ChanceReader): Promise<Finding | undefined> {
  const tickets = [2, 3, 4, 5].map(longTicket);
  const runs: Seen[] = [];
  // A power of two is held exactly by a float, and changes no rounding.
  for (const ticket of tickets) runs.push((await reader.read(ticket, 2n ** 29n)).seen);
  if (runs.every((seen) => shows(seen, seen.right, STRICTLY))) return undefined;
  // The same error for every ticket comes from after the marking.
  if (runs.every((seen) => shows(seen, (seen.right * runs[0]!.value) / runs[0]!.right, STRICTLY)))
    return undefined;
  // Rounding to some decimals leaves 0.7 as it is, and a float does not.
  const { seen: round } = await reader.read(ticketOf("0.7 0.2 0.1", 0, 0), 2n ** 29n);
  const isFloatSized = shows(round, Math.fround(round.right), STRICTLY);
  const mistake = isFloatSized ? "single-precision" : undefined;
  if (!runs.every((seen) => shows(seen, Math.fround(seen.right), STRICTLY))) {
    const isShort = (seen: Seen): boolean =>
      Number.isInteger(Number(((seen.value / 2 ** 29) * 1e8).toFixed(2)));
    if (!runs.every(isShort)) return markingFinding(lab, reader, tickets[1]!, mistake);
    const summary =
      "Your program rounds a ticket's chance to a few decimals before it multiplies by the prize. Keep every digit until the answer is printed.";
    return { stage: "unknown", summary, ...evidence(runs[0]!) };
  }
  const many = await lab.see({ ...problemOf(20_000, 2n ** 29n, "", "0 0 1"), matches: tickets[0]!.matches });
  const drifts = !Number.isNaN(many.value) && !isWithin(many.value, many.right, 1e-6);
  const seen = drifts ? many : runs[0]!;
  const summary = `Your program gives ${figure(seen.value, 12)} for ${figure(seen.right, 12)}: each chance is right, but ${drifts ? "their sum drifts as tickets are added" : "is cut to 7 digits afterwards"}.`;
  return advised({ stage: drifts ? "buying" : "unknown", summary, ...evidence(seen) }, "single-precision");
}
