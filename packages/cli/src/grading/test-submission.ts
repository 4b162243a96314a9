import {
  type Finding,
  type Observation,
  runSuite,
  type TestCase,
  type Trial,
} from "@tote-solver/core/judging";
import { type BuildResult, type BuiltProgram, build, checkToolchain } from "../languages/build.ts";
import type { Submission } from "../languages/submissions.ts";
import type { Limits } from "../sandbox/measurement.ts";
import { type Run, withProgram } from "../sandbox/program.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import type { Cores } from "./cores.ts";
import { compileErrorFinding, findingsFor } from "./findings.ts";
import type { LimitsFor } from "./options.ts";
import type { TestResult } from "./results.ts";
import type { ExperimentSubject } from "./runners.ts";
import type { Suite } from "./suite.ts";
import { trialOf } from "./trial.ts";
import { judgeRun, limitVerdict, mainErrorLine, timedOutOnBusyMachine } from "./verdict.ts";

/** The tests, settings and resources that all the submissions of one command share. */
export interface JudgingContext extends Suite {
  sandbox: Sandbox;
  limitsForLanguage: LimitsFor;
  cores: Cores;
  wantsFindings: boolean;
  /** If other submissions are waiting for a core, running one program's tests in parallel gains nothing. */
  areOthersWaiting?(): boolean;
  /**
   * Reports progress. `finishedTests` is the number of tests that were run or skipped since the last call. It
   * is 0 when work on the submission starts.
   */
  onProgress(path: string, finishedTests: number): void;
  /** Reports each step of the experiments, which are extra runs that look for a failing program's faults. */
  onExperiment(path: string, activity: string): void;
}

export interface JudgedTest {
  test: TestCase;
  result: TestResult;
  /** The test and the program's output, which `diagnose` compares with the outputs of known mistakes. */
  observation?: Observation;
  /** Present only if the test was run and failed. */
  failedTrial?: Trial;
  missingPackage?: string;
  startError?: string;
  timedOutOnBusyMachine?: boolean;
}

/** A submission whose tests have been run. Its build still exists, so experiments can run it again. */
export interface TestedSubmission {
  /** The results, in the same order as the tests. */
  judgedTests: JudgedTest[];
  compilerOutput?: string;
  /** What is needed to run the program again. Absent if it did not compile. */
  subject?: ExperimentSubject;
  /** Runs the experiments, and returns their findings. */
  explainFailures(): Promise<Finding[]>;
}

/** Programs that share a core or a cache can slow each other by up to this factor. */
const MAX_PARALLEL_SLOWDOWN = 2;

/**
 * Builds a submission, runs its tests, and passes the result to `use`. The build is removed afterwards. After
 * a test fails, `runSuite` may skip other tests of the same group.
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
  const limits = context.limitsForLanguage(language);
  context.onProgress(path, 0);
  const builtProgram = await cores.one(() => build(submission, sandbox, limits.memoryKiB / 1024));
  if ("compilerOutput" in builtProgram) return use(compileErrorResult(submission, builtProgram, context));
  try {
    const subject = { submission, builtProgram, sandbox, limits };
    const judgedTests = await runTests(subject, groups, context);
    const hasAnswered = judgedTests.some(({ result }) => result.verdict === "AC" || result.verdict === "WA");
    if (language && !hasAnswered) await cores.one(() => checkToolchain(language, sandbox));
    const explainFailures = async (): Promise<Finding[]> => {
      // Experiments are useless on a program that could not be started.
      if (!wantsFindings || context.hasNonOptimalAnswers || judgedTests.every(({ startError }) => startError))
        return [];
      const failures = judgedTests.flatMap(({ test, failedTrial }) =>
        failedTrial ? [{ problem: test.problem, trial: failedTrial, isSecret: context.isSecret(test) }] : [],
      );
      if (failures.length === 0) return [];
      return cores.one(() =>
        findingsFor(subject, failures, (activity) => context.onExperiment(path, activity)),
      );
    };
    return await use({ judgedTests, subject, explainFailures });
  } finally {
    builtProgram.discard();
  }
}

function compileErrorResult(
  submission: Submission,
  failedBuild: Exclude<BuildResult, BuiltProgram>,
  context: JudgingContext,
): TestedSubmission {
  const { compilerOutput } = failedBuild;
  const message = mainErrorLine(compilerOutput);
  context.onProgress(submission.path, context.tests.length);
  return {
    compilerOutput,
    judgedTests: context.tests.map((test) => ({
      test,
      result: { name: test.name, verdict: "CE", cpuMs: 0, wallMs: 0, memoryKiB: 0, message },
    })),
    explainFailures: async () =>
      context.wantsFindings ? [compileErrorFinding(submission, failedBuild)] : [],
  };
}

async function runTests(
  subject: ExperimentSubject,
  groups: readonly (readonly TestCase[])[],
  context: JudgingContext,
): Promise<JudgedTest[]> {
  const { submission, builtProgram, sandbox, limits } = subject;
  const { cores } = context;
  // Programs that run in parallel slow each other down, so the first run gets a higher CPU limit. If it
  // exceeds the real limit but not the higher one, the test is run again alone, under the real limit.
  const firstRunLimits: Limits =
    cores.count > 1 ? { ...limits, cpuMs: MAX_PARALLEL_SLOWDOWN * limits.cpuMs } : limits;
  const results = await withProgram(builtProgram.launch, sandbox, firstRunLimits, (program) => {
    const runTest = async (test: TestCase): Promise<{ trial: Trial; judged: JudgedTest }> => {
      let run = await cores.one(() => program.run(test.input));
      const isSlow = limitVerdict(run, limits)?.[0] === "TLE";
      if (cores.count > 1 && isSlow && run.stoppedBy !== "cpu" && !run.wasAsleep)
        run = await cores.all(() =>
          withProgram(builtProgram.launch, sandbox, limits, (soleProgram) => soleProgram.run(test.input)),
        );
      context.onProgress(submission.path, 1);
      const trial = trialOf(run, limits, submission, builtProgram);
      return { trial, judged: judgedTestOf(run, trial, test, subject) };
    };
    return runSuite(groups, runTest, { isParallel: !context.areOthersWaiting?.() });
  });
  context.onProgress(submission.path, context.tests.length - results.size);
  return context.tests.flatMap((test) => results.get(test)?.judged ?? []);
}

function judgedTestOf(run: Run, failedTrial: Trial, test: TestCase, subject: ExperimentSubject): JudgedTest {
  const { submission, builtProgram, limits } = subject;
  const judged = judgeRun(run, test, limits);
  if (judged.result.verdict === "AC") return { test, ...judged };
  const hasTrace = failedTrial.ending === "crashed" && "language" in submission;
  const trace = hasTrace ? submission.language.parseTrace(run.stderr, builtProgram.fileNames) : {};
  const { missingPackage } = trace;
  return {
    test,
    ...judged,
    failedTrial,
    missingPackage,
    startError: run.startError,
    timedOutOnBusyMachine: timedOutOnBusyMachine(run, limits),
  };
}
