import { lstatSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { attempt, faultOf, note } from "../failure.ts";
import { writeOutput, writeWhole } from "./output.ts";

/** "grades.csv" itself, then "grades.new.csv", "grades.new2.csv" and so on. */
export function versionOf(path: string, index: number): string {
  return index === 0 ? path : path.replace(/(\.[^.\\/]+)?$/, `.new${index > 1 ? index : ""}$&`);
}

/**
 * Writes the result of long work, and says whether it is where it was asked for. If it cannot go there, as when a
 * spreadsheet holds the file open, it goes beside that file, or else in the temporary folder.
 */
export function writeOrRescue(path: string, content: string): boolean {
  const fault = faultOf(() => writeOutput(path, content));
  if (!fault) return true;
  const rescued = [path, join(tmpdir(), basename(path))].some((place) => {
    const save = (): void => {
      const spare = attempt(`write ${place}`, () => freeVersionOf(place));
      writeWhole(spare, content);
      note(`${fault}; saved it as ${spare} instead`);
    };
    return !faultOf(save);
  });
  if (!rescued) note(fault);
  return false;
}

function freeVersionOf(path: string): string {
  let index = 1;
  while (lstatSync(versionOf(path, index), { throwIfNoEntry: false })) index++;
  return versionOf(path, index);
}
