import type { RunProgram, Trial } from "@tote-solver/core/judging";
import { type Built, buildSources } from "../languages/build.ts";
import type { SourceFile, Sources } from "../languages/source.ts";
import type { Submission } from "../languages/submissions.ts";
import type { Limits } from "../sandbox/measurement.ts";
import { Program } from "../sandbox/program.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { trialOf } from "./trial.ts";
import { wasStarved } from "./verdict.ts";

/** A failing submission, and what it takes to run it. */
export interface Subject {
  submission: Submission;
  built: Built;
  sandbox: Sandbox;
  limits: Limits;
}

/** The count of runs bounds the usual case; this bounds a program that is slow on every input. */
const MOST_TIME_LIMITS = 20;
const LEAST_MS = 40_000;
/** No machine that is only busy makes a run last this long, and this many times its CPU time. */
const SLEEP = { leastMs: 500, times: 20 };

/** Builds and runs variants of one submission, and clears up after all of them. */
export class ExperimentRunners {
  private readonly subject: Subject;
  private readonly cleanUps: (() => void)[] = [];
  private usedMs = 0;
  private hasStarved = false;

  constructor(subject: Subject) {
    this.subject = subject;
  }

  /**
   * An abort signal for experiments. It counts CPU time and sleep, which a busy machine does not stretch. A run that
   * such a machine has spoilt stops them too.
   */
  get aborted(): boolean {
    return this.hasStarved || this.usedMs > Math.max(LEAST_MS, MOST_TIME_LIMITS * this.subject.limits.cpuMs);
  }

  of(built: Built): RunProgram {
    const run = this.open(built, this.subject.limits);
    let runChecked: Promise<((input: string) => Promise<Trial>) | undefined> | undefined;
    return async (input, checked) => {
      if (!checked) return run(input);
      runChecked ??= this.openChecked(built.sources);
      return ((await runChecked) ?? run)(input);
    };
  }

  async build(sources: readonly SourceFile[]): Promise<RunProgram | undefined> {
    const built = await this.compile(sources, false);
    return built && this.of(built);
  }

  close(): void {
    for (const cleanUp of this.cleanUps.toReversed()) cleanUp();
  }

  private async openChecked(
    sources: readonly SourceFile[],
  ): Promise<((input: string) => Promise<Trial>) | undefined> {
    const built = await this.compile(sources, true);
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

  private async compile(sources: readonly SourceFile[], checked: boolean): Promise<Built | undefined> {
    const { submission, sandbox, limits } = this.subject;
    if (!("language" in submission) || (checked && !submission.language.checked)) return undefined;
    const language = { ...submission.language, ...(checked ? submission.language.checked : {}) };
    const built = await buildSources(language, sources as Sources, sandbox, limits.memoryKiB / 1024);
    if ("compilerOutput" in built) return undefined;
    this.cleanUps.push(built.discard);
    return built;
  }

  private open(built: Built, limits: Limits): (input: string) => Promise<Trial> {
    const program = new Program(built.launch, this.subject.sandbox, limits);
    this.cleanUps.push(() => program.close());
    return async (input) => {
      const run = await program.run(input);
      const hasSlept = run.wallMs > Math.max(SLEEP.leastMs, SLEEP.times * run.cpuMs);
      this.usedMs += hasSlept ? run.wallMs : run.cpuMs;
      this.hasStarved ||= wasStarved(run, limits);
      return trialOf(run, limits, this.subject.submission, built);
    };
  }
}
