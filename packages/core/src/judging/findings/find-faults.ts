import { checkList } from "../../faults.ts";
import { InputError } from "../../input-error.ts";
import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import { validateInput } from "../validate.ts";
import { isOnlySlow } from "./growth.ts";
import { investigate } from "./investigation.ts";
import type { FailedTest, Finding, RunProgram, Stage } from "./model.ts";
import { evidence, hasTimedOut, type Run, runOf } from "./run.ts";
import { OutOfRuns, Runner } from "./runner.ts";
import { withoutSecret } from "./secrecy.ts";
import { describeRun, paragraph } from "./wording.ts";

/** The order of the findings. */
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

const RIGHT_METHOD = "Its method is right: it computed no wrong number.";
const LARGE_ONLY = "It is too slow only where the tables have millions of cells.";
const NO_VALID_TEST = "Your program failed only tests that are outside the contest's rules.";
const CUT_SHORT = "The experiments were stopped before their end, so there may be more to find.";

/**
 * Experiments on a failing program to find where it goes wrong: one finding for each independent fault, the
 * most basic first, and none if no test failed. It needs only a way to run the program. It uses at most 700
 * runs, nearly all tiny, of which at most 7 reach the time limit. A fault's stage is `"unknown"` unless two
 * different experiments agree on it.
 *
 * @param failures The tests that it failed, small ones first.
 * @param options `onProgress` receives the name of each step. Once `signal` is aborted, the findings so far are
 * returned, with `isCutShort`. `speedAdvice` is added to the finding of a program that is too slow only on large inputs.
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
    .map(({ problem, trial, isSecret }) => ({ ...runOf(problem, trial), isSecret }));
  const runner = new Runner(run, options.signal);
  const findings: Finding[] = [];
  let isCutShort = false;
  try {
    for await (const finding of investigate(runner, failed, options.onProgress ?? (() => {})))
      if (finding) findings.push(finding);
  } catch (error) {
    if (!(error instanceof OutOfRuns)) throw error;
    isCutShort = true;
  }
  if (findings.length === 0) {
    // A run in the history may be a partly shrunk copy of any failed test, so each is checked for secrets.
    const finding = fallback(runner.history.find(({ isAccepted }) => !isAccepted) ?? failed[0], isCutShort);
    findings.push(failed.reduce(withoutSecret, finding));
  }
  findings.sort((a, b) => STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage));
  const slow = findings.find(({ stage }) => stage === "time");
  if (slow && isOnlySlow(failed.filter(hasTimedOut))) {
    const isRight =
      isOnlySlow(failed) && findings.every((other) => other === slow || other.stage === "printing");
    slow.summary = paragraph(slow.summary, isRight && RIGHT_METHOD, LARGE_ONLY, options.speedAdvice);
  }
  const last = findings.at(-1)!;
  if (isCutShort) Object.assign(last, { summary: `${last.summary} ${CUT_SHORT}`, isCutShort });
  return findings;
}

/** The finding to give if the experiments found none. */
function fallback(run: Run | undefined, isCutShort: boolean): Finding {
  if (!run) return { stage: "unknown", summary: NO_VALID_TEST };
  const { ending, crash } = run;
  const stage =
    ending === "output" ? "printing" : ending === "time" || ending === "memory" ? ending : "unknown";
  const doubt = stage === "unknown" && !isCutShort ? " No experiment could tell which part is at fault." : "";
  const summary = `On this input your program ${describeRun(run)}.${doubt}`;
  return { stage, summary, ...evidence(run, crash) };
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
