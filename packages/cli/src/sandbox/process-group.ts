import { spawnSync } from "node:child_process";
import type { Usage } from "./measurement.ts";
import { which } from "./tools.ts";

const PS_ROW = /^ *(\d+) +(\d+) +([\d:.]+)$/gm;

/** Measures a process group with `ps`, for systems without /proc (macOS). Undefined if `ps` fails. */
export function usageFromPs(groupId: number): Usage | undefined {
  const { stdout } = spawnSync(which("ps") ?? "/bin/ps", ["-A", "-o", "pgid=", "-o", "rss=", "-o", "time="], {
    encoding: "utf8",
    env: { LC_ALL: "C" },
    timeout: 5000,
  });
  const rows = [...(stdout ?? "").matchAll(PS_ROW)];
  if (rows.length === 0) return undefined;
  const members = rows.filter(([, id]) => Number(id) === groupId);
  return {
    processCount: members.length,
    // A sum would count shared pages once for each process, so this takes only the largest process.
    memoryKiB: Math.max(0, ...members.map(([, , kib]) => Number(kib))),
    cpuMs: members.reduce((sum, [, , , time]) => sum + 1000 * secondsIn(time!), 0),
  };
}

/** Parses a time from `ps`: "1:02.50" on macOS, and "00:01:02" elsewhere. */
function secondsIn(time: string): number {
  return time.split(":").reduce((seconds, part) => 60 * seconds + Number(part), 0);
}
