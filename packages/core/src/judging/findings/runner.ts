import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import type { RunProgram, Trial } from "./model.ts";
import { hasTimedOut, type Run, runOf } from "./run.ts";

type Signal = { readonly aborted: boolean };

const MOST_RUNS = 700;
const RUNS_KEPT_TO_CONFIRM = 60;
const MOST_TIME_OUTS = 7;

export class OutOfRuns extends Error {}

/** Runs one program for the experiments. It throws `OutOfRuns` after too many runs or time-outs, or once aborted. */
export class Runner {
  readonly #runProgram: RunProgram;
  readonly #signal: Signal | undefined;
  readonly #runByInput = new Map<string, Run>();
  #format: (problem: Problem) => string = formatProblem;
  #runs = 0;
  #timeOuts = 0;

  constructor(runProgram: RunProgram, signal?: Signal) {
    this.#runProgram = runProgram;
    this.#signal = signal;
  }

  get history(): Run[] {
    return [...this.#runByInput.values()];
  }

  /** A signal that stops a search after this many more runs. It keeps some runs to confirm what the search finds. */
  stopAfter(runs: number): Signal {
    const last = Math.min(this.#runs + runs, MOST_RUNS - RUNS_KEPT_TO_CONFIRM);
    const mustStop = (): boolean => this.#mustStop(last);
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

  /** A problem that is already in the history is not run again. */
  async run(problem: Problem): Promise<Run> {
    const input = formatProblem(problem);
    const run = this.#runByInput.get(input) ?? (await this.runUnrecorded(problem));
    this.#runByInput.set(input, run);
    return run;
  }

  /** For an input that must stay out of the history, because it is secret or in another format. */
  async runUnrecorded(problem: Problem, input: string = this.#format(problem)): Promise<Run> {
    return runOf(problem, await this.#execute(input));
  }

  /** The same run with a prize of 100, which is easier to follow, if it shows the fault too. Otherwise the given run. */
  async withRoundPrize(run: Run, showsFault: (run: Run) => boolean): Promise<Run> {
    const round = await this.run({ ...run.problem, prize: 100n });
    return !round.isAccepted && showsFault(round) ? round : run;
  }

  /** The crash of a checked build on this problem, if there is one and its line is known. */
  async checkedCrash(problem: Problem): Promise<Trial["crash"]> {
    const { crash } = await this.#execute(this.#format(problem), true);
    return crash?.location ? crash : undefined;
  }

  /** The run's own crash if its line is known. Otherwise it tries a checked build. */
  async locateCrash({ problem, crash }: Run): Promise<Trial["crash"]> {
    if (crash?.location || this.#mustStop(MOST_RUNS)) return crash;
    return (await this.checkedCrash(problem)) ?? crash;
  }

  #mustStop(mostRuns: number): boolean {
    return this.#runs >= mostRuns || this.#timeOuts >= MOST_TIME_OUTS || !!this.#signal?.aborted;
  }

  async #execute(input: string, checked = false): Promise<Trial> {
    if (this.#mustStop(MOST_RUNS)) throw new OutOfRuns();
    this.#runs++;
    const trial = await this.#runProgram(input, checked);
    // The caller may have aborted because this run was unreliable, so its result is not used.
    if (this.#signal?.aborted) throw new OutOfRuns();
    if (hasTimedOut(trial)) this.#timeOuts++;
    return trial;
  }
}
