import { readPrintedNumber } from "../printed-number.ts";
import type { Finding } from "./model.ts";
import { evidence, hasFinished, hasNumber, hasOutput, isRight, isWithin, type Run, STRICTLY } from "./run.ts";
import { rounded } from "./wording.ts";

/** A finding if the program prints a number in a form that a judge cannot read, in at least two runs. */
export function findFormatFault(runs: readonly Run[]): Finding | undefined {
  const isMalformed = (run: Run): boolean => typeof readPrintedNumber(run.output) === "string";
  const malformed = runs.filter((run) => hasFinished(run) && hasNumber(run) && isMalformed(run));
  const right = malformed.find((run) => isRight(run) && run.answer > 0);
  const run = right ?? malformed.find(hasOutput);
  // Text with a wrong number may be an error message, so it counts only if the number changes with the input.
  const mayBeMessage = !right && new Set(malformed.map(({ value }) => value)).size < 3;
  if (!run || malformed.length < 2 || mayBeMessage) return undefined;
  const number = isWithin(run.value, run.answer, STRICTLY)
    ? ` On this input the number itself, ${rounded(run.value, 12)}, is right.`
    : "";
  return { stage: "printing", summary: describeFormatFault(run) + number, ...evidence(run) };
}

function describeFormatFault(run: Run): string {
  if (!hasOutput(run))
    return `Your program writes its number to ${run.elsewhere!.place}. Print it on standard output, or in output.txt.`;
  return /^[\d\s.,e+-]*\d,\d[\d\s.,e+-]*$/i.test(run.output)
    ? "Your program prints its number with a comma. Use a decimal point and no separators, whatever the machine's language."
    : "Your program prints more than the number. A judge reads one number and nothing else, so remove prompts, labels and debugging lines.";
}

/** A finding if every run that ends normally prints nothing. */
export function findNoOutput(runs: readonly Run[]): Finding | undefined {
  const finished = runs.filter(hasFinished);
  if (finished.length < 3 || finished.some((run) => hasOutput(run) || hasNumber(run))) return undefined;
  const summary =
    "On every input that was tried, your program ends normally and writes nothing. A judge reads standard output and output.txt.";
  return { stage: "printing", summary, ...evidence(finished[0]!) };
}
