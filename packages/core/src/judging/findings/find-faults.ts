import { checkList } from "../../faults.ts";
import { InputError } from "../../input-error.ts";
import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import { validateInput } from "../validate.ts";
import { isOnlySlow } from "./growth.ts";
import { investigate } from "./investigation.ts";
import type { FailedTest, Finding, RunProgram, Stage } from "./model.ts";
import { evidence, hasTimedOut, type Run, runOf } from "./run.ts";
import { OutOfRunsError, Runner } from "./runner.ts";
import { hideSecretTest } from "./secrecy.ts";
import { describeRun, joinSentences } from "./wording.ts";

const STAGE_ORDER: readonly Stage[] = [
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

const RIGHT_METHOD_NOTE = "Its method is right: it computed no wrong number.";
const LARGE_INPUTS_NOTE = "It is too slow only where the tables have millions of cells.";
const NO_VALID_TEST_NOTE = "Your program failed only tests that are outside the contest's rules.";
const CUT_SHORT_NOTE = "The experiments were stopped before their end, so there may be more to find.";

/**
 * Runs experiments on a failing program to find where it goes wrong. Returns one finding for each independent
 * fault, the most basic first, or none if no test failed. It needs only a way to run the program. It uses at
 * most 700 runs, nearly all on tiny inputs, and at most 7 of them reach the time limit. A finding names a
 * stage only if two different experiments agree on it. Otherwise its stage is `"unknown"`.
 *
 * @param failures The tests that the program failed, small ones first.
 * @param options `onProgress` receives the name of each step. Once `signal` is aborted, the findings so far
 * are returned, with `isCutShort`. `speedAdvice` is added to the finding of a program that is too slow only
 * on large inputs.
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
  const failedRuns = failures
    .filter(({ problem }) => isContestInput(problem))
    .map(({ problem, trial, isSecret }) => ({ ...runOf(problem, trial), isSecret }));
  const runner = new Runner(run, options.signal);
  const findings: Finding[] = [];
  let isCutShort = false;
  try {
    for await (const finding of investigate(runner, failedRuns, options.onProgress ?? (() => {})))
      if (finding) findings.push(finding);
  } catch (error) {
    if (!(error instanceof OutOfRunsError)) throw error;
    isCutShort = true;
  }
  if (findings.length === 0) {
    // The chosen run may be a reduced copy of any failed test, so every secret test is checked.
    const finding = fallbackFinding(
      runner.history.find(({ isAccepted }) => !isAccepted) ?? failedRuns[0],
      isCutShort,
    );
    findings.push(failedRuns.reduce(hideSecretTest, finding));
  }
  findings.sort((a, b) => STAGE_ORDER.indexOf(a.stage) - STAGE_ORDER.indexOf(b.stage));
  const timeFinding = findings.find(({ stage }) => stage === "time");
  if (timeFinding && isOnlySlow(failedRuns.filter(hasTimedOut))) {
    const isMethodRight =
      isOnlySlow(failedRuns) &&
      findings.every((other) => other === timeFinding || other.stage === "printing");
    timeFinding.summary = joinSentences(
      timeFinding.summary,
      isMethodRight && RIGHT_METHOD_NOTE,
      LARGE_INPUTS_NOTE,
      options.speedAdvice,
    );
  }
  const lastFinding = findings.at(-1)!;
  if (isCutShort)
    Object.assign(lastFinding, { summary: `${lastFinding.summary} ${CUT_SHORT_NOTE}`, isCutShort });
  return findings;
}

/** Makes a finding that only describes one failed run. It is used if the experiments found nothing. */
function fallbackFinding(run: Run | undefined, isCutShort: boolean): Finding {
  if (!run) return { stage: "unknown", summary: NO_VALID_TEST_NOTE };
  const { ending, crash } = run;
  const stage =
    ending === "output" ? "printing" : ending === "time" || ending === "memory" ? ending : "unknown";
  const unknownNote =
    stage === "unknown" && !isCutShort ? " No experiment could tell which part is at fault." : "";
  const summary = `On this input your program ${describeRun(run)}.${unknownNote}`;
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
