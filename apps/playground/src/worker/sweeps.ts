import type { Sweep } from "@tote-solver/core/tables";

/** Runs a Sweep (a generator that yields its progress) to its end, and returns its result. */
export function finishSweep<Result>(sweep: Sweep<Result>): Result {
  let step = sweep.next();
  while (!step.done) step = sweep.next();
  return step.value;
}
