/** Node 20 and 24. On 22 and 26 no flags lower the median. */
const FOR_ONE_SOLVE: Record<string, string> = {
  11: "--interrupt-budget=400000 --no-regexp-tier-up --no-parallel-scavenge --no-turbo-loop-peeling --max-inlined-bytecode-size-cumulative=300",
  13: "--invocation-count-for-turbofan=30000 --invocation-count-for-maglev=2000",
};

const LATE_AND_LEAN = "--invocation-count-for-turbofan=30000 --no-maglev";

/** Node 20, 22, 24 and 26. */
const FOR_JUDGING: Record<string, string> = {
  11: "--interrupt-budget=2000000 --no-regexp-tier-up --no-parallel-scavenge",
  12: LATE_AND_LEAN,
  13: LATE_AND_LEAN,
  14: LATE_AND_LEAN,
};

/** Below this size the flags save nothing. */
const SMALLEST_INPUT_BYTES = 2000;

/**
 * Most full-size solves end before V8's optimising compiler pays for itself, and the process then waits for
 * it. So it is made to start later, but not so late that a long search goes without it.
 */
export function tuneForOneSolve(inputBytes: number): void {
  if (inputBytes >= SMALLEST_INPUT_BYTES) setFlags(FOR_ONE_SOLVE, "");
}

/**
 * Left alone, V8 takes a judge's steady trickle of garbage as a reason to grow its heap by tens of MiB.
 * Returns a function that collects the garbage instead.
 */
export function tuneForJudging(): () => void {
  if (!setFlags(FOR_JUDGING, "--semi-space-growth-factor=1 --expose-gc")) return () => {};
  return (require("node:vm") as typeof import("node:vm")).runInNewContext("gc") as () => void;
}

export function loadV8(): typeof import("node:v8") {
  return require("node:v8");
}

/** The flags go by V8's major version, because any other would answer an unknown flag with an error. */
function setFlags(byVersion: Record<string, string>, extra: string): boolean {
  const flags = byVersion[process.versions.v8.split(".")[0]!];
  if (flags) loadV8().setFlagsFromString(`${flags} ${extra}`.trim());
  return flags !== undefined;
}
