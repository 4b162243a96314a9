/* Builds the command line for bubblewrap (bwrap), which runs a program in Linux namespaces. */
import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import type { Launch } from "./launch.ts";
import { probe, which } from "./tools.ts";

/** Every program may read these folders. */
const SYSTEM_FOLDERS = [
  "/usr",
  "/bin",
  "/sbin",
  "/lib",
  "/lib32",
  "/lib64",
  "/nix/store",
  "/home/linuxbrew/.linuxbrew",
];
/** No program can run without these folders, so they are never hidden. A path inside them can be hidden. */
const ESSENTIAL_FOLDER = /^\/(usr|(usr\/)?(s?bin|lib(32|64|exec)?|include|share))$/;
/** The settings that toolchains need. The rest of /etc may hold secrets, so programs cannot see it. */
const VISIBLE_IN_ETC = /^(alternatives|ld\.so\..*|ld-musl.*|java.*|mono|fpc.*\.cfg|pypy.*|crypto-policies)$/;

/** What bubblewrap prints when the system refuses it, with the cause and the remedy. */
const KNOWN_ERRORS: readonly (readonly [RegExp, string])[] = [
  [
    /[ug]id map|setgroups|loopback/i,
    `AppArmor keeps it from using namespaces, as Ubuntu 24.04 does by default.
Allow that until the next restart with:
  sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
Or allow it permanently, for bubblewrap alone, with:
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

/** Why programs cannot be confined. */
export interface ConfinementProblem {
  cause: string;
  /** Lines to show under the cause. */
  remedy?: string;
}

/** Tries to run an empty command in bubblewrap. Returns undefined if that works. */
export async function findBubblewrapProblem(): Promise<ConfinementProblem | undefined> {
  if (process.platform !== "linux") return { cause: "bubblewrap needs Linux" };
  const bwrap = which("bwrap");
  if (!bwrap) return { cause: "bwrap is not on PATH; install bubblewrap" };
  const { status, stderr } = await probe(bwrap, [...baseArguments(), "/bin/sh", "-c", ":"]);
  if (status === 0) return undefined;
  return {
    cause: `bubblewrap does not work here: ${stderr.trim().split("\n")[0]}`,
    remedy: KNOWN_ERRORS.find(([pattern]) => pattern.test(stderr))?.[1],
  };
}

/**
 * The arguments that let a program read its `readablePaths` and write to `folder`, and that hide every
 * `hidden` path. The innermost mount decides whether a path is visible. So a toolchain inside a hidden folder
 * is visible, and a folder of submissions inside /usr is hidden.
 */
export function bubblewrapArguments(
  { command, readablePaths, cacheFolder }: Launch,
  hidden: readonly string[],
  folder: string,
  sharedMemory?: string,
): string[] {
  const toHide = hidden.filter((path) => !ESSENTIAL_FOLDER.test(path) && !SYSTEM_FOLDERS.includes(path));
  const toShow = [...new Set(readablePaths)].filter((path) => !toHide.includes(path));
  // Mounting a symbolic link shows its target under the link's path. Hidden paths in the target must be
  // hidden there too.
  const hiddenThroughLinks = toShow.flatMap((path) => {
    const real = existsSync(path) ? realpathSync(path) : path;
    return toHide.flatMap((hiddenPath) =>
      isWithin(hiddenPath, real) ? path + hiddenPath.slice(real.length) : [],
    );
  });
  const visibility = new Map([
    ...toShow.map((path) => [path, true] as const),
    ...[...toHide, ...hiddenThroughLinks].map((path) => [path, false] as const),
  ]);
  const mounted = systemPaths().map((path) => ({ path, isShown: true }));
  const isVisible = (path: string): boolean =>
    mounted.findLast((outer) => isWithin(path, outer.path))?.isShown ?? false;
  const mounts: string[][] = [];
  const hiddenFolders: string[] = [];
  // Shorter paths come first, so a folder is mounted before the paths inside it.
  for (const [path, isShown] of [...visibility].sort(([a], [b]) => a.length - b.length)) {
    // Skip a path that an outer mount already shows or hides. It may be a symbolic link, which cannot be
    // mounted over.
    if (isVisible(path) === isShown) continue;
    mounted.push({ path, isShown });
    const isHiddenFolder = !isShown && statSync(path).isDirectory();
    if (isHiddenFolder) hiddenFolders.push(path);
    // An empty file system hides a folder, and /dev/null hides a file.
    mounts.push(isHiddenFolder ? ["--tmpfs", path] : ["--ro-bind", isShown ? path : "/dev/null", path]);
  }
  const writable = [
    ...[folder, ...(cacheFolder ? [cacheFolder] : [])].flatMap((path) => ["--bind", path, path]),
    ...(sharedMemory ? ["--bind", sharedMemory, "/dev/shm"] : []),
  ];
  const readOnly = ["/dev", "/", ...hiddenFolders].flatMap((path) => ["--remount-ro", path]);
  const link = missingLinkArguments(command[0]!, isVisible);
  return [...baseArguments(), ...mounts.flat(), ...link, ...writable, ...readOnly, "--chdir", folder];
}

/**
 * A program may be a chain of symbolic links, as the python of a virtual environment is. If the chain passes
 * through a path that is not visible, these arguments put a link to the real program at that path. A link
 * makes no file readable.
 */
function missingLinkArguments(program: string, isVisible: (path: string) => boolean): string[] {
  if (!existsSync(program)) return [];
  let path = program;
  while (isVisible(path) && lstatSync(path).isSymbolicLink())
    path = resolve(realpathSync(dirname(path)), readlinkSync(path));
  const real = realpathSync(program);
  return isVisible(path) || path === real ? [] : ["--symlink", real, path];
}

function systemPaths(): string[] {
  const settings = readdirSync("/etc").filter((name) => VISIBLE_IN_ETC.test(name));
  return [...SYSTEM_FOLDERS, ...settings.map((name) => `/etc/${name}`)];
}

/** New namespaces, no capabilities, and read-only system folders. */
function baseArguments(): string[] {
  const system = systemPaths()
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
