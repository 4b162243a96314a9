import { basename } from "node:path";
import { formatAnswer, formatProblem, parseProblem, solve } from "@tote-solver/core";
import {
  checkAnswer,
  type FailedTest,
  type Finding,
  findFaults,
  type RunProgram,
  type Trial,
} from "@tote-solver/core/judging";
import { type Built, buildSource } from "../languages/build.ts";
import { habitsIn } from "../languages/habits.ts";
import { linesIn } from "../languages/language.ts";
import { readSource } from "../languages/source.ts";
import type { Submission } from "../languages/submissions.ts";
import type { Limits } from "../sandbox/measurement.ts";
import { Program } from "../sandbox/program.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { trialOf } from "./trial.ts";
import { tellingLine } from "./verdict.ts";

/** A failing submission, and what it takes to run it. */
export interface Subject {
  submission: Submission;
  built: Built;
  sandbox: Sandbox;
  limits: Limits;
  onProgress(activity: string): void;
}

/** The count of runs bounds the usual case; this bounds a program that is slow on every input. */
const MOST_TIME_LIMITS = 20;
const LEAST_MS = 40_000;

/** A small prize and a large one, as most habits spoil every input and one spoils only those. */
const HABIT_INPUTS = ["1 1 2 100\n0.7 0.2 0.1\n0 0 2\n", "1 1 2 5000000000\n0.7 0.2 0.1\n0 0 2\n"];

export function buildFinding(submission: Submission, compilerOutput: string): Finding {
  const name = basename(submission.path);
  const found =
    "language" in submission ? habitsIn(readSource(submission.path) ?? "", submission.language) : [];
  const fatal = found.filter(({ mended }) => mended === undefined);
  // A compiler stops at the first missing header, so one habit that it confirms stands for the others too.
  const habits = fatal.some(({ word }) => compilerOutput.includes(word)) ? fatal : [];
  const cause = tellingLine(compilerOutput);
  const line = linesIn(cause, name)[0] ?? linesIn(compilerOutput, name, '(?:[:(]|", line )')[0];
  const advice = habits.map((habit) => ` Line ${habit.line}: ${habit.advice}`).join("");
  const summary = `Your program does not compile: ${cause.replace(/\.$/, "")}.${advice}`;
  return { stage: "build", summary, ...(line === undefined ? {} : { location: `${name}:${line}` }) };
}

/** Runs core's experiments on a submission. A habit that hides its other faults is first taken out of a copy. */
export async function findingsFor(subject: Subject, failures: readonly FailedTest[]): Promise<Finding[]> {
  const { submission, limits, onProgress } = subject;
  const source = "language" in submission ? (readSource(submission.path) ?? "") : "";
  const options = {
    onProgress,
    signal: AbortSignal.timeout(Math.max(LEAST_MS, MOST_TIME_LIMITS * limits.cpuMs)),
  };
  const runners = new Runners(subject);
  try {
    const run = runners.of(source, subject.built);
    for (const { line, advice, mended } of "language" in submission
      ? habitsIn(source, submission.language)
      : []) {
      const runMended = mended === undefined ? undefined : await runners.build(mended);
      const shown = runMended && (await firstDifference(run, runMended));
      if (!runMended || !shown) continue;
      const habit: Finding = { ...shown, summary: advice, location: `${basename(submission.path)}:${line}` };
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

/** Builds and runs variants of one submission, and clears up after all of them. */
class Runners {
  private readonly subject: Subject;
  private readonly cleanUps: (() => void)[] = [];

  constructor(subject: Subject) {
    this.subject = subject;
  }

  of(source: string, built: Built): RunProgram {
    const run = this.open(built, this.subject.limits);
    let runChecked: Promise<((input: string) => Promise<Trial>) | undefined> | undefined;
    return async (input, checked) => {
      if (!checked) return run(input);
      runChecked ??= this.openChecked(source);
      return ((await runChecked) ?? run)(input);
    };
  }

  async build(source: string): Promise<RunProgram | undefined> {
    const built = await this.compile(source, false);
    return built && this.of(source, built);
  }

  close(): void {
    for (const cleanUp of this.cleanUps.toReversed()) cleanUp();
  }

  private async openChecked(source: string): Promise<((input: string) => Promise<Trial>) | undefined> {
    const built = await this.compile(source, true);
    const { cpuMs, wallMs, memoryKiB } = this.subject.limits;
    // The checks take time and memory of their own.
    return (
      built &&
      this.open(built, {
        ...this.subject.limits,
        cpuMs: 3 * cpuMs,
        wallMs: 3 * wallMs,
        memoryKiB: 3 * memoryKiB,
      })
    );
  }

  private async compile(source: string, checked: boolean): Promise<Built | undefined> {
    const { submission, sandbox, limits } = this.subject;
    if (!("language" in submission) || (checked && !submission.language.checked)) return undefined;
    const language = { ...submission.language, ...(checked ? submission.language.checked : {}) };
    const built = await buildSource(language, source, submission.path, sandbox, limits.memoryKiB / 1024);
    if ("compilerOutput" in built) return undefined;
    this.cleanUps.push(built.discard);
    return built;
  }

  private open({ launch, file }: Built, limits: Limits): (input: string) => Promise<Trial> {
    const program = new Program(launch, this.subject.sandbox, limits);
    this.cleanUps.push(() => program.close());
    return async (input) => trialOf(await program.run(input), limits, this.subject.submission, file);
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
  signal: AbortSignal,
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
