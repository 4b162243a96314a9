import { readPrintedNumber } from "../printed-number.ts";
import type { Finding } from "./model.ts";
import {
  evidence,
  hasFinished,
  hasNumber,
  hasOutput,
  isRight,
  isWithin,
  type Run,
  STRICT_TOLERANCE,
} from "./run.ts";
import { formatRounded } from "./wording.ts";

/** Returns a finding if at least two runs print a number in a form that a judge cannot read. */
export function findFormatFault(runs: readonly Run[]): Finding | undefined {
  const isMalformed = (run: Run): boolean => typeof readPrintedNumber(run.output) === "string";
  const malformedRuns = runs.filter((run) => hasFinished(run) && hasNumber(run) && isMalformed(run));
  const rightRun = malformedRuns.find((run) => isRight(run) && run.answer > 0);
  const run = rightRun ?? malformedRuns.find(hasOutput);
  // Text with a wrong number may be an error message. It is an answer only if the number varies by input.
  const mayBeMessage = !rightRun && new Set(malformedRuns.map(({ value }) => value)).size < 3;
  if (!run || malformedRuns.length < 2 || mayBeMessage) return undefined;
  const rightNumberNote = isWithin(run.value, run.answer, STRICT_TOLERANCE)
    ? ` On this input the number itself, ${formatRounded(run.value, 12)}, is right.`
    : "";
  return { stage: "printing", summary: describeFormatFault(run) + rightNumberNote, ...evidence(run) };
}

function describeFormatFault(run: Run): string {
  if (!hasOutput(run))
    return `Your program writes its number to ${run.elsewhere!.place}. Print it on standard output, or in output.txt.`;
  return /^[\d\s.,e+-]*\d,\d[\d\s.,e+-]*$/i.test(run.output)
    ? "Your program prints its number with a comma. Use a decimal point and no separators, whatever the machine's language."
    : "Your program prints more than the number. A judge reads one number and nothing else, so remove prompts, labels and debugging lines.";
}

export function findNoOutput(runs: readonly Run[]): Finding | undefined {
  const finishedRuns = runs.filter(hasFinished);
  if (finishedRuns.length < 3 || finishedRuns.some((run) => hasOutput(run) || hasNumber(run)))
    return undefined;
  const summary =
    "On every input that was tried, your program ends normally and writes nothing. A judge reads standard output and output.txt.";
  return { stage: "printing", summary, ...evidence(finishedRuns[0]!) };
}
