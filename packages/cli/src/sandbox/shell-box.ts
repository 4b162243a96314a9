/*
 * Starting a sandbox takes longer than most tests run. So one shell stays inside it, sets the limits, and
 * starts the program each time that it is sent a line. A run that has to be stopped, or that leaves a process
 * behind, takes the whole sandbox down, and the next run starts another.
 */
import { type ChildProcess, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { Failure } from "../failure.ts";
import { Capture } from "./capture.ts";
import { hasFilledDisk } from "./disk-use.ts";
import {
  type Box,
  type BoxPlan,
  type Limits,
  type Measurement,
  MOST_PROCESSES,
  type Usage,
} from "./measurement.ts";
import { usageOfGroup } from "./process-group.ts";
import {
  cpuMsOf,
  HAS_PROC,
  haveNoOtherChildren,
  memoryKiBOf,
  ProcessTree,
  unnamedBytesOf,
} from "./process-tree.ts";
import { atExit } from "./scratch.ts";

/** Without /proc each look starts a process. */
const POLL_MS = HAS_PROC ? 25 : 150;
/** A program that has had less than this share of a core is not just being crowded out. */
const ASLEEP_BELOW = 1 / 20;
const KILLED = 137;

interface Shell {
  child: ChildProcess;
  tree: ProcessTree;
  lines: AsyncIterator<string>;
  /** The processes that belong to the box itself. */
  ownProcesses: number[];
  /** What the programs that it ran have used so far. */
  childrenCpuMs: number;
}

/** Undefined where a running program cannot be seen at all. */
type Look = (Usage & { unnamedBytes?: number }) | undefined;

export class ShellBox implements Box {
  private readonly plan: BoxPlan;
  private readonly stdout = new Capture();
  private readonly stderr = new Capture();
  private readonly peak = new Capture();
  private readonly withdraw = atExit(() => this.stop());
  private shell: Shell | undefined;

  constructor(plan: BoxPlan) {
    this.plan = plan;
  }

  async run(input = "/dev/null"): Promise<Measurement> {
    this.stdout.clear();
    this.stderr.clear();
    // GNU time appends, because closing a file that was just truncated makes ext4 write it to disk.
    const peakStart = this.peak.size;
    const shell = this.shell ?? (await this.start());
    const watched: Omit<Measurement, "status" | "stdout" | "stderr"> = { cpuMs: 0, wallMs: 0, memoryKiB: 0 };
    const cpuMsBefore = cpuMsOf(shell.ownProcesses);
    const start = performance.now();
    const watch = (members = shell.tree.members()): Look => {
      const look = HAS_PROC ? lookAt(members, shell, cpuMsBefore) : usageOfGroup(shell.child.pid!);
      watched.cpuMs = look?.cpuMs ?? 0;
      watched.memoryKiB = Math.max(watched.memoryKiB, look?.memoryKiB ?? 0);
      return look;
    };
    const timer = setInterval(() => {
      watched.wallMs = performance.now() - start;
      const look = watch();
      watched.stoppedBy = this.limitPassed(look, watched);
      if (!watched.stoppedBy) return;
      watched.wasAsleep = look && watched.stoppedBy === "wall" && look.cpuMs < ASLEEP_BELOW * watched.wallMs;
      clearInterval(timer);
      this.stop();
    }, POLL_MS);

    shell.child.stdin!.write(`${input}\n`);
    const report = await readReport(shell);
    clearInterval(timer);
    if (!watched.stoppedBy) {
      watched.wallMs = performance.now() - start;
      // In a sandbox every orphan falls to one of the box's own processes, which saves a scan of the machine.
      const isEmpty = this.plan.confinement.length > 0 && haveNoOtherChildren(shell.ownProcesses);
      if (!report || !HAS_PROC || watch(isEmpty ? [] : undefined)!.processes > 0) this.stop();
      if (this.hasFlooded()) watched.stoppedBy = "output";
      else if (hasFilledDisk(this.plan.written, this.plan.limits)) watched.stoppedBy = "disk";
    }
    return {
      ...watched,
      status: report?.status ?? KILLED,
      cpuMs: Math.max(watched.cpuMs, report?.cpuMs ?? 0),
      memoryKiB: Math.max(
        watched.memoryKiB,
        Number(/^\d+$/m.exec(String(this.peak.bytes(peakStart, 200)))?.[0] ?? 0),
      ),
      stdout: this.stdout.bytes(0, this.plan.limits.outputBytes),
      stderr: this.stderr.startAndEnd(),
    };
  }

  close(): void {
    this.stop();
    this.withdraw();
    for (const capture of [this.stdout, this.stderr, this.peak]) capture.close();
  }

  private hasFlooded(): boolean {
    return Math.max(this.stdout.size, this.stderr.size) > this.plan.limits.outputBytes;
  }

  private limitPassed(
    look: Look,
    used: Pick<Measurement, "cpuMs" | "wallMs" | "memoryKiB">,
  ): Measurement["stoppedBy"] {
    const { limits } = this.plan;
    if (this.hasFlooded()) return "output";
    if (look && look.processes > MOST_PROCESSES) return "processes";
    if (hasFilledDisk(this.plan.written, limits, look?.unnamedBytes)) return "disk";
    if (used.memoryKiB > limits.memoryKiB) return "memory";
    if (used.cpuMs > limits.cpuMs) return "cpu";
    return used.wallMs > limits.wallMs ? "wall" : undefined;
  }

  private async start(): Promise<Shell> {
    const { command, confinement, environment, folder, limits, gnuTime } = this.plan;
    const measured = gnuTime ? [gnuTime, "-f", "%M", "-a", "-o", "/dev/fd/5", ...command] : command;
    const [program, ...args] = [...confinement, "/bin/sh", "-c", script(limits), "sh", ...measured];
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
        this.peak.descriptor,
      ],
    });
    const failedToStart = new Promise<Error>((resolve) => child.on("error", resolve));
    if (child.pid === undefined)
      throw new Failure(`cannot start ${program}: ${(await failedToStart).message}`);
    tree.adopt(child.pid);
    // A shell that has died shows as the end of its lines.
    child.stdin!.on("error", () => {});
    const lines = createInterface({ input: child.stdout! })[Symbol.asyncIterator]();
    const shell: Shell = { child, tree, lines, ownProcesses: [], childrenCpuMs: 0 };
    this.shell = shell;
    if ((await lines.next()).value !== "ready") {
      this.stop();
      throw new Failure(`cannot start the submission: ${this.stderr.startAndEnd().trim()}`);
    }
    shell.ownProcesses = tree.members();
    return shell;
  }

  private stop(): void {
    this.shell?.tree.kill();
    this.shell?.child.stdin?.destroy();
    this.shell = undefined;
  }
}

function lookAt(members: readonly number[], { ownProcesses }: Shell, cpuMsBefore: number): Look {
  const started = members.filter((pid) => !ownProcesses.includes(pid));
  return {
    processes: started.length,
    // In this order a child that ends between the two readings is missed once, and never counted twice.
    cpuMs: Math.max(0, cpuMsOf(ownProcesses) - cpuMsBefore + cpuMsOf(started)),
    memoryKiB: memoryKiBOf(started),
    unnamedBytes: unnamedBytesOf(started),
  };
}

/** Only numbers are written into the script. The command reaches it as arguments. */
function script({ cpuMs, memoryKiB, outputBytes }: Limits): string {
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

/** An exit status, and the two lines of `times`: the shell's own CPU time and that of its children. */
async function readReport(shell: Shell): Promise<{ status: number; cpuMs: number } | undefined> {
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
  const before = shell.childrenCpuMs;
  shell.childrenCpuMs = [...lines[2]!.matchAll(/(\d+)m\s*([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + 60_000 * Number(minutes) + 1000 * Number(seconds),
    0,
  );
  return { status: Number(lines[0]), cpuMs: shell.childrenCpuMs - before };
}
