import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { basename, join } from "node:path";
import { causeOf } from "../failure.ts";
import { errorCode } from "../io/error-code.ts";
import { CaptureFile } from "./capture-file.ts";
import { exceedsDiskLimits } from "./disk-use.ts";
import { type Executor, type ExecutorSettings, MAX_PROCESSES, type Measurement } from "./measurement.ts";
import { atExit } from "./scratch.ts";
import { WindowsJob } from "./windows-job.ts";

const POLL_MS = 15;

/** The exit codes of a process that Windows created, but whose program it could not load. */
const LOAD_ERRORS = new Map([
  [0xc0000135, "a DLL that it needs is missing"],
  [0xc0000139, "a DLL that it needs is of the wrong version"],
  [0xc000007b, "it, or a DLL that it needs, is for another kind of machine"],
]);

/** Runs a program on Windows, with a new process for each run. The CPU limit is applied to wall time. */
export class WindowsExecutor implements Executor {
  private readonly settings: ExecutorSettings;

  constructor(settings: ExecutorSettings) {
    this.settings = settings;
  }

  async run(inputFile?: string): Promise<Measurement> {
    const { command, environment, folder, limits } = this.settings;
    const stdout = new CaptureFile();
    const stderr = new CaptureFile();
    const stdin = inputFile === undefined ? "ignore" : openSync(join(folder, inputFile), "r");
    const failedToStart = (cause: string): Measurement => ({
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
      // `spawn` throws some errors, and sends others as an event. `once` turns such an event into a throw.
      if (child.pid === undefined) await once(child, "spawn");
      const measurement = await this.watchUntilExit(child, [stdout, stderr]);
      const loadError = LOAD_ERRORS.get(measurement.status);
      if (loadError) return failedToStart(loadError);
      return {
        ...measurement,
        stdout: stdout.readBytes(0, limits.outputBytes),
        stderr: stderr.startAndEnd(),
      };
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).syscall?.startsWith("spawn")) throw error;
      const isRefused =
        ["UNKNOWN", "EFTYPE", "ENOEXEC"].includes(errorCode(error)!) ||
        (errorCode(error) === "ENOENT" && existsSync(command[0]!));
      return failedToStart(
        isRefused ? "it is not a program for this machine, or a virus scanner blocked it" : causeOf(error),
      );
    } finally {
      if (stdin !== "ignore") closeSync(stdin);
      stdout.close();
      stderr.close();
    }
  }

  close(): void {
    // Each run kills its own processes, so there is nothing to close.
  }

  private async watchUntilExit(
    child: ChildProcess,
    streams: CaptureFile[],
  ): Promise<Omit<Measurement, "stdout" | "stderr">> {
    const { countedFolders, limits } = this.settings;
    const job = WindowsJob.isAvailable() ? new WindowsJob(child.pid!) : undefined;
    // Start the clock after the process exists, because a virus scanner can delay the creation of a process.
    const startMs = performance.now();
    let memoryKiB = 0;
    const exceededLimit = (): Measurement["stoppedBy"] => {
      const usage = job?.usage() ?? { processCount: 0, memoryKiB: 0 };
      memoryKiB = Math.max(memoryKiB, usage.memoryKiB);
      if (streams.some(({ size }) => size > limits.outputBytes)) return "output";
      if (usage.processCount > MAX_PROCESSES) return "processes";
      if (exceedsDiskLimits(countedFolders, limits)) return "disk";
      return memoryKiB > limits.memoryKiB ? "memory" : undefined;
    };
    const kill = (): void => {
      if (job) job.kill();
      else spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
      child.kill("SIGKILL");
    };
    const unregisterCleanUp = atExit(kill);
    let stoppedBy: Measurement["stoppedBy"];
    const timer = setInterval(() => {
      stoppedBy ??= exceededLimit();
      if (stoppedBy || performance.now() - startMs > limits.cpuMs) kill();
    }, POLL_MS);
    try {
      const [code] = (await once(child, "exit")) as [number | null];
      const wallMs = performance.now() - startMs;
      stoppedBy ??= exceededLimit();
      return { status: code ?? 1, stoppedBy, cpuMs: wallMs, wallMs, memoryKiB };
    } finally {
      clearInterval(timer);
      unregisterCleanUp();
      job?.close();
    }
  }
}
