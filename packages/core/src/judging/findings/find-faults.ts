import { checkList } from "../../faults.ts";
import { InputError } from "../../input-error.ts";
import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import { validateInput } from "../validate.ts";
import { investigate } from "./investigation.ts";
import { evidence, Lab, OutOfRuns, observe, type Seen } from "./lab.ts";
import type { FailedTest, Finding, RunProgram, Stage } from "./model.ts";
import { discreet } from "./secrecy.ts";

const STAGES: readonly Stage[] = [
  "build",
  "reading",
  "marking",
  "buying",
  "printing",
  "size",
  "time",
  "memory",
  "crash",
  "unknown",
];

/**
 * Experiments on a failing program to find where it goes wrong: one finding for each independent fault, the
 * most basic first, and none if no test failed. It needs nothing but a way to run the program, and uses at
 * most 700 runs, nearly all tiny, of which at most 7 reach the time limit. A fault that two different
 * experiments do not place is given as `"unknown"`.
 *
 * @param failures The tests that it failed, small ones first.
 * @param options `onProgress` is told what is being looked at. Once `signal` is aborted, what has been found
 * so far is returned.
 * @throws {InputError} if a failed test's problem breaks a rule or a limit.
 */
export async function findFaults(
  run: RunProgram,
  failures: readonly FailedTest[],
  options: { onProgress?(activity: string): void; signal?: { readonly aborted: boolean } } = {},
): Promise<Finding[]> {
  checkList("failures", failures, 0, Infinity);
  if (failures.length === 0) return [];
  const failed = failures
    .filter(({ problem }) => isContestInput(problem))
    .map(({ problem, trial, isSecret }) => ({ ...observe(problem, trial), isSecret }));
  const lab = new Lab(run, options.signal);
  const findings: Finding[] = [];
  try {
    for await (const finding of investigate(lab, failed, options.onProgress ?? (() => {})))
      if (finding) findings.push(finding);
  } catch (error) {
    if (!(error instanceof OutOfRuns)) throw error;
  }
  if (findings.length === 0) {
    // The lab's own runs may be half-shrunk copies of any failed test.
    const finding = lastResort(lab.history.find(({ passes }) => !passes) ?? failed[0]);
    findings.push(failed.reduce(discreet, finding));
  }
  return findings.sort((a, b) => STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage));
}

function lastResort(seen: Seen | undefined): Finding {
  if (!seen)
    return {
      stage: "unknown",
      summary: "Your program failed only tests that are outside the contest's rules.",
    };
  const summary =
    seen.trial.ending === "output"
      ? "Your program writes far more than the one number that is asked for. Remove debugging output, and look for a loop that never ends."
      : "Your program fails on this input, and no experiment could tell which part is at fault.";
  return { stage: seen.trial.ending === "output" ? "printing" : "unknown", summary, ...evidence(seen) };
}

function isContestInput(problem: Problem): boolean {
  const input = formatProblem(problem);
  try {
    validateInput(input);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
