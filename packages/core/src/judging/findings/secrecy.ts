import { formatProblem } from "../../problem/format.ts";
import type { Finding } from "./model.ts";
import { hasFinished, type Run } from "./run.ts";
import { describeRun } from "./wording.ts";

/** Removes the input and the details from a finding, if they could reveal the secret test `source`. */
export function withoutSecret(finding: Finding, source: Run): Finding {
  const { stage, input, location, mistake } = finding;
  if (!source.isSecret || input === undefined) return finding;
  const secretInput = formatProblem(source.problem);
  // If the finding's input shares a number of three or more significant digits with the secret test, it was
  // probably derived from that test.
  const distinctiveNumbers = new Set(
    secretInput.split(/\s/).filter((word) => word.replace(/^[0.]+|\.|0+$/g, "").length >= 3),
  );
  if (input !== secretInput && !input.split(/\s/).some((word) => distinctiveNumbers.has(word)))
    return finding;
  // Only the name of an exception is kept, because its message may quote the input.
  const cause = /^[a-z.]{1,60}(Error|Exception)\b/i.exec(source.crash?.cause ?? "")?.[0];
  const failureText = hasFinished(source)
    ? "gives a wrong answer"
    : describeRun({ ...source, crash: { location, cause } });
  const summary = `On one of the secret tests your program ${failureText}. No input that can be shown was found to do the same.`;
  return { stage, summary, ...(location ? { location } : {}), ...(mistake ? { mistake } : {}) };
}
