import { execFile, spawnSync } from "node:child_process";
import { accessSync, constants, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, dirname, resolve } from "node:path";
import { causeOf, Failure } from "../failure.ts";
import { errorCode } from "../io/error-code.ts";

/** An installed program, such as a compiler or an interpreter. */
export interface Tool {
  path: string;
  /** Arguments that always come first. */
  args?: string[];
  /** Paths that the tool must be able to read, in addition to the system's folders. */
  readablePaths: string[];
}

/**
 * Matches the top-level files and folders of an installed tool: bin, lib and similar folders, a folder for a
 * platform such as x86_64-linux-gnu, and the special names that Python, PyPy and Java use.
 */
const INSTALLATION_PART =
  /^(bin|lib(32|64|exec|_pypy|-python)?|include|share|\w+-(\w+-)?linux-\w+|pyvenv\.cfg|site-packages|conf|jre|release)$/;

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return isStoreAlias(path) || statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Whether this is a Microsoft Store app's link, which runs although `stat` fails (nodejs/node 36790). */
function isStoreAlias(path: string): boolean {
  try {
    if (process.platform === "win32") statSync(path);
    return false;
  } catch (error) {
    return ["EACCES", "EPERM", "UNKNOWN"].includes(errorCode(error)!);
  }
}

export function searchPath(): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => folder !== "");
  return process.platform === "win32" ? folders.map((folder) => folder.replaceAll('"', "")) : folders;
}

/** Returns the paths of all the programs with this name, in the order of PATH. */
export function whichAll(name: string): string[] {
  const file = process.platform === "win32" && !/\.exe$/i.test(name) ? `${name}.exe` : name;
  return [...new Set(searchPath().map((folder) => resolve(folder, file)))].filter(isExecutable);
}

export function which(name: string): string | undefined {
  return whichAll(name)[0];
}

/** Finds the first of these programs on PATH. If there is none, the error says to install `installAdvice`. */
export function findTool(names: readonly string[], installAdvice: string): Tool {
  return findWorkingTool(names, installAdvice, (tool) => tool);
}

/**
 * Calls `use` on each of these programs on PATH, and returns the result of the first call that succeeds.
 * Several are tried because the first program on PATH may be a placeholder that does not work.
 */
export function findWorkingTool<T>(
  names: readonly string[],
  installAdvice: string,
  use: (tool: Tool) => T,
): T {
  let firstError: string | undefined;
  for (const path of names.flatMap(whichAll)) {
    try {
      return use(toolAt(path));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      firstError ??= error.message;
    }
  }
  throw new Failure(`${firstError ?? `${names[0]} is not on PATH`}; install ${installAdvice}`);
}

/**
 * Describes the tool at `path`. A tool in PREFIX/bin may also read PREFIX/lib, PREFIX/share and so on. A tool
 * in /bin, ~/bin or ~/.local/bin may not, because those prefixes hold the user's own files.
 */
export function toolAt(path: string): Tool {
  const realPath = isStoreAlias(path) ? path : realpathSync(path);
  const prefix = dirname(dirname(realPath));
  const isInstallation =
    basename(dirname(realPath)) === "bin" && ![homedir(), "/", resolve(homedir(), ".local")].includes(prefix);
  // Return `path` and not `realPath`, because a program such as clang++ acts on the name that it is run by.
  return {
    path,
    readablePaths: [...new Set([path, ...(isInstallation ? installationPaths(prefix) : [realPath])])],
  };
}

/**
 * Returns the paths under `prefix` that belong to an installed tool, such as bin and lib. It never returns
 * `prefix` itself: if a Python virtual environment was created there, it may also hold tests and submissions.
 */
export function installationPaths(prefix: string): string[] {
  try {
    const parts = [
      ...readdirSync(prefix).filter((name) => INSTALLATION_PART.test(name)),
      "etc/mono",
      "etc/fpc.cfg",
    ];
    return parts.map((name) => resolve(prefix, name)).filter((path) => existsSync(path));
  } catch {
    // The folder is missing or unreadable.
    return [];
  }
}

/**
 * Runs a tool outside the sandbox, and returns the lines that it prints. Callers use it to ask a tool where
 * it is installed, because the program on PATH may be only a version manager's wrapper.
 */
export function queryTool(tool: Tool, args: readonly string[]): string[] {
  const { status, stdout, stderr, error } = spawnSync(tool.path, [...(tool.args ?? []), ...args], {
    encoding: "utf8",
    timeout: 30_000,
  });
  if (status === 0) return (stdout.trim() || stderr.trim()).split(/\r?\n/);
  const cause = error ? causeOf(error) : stderr.trim().split(/\r?\n/)[0] || `exit code ${status}`;
  throw new Failure(`${tool.path} does not work (${cause})`);
}

/** Returns a function that calls `make` the first time, and remembers the result. */
export function lazily<T>(make: () => T): () => T {
  let cached: { value: T } | undefined;
  return () => {
    cached ??= { value: make() };
    return cached.value;
  };
}

/** Runs a program in the background, and resolves when it ends. */
export function runInBackground(
  program: string,
  args: readonly string[],
): Promise<{ status: number | null; stderr: string }> {
  return new Promise((resolve) => {
    const child = execFile(program, args, { timeout: 10_000 }, (_error, _stdout, stderr) =>
      resolve({ status: child.exitCode, stderr }),
    );
  });
}
