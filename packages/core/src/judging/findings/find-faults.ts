import { checkList } from "../../faults.ts";
import { InputError } from "../../input-error.ts";
import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import { validateInput } from "../validate.ts";
import { isOnlySlow } from "./growth.ts";
import { investigate } from "./investigation.ts";
import { evidence, Lab, located, OutOfRuns, observe, type Seen } from "./lab.ts";
import type { FailedTest, Finding, RunProgram, Stage } from "./model.ts";
import { discreet } from "./secrecy.ts";
import { describeRun } from "./wording.ts";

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

const RIGHT_METHOD = "Its method is right: it worked out no wrong number.";
const LARGE_ONLY = "It is too slow only where the tables have millions of cells.";
const CUT_SHORT = "The experiments were stopped before their end, so there may be more to find.";

/**
 * Experiments on a failing program to find where it goes wrong: one finding for each independent fault, the
 * most basic first, and none if no test failed. It needs nothing but a way to run the program, and uses at
 * most 700 runs, nearly all tiny, of which at most 7 reach the time limit. A fault that two different
 * experiments do not place is given as `"unknown"`.
 *
 * @param failures The tests that it failed, small ones first.
 * @param options `onProgress` is told what is being looked at. Once `signal` is aborted, what has been found
 * so far is returned, as cut short. `speedAdvice` ends the finding of a program that is too slow only on large inputs.
 * @throws {InputError} if a failed test's problem breaks a rule or a limit.
 */
export async function findFaults(
  run: RunProgram,
  failures: readonly FailedTest[],
  options: {
    onProgress?(activity: string): void;
    signal?: { readonly aborted: boolean };
    speedAdvice?: string;
  } = {},
): Promise<Finding[]> {
  checkList("failures", failures, 0, Infinity);
  if (failures.length === 0) return [];
  const failed = failures
    .filter(({ problem }) => isContestInput(problem))
    .map(({ problem, trial, isSecret }) => ({ ...observe(problem, trial), isSecret }));
  const lab = new Lab(run, options.signal);
  const findings: Finding[] = [];
  let isCutShort = false;
  try {
    for await (const finding of investigate(lab, failed, options.onProgress ?? (() => {})))
      if (finding) findings.push(finding);
  } catch (error) {
    if (!(error instanceof OutOfRuns)) throw error;
    isCutShort = true;
  }
  if (findings.length === 0) {
    // The lab's own runs may be half-shrunk copies of any failed test.
    const finding = lastResort(lab.history.find(({ passes }) => !passes) ?? failed[0], isCutShort);
    findings.push(failed.reduce(discreet, finding));
  }
  findings.sort((a, b) => STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage));
  const slow = findings.find(({ stage }) => stage === "time");
  if (slow && isOnlySlow(failed.filter(({ trial }) => trial.ending === "time"))) {
    const isRight =
      isOnlySlow(failed) && findings.every((other) => other === slow || other.stage === "printing");
    slow.summary = [slow.summary, isRight && RIGHT_METHOD, LARGE_ONLY, options.speedAdvice]
      .filter(Boolean)
      .join(" ");
  }
  const last = findings.at(-1)!;
  if (isCutShort) Object.assign(last, { summary: `${last.summary} ${CUT_SHORT}`, isCutShort });
  return findings;
}

function lastResort(seen: Seen | undefined, isCutShort: boolean): Finding {
  if (!seen)
    return {
      stage: "unknown",
      summary: "Your program failed only tests that are outside the contest's rules.",
    };
  const { ending, crash } = seen.trial;
  const stage =
    ending === "output" ? "printing" : ending === "time" || ending === "memory" ? ending : "unknown";
  const doubt = stage === "unknown" && !isCutShort ? " No experiment could tell which part is at fault." : "";
  const summary = `On this input your program ${describeRun(seen)}.${doubt}`;
  return { stage, summary, ...evidence(seen), ...located(crash) };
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
