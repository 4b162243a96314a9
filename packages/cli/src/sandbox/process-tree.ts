import { randomUUID } from "node:crypto";
import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { sleep } from "../io/descriptors.ts";

export const HAS_PROC: boolean = process.platform === "linux" && existsSync("/proc/self/stat");

/** Linux reports CPU time in hundredths of a second on every architecture that Node runs on. */
const MS_PER_TICK = 10;
const KILL_ROUNDS = 200;

/** Caches which tree, if any, each process on the machine belongs to. A scan then reads only new processes. */
const owners = new Map<number, ProcessTree | undefined>();
const trees = new Set<ProcessTree>();

/** A process and its descendants, found through /proc. Without /proc, only its process group can be killed. */
export class ProcessTree {
  /** Put this in the root's environment. It identifies a daemon that has left both its parent and its session. */
  readonly marker: string = randomUUID();
  private root = 0;

  setRoot(root: number): void {
    this.root = root;
    owners.set(root, this);
    trees.add(this);
  }

  members(): number[] {
    if (!HAS_PROC) return [];
    const running = new Set(readdirSync("/proc").map(Number).filter(Number.isInteger));
    for (const pid of owners.keys()) if (!running.has(pid)) owners.delete(pid);
    return [...running].filter((pid) => ProcessTree.ownerOf(pid) === this);
  }

  kill(): void {
    if (!trees.has(this)) return;
    // List the members before killing any, because a process is identified by its parent.
    let alive = this.members();
    // A negative id means the whole process group.
    killProcess(-this.root);
    for (let round = 0; alive.length > 0 && round < KILL_ROUNDS; round++) {
      for (const pid of alive) killProcess(pid);
      sleep(1);
      // State "Z" is a zombie, and a process with no state has gone.
      alive = this.members().filter((pid) => !["Z", undefined].includes(statFieldsOf(pid)[0]));
    }
    trees.delete(this);
  }

  private static ownerOf(pid: number): ProcessTree | undefined {
    if (owners.has(pid) || pid <= 1) return owners.get(pid);
    const [, parent = "0", , session] = statFieldsOf(pid);
    let owner = ProcessTree.ownerOf(Number(parent));
    if (!owner) {
      const environment = readProcFile(pid, "environ");
      owner = [...trees].find((tree) => tree.root === Number(session) || environment.includes(tree.marker));
    }
    owners.set(pid, owner);
    return owner;
  }
}

/** Whether every child of these processes is also in `pids`. False if the kernel does not list children. */
export function haveNoOtherChildren(pids: readonly number[]): boolean {
  const children = pids.flatMap((pid) => readProcFile(pid, `task/${pid}/children`).match(/\d+/g) ?? []);
  return children.length > 0 && children.every((child) => pids.includes(Number(child)));
}

/** Includes the time of children that have ended. The fields are utime, stime, cutime and cstime. */
export function cpuMsOf(pids: readonly number[]): number {
  return pids
    .flatMap((pid) => statFieldsOf(pid).slice(11, 15))
    .reduce((sum, ticks) => sum + Number(ticks) * MS_PER_TICK, 0);
}

/**
 * The larger of two figures: the highest peak of any one process, and the private memory of all of them
 * together.
 */
export function memoryKiBOf(pids: readonly number[]): number {
  let largestPeak = 0;
  let allPrivate = 0;
  for (const pid of pids) {
    for (const [, name, kib] of readProcFile(pid, "status").matchAll(
      /^(VmHWM|RssAnon|RssShmem):\s*(\d+)/gm,
    )) {
      if (name === "VmHWM") largestPeak = Math.max(largestPeak, Number(kib));
      else allPrivate += Number(kib);
    }
  }
  return Math.max(largestPeak, allPrivate);
}

/** The size of the files that these processes have deleted but still have open, such as those from `tmpfile`. */
export function deletedFileBytesOf(pids: readonly number[]): number {
  const sizes = new Map<number, number>();
  for (const pid of pids) {
    try {
      for (const descriptor of readdirSync(`/proc/${pid}/fd`)) {
        const status = statSync(`/proc/${pid}/fd/${descriptor}`, { throwIfNoEntry: false });
        // Count blocks and not the size, because a runtime may create a huge sparse file and never fill it.
        if (status?.isFile() && status.nlink === 0) sizes.set(status.ino, 512 * status.blocks);
      }
    } catch {
      // The process has ended.
    }
  }
  return [...sizes.values()].reduce((sum, size) => sum + size, 0);
}

/** The fields of /proc/PID/stat after the program's name. The name itself may contain spaces and brackets. */
function statFieldsOf(pid: number): string[] {
  const text = readProcFile(pid, "stat");
  return text === "" ? [] : text.slice(text.lastIndexOf(")") + 2).split(" ");
}

/** Polling reads thousands of these files, and readFileSync would allocate 64 KiB for each. */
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
