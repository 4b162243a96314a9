import { diagnose, type FailedTest, type Finding, type TestCase } from "@tote-solver/core/judging";
import pLimit, { type LimitFunction } from "p-limit";
import { build, proveToolchain } from "../languages/build.ts";
import type { Submission } from "../languages/submissions.ts";
import { type Run, withProgram } from "../sandbox/program.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { buildFinding, findingsFor } from "./findings.ts";
import type { LimitsFor } from "./options.ts";
import { firstFailure, misreads, type SubmissionResult } from "./results.ts";
import { isSecret } from "./secrecy.ts";
import { trialOf } from "./trial.ts";
import { type Judged, judgeRun, tellingLine } from "./verdict.ts";

export interface Sitting {
  tests: readonly TestCase[];
  sandbox: Sandbox;
  limitsFor: LimitsFor;
  jobs: number;
  wantsFindings: boolean;
  /** Called as work on a submission starts, and with the number of tests that it settles as they end. */
  onProgress(path: string, settled: number): void;
  /** Called as the experiments on a failing submission move on. */
  onExperiment(path: string, activity: string): void;
}

/** Neighbours on the same core or cache can slow a program by up to this much. */
const CROWDING = 2;

interface Graded {
  path: string;
  judged: Judged[];
  compilerOutput?: string;
  /** Times the doubtful tests again, once nothing else is running. */
  settle?(): Promise<void>;
  explain(): Promise<Finding[]>;
}

export async function gradeAll(
  submissions: readonly Submission[],
  sitting: Sitting,
): Promise<SubmissionResult[]> {
  // The outer limit keeps only a few submissions running at a time; the inner one shares out the cores.
  const turns = pLimit(sitting.jobs);
  const cores = pLimit(sitting.jobs);
  const graded = await turns.map(submissions, (submission) => grade(submission, sitting, cores));
  for (const { settle } of graded) await settle?.();
  // Experiments and diagnosis come last, so that they cannot slow or hide a run that decides a verdict.
  const findings = await turns.map(graded, ({ explain }) => (sitting.wantsFindings ? explain() : []));
  return graded.map((one, index) => summarise(one, findings[index]!));
}

async function grade(submission: Submission, sitting: Sitting, cores: LimitFunction): Promise<Graded> {
  const { path } = submission;
  const { tests, sandbox, jobs, onProgress } = sitting;
  const language = "language" in submission ? submission.language : undefined;
  const limits = sitting.limitsFor(language);
  onProgress(path, 0);
  const built = await cores(() => build(submission, sandbox, limits.memoryKiB / 1024));
  if ("compilerOutput" in built) {
    onProgress(path, tests.length);
    const failure = { verdict: "CE", cpuMs: 0, wallMs: 0, memoryKiB: 0 } as const;
    const message = tellingLine(built.compilerOutput);
    const judged = tests.map(({ name }) => ({ result: { name, ...failure, message } }));
    return { path, ...built, judged, explain: async () => [buildFinding(submission, built.compilerOutput)] };
  }

  const failures = new Map<TestCase, FailedTest["trial"]>();
  const judge = (run: Run, test: TestCase): Judged => {
    const outcome = judgeRun(run, test, limits);
    if (outcome.result.verdict === "AC") failures.delete(test);
    else if (sitting.wantsFindings) failures.set(test, trialOf(run, limits, submission, built.file));
    return outcome;
  };
  // In a crowd a program may run on past the limit. If it then ends, it is timed again alone.
  const allowance = jobs > 1 ? { ...limits, cpuMs: CROWDING * limits.cpuMs } : limits;
  const doubtful: number[] = [];
  const judged = await withProgram(built.launch, sandbox, allowance, (program) =>
    cores.map(tests, async (test, index) => {
      const run = await program.run(test.input);
      const outcome = judge(run, test);
      const wasAsleep = run.cpuMs < run.wallMs / 20;
      if (jobs > 1 && outcome.result.verdict === "TLE" && run.stoppedBy !== "cpu" && !wasAsleep)
        doubtful.push(index);
      onProgress(path, 1);
      return outcome;
    }),
  );
  const hasAnswered = judged.some(({ result }) => result.verdict === "AC" || result.verdict === "WA");
  if (language && !hasAnswered) await cores(() => proveToolchain(language, sandbox));
  if (doubtful.length === 0 && failures.size === 0) built.discard();

  const settle = (): Promise<void> =>
    withProgram(built.launch, sandbox, limits, async (program) => {
      onProgress(path, 0);
      for (const index of doubtful)
        judged[index] = judge(await program.run(tests[index]!.input), tests[index]!);
    });
  const explain = async (): Promise<Finding[]> => {
    const failed = tests.flatMap((test) => {
      const trial = failures.get(test);
      return trial ? [{ problem: test.problem, trial, isSecret: isSecret(test) }] : [];
    });
    if (failed.length === 0) return [];
    const subject = {
      submission,
      built,
      sandbox,
      limits,
      onProgress: (activity: string) => sitting.onExperiment(path, activity),
    };
    return findingsFor(subject, failed).finally(built.discard);
  };
  return { path, judged, settle: doubtful.length > 0 ? settle : undefined, explain };
}

function summarise({ path, judged, compilerOutput }: Graded, findings: Finding[]): SubmissionResult {
  const tests = judged.map(({ result }) => result);
  const verdict = firstFailure({ tests })?.verdict ?? "AC";
  const passed = tests.filter((test) => test.verdict === "AC").length;
  const mistake =
    verdict === "AC" || misreads(findings)
      ? undefined
      : diagnose(judged.flatMap(({ observation }) => observation ?? []));
  return { path, verdict, passed, total: tests.length, mistake, compilerOutput, findings, tests };
}
