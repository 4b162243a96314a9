/*
 * A finding describes one fault of a program to its author. Core finds faults by experiments, which run the
 * program on chosen inputs. This file adds the findings that need the source: compile errors and portability
 * issues.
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
 * One input with a small prize and one with a large prize. Most issues break every input, but %I64d breaks
 * only large prizes.
 */
const PORTABILITY_INPUTS = ["1 1 2 100\n0.7 0.2 0.1\n0 0 2\n", "1 1 2 5000000000\n0.7 0.2 0.1\n0 0 2\n"];

export function compileErrorFinding(
  submission: Submission,
  { compilerOutput, sources }: { compilerOutput: string; sources: readonly SourceFile[] },
): Finding {
  const found = "language" in submission ? portabilityIssuesIn(sources, submission.language) : [];
  const buildBreaking = found.filter(({ fixed }) => fixed === undefined);
  // A compiler stops at the first missing header. So if it confirms one issue, all are reported.
  const confirmed = buildBreaking.some(({ matchedText }) => compilerOutput.includes(matchedText))
    ? buildBreaking
    : [];
  const cause = mainErrorLine(compilerOutput);
  const names = sources.map(({ name }) => name);
  // For an error in a library's template, report the line that uses it, and not the #include line.
  const withoutIncludes = compilerOutput.replace(/^(In file included| +) from .*/gm, "");
  const [location] =
    names.length === 0
      ? []
      : [...locationsIn(cause, names), ...locationsIn(withoutIncludes, names, '(?:[:(]|", line )')];
  const advice = confirmed
    .map(({ name, line, advice }) => ` Line ${line}${names.length > 1 ? ` of ${name}` : ""}: ${advice}`)
    .join("");
  const summary = `Your program does not compile: ${cause.replace(/\.$/, "")}.${advice || toolchainCaveat(submission, compilerOutput, sources)}`;
  return {
    stage: "build",
    summary,
    ...(location ? { location: `${names[location.index]}:${location.line}` } : {}),
  };
}

function toolchainCaveat(
  submission: Submission,
  output: string,
  [first, ...others]: readonly SourceFile[],
): string {
  if (!("language" in submission) || !first) return "";
  const missing = submission.language.missingDependencyIn?.(output, [first, ...others]);
  const caveat = missing
    ? `it seems to need ${missing}, which is not available here`
    : submission.language.buildCaveat?.();
  return caveat ? ` But ${caveat}.` : "";
}

/**
 * Runs core's experiments on a submission. A portability issue can hide other faults. So if the source has
 * one, it is reported first, and the experiments run on a copy in which it is fixed.
 */
export async function findingsFor(
  subject: ExperimentSubject,
  failures: readonly FailedTest[],
  onProgress: (activity: string) => void,
): Promise<Finding[]> {
  const { submission, built } = subject;
  const runners = new ExperimentRunners(subject);
  const speedAdvice = "language" in submission ? submission.language.speedAdvice : undefined;
  const options = { onProgress, signal: runners, speedAdvice };
  try {
    const run = runners.of(built);
    for (const { name, line, advice, fixed } of "language" in submission
      ? portabilityIssuesIn(built.sources, submission.language)
      : []) {
      const runFixed = fixed === undefined ? undefined : await runners.build(fixed);
      const evidence = runFixed && (await firstDifference(run, runFixed));
      if (!runFixed || !evidence) continue;
      const issue: Finding = { ...evidence, summary: advice, location: `${name}:${line}` };
      const others = await findFaults(
        runFixed,
        await stillFailing(runFixed, failures, options.signal),
        options,
      );
      return [issue, ...(await confirmedOnOriginal(run, others))];
    }
    return await findFaults(run, failures, options);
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
async function firstDifference(
  run: RunProgram,
  runFixed: RunProgram,
): Promise<Omit<Finding, "summary"> | undefined> {
  for (const input of PORTABILITY_INPUTS) {
    const [before, after] = [await run(input, false), await runFixed(input, false)];
    if (passes(before, input) || after.output.trim() === "" || after.output === before.output) continue;
    const isOnlyMisplaced = before.elsewhere?.text === after.output;
    const found = before.output.trim();
    return {
      stage: isOnlyMisplaced ? "printing" : "reading",
      input,
      expected: answerTo(input),
      ...(found ? { found } : {}),
    };
  }
  return undefined;
}

/**
 * The failed tests that the fixed copy fails too. It stops at the first time-out, because later tests are
 * larger.
 */
async function stillFailing(
  run: RunProgram,
  failures: readonly FailedTest[],
  signal: { readonly aborted: boolean },
): Promise<FailedTest[]> {
  const failing: FailedTest[] = [];
  for (const failure of failures) {
    const input = formatProblem(failure.problem);
    const trial = await run(input, false);
    if (!passes(trial, input)) failing.push({ ...failure, trial });
    if (trial.ending === "time" || signal.aborted) break;
  }
  return failing;
}

/** Keeps a finding about the fixed copy only if the original program also fails on that finding's input. */
async function confirmedOnOriginal(run: RunProgram, findings: readonly Finding[]): Promise<Finding[]> {
  const confirmed: Finding[] = [];
  for (const finding of findings) {
    if (finding.input !== undefined && passes(await run(finding.input, false), finding.input)) continue;
    confirmed.push({ ...finding, summary: `With that fixed: ${finding.summary}` });
  }
  return confirmed;
}
