import { formatAnswer, formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import { solve } from "../../solve.ts";
import { checkAnswer } from "../check.ts";
import { CLOSE_ENOUGH, numbersIn } from "../trial-output.ts";
import type { Finding, RunProgram, Trial } from "./model.ts";

/** A trial, read generously, so that one fault does not hide the next. */
export interface Seen {
  problem: Problem;
  trial: Trial;
  right: number;
  /** The number that it meant, wherever and however it wrote it; NaN if there is none. */
  value: number;
  /** One in the last place that it printed. */
  unit: number;
  /** Whether a judge would accept the run. */
  passes: boolean;
  isSecret?: boolean;
}

/** Below 2^31, and so far from round that an answer has more digits than a careless print shows. */
export const PRIZE = 987_654_321n;
/** Wide enough for single precision and for six printed digits. */
export const ROUGHLY = 2e-5;
export const STRICTLY = 1e-9;

const MOST_RUNS = 700;
const MOST_TIME_OUTS = 7;
const LONGEST_FOUND = 200;

export class OutOfRuns extends Error {}

/** Runs experiments on one program. It never repeats one, and throws `OutOfRuns` when the allowance is spent. */
export class Lab {
  readonly #run: RunProgram;
  readonly #signal: { readonly aborted: boolean } | undefined;
  readonly #seen = new Map<string, Seen>();
  #format: (problem: Problem) => string = formatProblem;
  #runs = 0;
  #timeOuts = 0;

  constructor(run: RunProgram, signal?: { readonly aborted: boolean }) {
    this.#run = run;
    this.#signal = signal;
  }

  get history(): Seen[] {
    return [...this.#seen.values()];
  }

  /** A signal for one open-ended search, which leaves runs over to confirm what it finds. */
  allowance(runs: number): { readonly aborted: boolean } {
    const last = Math.min(this.#runs + runs, MOST_RUNS - 60);
    const isSpent = (): boolean => this.#isSpent(last);
    return {
      get aborted() {
        return isSpent();
      },
    };
  }

  /** Starts afresh, and from now on gives the program its input in this format. */
  translateWith(format: (problem: Problem) => string): void {
    this.#format = format;
    this.#seen.clear();
  }

  async see(problem: Problem): Promise<Seen> {
    const key = formatProblem(problem);
    const seen = this.#seen.get(key) ?? (await this.glance(problem));
    this.#seen.set(key, seen);
    return seen;
  }

  /** A run that stays out of the history, as its input is secret or in another format. */
  async glance(problem: Problem, input: string = this.#format(problem)): Promise<Seen> {
    return observe(problem, await this.#spend(input));
  }

  /** Where a checked run stops, if it does and can name the line. */
  async checkedStop(problem: Problem): Promise<Trial["crash"]> {
    const { crash } = await this.#spend(this.#format(problem), true);
    return crash?.location ? crash : undefined;
  }

  /** The cause and the place of a fault in memory, from the run itself or else from a checked one. */
  async crashOf({ problem, trial }: Seen): Promise<NonNullable<Trial["crash"]>> {
    if (trial.crash?.location || this.#isSpent(MOST_RUNS)) return trial.crash ?? {};
    return (await this.checkedStop(problem)) ?? trial.crash ?? {};
  }

  #isSpent(mostRuns: number): boolean {
    return this.#runs >= mostRuns || this.#timeOuts >= MOST_TIME_OUTS || !!this.#signal?.aborted;
  }

  async #spend(input: string, checked = false): Promise<Trial> {
    if (this.#isSpent(MOST_RUNS)) throw new OutOfRuns();
    this.#runs++;
    const trial = await this.#run(input, checked);
    // The caller may have stopped the search because this very run could not be trusted.
    if (this.#signal?.aborted) throw new OutOfRuns();
    if (trial.ending === "time") this.#timeOuts++;
    return trial;
  }
}

export function observe(problem: Problem, trial: Trial): Seen {
  const solution = solve(problem);
  const right = solution.expectedPrize;
  const numbers = numbersIn(trial);
  const meant = numbers.find(({ value }) => Math.abs(value - right) <= CLOSE_ENOUGH * right) ?? numbers[0];
  let { value, unit } = meant ?? { value: Number.NaN, unit: 0 };
  // What a crashing program printed is its answer only if it is right; otherwise it may be anything.
  if (trial.ending === "crashed" && !(Math.abs(value - right) <= ROUGHLY * right)) value = Number.NaN;
  const passes =
    trial.ending === "finished" && checkAnswer(trial.output, formatAnswer(solution)).verdict === "AC";
  return { problem, trial, right, value, unit, passes };
}

export function isWithin(value: number, expected: number, tolerance: number): boolean {
  return (
    Math.abs(value - expected) <= tolerance * Math.max(Math.abs(expected), tolerance === STRICTLY ? 1 : 1e-3)
  );
}

/**
 * Whether it printed the expected number, as far as the tolerance and its own digits can tell. No rounding hides
 * a number's first digit, so "0e99" does not show every number.
 */
export function shows({ value, unit }: Seen, expected: number, tolerance: number = ROUGHLY): boolean {
  const firstPlace = 10 ** Math.floor(Math.log10(Math.max(1, expected)));
  return isWithin(value, expected, tolerance) || Math.abs(value - expected) < Math.min(unit, firstPlace);
}

/** A number, and not the right one by more than rounding explains. */
export function isMiscalculated(seen: Seen, tolerance: number = ROUGHLY): boolean {
  return (
    seen.trial.ending === "finished" && seen.trial.output.trim() !== "" && !shows(seen, seen.right, tolerance)
  );
}

/** The fields of a finding that let its reader repeat the run. */
export function evidence({ problem, trial }: Seen): Pick<Finding, "input" | "expected" | "found"> {
  const found = trial.output.trim().slice(0, LONGEST_FOUND);
  return {
    input: formatProblem(problem),
    expected: formatAnswer(solve(problem)),
    ...(found ? { found } : {}),
  };
}

export function located(crash: Trial["crash"]): Pick<Finding, "location"> {
  return crash?.location ? { location: crash.location } : {};
}

/** The same failure with a prize that is easy to work with, if it still shows there. */
export async function withPlainPrize(
  lab: Lab,
  seen: Seen,
  stillShows: (plain: Seen) => boolean,
): Promise<Seen> {
  const plain = await lab.see({ ...seen.problem, prize: 100n });
  return !plain.passes && stillShows(plain) ? plain : seen;
}
