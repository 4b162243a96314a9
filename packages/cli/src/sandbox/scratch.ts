import { chmodSync, lstatSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { letCompilerFinish } from "../exit-deadlock.ts";
import { attempt } from "../failure.ts";
import { loadV8 } from "../v8-tuning.ts";

const cleanUps = new Set<() => void>();
let root: string | undefined;
let lastWords: (() => void) | undefined;

/** The private temporary folder of this process. However the process ends, short of SIGKILL, it is removed. */
export function scratchRoot(): string {
  if (root) return root;
  const made = attempt(`create a folder in ${tmpdir()}`, () =>
    realpathSync(mkdtempSync(join(tmpdir(), "tote-"))),
  );
  process.on("exit", () => {
    for (const cleanUp of cleanUps) cleanUp();
    remove(made);
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
    process.on(signal, () => {
      try {
        lastWords?.();
      } finally {
        letCompilerFinish(loadV8());
        process.exit(128 + constants.signals[signal]);
      }
    });
  }
  root = made;
  return made;
}

export function newFolder(purpose: string): string {
  return attempt("create a temporary folder", () => mkdtempSync(join(scratchRoot(), `${purpose}-`)));
}

/** Sets what the process says when a signal ends it. */
export function onInterrupt(say: () => void): void {
  lastWords = say;
}

/** Registers work for the end of the process, and returns a function that withdraws it. */
export function atExit(cleanUp: () => void): () => void {
  cleanUps.add(cleanUp);
  return () => cleanUps.delete(cleanUp);
}

/** Removes a tree in which a submission may have withdrawn permissions. Says whether that worked. */
export function remove(path: string): boolean {
  for (const isRetry of [false, true]) {
    try {
      if (isRetry) unlock(path);
      rmSync(path, { recursive: true, force: true });
      return true;
    } catch {
      // A tree too deep to remove is left to the system; it must not end the judging.
    }
  }
  return false;
}

export function emptyFolder(folder: string): boolean {
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return false;
  chmodSync(folder, 0o700);
  return readdirSync(folder).every((name) => remove(join(folder, name))) && readdirSync(folder).length === 0;
}

function unlock(path: string): void {
  if (!lstatSync(path).isDirectory()) return;
  chmodSync(path, 0o700);
  for (const name of readdirSync(path)) unlock(join(path, name));
}
