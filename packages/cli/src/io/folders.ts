import { existsSync, lstatSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Failure, tryTo } from "../failure.ts";
import { renameWithRetries } from "./output.ts";

export function refuseToOverwrite(path: string): void {
  if (tryTo(`write ${path}`, () => lstatSync(path, { throwIfNoEntry: false }))) {
    throw new Failure(`${path} already exists; add --force to overwrite it`);
  }
}

/**
 * Writes `files` (contents by name) under a folder, and keeps the folder's other files. All are first written
 * to a temporary folder, and only then moved into place.
 */
export function writeFolder(folder: string, files: ReadonlyMap<string, string>, force: boolean): void {
  for (const name of files.keys()) {
    const path = join(folder, name);
    if (!force) refuseToOverwrite(path);
    if (existsSync(path) && statSync(path).isDirectory())
      throw new Failure(`cannot write ${path}: it is a folder`);
  }
  tryTo(`write ${folder}`, () => {
    for (const name of files.keys()) mkdirSync(dirname(join(folder, name)), { recursive: true });
    const stagingFolder = mkdtempSync(join(folder, ".tote-"));
    try {
      [...files.values()].forEach((content, index) => {
        writeFileSync(join(stagingFolder, String(index)), content);
      });
      [...files.keys()].forEach((name, index) => {
        renameWithRetries(join(stagingFolder, String(index)), join(folder, name));
      });
    } finally {
      rmSync(stagingFolder, { recursive: true, force: true });
    }
  });
}
