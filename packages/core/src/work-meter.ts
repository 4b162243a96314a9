import { InputError } from "./input-error.ts";

/** A step is about 10 ns: half a try of one item in the search, or as long spent on anything else. */
const MAX_STEPS = 600_000_000;

/** Counts work instead of timing it, so that an input is refused on every machine or on none. */
export class WorkMeter {
  steps = 0;
  /** How many times the search has weighed adding an item to a partial plan. */
  tries = 0;
  /** The same for the table, whose tries are no steps, as it has a limit of its own. */
  tableTries = 0;
  readonly #isCapped: boolean;

  /** Within the contest's limits the size alone bounds the work, so there is no cap. */
  constructor(itemCount: number, capacity: number) {
    this.#isCapped = itemCount > 100 || capacity > 1_000_000;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS && this.#isCapped) throw tooHard(`more than ${MAX_STEPS} steps`);
  }
}

export function tooHard(need: string): InputError {
  const advice = "use a smaller budget, smaller costs or fewer types";
  return new InputError("too-hard", `too hard to solve exactly: it needs ${need}; ${advice}`);
}
