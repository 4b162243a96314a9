import { chmodSync, lstatSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { waitForV8Compiler } from "../exit-deadlock.ts";
import { tryTo } from "../failure.ts";

const cleanUps = new Set<() => void>();
let root: string | undefined;
let interruptHandler: (() => void) | undefined;

/** The private temporary folder of this process. It is removed when the process ends, unless SIGKILL ends it. */
export function scratchRoot(): string {
  if (root) return root;
  const folder = tryTo(`create a folder in ${tmpdir()}`, () =>
    realpathSync(mkdtempSync(join(tmpdir(), "tote-"))),
  );
  process.on("exit", () => {
    for (const cleanUp of cleanUps) cleanUp();
    tryRemove(folder);
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
    process.on(signal, () => {
      try {
        interruptHandler?.();
      } finally {
        waitForV8Compiler(setFlagsFromString);
        process.exit(128 + constants.signals[signal]);
      }
    });
  }
  root = folder;
  return folder;
}

export function newTempFolder(purpose: string): string {
  return tryTo("create a temporary folder", () => mkdtempSync(join(scratchRoot(), `${purpose}-`)));
}

/** Sets a function that runs before a signal, such as Ctrl-C, ends the process. */
export function onInterrupt(handler: () => void): void {
  interruptHandler = handler;
}

/** Registers a function to run when the process exits. Returns a function that unregisters it. */
export function atExit(cleanUp: () => void): () => void {
  cleanUps.add(cleanUp);
  return () => cleanUps.delete(cleanUp);
}

/** Removes a file or folder, even if a submission has changed its permissions. Returns whether that worked. */
export function tryRemove(path: string): boolean {
  for (const isRetry of [false, true]) {
    try {
      if (isRetry) restorePermissions(path);
      rmSync(path, { recursive: true, force: true });
      return true;
    } catch {
      // A tree may be too deep to remove. Judging must continue, so the tree stays in the temporary folder.
    }
  }
  return false;
}

/** Removes everything in a folder. Returns whether the folder still exists and is empty. */
export function clearFolder(folder: string): boolean {
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return false;
  chmodSync(folder, 0o700);
  return (
    readdirSync(folder).every((name) => tryRemove(join(folder, name))) && readdirSync(folder).length === 0
  );
}

function restorePermissions(path: string): void {
  if (!lstatSync(path).isDirectory()) return;
  chmodSync(path, 0o700);
  for (const name of readdirSync(path)) restorePermissions(join(path, name));
}
