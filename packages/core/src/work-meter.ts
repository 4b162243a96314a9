import { InputError } from "./input-error.ts";

/** A step is the unit of counted work, about 10 ns. Trying one item in the search counts as two steps. */
const MAX_STEPS = 600_000_000;

/** Counts work instead of timing it, so that an input is refused on every machine or on none. */
export class WorkMeter {
  steps = 0;
  /** How many times the search has tried to add an item to a partial plan. */
  tries = 0;
  /** The same count for the table method. These tries are not steps, as the table has its own limit. */
  tableTries = 0;
  readonly #isCapped: boolean;

  /** Steps are capped only beyond the contest's limits. Within them, the input's size bounds the work. */
  constructor(itemCount: number, capacity: number) {
    this.#isCapped = itemCount > 100 || capacity > 1_000_000;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS && this.#isCapped) throw tooHardError(`more than ${MAX_STEPS} steps`);
  }
}

export function tooHardError(neededWork: string): InputError {
  const advice = "use a smaller budget, smaller costs or fewer types";
  return new InputError("too-hard", `too hard to solve exactly: it needs ${neededWork}; ${advice}`);
}
