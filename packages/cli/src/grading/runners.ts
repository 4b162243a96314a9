/* Runs a failing program on extra inputs to find its faults. These runs are called experiments. */
import type { RunProgram, Trial } from "@tote-solver/core/judging";
import { type Built, buildSources } from "../languages/build.ts";
import type { SourceFile, Sources } from "../languages/source.ts";
import type { Submission } from "../languages/submissions.ts";
import type { Limits } from "../sandbox/measurement.ts";
import { Program } from "../sandbox/program.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { trialOf } from "./trial.ts";
import { wasStarved } from "./verdict.ts";

/** A failing submission, with everything that is needed to run it again. */
export interface ExperimentSubject {
  submission: Submission;
  built: Built;
  sandbox: Sandbox;
  limits: Limits;
}

type RunInput = (input: string) => Promise<Trial>;

/**
 * All experiments on one submission may take max(BUDGET_IN_TIME_LIMITS × time limit, MIN_BUDGET_MS) in total.
 * The number of runs is limited too, but that is not enough if a program is slow on every input.
 */
const BUDGET_IN_TIME_LIMITS = 20;
const MIN_BUDGET_MS = 40_000;
/**
 * A program counts as asleep if its wall time exceeds both `minWallMs` and `wallToCpuRatio` × its CPU time.
 * Even a busy machine would not slow a working program that much.
 */
const SLEEP_THRESHOLDS = { minWallMs: 500, wallToCpuRatio: 20 };

/** Builds and runs a submission, and changed copies of it. `close` removes what this object has created. */
export class ExperimentRunners {
  private readonly subject: ExperimentSubject;
  private readonly cleanUps: (() => void)[] = [];
  private usedMs = 0;
  private hasStarved = false;

  constructor(subject: ExperimentSubject) {
    this.subject = subject;
  }

  /**
   * Whether the experiments must stop, as in an AbortSignal. They stop when the time budget is used up, or
   * after a run timed out only because the machine was busy. The budget counts only CPU time and sleep, so it
   * does not depend on the machine's load.
   */
  get aborted(): boolean {
    return (
      this.hasStarved ||
      this.usedMs > Math.max(MIN_BUDGET_MS, BUDGET_IN_TIME_LIMITS * this.subject.limits.cpuMs)
    );
  }

  /** Returns a function that runs this build. A copy with run-time checks is compiled on first request. */
  runnerFor(built: Built): RunProgram {
    const run = this.open(built, this.subject.limits);
    let runChecked: Promise<RunInput | undefined> | undefined;
    return async (input, withChecks) => {
      if (!withChecks) return run(input);
      runChecked ??= this.openChecked(built.sources);
      return ((await runChecked) ?? run)(input);
    };
  }

  /** Compiles changed sources. Returns undefined if they do not compile. */
  async build(sources: readonly SourceFile[]): Promise<RunProgram | undefined> {
    const built = await this.compile(sources, false);
    return built && this.runnerFor(built);
  }

  close(): void {
    for (const cleanUp of this.cleanUps.toReversed()) cleanUp();
  }

  private async openChecked(sources: readonly SourceFile[]): Promise<RunInput | undefined> {
    const built = await this.compile(sources, true);
    const { cpuMs, wallMs, memoryKiB } = this.subject.limits;
    // Run-time checks need extra time and memory.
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

  private async compile(sources: readonly SourceFile[], withChecks: boolean): Promise<Built | undefined> {
    const { submission, sandbox, limits } = this.subject;
    if (!("language" in submission) || (withChecks && !submission.language.checked)) return undefined;
    const language = { ...submission.language, ...(withChecks ? submission.language.checked : {}) };
    const built = await buildSources(language, sources as Sources, sandbox, limits.memoryKiB / 1024);
    if ("compilerOutput" in built) return undefined;
    this.cleanUps.push(built.discard);
    return built;
  }

  private open(built: Built, limits: Limits): RunInput {
    const program = new Program(built.launch, this.subject.sandbox, limits);
    this.cleanUps.push(() => program.close());
    return async (input) => {
      const run = await program.run(input);
      const hasSlept =
        run.wallMs > Math.max(SLEEP_THRESHOLDS.minWallMs, SLEEP_THRESHOLDS.wallToCpuRatio * run.cpuMs);
      this.usedMs += hasSlept ? run.wallMs : run.cpuMs;
      this.hasStarved ||= wasStarved(run, limits);
      return trialOf(run, limits, this.subject.submission, built);
    };
  }
}
