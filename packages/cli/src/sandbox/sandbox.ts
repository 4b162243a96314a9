import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync } from "node:fs";
import { delimiter, dirname, sep } from "node:path";
import { Failure, note } from "../failure.ts";
import type { Box, Limits } from "./measurement.ts";
import { PlainBox } from "./plain-box.ts";
import { scratchRoot } from "./scratch.ts";
import { ShellBox } from "./shell-box.ts";
import { findGnuTime, probe, searchPath, which } from "./tools.ts";

export const SANDBOX_MODES = ["auto", "require", "off"] as const;
export type SandboxMode = (typeof SANDBOX_MODES)[number];

/** A command, and what it needs from the machine. */
export interface Launch {
  command: string[];
  /** Paths that it may read, beyond the system's programs and libraries. */
  needs: string[];
  /** A folder that it may write, beyond its own. */
  cache?: string;
  /** It gets a /dev/shm of its own, which is emptied and counted as its folder is. */
  usesSharedMemory?: boolean;
  /** Other spellings under which it may look for input.txt. */
  inputNames?: readonly string[];
  environment?: Record<string, string>;
}

const SYSTEM = [
  "/usr",
  "/bin",
  "/sbin",
  "/lib",
  "/lib32",
  "/lib64",
  "/nix/store",
  "/home/linuxbrew/.linuxbrew",
];
/** The rest of /etc may hold secrets. */
const SYSTEM_SETTINGS = /^(alternatives|ld\.so\..*|ld-musl.*|java.*|mono|fpc.*\.cfg|pypy.*|crypto-policies)$/;

/** What this machine can do, within the user's choice. */
export interface Machine {
  mode: SandboxMode;
  /** Why submissions cannot be confined, if they cannot. */
  fault: string | undefined;
  gnuTime: string | undefined;
}

/** The probes are processes of their own, so the caller can work while they run. */
export async function probeMachine(mode: SandboxMode): Promise<Machine> {
  const [fault, gnuTime] = await Promise.all([
    mode === "off" ? "--sandbox is off" : bubblewrapFault(),
    findGnuTime(),
  ]);
  return { mode, fault, gnuTime };
}

/** Opens boxes: confined by bubblewrap where that works. */
export class Sandbox {
  private readonly bwrap: string | undefined;
  private readonly gnuTime: string | undefined;
  private readonly hidden: string[];

  /** Nothing in the `hidden` folders can be seen, even if they lie inside one that a program needs. */
  constructor({ mode, fault, gnuTime }: Machine, hidden: readonly string[]) {
    if (fault && mode === "require") throw new Failure(`cannot confine submissions: ${fault}`);
    if (fault) note(`this run is unconfined (${fault}): submissions can use your files and the network`);
    const unenforced = whatIsNotEnforced(gnuTime);
    if (unenforced) note(unenforced);
    this.bwrap = fault ? undefined : which("bwrap");
    this.gnuTime = gnuTime;
    const kept = [...SYSTEM, ...searchPath()];
    this.hidden = [...new Set([scratchRoot(), ...hidden])]
      .map((folder) => realpathSync(folder))
      .filter((folder) => !kept.includes(folder));
  }

  get isConfined(): boolean {
    return this.bwrap !== undefined;
  }

  open(launch: Launch, folder: string, limits: Limits, sharedMemory?: string): Box {
    const confinement = this.bwrap ? [this.bwrap, ...this.mounts(launch, folder, sharedMemory)] : [];
    const plan = {
      command: launch.command,
      folder,
      written: sharedMemory ? [folder, sharedMemory] : [folder],
      limits,
      confinement,
      gnuTime: this.gnuTime,
      environment: environmentFor(launch, folder),
    };
    return process.platform === "win32" ? new PlainBox(plan) : new ShellBox(plan);
  }

  private mounts({ needs, cache }: Launch, folder: string, sharedMemory?: string): string[] {
    const isSystem = (path: string): boolean => SYSTEM.some((root) => isWithin(path, root));
    const wanted = [...new Set([...needs, this.gnuTime ?? "/usr"])].filter(
      (path) => !this.hidden.includes(path),
    );
    const masks = this.hidden.filter((path) => isSystem(path) || wanted.some((root) => isWithin(path, root)));
    // What an outer mount already shows is left alone: it may be a link, which cannot be mounted over.
    const isShown = (path: string): boolean =>
      !masks.some((root) => isWithin(path, root)) &&
      (isSystem(path) || wanted.some((root) => root !== path && isWithin(path, root)));
    const mounts = [
      ...masks.map((path) => ["--tmpfs", path]),
      ...wanted.filter((path) => !isShown(path)).map((path) => ["--ro-bind", path, path]),
      ...[folder, ...(cache ? [cache] : [])].map((path) => ["--bind", path, path]),
      ...(sharedMemory ? [["--bind", sharedMemory, "/dev/shm"]] : []),
    ].sort((a, b) => a.at(-1)!.length - b.at(-1)!.length);
    const sealed = ["/dev", "/", ...masks].flatMap((path) => ["--remount-ro", path]);
    return [...isolation(), ...mounts.flat(), ...sealed, "--chdir", folder];
  }
}

function isolation(): string[] {
  const settings = readdirSync("/etc")
    .filter((name) => SYSTEM_SETTINGS.test(name))
    .map((name) => `/etc/${name}`);
  const system = [...SYSTEM, ...settings]
    .filter((path) => existsSync(path))
    .flatMap((path) =>
      lstatSync(path).isSymbolicLink() ? ["--symlink", readlinkSync(path), path] : ["--ro-bind", path, path],
    );
  return [
    "--unshare-all",
    "--die-with-parent",
    "--cap-drop",
    "ALL",
    ...system,
    "--proc",
    "/proc",
    "--dev",
    "/dev",
  ];
}

async function bubblewrapFault(): Promise<string | undefined> {
  if (process.platform !== "linux") return "bubblewrap needs Linux";
  const bwrap = which("bwrap");
  if (!bwrap) return "bwrap is not on PATH; install bubblewrap";
  const { works, stderr } = await probe(bwrap, [...isolation(), "/bin/sh", "-c", ":"]);
  return works ? undefined : `bubblewrap does not work here: ${stderr.trim().split("\n")[0]}`;
}

function whatIsNotEnforced(gnuTime: string | undefined): string | undefined {
  if (process.platform === "win32")
    return "on Windows the memory limit is not enforced, and time is wall time";
  if (gnuTime) return undefined;
  return process.platform === "linux"
    ? "GNU time is not on PATH, so memory is sampled and a short peak can be missed; install time"
    : "GNU time is not on PATH, so the memory limit is not enforced; install gnu-time";
}

/** None of the judge's own variables, which may hold tokens. */
function environmentFor({ command, environment }: Launch, folder: string): Record<string, string> {
  const isWindows = process.platform === "win32";
  const path = [dirname(command[0]!), ...(isWindows ? searchPath() : ["/usr/local/bin", "/usr/bin", "/bin"])];
  const system: Record<string, string> = isWindows
    ? { SystemRoot: process.env.SystemRoot ?? "", TEMP: folder, TMP: folder }
    : {};
  return {
    PATH: path.join(delimiter),
    HOME: folder,
    TMPDIR: folder,
    LANG: "C.UTF-8",
    ONLINE_JUDGE: "1",
    ...system,
    ...environment,
  };
}

function isWithin(path: string, root: string): boolean {
  return path === root || path.startsWith(root + sep);
}
