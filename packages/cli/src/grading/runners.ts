/* Runs a failing program on extra inputs to find its faults. These runs are called experiments. */
import type { RunProgram, Trial } from "@tote-solver/core/judging";
import { type BuiltProgram, buildSources } from "../languages/build.ts";
import type { SourceFile, Sources } from "../languages/source.ts";
import type { Submission } from "../languages/submissions.ts";
import type { Limits } from "../sandbox/measurement.ts";
import { Program } from "../sandbox/program.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { trialOf } from "./trial.ts";
import { timedOutOnBusyMachine } from "./verdict.ts";

/** A failing submission, with everything that is needed to run it again. */
export interface ExperimentSubject {
  submission: Submission;
  builtProgram: BuiltProgram;
  sandbox: Sandbox;
  limits: Limits;
}

type Runner = (input: string) => Promise<Trial>;

/**
 * Together, the experiments on a submission may take max(TOTAL_TIME_FACTOR × time limit, MIN_TOTAL_TIME_MS).
 * The number of runs is limited too, but that is not enough if a program is slow on every input.
 */
const TOTAL_TIME_FACTOR = 20;
const MIN_TOTAL_TIME_MS = 40_000;
/**
 * A program counts as asleep if its wall time exceeds both `minWallMs` and `wallToCpuRatio` × its CPU time.
 * Even a busy machine would not slow a working program that much.
 */
const SLEEP_THRESHOLDS = { minWallMs: 500, wallToCpuRatio: 20 };

/** Creates functions that run a submission, or a modified copy of it. `close` removes their files. */
export class ExperimentRunners {
  private readonly subject: ExperimentSubject;
  private readonly cleanUps: (() => void)[] = [];
  private usedMs = 0;
  private hasTimedOutOnBusyMachine = false;

  constructor(subject: ExperimentSubject) {
    this.subject = subject;
  }

  /**
   * Whether the experiments must stop, as in an AbortSignal. `usedMs` counts only CPU time and sleep, so it
   * does not depend on the machine's load.
   */
  get aborted(): boolean {
    return (
      this.hasTimedOutOnBusyMachine ||
      this.usedMs > Math.max(MIN_TOTAL_TIME_MS, TOTAL_TIME_FACTOR * this.subject.limits.cpuMs)
    );
  }

  /** Returns a function that runs this build. A copy with run-time checks is compiled on first request. */
  runnerFor(builtProgram: BuiltProgram): RunProgram {
    const run = this.createRunner(builtProgram, this.subject.limits);
    let runnerWithChecks: Promise<Runner | undefined> | undefined;
    return async (input, withChecks) => {
      if (!withChecks) return run(input);
      runnerWithChecks ??= this.createRunnerWithChecks(builtProgram.sources);
      return ((await runnerWithChecks) ?? run)(input);
    };
  }

  /** Returns undefined if the sources do not compile. */
  async compileRunnerFor(sources: readonly SourceFile[]): Promise<RunProgram | undefined> {
    const builtProgram = await this.compile(sources, false);
    return builtProgram && this.runnerFor(builtProgram);
  }

  close(): void {
    for (const cleanUp of this.cleanUps.toReversed()) cleanUp();
  }

  private async createRunnerWithChecks(sources: readonly SourceFile[]): Promise<Runner | undefined> {
    const builtProgram = await this.compile(sources, true);
    const { cpuMs, wallMs, memoryKiB } = this.subject.limits;
    // Run-time checks need extra time and memory.
    return (
      builtProgram &&
      this.createRunner(builtProgram, {
        ...this.subject.limits,
        cpuMs: 3 * cpuMs,
        wallMs: 3 * wallMs,
        memoryKiB: 3 * memoryKiB,
      })
    );
  }

  private async compile(
    sources: readonly SourceFile[],
    withChecks: boolean,
  ): Promise<BuiltProgram | undefined> {
    const { submission, sandbox, limits } = this.subject;
    if (!("language" in submission) || (withChecks && !submission.language.withRuntimeChecks))
      return undefined;
    const language = { ...submission.language, ...(withChecks ? submission.language.withRuntimeChecks : {}) };
    const builtProgram = await buildSources(language, sources as Sources, sandbox, limits.memoryKiB / 1024);
    if ("compilerOutput" in builtProgram) return undefined;
    this.cleanUps.push(builtProgram.discard);
    return builtProgram;
  }

  private createRunner(builtProgram: BuiltProgram, limits: Limits): Runner {
    const program = new Program(builtProgram.launch, this.subject.sandbox, limits);
    this.cleanUps.push(() => program.close());
    return async (input) => {
      const run = await program.run(input);
      const hasSlept =
        run.wallMs > Math.max(SLEEP_THRESHOLDS.minWallMs, SLEEP_THRESHOLDS.wallToCpuRatio * run.cpuMs);
      this.usedMs += hasSlept ? run.wallMs : run.cpuMs;
      this.hasTimedOutOnBusyMachine ||= timedOutOnBusyMachine(run, limits);
      return trialOf(run, limits, this.subject.submission, builtProgram);
    };
  }
}
