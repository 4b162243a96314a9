import type { Sweep } from "@tote-solver/core/tables";

/**
 * A Sweep is a generator that yields its progress. This runs one to its end without pausing, and returns its
 * result.
 */
export function finishSweep<Result>(sweep: Sweep<Result>): Result {
  let step = sweep.next();
  while (!step.done) step = sweep.next();
  return step.value;
}
