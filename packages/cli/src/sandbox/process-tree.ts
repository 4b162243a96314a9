import { randomUUID } from "node:crypto";
import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { sleep } from "../io/descriptors.ts";

export const HAS_PROC: boolean = process.platform === "linux" && existsSync("/proc/self/stat");

/** Linux reports CPU time in hundredths of a second on every architecture that Node runs on. */
const MS_PER_TICK = 10;
const KILL_ROUNDS = 200;

/** The tree that each process on the machine belongs to, so that a scan reads only the new ones. */
const owners = new Map<number, ProcessTree | undefined>();
const trees = new Set<ProcessTree>();

/** A process and all that it starts, seen through /proc. Without /proc only its process group is known. */
export class ProcessTree {
  /** Goes in the environment, and gives away a daemon that has left both its parent and its session. */
  readonly marker: string = randomUUID();
  private root = 0;

  adopt(root: number): void {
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
    // Members are listed first, while their parents are still there to identify them.
    let alive = this.members();
    signal(-this.root);
    for (let round = 0; alive.length > 0 && round < KILL_ROUNDS; round++) {
      for (const pid of alive) signal(pid);
      sleep(1);
      alive = this.members().filter((pid) => !["Z", undefined].includes(statOf(pid)[0]));
    }
    trees.delete(this);
  }

  private static ownerOf(pid: number): ProcessTree | undefined {
    if (owners.has(pid) || pid <= 1) return owners.get(pid);
    const [, parent = "0", , session] = statOf(pid);
    let owner = ProcessTree.ownerOf(Number(parent));
    if (!owner) {
      const environment = procFile(pid, "environ");
      owner = [...trees].find((tree) => tree.root === Number(session) || environment.includes(tree.marker));
    }
    owners.set(pid, owner);
    return owner;
  }
}

/** Whether these processes have no child but each other. False where the kernel does not list children. */
export function haveNoOtherChildren(pids: readonly number[]): boolean {
  const children = pids.flatMap((pid) => procFile(pid, `task/${pid}/children`).match(/\d+/g) ?? []);
  return children.length > 0 && children.every((child) => pids.includes(Number(child)));
}

/** Includes the time of their children that have ended. */
export function cpuMsOf(pids: readonly number[]): number {
  return pids
    .flatMap((pid) => statOf(pid).slice(11, 15))
    .reduce((sum, ticks) => sum + Number(ticks) * MS_PER_TICK, 0);
}

/** The largest peak of one process, or the private pages of all together. */
export function memoryKiBOf(pids: readonly number[]): number {
  let largestPeak = 0;
  let allPrivate = 0;
  for (const pid of pids) {
    for (const [, name, kib] of procFile(pid, "status").matchAll(/^(VmHWM|RssAnon|RssShmem):\s*(\d+)/gm)) {
      if (name === "VmHWM") largestPeak = Math.max(largestPeak, Number(kib));
      else allPrivate += Number(kib);
    }
  }
  return Math.max(largestPeak, allPrivate);
}

/** The size of the files that they hold open and no folder lists, as `tmpfile` makes them. */
export function unnamedBytesOf(pids: readonly number[]): number {
  const sizes = new Map<number, number>();
  for (const pid of pids) {
    try {
      for (const descriptor of readdirSync(`/proc/${pid}/fd`)) {
        const status = statSync(`/proc/${pid}/fd/${descriptor}`, { throwIfNoEntry: false });
        // A runtime may reserve a vast file and never fill it.
        if (status?.isFile() && status.nlink === 0) sizes.set(status.ino, 512 * status.blocks);
      }
    } catch {
      // It has ended.
    }
  }
  return [...sizes.values()].reduce((sum, size) => sum + size, 0);
}

/** The fields after the program's name, which may itself hold spaces and brackets. */
function statOf(pid: number): string[] {
  const text = procFile(pid, "stat");
  return text === "" ? [] : text.slice(text.lastIndexOf(")") + 2).split(" ");
}

/** Polling reads thousands of these files, and readFileSync would allocate 64 KiB for each. */
const readBuffer = Buffer.alloc(1 << 16);

function procFile(pid: number, name: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(`/proc/${pid}/${name}`, "r");
    return readBuffer.toString("latin1", 0, readSync(descriptor, readBuffer));
  } catch {
    // It has ended, or belongs to another user.
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function signal(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has already ended.
  }
}
