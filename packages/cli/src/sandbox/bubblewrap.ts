/* Builds the command line for bubblewrap (bwrap), which runs a program in Linux namespaces. */
import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import type { Launch } from "./launch.ts";
import { runInBackground, which } from "./tools.ts";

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
/** No program can run without these folders, so the sandbox always shows them. It can hide a subfolder. */
const ESSENTIAL_FOLDER = /^\/(usr|(usr\/)?(s?bin|lib(32|64|exec)?|include|share))$/;
/** The files in /etc that compilers and interpreters need. The rest is hidden, as it may hold secrets. */
const VISIBLE_IN_ETC = /^(alternatives|ld\.so\..*|ld-musl.*|java.*|mono|fpc.*\.cfg|pypy.*|crypto-policies)$/;

const REMEDIES_BY_ERROR: readonly (readonly [RegExp, string])[] = [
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

/** Why programs cannot be run in a sandbox on this machine. */
export interface ConfinementProblem {
  cause: string;
  /** Advice on how to fix the problem. It is printed below the cause. */
  remedy?: string;
}

/** Tries to run an empty command in bubblewrap. Returns undefined if that works. */
export async function findBubblewrapProblem(): Promise<ConfinementProblem | undefined> {
  if (process.platform !== "linux") return { cause: "bubblewrap needs Linux" };
  const bwrap = which("bwrap");
  if (!bwrap) return { cause: "bwrap is not on PATH; install bubblewrap" };
  const { status, stderr } = await runInBackground(bwrap, [...baseArguments(), "/bin/sh", "-c", ":"]);
  if (status === 0) return undefined;
  return {
    cause: `bubblewrap does not work here: ${stderr.trim().split("\n")[0]}`,
    remedy: REMEDIES_BY_ERROR.find(([pattern]) => pattern.test(stderr))?.[1],
  };
}

/**
 * Returns the arguments that let a program read `readablePaths` and write to `folder`, and that hide
 * `hiddenPaths`. If paths are nested, the innermost one decides. So a compiler inside a hidden folder is
 * visible, and a folder of submissions inside /usr is hidden.
 */
export function bubblewrapArguments(
  { command, readablePaths, cacheFolder }: Launch,
  hiddenPaths: readonly string[],
  folder: string,
  sharedMemoryFolder?: string,
): string[] {
  const pathsToHide = hiddenPaths.filter(
    (path) => !ESSENTIAL_FOLDER.test(path) && !SYSTEM_FOLDERS.includes(path),
  );
  const pathsToShow = [...new Set(readablePaths)].filter((path) => !pathsToHide.includes(path));
  // Mounting a symbolic link makes its target visible under the link's path. So if /link points to /real, and
  // /real/tests must be hidden, then /link/tests must be hidden too.
  const hiddenThroughLinks = pathsToShow.flatMap((path) => {
    const realPath = existsSync(path) ? realpathSync(path) : path;
    return pathsToHide.flatMap((hiddenPath) =>
      isWithin(hiddenPath, realPath) ? path + hiddenPath.slice(realPath.length) : [],
    );
  });
  const isShownByPath = new Map([
    ...pathsToShow.map((path) => [path, true] as const),
    ...[...pathsToHide, ...hiddenThroughLinks].map((path) => [path, false] as const),
  ]);
  const mountedPaths = systemPaths().map((path) => ({ path, isShown: true }));
  const isVisible = (path: string): boolean =>
    mountedPaths.findLast((outerMount) => isWithin(path, outerMount.path))?.isShown ?? false;
  const mountArguments: string[][] = [];
  const hiddenFolders: string[] = [];
  // Shorter paths come first, so a folder is mounted before the paths inside it.
  for (const [path, isShown] of [...isShownByPath].sort(([a], [b]) => a.length - b.length)) {
    // Skip the path if the mount of a parent folder already gives it the right visibility. The path may be a
    // symbolic link, and nothing can be mounted on a link.
    if (isVisible(path) === isShown) continue;
    mountedPaths.push({ path, isShown });
    const isHiddenFolder = !isShown && statSync(path).isDirectory();
    if (isHiddenFolder) hiddenFolders.push(path);
    // An empty file system hides a folder, and /dev/null hides a file.
    mountArguments.push(
      isHiddenFolder ? ["--tmpfs", path] : ["--ro-bind", isShown ? path : "/dev/null", path],
    );
  }
  const writableArguments = [
    ...[folder, ...(cacheFolder ? [cacheFolder] : [])].flatMap((path) => ["--bind", path, path]),
    ...(sharedMemoryFolder ? ["--bind", sharedMemoryFolder, "/dev/shm"] : []),
  ];
  const readOnlyArguments = ["/dev", "/", ...hiddenFolders].flatMap((path) => ["--remount-ro", path]);
  const linkArguments = missingLinkArguments(command[0]!, isVisible);
  return [
    ...baseArguments(),
    ...mountArguments.flat(),
    ...linkArguments,
    ...writableArguments,
    ...readOnlyArguments,
    "--chdir",
    folder,
  ];
}

/**
 * Returns the arguments that repair a chain of symbolic links to a program, such as the python of a virtual
 * environment. If a link in the chain is hidden, it is replaced by a direct link to the real program. This is
 * safe, because a link gives no access to a hidden file.
 */
function missingLinkArguments(program: string, isVisible: (path: string) => boolean): string[] {
  if (!existsSync(program)) return [];
  let path = program;
  while (isVisible(path) && lstatSync(path).isSymbolicLink())
    path = resolve(realpathSync(dirname(path)), readlinkSync(path));
  const realPath = realpathSync(program);
  return isVisible(path) || path === realPath ? [] : ["--symlink", realPath, path];
}

function systemPaths(): string[] {
  const etcNames = readdirSync("/etc").filter((name) => VISIBLE_IN_ETC.test(name));
  return [...SYSTEM_FOLDERS, ...etcNames.map((name) => `/etc/${name}`)];
}

/** Returns the arguments for every sandbox: new namespaces, no capabilities, and read-only system folders. */
function baseArguments(): string[] {
  const systemMounts = systemPaths()
    .filter((path) => existsSync(path))
    .flatMap((path) =>
      lstatSync(path).isSymbolicLink() ? ["--symlink", readlinkSync(path), path] : ["--ro-bind", path, path],
    );
  return [
    "--unshare-all",
    "--die-with-parent",
    "--cap-drop",
    "ALL",
    ...systemMounts,
    "--proc",
    "/proc",
    "--dev",
    "/dev",
  ];
}

function isWithin(path: string, root: string): boolean {
  return path === root || path.startsWith(root + sep);
}
