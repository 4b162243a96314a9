/*
 * The core package produces findings by running a program on chosen inputs. This file adds the findings that
 * need the source code: compile errors, and code that works only on the student's computer.
 */
import { formatAnswer, formatProblem, parseProblem, solve } from "@tote-solver/core";
import {
  checkAnswer,
  type FailedTest,
  type Finding,
  findFaults,
  type RunProgram,
  type Trial,
} from "@tote-solver/core/judging";
import { locationsIn } from "../languages/language.ts";
import { portabilityIssuesIn } from "../languages/portability.ts";
import type { SourceFile } from "../languages/source.ts";
import type { Submission } from "../languages/submissions.ts";
import { ExperimentRunners, type ExperimentSubject } from "./runners.ts";
import { mainErrorLine } from "./verdict.ts";

/**
 * Two inputs for confirming a portability issue. Most issues cause a failure on any input. But reading with
 * %I64d fails only on a number above 32 bits, so the second input has a large prize.
 */
const PORTABILITY_INPUTS = ["1 1 2 100\n0.7 0.2 0.1\n0 0 2\n", "1 1 2 5000000000\n0.7 0.2 0.1\n0 0 2\n"];

export function compileErrorFinding(
  submission: Submission,
  { compilerOutput, sources }: { compilerOutput: string; sources: readonly SourceFile[] },
): Finding {
  const issues = "language" in submission ? portabilityIssuesIn(sources, submission.language) : [];
  const buildBreakingIssues = issues.filter(({ fixedSources }) => fixedSources === undefined);
  // A compiler stops at the first missing header, so its output may mention only one issue. If it mentions
  // any of these issues, report them all.
  const confirmedIssues = buildBreakingIssues.some(({ matchedText }) => compilerOutput.includes(matchedText))
    ? buildBreakingIssues
    : [];
  const cause = mainErrorLine(compilerOutput);
  const names = sources.map(({ name }) => name);
  // If the error is inside a library's template, the student needs the line that uses the template. So remove
  // the "included from" lines, which point to the #include.
  const withoutIncludes = compilerOutput.replace(/^(In file included| +) from .*/gm, "");
  const [location] =
    names.length === 0
      ? []
      : [...locationsIn(cause, names), ...locationsIn(withoutIncludes, names, '(?:[:(]|", line )')];
  const advice = confirmedIssues
    .map(({ name, line, advice }) => ` Line ${line}${names.length > 1 ? ` of ${name}` : ""}: ${advice}`)
    .join("");
  const summary = `Your program does not compile: ${cause.replace(/\.$/, "")}.${advice || toolchainCaveat(submission, compilerOutput, sources)}`;
  return {
    stage: "build",
    summary,
    ...(location ? { location: `${names[location.fileIndex]}:${location.line}` } : {}),
  };
}

function toolchainCaveat(
  submission: Submission,
  output: string,
  [first, ...others]: readonly SourceFile[],
): string {
  if (!("language" in submission) || !first) return "";
  const missingDependency = submission.language.missingDependencyIn?.(output, [first, ...others]);
  const caveat = missingDependency
    ? `it seems to need ${missingDependency}, which is not available here`
    : submission.language.buildCaveat?.();
  return caveat ? ` But ${caveat}.` : "";
}

/**
 * Runs the experiments on a submission. A portability issue can hide other faults. So if the source has such
 * an issue, it is reported first, and the experiments run on a copy in which it is fixed.
 */
export async function findingsFor(
  subject: ExperimentSubject,
  failures: readonly FailedTest[],
  onProgress: (activity: string) => void,
): Promise<Finding[]> {
  const { submission, builtProgram } = subject;
  const runners = new ExperimentRunners(subject);
  const speedAdvice = "language" in submission ? submission.language.speedAdvice : undefined;
  const options = { onProgress, signal: runners, speedAdvice };
  try {
    const runOriginal = runners.runnerFor(builtProgram);
    for (const { name, line, advice, fixedSources } of "language" in submission
      ? portabilityIssuesIn(builtProgram.sources, submission.language)
      : []) {
      const runFixed = fixedSources === undefined ? undefined : await runners.compileRunnerFor(fixedSources);
      const evidence = runFixed && (await findDifferingInput(runOriginal, runFixed));
      if (!runFixed || !evidence) continue;
      const issue: Finding = { ...evidence, summary: advice, location: `${name}:${line}` };
      const otherFindings = await findFaults(
        runFixed,
        await testsStillFailing(runFixed, failures, options.signal),
        options,
      );
      return [issue, ...(await confirmedOnOriginal(runOriginal, otherFindings))];
    }
    return await findFaults(runOriginal, failures, options);
  } finally {
    runners.close();
  }
}

function answerTo(input: string): string {
  return formatAnswer(solve(parseProblem(input)));
}

function passes({ ending, output }: Trial, input: string): boolean {
  return ending === "finished" && checkAnswer(output, answerTo(input)).verdict === "AC";
}

/** Finds an input that the original program fails, and for which the fixed copy prints something different. */
async function findDifferingInput(
  runOriginal: RunProgram,
  runFixed: RunProgram,
): Promise<Omit<Finding, "summary"> | undefined> {
  for (const input of PORTABILITY_INPUTS) {
    const [originalTrial, fixedTrial] = [await runOriginal(input, false), await runFixed(input, false)];
    if (
      passes(originalTrial, input) ||
      fixedTrial.output.trim() === "" ||
      fixedTrial.output === originalTrial.output
    )
      continue;
    const wroteToWrongPlace = originalTrial.elsewhere?.text === fixedTrial.output;
    const found = originalTrial.output.trim();
    return {
      stage: wroteToWrongPlace ? "printing" : "reading",
      input,
      expected: answerTo(input),
      ...(found ? { found } : {}),
    };
  }
  return undefined;
}

/** Reruns the failed tests on the fixed copy. It stops at a time-out, because later tests are larger. */
async function testsStillFailing(
  runFixed: RunProgram,
  failures: readonly FailedTest[],
  signal: { readonly aborted: boolean },
): Promise<FailedTest[]> {
  const failingTests: FailedTest[] = [];
  for (const failure of failures) {
    const input = formatProblem(failure.problem);
    const trial = await runFixed(input, false);
    if (!passes(trial, input)) failingTests.push({ ...failure, trial });
    if (trial.ending === "time" || signal.aborted) break;
  }
  return failingTests;
}

/** Keeps a finding about the fixed copy only if the original program also fails on that finding's input. */
async function confirmedOnOriginal(
  runOriginal: RunProgram,
  findings: readonly Finding[],
): Promise<Finding[]> {
  const confirmedFindings: Finding[] = [];
  for (const finding of findings) {
    if (finding.input !== undefined && passes(await runOriginal(finding.input, false), finding.input))
      continue;
    confirmedFindings.push({ ...finding, summary: `With that fixed: ${finding.summary}` });
  }
  return confirmedFindings;
}
