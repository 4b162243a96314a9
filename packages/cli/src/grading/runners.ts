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
 * The time budget for all experiments on one submission is the larger of these two. Core limits the number of
 * runs, but that is not enough for a program that is slow on every input.
 */
const BUDGET_IN_TIME_LIMITS = 20;
const MIN_BUDGET_MS = 40_000;
/** A run that exceeds both of these was asleep. A busy machine would not slow it that much. */
const SLEEP = { minWallMs: 500, wallToCpuRatio: 20 };

/** Builds and runs a submission and its variants for core's experiments. `close` removes all of them. */
export class ExperimentRunners {
  private readonly subject: ExperimentSubject;
  private readonly cleanUps: (() => void)[] = [];
  private usedMs = 0;
  private hasStarved = false;

  constructor(subject: ExperimentSubject) {
    this.subject = subject;
  }

  /**
   * This makes the object an abort signal for the experiments. They stop when the time budget is used up. The
   * budget counts CPU time and sleep, so it does not depend on the machine's load. They also stop if a run
   * timed out only because the machine was busy.
   */
  get aborted(): boolean {
    return (
      this.hasStarved ||
      this.usedMs > Math.max(MIN_BUDGET_MS, BUDGET_IN_TIME_LIMITS * this.subject.limits.cpuMs)
    );
  }

  /** A function that runs this build. The variant with run-time checks is compiled when it is first needed. */
  of(built: Built): RunProgram {
    const run = this.open(built, this.subject.limits);
    let runChecked: Promise<RunInput | undefined> | undefined;
    return async (input, checked) => {
      if (!checked) return run(input);
      runChecked ??= this.openChecked(built.sources);
      return ((await runChecked) ?? run)(input);
    };
  }

  /** Compiles changed sources. Returns undefined if they do not compile. */
  async build(sources: readonly SourceFile[]): Promise<RunProgram | undefined> {
    const built = await this.compile(sources, false);
    return built && this.of(built);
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

  private async compile(sources: readonly SourceFile[], checked: boolean): Promise<Built | undefined> {
    const { submission, sandbox, limits } = this.subject;
    if (!("language" in submission) || (checked && !submission.language.checked)) return undefined;
    const language = { ...submission.language, ...(checked ? submission.language.checked : {}) };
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
      const hasSlept = run.wallMs > Math.max(SLEEP.minWallMs, SLEEP.wallToCpuRatio * run.cpuMs);
      this.usedMs += hasSlept ? run.wallMs : run.cpuMs;
      this.hasStarved ||= wasStarved(run, limits);
      return trialOf(run, limits, this.subject.submission, built);
    };
  }
}
