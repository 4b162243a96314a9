import { formatProblem } from "../../problem/format.ts";
import type { Seen } from "./lab.ts";
import type { Finding } from "./model.ts";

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
  const fault = stage === "unknown" ? "Your program fails" : `Your program has a ${stage} fault`;
  const summary = `${fault} on one of the secret tests, and no input that can be shown was found to do the same.`;
  return { stage, summary, ...(location ? { location } : {}), ...(mistake ? { mistake } : {}) };
}
