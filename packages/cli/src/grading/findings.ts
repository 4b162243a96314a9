import { formatAnswer, formatProblem, parseProblem, solve } from "@tote-solver/core";
import {
  checkAnswer,
  type FailedTest,
  type Finding,
  findFaults,
  type RunProgram,
  type Trial,
} from "@tote-solver/core/judging";
import { habitsIn } from "../languages/habits.ts";
import { placesIn } from "../languages/language.ts";
import type { SourceFile } from "../languages/source.ts";
import type { Submission } from "../languages/submissions.ts";
import { ExperimentRunners, type Subject } from "./runners.ts";
import { tellingLine } from "./verdict.ts";

/** A small prize and a large one, as most habits spoil every input and one spoils only those. */
const HABIT_INPUTS = ["1 1 2 100\n0.7 0.2 0.1\n0 0 2\n", "1 1 2 5000000000\n0.7 0.2 0.1\n0 0 2\n"];

export function compileErrorFinding(
  submission: Submission,
  { compilerOutput, sources }: { compilerOutput: string; sources: readonly SourceFile[] },
): Finding {
  const found = "language" in submission ? habitsIn(sources, submission.language) : [];
  const fatal = found.filter(({ mended }) => mended === undefined);
  // A compiler stops at the first missing header, so one habit that it confirms stands for the others too.
  const habits = fatal.some(({ word }) => compilerOutput.includes(word)) ? fatal : [];
  const cause = tellingLine(compilerOutput);
  const names = sources.map(({ name }) => name);
  // An error inside a library's template is caused where it is used, not where its header is included.
  const withoutIncludes = compilerOutput.replace(/^(In file included| +) from .*/gm, "");
  const [place] =
    names.length === 0
      ? []
      : [...placesIn(cause, names), ...placesIn(withoutIncludes, names, '(?:[:(]|", line )')];
  const advice = habits
    .map(({ name, line, advice }) => ` Line ${line}${names.length > 1 ? ` of ${name}` : ""}: ${advice}`)
    .join("");
  const summary = `Your program does not compile: ${cause.replace(/\.$/, "")}.${advice || doubtAbout(submission, compilerOutput, sources)}`;
  return { stage: "build", summary, ...(place ? { location: `${names[place.index]}:${place.line}` } : {}) };
}

function doubtAbout(
  submission: Submission,
  output: string,
  [first, ...others]: readonly SourceFile[],
): string {
  if (!("language" in submission) || !first) return "";
  const lack = submission.language.missingDependencyIn?.(output, [first, ...others]);
  const doubt = lack
    ? `it seems to need ${lack}, which is not available here`
    : submission.language.buildCaveat?.();
  return doubt ? ` But ${doubt}.` : "";
}

/** Runs core's experiments on a submission. A habit that hides its other faults is first taken out of a copy. */
export async function findingsFor(
  subject: Subject,
  failures: readonly FailedTest[],
  onProgress: (activity: string) => void,
): Promise<Finding[]> {
  const { submission, built } = subject;
  const runners = new ExperimentRunners(subject);
  const speedAdvice = "language" in submission ? submission.language.speedAdvice : undefined;
  const options = { onProgress, signal: runners, speedAdvice };
  try {
    const run = runners.of(built);
    for (const { name, line, advice, mended } of "language" in submission
      ? habitsIn(built.sources, submission.language)
      : []) {
      const runMended = mended === undefined ? undefined : await runners.build(mended);
      const shown = runMended && (await firstDifference(run, runMended));
      if (!runMended || !shown) continue;
      const habit: Finding = { ...shown, summary: advice, location: `${name}:${line}` };
      const others = await findFaults(
        runMended,
        await stillFailing(runMended, failures, options.signal),
        options,
      );
      return [habit, ...(await seenToo(run, others))];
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

/** An input that the program fails, and on which taking the habit out changes what it does. */
async function firstDifference(
  run: RunProgram,
  runMended: RunProgram,
): Promise<Omit<Finding, "summary"> | undefined> {
  for (const input of HABIT_INPUTS) {
    const [before, after] = [await run(input, false), await runMended(input, false)];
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

/** The tests grow towards the end, so after one time-out the rest would only be more. */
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

/** The findings on a mended copy whose inputs the submission itself fails. */
async function seenToo(run: RunProgram, findings: readonly Finding[]): Promise<Finding[]> {
  const seen: Finding[] = [];
  for (const finding of findings) {
    if (finding.input !== undefined && passes(await run(finding.input, false), finding.input)) continue;
    seen.push({ ...finding, summary: `With that mended: ${finding.summary}` });
  }
  return seen;
}
