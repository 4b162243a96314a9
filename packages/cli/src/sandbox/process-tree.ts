import { randomUUID } from "node:crypto";
import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { sleep } from "../io/descriptors.ts";

export const HAS_PROC: boolean = process.platform === "linux" && existsSync("/proc/self/stat");

/** Linux reports CPU time in hundredths of a second on every architecture that Node runs on. */
const MS_PER_TICK = 10;
const MAX_KILL_ROUNDS = 200;

/** Caches which tree, if any, each process on the machine belongs to. A scan then reads only new processes. */
const treeByPid = new Map<number, ProcessTree | undefined>();
const activeTrees = new Set<ProcessTree>();

/** A process and its descendants, found through /proc. Without /proc, only its process group can be killed. */
export class ProcessTree {
  /**
   * The caller puts this text in the root process's environment, which all descendants inherit. It identifies
   * a descendant that has lost its parent and has started a new session.
   */
  readonly marker: string = randomUUID();
  private rootPid = 0;

  setRootPid(rootPid: number): void {
    this.rootPid = rootPid;
    treeByPid.set(rootPid, this);
    activeTrees.add(this);
  }

  memberPids(): number[] {
    if (!HAS_PROC) return [];
    const runningPids = new Set(readdirSync("/proc").map(Number).filter(Number.isInteger));
    for (const pid of treeByPid.keys()) if (!runningPids.has(pid)) treeByPid.delete(pid);
    return [...runningPids].filter((pid) => ProcessTree.treeOf(pid) === this);
  }

  kill(): void {
    if (!activeTrees.has(this)) return;
    // List the members before killing any, because a process is recognised as a member through its parent.
    let livePids = this.memberPids();
    // A negative id means the whole process group.
    killProcess(-this.rootPid);
    for (let round = 0; livePids.length > 0 && round < MAX_KILL_ROUNDS; round++) {
      for (const pid of livePids) killProcess(pid);
      sleep(1);
      // Leave out processes that have ended: a zombie has state "Z", and a removed process has no state.
      livePids = this.memberPids().filter((pid) => !["Z", undefined].includes(statFieldsOf(pid)[0]));
    }
    activeTrees.delete(this);
  }

  private static treeOf(pid: number): ProcessTree | undefined {
    if (treeByPid.has(pid) || pid <= 1) return treeByPid.get(pid);
    const [, parent = "0", , session] = statFieldsOf(pid);
    let owner = ProcessTree.treeOf(Number(parent));
    if (!owner) {
      const environment = readProcFile(pid, "environ");
      owner = [...activeTrees].find(
        (tree) => tree.rootPid === Number(session) || environment.includes(tree.marker),
      );
    }
    treeByPid.set(pid, owner);
    return owner;
  }
}

/** Whether every child of these processes is also in `pids`. False if the kernel does not list children. */
export function haveNoOtherChildren(pids: readonly number[]): boolean {
  const children = pids.flatMap((pid) => readProcFile(pid, `task/${pid}/children`).match(/\d+/g) ?? []);
  return children.length > 0 && children.every((child) => pids.includes(Number(child)));
}

/** Sums the CPU time of these processes and their finished children (utime, stime, cutime and cstime). */
export function cpuMsOf(pids: readonly number[]): number {
  return pids
    .flatMap((pid) => statFieldsOf(pid).slice(11, 15))
    .reduce((sum, ticks) => sum + Number(ticks) * MS_PER_TICK, 0);
}

/** Returns max(the highest peak of any one process, the current private memory of all the processes). */
export function memoryKiBOf(pids: readonly number[]): number {
  let largestPeakKiB = 0;
  let totalPrivateKiB = 0;
  for (const pid of pids) {
    for (const [, name, kib] of readProcFile(pid, "status").matchAll(
      /^(VmHWM|RssAnon|RssShmem):\s*(\d+)/gm,
    )) {
      if (name === "VmHWM") largestPeakKiB = Math.max(largestPeakKiB, Number(kib));
      else totalPrivateKiB += Number(kib);
    }
  }
  return Math.max(largestPeakKiB, totalPrivateKiB);
}

/** The size of the files that these processes have deleted but still have open, such as those from `tmpfile`. */
export function deletedFileBytesOf(pids: readonly number[]): number {
  const bytesByInode = new Map<number, number>();
  for (const pid of pids) {
    try {
      for (const descriptor of readdirSync(`/proc/${pid}/fd`)) {
        const stats = statSync(`/proc/${pid}/fd/${descriptor}`, { throwIfNoEntry: false });
        // Count blocks and not the size, because a runtime may create a huge sparse file and never fill it.
        if (stats?.isFile() && stats.nlink === 0) bytesByInode.set(stats.ino, 512 * stats.blocks);
      }
    } catch {
      // The process has ended.
    }
  }
  return [...bytesByInode.values()].reduce((sum, size) => sum + size, 0);
}

/** Returns the fields of /proc/PID/stat after the program's name, which may contain spaces and brackets. */
function statFieldsOf(pid: number): string[] {
  const text = readProcFile(pid, "stat");
  return text === "" ? [] : text.slice(text.lastIndexOf(")") + 2).split(" ");
}

/** One buffer is reused for thousands of reads from /proc. readFileSync would allocate 64 KiB for each. */
const readBuffer = Buffer.alloc(1 << 16);

function readProcFile(pid: number, name: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(`/proc/${pid}/${name}`, "r");
    return readBuffer.toString("latin1", 0, readSync(descriptor, readBuffer));
  } catch {
    // The process has ended, or belongs to another user.
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function killProcess(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // The process has already ended.
  }
}
