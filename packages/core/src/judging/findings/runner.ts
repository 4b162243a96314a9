import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import type { RunProgram, Trial } from "./model.ts";
import { hasTimedOut, type Run, runOf } from "./run.ts";

type Signal = { readonly aborted: boolean };

const MAX_RUNS = 700;
const RESERVED_RUNS = 60;
const MAX_TIME_OUTS = 7;

export class OutOfRunsError extends Error {}

/** Runs a program for the experiments. Throws `OutOfRunsError` on too many runs or time-outs, or an abort. */
export class Runner {
  readonly #runProgram: RunProgram;
  readonly #signal: Signal | undefined;
  readonly #runByInput = new Map<string, Run>();
  #format: (problem: Problem) => string = formatProblem;
  #runCount = 0;
  #timeOutCount = 0;

  constructor(runProgram: RunProgram, signal?: Signal) {
    this.#runProgram = runProgram;
    this.#signal = signal;
  }

  get history(): Run[] {
    return [...this.#runByInput.values()];
  }

  /**
   * Returns a signal that aborts after this many more runs, or sooner if few runs are left. Those last runs
   * are reserved for confirming a finding.
   */
  abortSignalAfter(moreRuns: number): Signal {
    const lastRunNumber = Math.min(this.#runCount + moreRuns, MAX_RUNS - RESERVED_RUNS);
    const mustStop = (): boolean => this.#mustStop(lastRunNumber);
    return {
      get aborted() {
        return mustStop();
      },
    };
  }

  /** Clears the history, and from now on gives the program its input in this format. */
  useFormat(format: (problem: Problem) => string): void {
    this.#format = format;
    this.#runByInput.clear();
  }

  /** Runs the program and records the run in the history. If the problem was run before, returns that run. */
  async run(problem: Problem): Promise<Run> {
    const input = formatProblem(problem);
    const run = this.#runByInput.get(input) ?? (await this.runUnrecorded(problem));
    this.#runByInput.set(input, run);
    return run;
  }

  /** Runs the program without recording the run. Use it for an input that is secret or in another format. */
  async runUnrecorded(problem: Problem, input: string = this.#format(problem)): Promise<Run> {
    return runOf(problem, await this.#execute(input));
  }

  /**
   * Repeats a run with a prize of 100, which is easier for a person to check. Returns the new run if it shows
   * the fault too, or else the original.
   */
  async rerunWithPrize100(run: Run, showsFault: (run: Run) => boolean): Promise<Run> {
    const prize100Run = await this.run({ ...run.problem, prize: 100n });
    return !prize100Run.isAccepted && showsFault(prize100Run) ? prize100Run : run;
  }

  /** Runs a "checked build", such as one with sanitizers. Returns its crash, if the line is known. */
  async crashInCheckedBuild(problem: Problem): Promise<Trial["crash"]> {
    const { crash } = await this.#execute(this.#format(problem), true);
    return crash?.location ? crash : undefined;
  }

  /** Returns the details of a run's crash. If the line is unknown, it tries a checked build to find it. */
  async locateCrash({ problem, crash }: Run): Promise<Trial["crash"]> {
    if (crash?.location || this.#mustStop(MAX_RUNS)) return crash;
    return (await this.crashInCheckedBuild(problem)) ?? crash;
  }

  #mustStop(maxRuns: number): boolean {
    return this.#runCount >= maxRuns || this.#timeOutCount >= MAX_TIME_OUTS || !!this.#signal?.aborted;
  }

  async #execute(input: string, useCheckedBuild = false): Promise<Trial> {
    if (this.#mustStop(MAX_RUNS)) throw new OutOfRunsError();
    this.#runCount++;
    const trial = await this.#runProgram(input, useCheckedBuild);
    // The caller may have aborted because this run was unreliable, so its result is not used.
    if (this.#signal?.aborted) throw new OutOfRunsError();
    if (hasTimedOut(trial)) this.#timeOutCount++;
    return trial;
  }
}
