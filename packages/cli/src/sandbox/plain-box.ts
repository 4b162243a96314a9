import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { Capture } from "./capture.ts";
import { hasFilledDisk } from "./disk-use.ts";
import type { Box, BoxPlan, Measurement } from "./measurement.ts";
import { atExit } from "./scratch.ts";

const POLL_MS = 15;

/** For Windows, which has no POSIX shell: wall time stands in for CPU time, and memory is not measured. */
export class PlainBox implements Box {
  private readonly plan: BoxPlan;

  constructor(plan: BoxPlan) {
    this.plan = plan;
  }

  async run(input?: string): Promise<Measurement> {
    const { command, environment, folder, written, limits } = this.plan;
    const stdout = new Capture();
    const stderr = new Capture();
    const stdin = input === undefined ? "ignore" : openSync(join(folder, input), "r");
    const start = performance.now();
    const child = spawn(command[0]!, command.slice(1), {
      cwd: folder,
      env: environment,
      stdio: [stdin, stdout.descriptor, stderr.descriptor],
      windowsHide: true,
    });
    const kill = (): void => {
      if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
      child.kill("SIGKILL");
    };
    const withdraw = atExit(kill);
    const overflow = (): Measurement["stoppedBy"] => {
      if (Math.max(stdout.size, stderr.size) > limits.outputBytes) return "output";
      return hasFilledDisk(written, limits) ? "disk" : undefined;
    };
    const timer = setInterval(() => {
      if (overflow() || performance.now() - start > limits.cpuMs) kill();
    }, POLL_MS);
    try {
      const [code] = (await once(child, "exit")) as [number | null];
      const wallMs = performance.now() - start;
      return {
        status: code ?? 1,
        stoppedBy: overflow(),
        cpuMs: wallMs,
        wallMs,
        memoryKiB: 0,
        stdout: stdout.bytes(0, limits.outputBytes),
        stderr: stderr.startAndEnd(),
      };
    } finally {
      clearInterval(timer);
      withdraw();
      if (stdin !== "ignore") closeSync(stdin);
      stdout.close();
      stderr.close();
    }
  }

  close(): void {
    // Nothing outlives a run.
  }
}
