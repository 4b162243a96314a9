import { formatProblem } from "../../problem/format.ts";
import type { Finding } from "./model.ts";
import { hasFinished, type Run } from "./run.ts";
import { describeRun } from "./wording.ts";

/** Removes the input and the details from a finding, if they could reveal the secret test that it was made from. */
export function withoutSecret(finding: Finding, source: Run): Finding {
  const { stage, input, location, mistake } = finding;
  if (!source.isSecret || input === undefined) return finding;
  const secret = formatProblem(source.problem);
  // If both inputs have the same number with three or more significant digits, it was probably copied.
  const unusual = new Set(
    secret.split(/\s/).filter((word) => word.replace(/^[0.]+|\.|0+$/g, "").length >= 3),
  );
  if (input !== secret && !input.split(/\s/).some((word) => unusual.has(word))) return finding;
  // Only the name of an exception is kept, because its message may quote the input.
  const cause = /^[a-z.]{1,60}(Error|Exception)\b/i.exec(source.crash?.cause ?? "")?.[0];
  const event = hasFinished(source)
    ? "gives a wrong answer"
    : describeRun({ ...source, crash: { location, cause } });
  const summary = `On one of the secret tests your program ${event}. No input that can be shown was found to do the same.`;
  return { stage, summary, ...(location ? { location } : {}), ...(mistake ? { mistake } : {}) };
}
