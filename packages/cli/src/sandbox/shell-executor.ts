/*
 * Starting a sandbox takes longer than most tests. So one shell stays running inside the sandbox and sets the
 * limits. For each line that the judge sends, the shell runs the program once. If a run must be stopped, or
 * leaves a process behind, the judge kills the whole sandbox, and the next run starts a new one.
 *
 * The shell's file descriptors: 0 and 1 talk to the judge, 3 and 4 are the program's standard output and
 * standard error, and 5 receives the peak memory from GNU time.
 */
import { type ChildProcess, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { Failure } from "../failure.ts";
import { CaptureFile } from "./capture-file.ts";
import { exceedsDiskLimits } from "./disk-use.ts";
import {
  type Executor,
  type ExecutorSettings,
  type Limits,
  MAX_PROCESSES,
  type Measurement,
  type Usage,
} from "./measurement.ts";
import { usageFromPs } from "./process-group.ts";
import {
  cpuMsOf,
  deletedFileBytesOf,
  HAS_PROC,
  haveNoOtherChildren,
  memoryKiBOf,
  ProcessTree,
} from "./process-tree.ts";
import { atExit } from "./scratch.ts";

/** Without /proc, each sample starts a `ps` process, so samples are less frequent. */
const POLL_MS = HAS_PROC ? 25 : 150;
/** Even on a busy machine, a program that is not asleep has a CPU time / wall time of at least this. */
const MIN_AWAKE_CPU_SHARE = 1 / 20;
const SIGKILL_STATUS = 137;

interface Shell {
  child: ChildProcess;
  tree: ProcessTree;
  lines: AsyncIterator<string>;
  /** The ids of the shell's and bubblewrap's processes. They do not count as part of the tested program. */
  shellPids: number[];
  /** The CPU time of all the programs that this shell has run so far. */
  childrenCpuMs: number;
}

/** The resources that a running program uses at one moment. Undefined if neither /proc nor `ps` works. */
type Sample = (Usage & { deletedFileBytes?: number }) | undefined;

export class ShellExecutor implements Executor {
  private readonly settings: ExecutorSettings;
  private readonly stdout = new CaptureFile();
  private readonly stderr = new CaptureFile();
  private readonly gnuTimeOutput = new CaptureFile();
  private readonly unregisterCleanUp = atExit(() => this.killShell());
  private shell: Shell | undefined;

  constructor(settings: ExecutorSettings) {
    this.settings = settings;
  }

  async run(inputFile = "/dev/null"): Promise<Measurement> {
    this.stdout.clear();
    this.stderr.clear();
    // This file is not cleared, because ext4 writes a truncated file to disk when it is closed, which is
    // slow. So GNU time appends, and this run's output starts at the current end.
    const gnuTimeOffset = this.gnuTimeOutput.size;
    const shell = this.shell ?? (await this.startShell());
    const measurement: Omit<Measurement, "status" | "stdout" | "stderr"> = {
      cpuMs: 0,
      wallMs: 0,
      memoryKiB: 0,
    };
    const cpuMsBefore = cpuMsOf(shell.shellPids);
    const startMs = performance.now();
    const takeSample = (memberPids = shell.tree.memberPids()): Sample => {
      const sample = HAS_PROC
        ? sampleFromProc(memberPids, shell, cpuMsBefore)
        : usageFromPs(shell.child.pid!);
      measurement.cpuMs = sample?.cpuMs ?? 0;
      measurement.memoryKiB = Math.max(measurement.memoryKiB, sample?.memoryKiB ?? 0);
      return sample;
    };
    const timer = setInterval(() => {
      measurement.wallMs = performance.now() - startMs;
      const sample = takeSample();
      measurement.stoppedBy = this.exceededLimit(sample, measurement);
      if (!measurement.stoppedBy) return;
      measurement.wasAsleep =
        sample && measurement.stoppedBy === "wall" && sample.cpuMs < MIN_AWAKE_CPU_SHARE * measurement.wallMs;
      clearInterval(timer);
      this.killShell();
    }, POLL_MS);

    shell.child.stdin!.write(`${inputFile}\n`);
    const report = await readStatusAndCpuTime(shell);
    clearInterval(timer);
    if (!measurement.stoppedBy) {
      measurement.wallMs = performance.now() - startMs;
      // In a sandbox, any process that the program leaves running becomes a child of one of `shellPids`.
      // If there is no such child, the scan of /proc can be skipped.
      const hasNoLeftovers = this.settings.sandboxCommand.length > 0 && haveNoOtherChildren(shell.shellPids);
      if (!report || !HAS_PROC || takeSample(hasNoLeftovers ? [] : undefined)!.processCount > 0)
        this.killShell();
      if (this.exceedsOutputLimit()) measurement.stoppedBy = "output";
      else if (exceedsDiskLimits(this.settings.countedFolders, this.settings.limits))
        measurement.stoppedBy = "disk";
    }
    return {
      ...measurement,
      status: report?.status ?? SIGKILL_STATUS,
      cpuMs: Math.max(measurement.cpuMs, report?.cpuMs ?? 0),
      memoryKiB: Math.max(
        measurement.memoryKiB,
        Number(/^\d+$/m.exec(String(this.gnuTimeOutput.readBytes(gnuTimeOffset, 200)))?.[0] ?? 0),
      ),
      stdout: this.stdout.readBytes(0, this.settings.limits.outputBytes),
      stderr: this.stderr.startAndEnd(),
    };
  }

  close(): void {
    this.killShell();
    this.unregisterCleanUp();
    for (const capture of [this.stdout, this.stderr, this.gnuTimeOutput]) capture.close();
  }

  private exceedsOutputLimit(): boolean {
    return Math.max(this.stdout.size, this.stderr.size) > this.settings.limits.outputBytes;
  }

  private exceededLimit(
    sample: Sample,
    usage: Pick<Measurement, "cpuMs" | "wallMs" | "memoryKiB">,
  ): Measurement["stoppedBy"] {
    const { limits } = this.settings;
    if (this.exceedsOutputLimit()) return "output";
    if (sample && sample.processCount > MAX_PROCESSES) return "processes";
    if (exceedsDiskLimits(this.settings.countedFolders, limits, sample?.deletedFileBytes)) return "disk";
    if (usage.memoryKiB > limits.memoryKiB) return "memory";
    if (usage.cpuMs > limits.cpuMs) return "cpu";
    return usage.wallMs > limits.wallMs ? "wall" : undefined;
  }

  private async startShell(): Promise<Shell> {
    const { command, sandboxCommand, environment, folder, limits, gnuTime } = this.settings;
    const timedCommand = gnuTime ? [gnuTime, "-f", "%M", "-a", "-o", "/dev/fd/5", ...command] : command;
    const [program, ...args] = [
      ...sandboxCommand,
      "/bin/sh",
      "-c",
      shellScript(limits),
      "sh",
      ...timedCommand,
    ];
    const tree = new ProcessTree();
    const child = spawn(program!, args, {
      cwd: folder,
      env: { ...environment, TOTE_RUN: tree.marker },
      detached: true,
      stdio: [
        "pipe",
        "pipe",
        this.stderr.descriptor,
        this.stdout.descriptor,
        this.stderr.descriptor,
        this.gnuTimeOutput.descriptor,
      ],
    });
    const startError = new Promise<Error>((resolve) => child.on("error", resolve));
    if (child.pid === undefined) throw new Failure(`cannot start ${program}: ${(await startError).message}`);
    tree.setRootPid(child.pid);
    // Write errors can be ignored: if the shell dies, `lines` ends.
    child.stdin!.on("error", () => {});
    const lines = createInterface({ input: child.stdout! })[Symbol.asyncIterator]();
    const shell: Shell = { child, tree, lines, shellPids: [], childrenCpuMs: 0 };
    this.shell = shell;
    if ((await lines.next()).value !== "ready") {
      this.killShell();
      throw new Failure(`cannot start the submission: ${this.stderr.startAndEnd().trim()}`);
    }
    shell.shellPids = tree.memberPids();
    return shell;
  }

  private killShell(): void {
    this.shell?.tree.kill();
    this.shell?.child.stdin?.destroy();
    this.shell = undefined;
  }
}

function sampleFromProc(memberPids: readonly number[], { shellPids }: Shell, cpuMsBefore: number): Sample {
  const programPids = memberPids.filter((pid) => !shellPids.includes(pid));
  return {
    processCount: programPids.length,
    // When a child ends, its CPU time is added to its parent's. The parents are read first, so a child that
    // ends between the two reads is missed in this sample, and is never counted twice.
    cpuMs: Math.max(0, cpuMsOf(shellPids) - cpuMsBefore + cpuMsOf(programPids)),
    memoryKiB: memoryKiBOf(programPids),
    deletedFileBytes: deletedFileBytesOf(programPids),
  };
}

/**
 * Returns the script that sets the limits and runs the program once for each line that it reads. The command
 * is passed as the script's arguments, so it needs no quoting.
 */
function shellScript({ cpuMs, memoryKiB, outputBytes }: Limits): string {
  return `exec 2>/dev/null
    ulimit -c 0
    ulimit -s ${memoryKiB} || ulimit -s "$(ulimit -H -s)"
    ulimit -f ${Math.floor(outputBytes / 512) + 1}
    echo ready
    while read -r input; do
      (ulimit -t ${Math.floor(cpuMs / 1000 + 0.1) + 1}; exec "$@" <"$input" >&3 2>&4 3>&- 4>&-)
      echo "$?"
      times
    done`;
}

/**
 * Reads what the shell prints after a run: the exit status, then the two lines of `times`, which give the CPU
 * time of the shell and of its children. Returns undefined if the shell has died.
 */
async function readStatusAndCpuTime(shell: Shell): Promise<{ status: number; cpuMs: number } | undefined> {
  const lines: string[] = [];
  try {
    while (lines.length < 3) {
      const { done, value } = await shell.lines.next();
      if (done) return undefined;
      lines.push(value);
    }
  } catch {
    // Killing the shell can reset its socket instead of closing it.
    return undefined;
  }
  const earlierCpuMs = shell.childrenCpuMs;
  shell.childrenCpuMs = [...lines[2]!.matchAll(/(\d+)m\s*([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + 60_000 * Number(minutes) + 1000 * Number(seconds),
    0,
  );
  return { status: Number(lines[0]), cpuMs: shell.childrenCpuMs - earlierCpuMs };
}
