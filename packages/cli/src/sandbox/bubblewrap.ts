import { existsSync, lstatSync, readdirSync, readlinkSync } from "node:fs";
import { sep } from "node:path";
import type { Launch } from "./launch.ts";
import { probe, which } from "./tools.ts";

export const SYSTEM = [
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

/** What bubblewrap prints when the system refuses it, with the cause and the remedy. */
const REFUSALS: readonly (readonly [RegExp, string])[] = [
  [
    /[ug]id map|setgroups|loopback/i,
    `AppArmor keeps it from using namespaces, as Ubuntu 24.04 does by default.
Allow that until the next restart with:
  sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
Or allow it for bubblewrap alone, and for good, with:
  sudo apt install apparmor-profiles
  sudo cp /usr/share/apparmor/extra-profiles/bwrap-userns-restrict /etc/apparmor.d/
  sudo apparmor_parser -r /etc/apparmor.d/bwrap-userns-restrict`,
  ],
  [
    /namespace|mount proc|make \/ slave|pivot_root/i,
    `It may not create namespaces or mounts, as in a plain Docker container.
Give docker run these options:
  --security-opt seccomp=unconfined --security-opt apparmor=unconfined --security-opt systempaths=unconfined
Outside a container, allow user namespaces with:
  sudo sysctl -w user.max_user_namespaces=10000`,
  ],
];

export interface Fault {
  cause: string;
  /** Lines to show under the cause. */
  remedy?: string;
}

export async function bubblewrapFault(): Promise<Fault | undefined> {
  if (process.platform !== "linux") return { cause: "bubblewrap needs Linux" };
  const bwrap = which("bwrap");
  if (!bwrap) return { cause: "bwrap is not on PATH; install bubblewrap" };
  const { status, stderr } = await probe(bwrap, [...isolation(), "/bin/sh", "-c", ":"]);
  if (status === 0) return undefined;
  return {
    cause: `bubblewrap does not work here: ${stderr.trim().split("\n")[0]}`,
    remedy: REFUSALS.find(([pattern]) => pattern.test(stderr))?.[1],
  };
}

/** The arguments that show a program what it needs and its own folder, and nothing in the `hidden` folders. */
export function bubblewrapArguments(
  { needs, cache }: Launch,
  hidden: readonly string[],
  folder: string,
  sharedMemory?: string,
): string[] {
  const isSystem = (path: string): boolean => SYSTEM.some((root) => isWithin(path, root));
  const wanted = [...new Set(needs)].filter((path) => !hidden.includes(path));
  const masks = hidden.filter((path) => isSystem(path) || wanted.some((root) => isWithin(path, root)));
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

function isWithin(path: string, root: string): boolean {
  return path === root || path.startsWith(root + sep);
}
