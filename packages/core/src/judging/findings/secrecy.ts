import { formatProblem } from "../../problem/format.ts";
import type { Finding } from "./model.ts";
import { hasFinished, type Run } from "./run.ts";
import { describeRun } from "./wording.ts";

/** Removes the input and the details from a finding, if they could reveal the secret test `testRun`. */
export function hideSecretTest(finding: Finding, testRun: Run): Finding {
  const { stage, input, location, mistake } = finding;
  if (!testRun.isSecret || input === undefined) return finding;
  const secretInput = formatProblem(testRun.problem);
  // If the finding's input shares a number of three or more significant digits with the secret test, it was
  // probably derived from that test.
  const distinctiveNumbers = new Set(
    secretInput.split(/\s/).filter((word) => word.replace(/^[0.]+|\.|0+$/g, "").length >= 3),
  );
  if (input !== secretInput && !input.split(/\s/).some((word) => distinctiveNumbers.has(word)))
    return finding;
  // Only the name of an exception is kept, because its message may quote the input.
  const cause = /^[a-z.]{1,60}(Error|Exception)\b/i.exec(testRun.crash?.cause ?? "")?.[0];
  const failureText = hasFinished(testRun)
    ? "gives a wrong answer"
    : describeRun({ ...testRun, crash: { location, cause } });
  const summary = `On one of the secret tests your program ${failureText}. No input that can be shown was found to do the same.`;
  return { stage, summary, ...(location ? { location } : {}), ...(mistake ? { mistake } : {}) };
}
