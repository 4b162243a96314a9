import { lstatSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { failureMessageOf, printNote, tryTo } from "../failure.ts";
import { writeAtomically, writeOutput } from "./output.ts";

/**
 * Returns another name for a file. For "grades.csv", index 0 gives "grades.csv", 1 gives "grades.new.csv",
 * and 2 gives "grades.new2.csv".
 */
export function alternativePathOf(path: string, index: number): string {
  return index === 0 ? path : path.replace(/(\.[^.\\/]+)?$/, `.new${index > 1 ? index : ""}$&`);
}

/**
 * Writes a file that must not be lost, and returns whether it was written to `path`. If that fails, for
 * example because a spreadsheet has the file open, the content is saved beside `path`, or else in the
 * temporary folder.
 */
export function writeWithFallback(path: string, content: string): boolean {
  const errorMessage = failureMessageOf(() => writeOutput(path, content));
  if (!errorMessage) return true;
  const wasSaved = [path, join(tmpdir(), basename(path))].some((location) => {
    const save = (): void => {
      const fallbackPath = tryTo(`write ${location}`, () => unusedAlternativeOf(location));
      writeAtomically(fallbackPath, content);
      printNote(`${errorMessage}; saved it as ${fallbackPath} instead`);
    };
    return !failureMessageOf(save);
  });
  if (!wasSaved) printNote(errorMessage);
  return false;
}

function unusedAlternativeOf(path: string): string {
  let index = 1;
  while (lstatSync(alternativePathOf(path, index), { throwIfNoEntry: false })) index++;
  return alternativePathOf(path, index);
}
