import { realpathSync } from "node:fs";
import { bubblewrapFault, type Fault } from "./bubblewrap.ts";
import { usageOfGroup } from "./process-group.ts";
import { HAS_PROC } from "./process-tree.ts";
import { probe, whichAll } from "./tools.ts";
import { Job } from "./windows-job.ts";

export const SANDBOX_MODES = ["auto", "require", "off"] as const;
export type SandboxMode = (typeof SANDBOX_MODES)[number];

/** What this machine can do, within the user's choice. */
export interface Machine {
  mode: SandboxMode;
  /** Why submissions cannot be confined, if they cannot. */
  fault: Fault | undefined;
  gnuTime: string | undefined;
  checksMemory: boolean;
  /** What the user should know about how limits are measured here. */
  caveat: string | undefined;
}

/** The probes are processes of their own, so the caller can work while they run. */
export async function probeMachine(mode: SandboxMode): Promise<Machine> {
  const [fault, measuring] = await Promise.all([
    mode === "off" ? { cause: "--sandbox is off" } : bubblewrapFault(),
    process.platform === "win32" ? onWindows() : onPosix(),
  ]);
  return { mode, fault, ...measuring };
}

type Measuring = Omit<Machine, "mode" | "fault">;

function onWindows(): Measuring {
  const checksMemory = Job.isAvailable();
  const lack = checksMemory ? "" : ", and memory is not checked; install Tote with its optional dependencies";
  return { gnuTime: undefined, checksMemory, caveat: `on Windows the time limit is on wall time${lack}` };
}

async function onPosix(): Promise<Measuring> {
  const gnuTime = await findGnuTime();
  if (gnuTime) return { gnuTime, checksMemory: true, caveat: undefined };
  const checksMemory = HAS_PROC || usageOfGroup(process.pid) !== undefined;
  const effect = checksMemory ? "sampled and a short peak can be missed" : "not checked";
  const install = process.platform === "darwin" ? "gnu-time" : "time";
  return {
    gnuTime,
    checksMemory,
    caveat: `GNU time is not on PATH, so memory is ${effect}; install ${install}`,
  };
}

/** GNU time gives the exact peak of memory, which sampling can miss. BusyBox's and BSD's differ in units and exit codes. */
async function findGnuTime(): Promise<string | undefined> {
  for (const path of new Set(["gtime", "time"].flatMap(whichAll).map((link) => realpathSync(link)))) {
    // Tried by the path that will be used, and on a signal, which only GNU's reports as a shell does.
    const { status, stderr } = await probe(path, ["-f", "%M", "/bin/sh", "-c", "kill -9 $$"]);
    if (status === 128 + 9 && /^[1-9]\d*$/m.test(stderr)) return path;
  }
  return undefined;
}
