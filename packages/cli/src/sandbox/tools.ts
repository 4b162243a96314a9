import { execFile, spawnSync } from "node:child_process";
import { accessSync, constants, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, dirname, resolve } from "node:path";
import { causeOf, Failure } from "../failure.ts";
import { errorCode } from "../io/error-code.ts";

/** A program on this machine, with the paths that it needs to see beyond the system's own. */
export interface Tool {
  path: string;
  /** Words that come before any others. */
  args?: string[];
  needs: string[];
}

/** The usual folders, a target's own folder, and what Python, PyPy and Java keep at the top. */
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

/** An app from the Microsoft Store is on PATH as a link that starts it, but cannot be followed (nodejs/node 36790). */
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

/** Every program of this name on PATH, in order. */
export function whichAll(name: string): string[] {
  const file = process.platform === "win32" && !/\.exe$/i.test(name) ? `${name}.exe` : name;
  return [...new Set(searchPath().map((folder) => resolve(folder, file)))].filter(isExecutable);
}

export function which(name: string): string | undefined {
  return whichAll(name)[0];
}

/** The first of these programs on PATH. `advice` says what to install if there is none. */
export function findTool(names: readonly string[], advice: string): Tool {
  return findWorking(names, advice, (tool) => tool);
}

/** Tries each of these programs on PATH until `use` does not fail, since a system may put a stub before the real one. */
export function findWorking<T>(names: readonly string[], advice: string, use: (tool: Tool) => T): T {
  let firstFault: string | undefined;
  for (const path of names.flatMap(whichAll)) {
    try {
      return use(toolAt(path));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      firstFault ??= error.message;
    }
  }
  throw new Failure(`${firstFault ?? `${names[0]} is not on PATH`}; install ${advice}`);
}

/** A program in a bin folder takes its installation's parts along, unless they would be the user's own. */
export function toolAt(path: string): Tool {
  const real = isStoreAlias(path) ? path : realpathSync(path);
  const prefix = dirname(dirname(real));
  const isInstallation =
    basename(dirname(real)) === "bin" && ![homedir(), "/", resolve(homedir(), ".local")].includes(prefix);
  // The name is kept, because a program such as clang++ goes by it.
  return { path, needs: [...new Set([path, ...(isInstallation ? partsOfInstallation(prefix) : [real])])] };
}

/** Never the whole folder: after `python3 -m venv .` a course's files lie beside these parts. */
export function partsOfInstallation(prefix: string): string[] {
  try {
    const parts = [
      ...readdirSync(prefix).filter((name) => INSTALLATION_PART.test(name)),
      "etc/mono",
      "etc/fpc.cfg",
    ];
    return parts.map((name) => resolve(prefix, name)).filter((path) => existsSync(path));
  } catch {
    // It cannot be listed, so nothing in it could be shown either.
    return [];
  }
}

/** The lines that a tool prints about itself. Version managers put shims on PATH, so it has to be asked. */
export function ask(tool: Tool, args: readonly string[]): string[] {
  const { status, stdout, stderr, error } = spawnSync(tool.path, [...(tool.args ?? []), ...args], {
    encoding: "utf8",
    timeout: 30_000,
  });
  if (status === 0) return (stdout.trim() || stderr.trim()).split(/\r?\n/);
  const cause = error ? causeOf(error) : stderr.trim().split(/\r?\n/)[0] || `exit code ${status}`;
  throw new Failure(`${tool.path} does not work (${cause})`);
}

export function lazily<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** Starts a program at once, and later says how it ended. */
export function probe(
  program: string,
  args: readonly string[],
): Promise<{ status: number | null; stderr: string }> {
  return new Promise((resolve) => {
    const child = execFile(program, args, { timeout: 10_000 }, (_error, _stdout, stderr) =>
      resolve({ status: child.exitCode, stderr }),
    );
  });
}
