import {
  type Finding,
  type Observation,
  runSuite,
  type TestCase,
  type Trial,
} from "@tote-solver/core/judging";
import { type Build, type Built, build, checkToolchain } from "../languages/build.ts";
import type { Submission } from "../languages/submissions.ts";
import type { Limits } from "../sandbox/measurement.ts";
import { type Run, withProgram } from "../sandbox/program.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import type { Cores } from "./cores.ts";
import { compileErrorFinding, findingsFor } from "./findings.ts";
import type { LimitsFor } from "./options.ts";
import type { TestResult } from "./results.ts";
import type { Subject } from "./runners.ts";
import type { Suite } from "./suite.ts";
import { trialOf } from "./trial.ts";
import { judgeRun, limitBroken, tellingLine, wasStarved } from "./verdict.ts";

export interface JudgingContext extends Suite {
  sandbox: Sandbox;
  limitsFor: LimitsFor;
  cores: Cores;
  wantsFindings: boolean;
  /** Enough others are waiting to fill the cores, so that a second box for this program would be wasted. */
  areOthersWaiting?(): boolean;
  /** Called as work on a submission starts, and with the number of tests that it settles as they end. */
  onProgress(path: string, settled: number): void;
  /** Called as the experiments on a failing submission move on. */
  onExperiment(path: string, activity: string): void;
}

export interface JudgedTest {
  test: TestCase;
  result: TestResult;
  observation?: Observation;
  /** Only if the test was run and failed. */
  failure?: Trial;
  missingPackage?: string;
  startError?: string;
  /** The machine was too busy to give it its CPU time, so its time-out may not be its own fault. */
  wasStarved?: boolean;
}

/** A submission whose tests have been run, and which can still be experimented on. */
export interface TestedSubmission {
  /** In the order of the tests. */
  judgedTests: JudgedTest[];
  compilerOutput?: string;
  /** Absent if it did not compile. */
  subject?: Subject;
  explain(): Promise<Finding[]>;
}

/** Neighbours on the same core or cache can slow a program by up to this much. */
const CROWDING = 2;

/**
 * Builds a submission, runs its tests, and hands the result to `use`, after which nothing of it is kept.
 * Once a group is lost, `runSuite` may leave some of its tests out.
 */
export async function withTestedSubmission<T>(
  submission: Submission,
  groups: readonly (readonly TestCase[])[],
  context: JudgingContext,
  use: (tested: TestedSubmission) => Promise<T>,
): Promise<T> {
  const { path } = submission;
  const { sandbox, cores, wantsFindings } = context;
  const language = "language" in submission ? submission.language : undefined;
  const limits = context.limitsFor(language);
  context.onProgress(path, 0);
  const built = await cores.one(() => build(submission, sandbox, limits.memoryKiB / 1024));
  if ("compilerOutput" in built) return use(notCompiled(submission, built, context));
  try {
    const subject = { submission, built, sandbox, limits };
    const judgedTests = await runTests(subject, groups, context);
    const hasAnswered = judgedTests.some(({ result }) => result.verdict === "AC" || result.verdict === "WA");
    if (language && !hasAnswered) await cores.one(() => checkToolchain(language, sandbox));
    const explain = async (): Promise<Finding[]> => {
      // A program that never ran has shown nothing about itself.
      if (!wantsFindings || context.hasOwnAnswers || judgedTests.every(({ startError }) => startError))
        return [];
      const failures = judgedTests.flatMap(({ test, failure }) =>
        failure ? [{ problem: test.problem, trial: failure, isSecret: context.isSecret(test) }] : [],
      );
      if (failures.length === 0) return [];
      return cores.one(() =>
        findingsFor(subject, failures, (activity) => context.onExperiment(path, activity)),
      );
    };
    return await use({ judgedTests, subject, explain });
  } finally {
    built.discard();
  }
}

function notCompiled(
  submission: Submission,
  failed: Exclude<Build, Built>,
  context: JudgingContext,
): TestedSubmission {
  const { compilerOutput } = failed;
  const message = tellingLine(compilerOutput);
  context.onProgress(submission.path, context.tests.length);
  return {
    compilerOutput,
    judgedTests: context.tests.map((test) => ({
      test,
      result: { name: test.name, verdict: "CE", cpuMs: 0, wallMs: 0, memoryKiB: 0, message },
    })),
    explain: async () => (context.wantsFindings ? [compileErrorFinding(submission, failed)] : []),
  };
}

async function runTests(
  subject: Subject,
  groups: readonly (readonly TestCase[])[],
  context: JudgingContext,
): Promise<JudgedTest[]> {
  const { submission, built, sandbox, limits } = subject;
  const { cores } = context;
  // In a crowd a program may run on past the limit. If it then ends, it is timed again alone.
  const allowance: Limits = cores.count > 1 ? { ...limits, cpuMs: CROWDING * limits.cpuMs } : limits;
  const results = await withProgram(built.launch, sandbox, allowance, (program) => {
    const runTest = async (test: TestCase): Promise<{ trial: Trial; judged: JudgedTest }> => {
      let run = await cores.one(() => program.run(test.input));
      const isSlow = limitBroken(run, limits)?.[0] === "TLE";
      if (cores.count > 1 && isSlow && run.stoppedBy !== "cpu" && !run.wasAsleep)
        run = await cores.all(() =>
          withProgram(built.launch, sandbox, limits, (alone) => alone.run(test.input)),
        );
      context.onProgress(submission.path, 1);
      const trial = trialOf(run, limits, submission, built);
      return { trial, judged: judgedTestOf(run, trial, test, subject) };
    };
    return runSuite(groups, runTest, { isParallel: !context.areOthersWaiting?.() });
  });
  context.onProgress(submission.path, context.tests.length - results.size);
  return context.tests.flatMap((test) => results.get(test)?.judged ?? []);
}

function judgedTestOf(run: Run, failure: Trial, test: TestCase, subject: Subject): JudgedTest {
  const { submission, built, limits } = subject;
  const judged = judgeRun(run, test, limits);
  if (judged.result.verdict === "AC") return { test, ...judged };
  const hasTrace = failure.ending === "crashed" && "language" in submission;
  const trace = hasTrace ? submission.language.readTrace(run.stderr, built.names) : {};
  const { missingPackage } = trace;
  return {
    test,
    ...judged,
    failure,
    missingPackage,
    startError: run.startError,
    wasStarved: wasStarved(run, limits),
  };
}
