import { lstatSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { attempt, failureMessageOf, note } from "../failure.ts";
import { writeAtomically, writeOutput } from "./output.ts";

/** "grades.csv" itself, then "grades.new.csv", "grades.new2.csv" and so on. */
export function alternativePathOf(path: string, index: number): string {
  return index === 0 ? path : path.replace(/(\.[^.\\/]+)?$/, `.new${index > 1 ? index : ""}$&`);
}

/**
 * Writes the result of long work, and says whether it is where it was asked for. If it cannot go there, as when a
 * spreadsheet holds the file open, it goes beside that file, or else in the temporary folder.
 */
export function writeWithFallback(path: string, content: string): boolean {
  const fault = failureMessageOf(() => writeOutput(path, content));
  if (!fault) return true;
  const rescued = [path, join(tmpdir(), basename(path))].some((place) => {
    const save = (): void => {
      const spare = attempt(`write ${place}`, () => freeVersionOf(place));
      writeAtomically(spare, content);
      note(`${fault}; saved it as ${spare} instead`);
    };
    return !failureMessageOf(save);
  });
  if (!rescued) note(fault);
  return false;
}

function freeVersionOf(path: string): string {
  let index = 1;
  while (lstatSync(alternativePathOf(path, index), { throwIfNoEntry: false })) index++;
  return alternativePathOf(path, index);
}
