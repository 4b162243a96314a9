import { formatProblem } from "../../problem/format.ts";
import type { Seen } from "./lab.ts";
import type { Finding } from "./model.ts";
import { describeRun } from "./wording.ts";

/** A finding that was made from a failed test, without its input and working if they could give a secret away. */
export function discreet(finding: Finding, source: Seen): Finding {
  if (!source.isSecret || finding.input === undefined) return finding;
  const secret = formatProblem(source.problem);
  // A number of three or more digits that are not all zeros can only have come from that test.
  const unusual = new Set(
    secret.split(/\s/).filter((word) => word.replace(/^[0.]+|\.|0+$/g, "").length >= 3),
  );
  if (finding.input !== secret && !finding.input.split(/\s/).some((word) => unusual.has(word)))
    return finding;
  const { stage, location, mistake } = finding;
  const { ending, crash } = source.trial;
  // An exception's name is safe to give, and its message may quote the input.
  const exception = /^[a-z.]{1,60}(Error|Exception)\b/i.exec(crash?.cause ?? "")?.[0];
  const event =
    ending === "finished"
      ? "gives a wrong answer"
      : describeRun({ ...source, trial: { ...source.trial, crash: { location, cause: exception } } });
  const summary = `On one of the secret tests your program ${event}. No input that can be shown was found to do the same.`;
  return { stage, summary, ...(location ? { location } : {}), ...(mistake ? { mistake } : {}) };
}
