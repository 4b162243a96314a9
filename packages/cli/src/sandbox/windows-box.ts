import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { basename, join } from "node:path";
import { causeOf } from "../failure.ts";
import { errorCode } from "../io/error-code.ts";
import { Capture } from "./capture.ts";
import { hasFilledDisk } from "./disk-use.ts";
import { type Box, type BoxPlan, type Measurement, MOST_PROCESSES } from "./measurement.ts";
import { atExit } from "./scratch.ts";
import { Job } from "./windows-job.ts";

const POLL_MS = 15;

/** The exit codes of a program that Windows created, and then could not load. */
const LOAD_FAULTS = new Map([
  [0xc0000135, "a DLL that it needs is missing"],
  [0xc0000139, "a DLL that it needs is of the wrong version"],
  [0xc000007b, "it, or a DLL that it needs, is for another kind of machine"],
]);

/** Windows has no POSIX shell, so each run is a process of its own. Wall time stands in for CPU time. */
export class WindowsBox implements Box {
  private readonly plan: BoxPlan;

  constructor(plan: BoxPlan) {
    this.plan = plan;
  }

  async run(input?: string): Promise<Measurement> {
    const { command, environment, folder, limits } = this.plan;
    const stdout = new Capture();
    const stderr = new Capture();
    const stdin = input === undefined ? "ignore" : openSync(join(folder, input), "r");
    const unstarted = (cause: string): Measurement => ({
      status: 1,
      startError: `cannot start ${basename(command[0]!)}: ${cause}`,
      cpuMs: 0,
      wallMs: 0,
      memoryKiB: 0,
      stdout: new Uint8Array(0),
      stderr: "",
    });
    try {
      const child = spawn(command[0]!, command.slice(1), {
        cwd: folder,
        env: environment,
        stdio: [stdin, stdout.descriptor, stderr.descriptor],
        windowsHide: true,
      });
      // Some failures to start are thrown, and some are sent as an event.
      if (child.pid === undefined) await once(child, "spawn");
      const watched = await this.watch(child, [stdout, stderr]);
      const loadFault = LOAD_FAULTS.get(watched.status);
      if (loadFault) return unstarted(loadFault);
      return { ...watched, stdout: stdout.bytes(0, limits.outputBytes), stderr: stderr.startAndEnd() };
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).syscall?.startsWith("spawn")) throw error;
      const isRefused =
        ["UNKNOWN", "EFTYPE", "ENOEXEC"].includes(errorCode(error)!) ||
        (errorCode(error) === "ENOENT" && existsSync(command[0]!));
      return unstarted(
        isRefused ? "it is not a program for this machine, or a virus scanner blocked it" : causeOf(error),
      );
    } finally {
      if (stdin !== "ignore") closeSync(stdin);
      stdout.close();
      stderr.close();
    }
  }

  close(): void {
    // Nothing outlives a run.
  }

  private async watch(
    child: ChildProcess,
    streams: Capture[],
  ): Promise<Omit<Measurement, "stdout" | "stderr">> {
    const { written, limits } = this.plan;
    const job = Job.isAvailable() ? new Job(child.pid!) : undefined;
    // The clock starts only now, since a virus scanner holds up the creation of a new program's process.
    const start = performance.now();
    let memoryKiB = 0;
    const limitPassed = (): Measurement["stoppedBy"] => {
      const usage = job?.usage() ?? { processes: 0, memoryKiB: 0 };
      memoryKiB = Math.max(memoryKiB, usage.memoryKiB);
      if (streams.some(({ size }) => size > limits.outputBytes)) return "output";
      if (usage.processes > MOST_PROCESSES) return "processes";
      if (hasFilledDisk(written, limits)) return "disk";
      return memoryKiB > limits.memoryKiB ? "memory" : undefined;
    };
    const kill = (): void => {
      if (job) job.kill();
      else spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
      child.kill("SIGKILL");
    };
    const withdraw = atExit(kill);
    let stoppedBy: Measurement["stoppedBy"];
    const timer = setInterval(() => {
      stoppedBy ??= limitPassed();
      if (stoppedBy || performance.now() - start > limits.cpuMs) kill();
    }, POLL_MS);
    try {
      const [code] = (await once(child, "exit")) as [number | null];
      const wallMs = performance.now() - start;
      stoppedBy ??= limitPassed();
      return { status: code ?? 1, stoppedBy, cpuMs: wallMs, wallMs, memoryKiB };
    } finally {
      clearInterval(timer);
      withdraw();
      job?.close();
    }
  }
}
