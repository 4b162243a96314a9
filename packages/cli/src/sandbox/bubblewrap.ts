import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { sep } from "node:path";
import type { Launch } from "./launch.ts";
import { probe, which } from "./tools.ts";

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
/** No program runs without these, so they cannot be hidden whole. What lies in them can. */
const ESSENTIAL = /^\/(usr|(usr\/)?(s?bin|lib(32|64|exec)?|include|share))$/;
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

/**
 * The arguments that show a program what it needs and its own folder, and nothing that is `hidden`. The innermost
 * mount decides what a path shows, so a toolchain inside a hidden folder works, and a class inside /usr is hidden.
 */
export function bubblewrapArguments(
  { needs, cache }: Launch,
  hidden: readonly string[],
  folder: string,
  sharedMemory?: string,
): string[] {
  const covered = hidden.filter((path) => !ESSENTIAL.test(path) && !SYSTEM.includes(path));
  const wanted = [...new Set(needs)].filter((path) => !covered.includes(path));
  // A needed link shows its target under another name, and so whatever is hidden in that target.
  const aliases = wanted.flatMap((path) => {
    const real = existsSync(path) ? realpathSync(path) : path;
    return covered.flatMap((secret) => (isWithin(secret, real) ? path + secret.slice(real.length) : []));
  });
  const wishes = new Map([
    ...wanted.map((path) => [path, true] as const),
    ...[...covered, ...aliases].map((path) => [path, false] as const),
  ]);
  const mounted = SYSTEM.map((path) => ({ path, isShown: true }));
  const mounts: string[][] = [];
  const masks: string[] = [];
  for (const [path, isShown] of [...wishes].sort(([a], [b]) => a.length - b.length)) {
    // What an outer mount already shows is left alone: it may be a link, which cannot be mounted over.
    if ((mounted.findLast((outer) => isWithin(path, outer.path))?.isShown ?? false) === isShown) continue;
    mounted.push({ path, isShown });
    const isFolderMask = !isShown && statSync(path).isDirectory();
    if (isFolderMask) masks.push(path);
    mounts.push(isFolderMask ? ["--tmpfs", path] : ["--ro-bind", isShown ? path : "/dev/null", path]);
  }
  const writable = [
    ...[folder, ...(cache ? [cache] : [])].flatMap((path) => ["--bind", path, path]),
    ...(sharedMemory ? ["--bind", sharedMemory, "/dev/shm"] : []),
  ];
  const sealed = ["/dev", "/", ...masks].flatMap((path) => ["--remount-ro", path]);
  return [...isolation(), ...mounts.flat(), ...writable, ...sealed, "--chdir", folder];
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
