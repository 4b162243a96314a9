import { realpathSync } from "node:fs";
import { type ConfinementProblem, findBubblewrapProblem } from "./bubblewrap.ts";
import { usageFromPs } from "./process-group.ts";
import { HAS_PROC } from "./process-tree.ts";
import { runInBackground, whichAll } from "./tools.ts";
import { WindowsJob } from "./windows-job.ts";

export const SANDBOX_MODES = ["auto", "require", "off"] as const;
export type SandboxMode = (typeof SANDBOX_MODES)[number];

/** What this machine can do to run programs in a sandbox and measure them, in the given --sandbox mode. */
export interface Machine {
  mode: SandboxMode;
  /** Why the sandbox cannot be used. Undefined if it works. */
  confinementProblem: ConfinementProblem | undefined;
  /** The path of GNU time, if it is installed. */
  gnuTime: string | undefined;
  checksMemory: boolean;
  /** What the user should know about how limits are measured here. */
  measurementNote: string | undefined;
}

/**
 * Checks which tools work on this machine. The checks run in child processes, so the caller can do other work
 * before it awaits the result.
 */
export async function probeMachine(mode: SandboxMode): Promise<Machine> {
  const [confinementProblem, measurement] = await Promise.all([
    mode === "off" ? { cause: "--sandbox is off" } : findBubblewrapProblem(),
    process.platform === "win32" ? measurementOnWindows() : measurementOnPosix(),
  ]);
  return { mode, confinementProblem, ...measurement };
}

type MeasurementSupport = Omit<Machine, "mode" | "confinementProblem">;

function measurementOnWindows(): MeasurementSupport {
  const checksMemory = WindowsJob.isAvailable();
  const memoryNote = checksMemory
    ? ""
    : ", and memory is not checked; install Tote with its optional dependencies";
  return {
    gnuTime: undefined,
    checksMemory,
    measurementNote: `on Windows the time limit is on wall time${memoryNote}`,
  };
}

async function measurementOnPosix(): Promise<MeasurementSupport> {
  const gnuTime = await findGnuTime();
  if (gnuTime) return { gnuTime, checksMemory: true, measurementNote: undefined };
  const checksMemory = HAS_PROC || usageFromPs(process.pid) !== undefined;
  const effect = checksMemory ? "sampled and a short peak can be missed" : "not checked";
  const packageName = process.platform === "darwin" ? "gnu-time" : "time";
  return {
    gnuTime,
    checksMemory,
    measurementNote: `GNU time is not on PATH, so memory is ${effect}; install ${packageName}`,
  };
}

/**
 * Finds GNU time, which reports a program's exact peak memory. Periodic sampling could miss the peak. The
 * `time` of BusyBox or BSD cannot be used, because its units and exit codes differ.
 */
async function findGnuTime(): Promise<string | undefined> {
  for (const path of new Set(["gtime", "time"].flatMap(whichAll).map((link) => realpathSync(link)))) {
    // The test command kills itself with signal 9. Only GNU time then exits with 128 + 9.
    const { status, stderr } = await runInBackground(path, ["-f", "%M", "/bin/sh", "-c", "kill -9 $$"]);
    if (status === 128 + 9 && /^[1-9]\d*$/m.test(stderr)) return path;
  }
  return undefined;
}
