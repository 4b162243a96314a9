import { execFile, spawnSync } from "node:child_process";
import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, dirname, resolve } from "node:path";
import { Failure } from "../failure.ts";

/** A program on this machine, with the paths that it needs to see beyond the system's own. */
export interface Tool {
  path: string;
  needs: string[];
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function searchPath(): string[] {
  return (process.env.PATH ?? "").split(delimiter).filter((folder) => folder !== "");
}

export function which(name: string): string | undefined {
  const file = process.platform === "win32" && !name.endsWith(".exe") ? `${name}.exe` : name;
  return searchPath()
    .map((folder) => resolve(folder, file))
    .find(isExecutable);
}

/** The first of these programs on PATH. `advice` says what to install if there is none. */
export function findTool(names: readonly string[], advice: string): Tool {
  const path = names.map(which).find((found) => found !== undefined);
  if (!path) throw new Failure(`${names[0]} is not on PATH; install ${advice}`);
  return toolAt(path);
}

/** A program in a bin folder takes its whole installation along, unless that would be the user's home. */
export function toolAt(path: string): Tool {
  const real = realpathSync(path);
  const prefix = dirname(dirname(real));
  const isInstallation =
    basename(dirname(real)) === "bin" && ![homedir(), "/", resolve(homedir(), ".local")].includes(prefix);
  // The name is kept, because a program such as clang++ goes by it.
  return { path, needs: [...new Set([path, isInstallation ? prefix : real])] };
}

/** The lines that a tool prints about itself. Version managers put shims on PATH, so it has to be asked. */
export function ask(tool: Tool, args: readonly string[], advice: string): string[] {
  const { status, stdout, stderr } = spawnSync(tool.path, args, { encoding: "utf8", timeout: 30_000 });
  if (status !== 0)
    throw new Failure(`${tool.path} does not work (${stderr?.trim().split("\n")[0]}); install ${advice}`);
  return (stdout.trim() || stderr.trim()).split(/\r?\n/);
}

export function lazily<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** Starts a program at once, and later says how it ended. */
export function probe(program: string, args: readonly string[]): Promise<{ works: boolean; stderr: string }> {
  return new Promise((resolve) => {
    execFile(program, args, { timeout: 10_000 }, (error, _stdout, stderr) =>
      resolve({ works: !error, stderr }),
    );
  });
}

/** GNU time gives the exact peak of memory, which sampling can miss. */
export async function findGnuTime(): Promise<string | undefined> {
  const path = process.platform === "win32" ? undefined : (which("gtime") ?? which("time"));
  if (!path) return undefined;
  const { works, stderr } = await probe(path, ["-f", "%M", "/bin/sh", "-c", ":"]);
  return works && /^\d+$/m.test(stderr) ? realpathSync(path) : undefined;
}
