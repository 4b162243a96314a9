import { lstatSync, opendirSync } from "node:fs";
import { join } from "node:path";
import type { Limits } from "./measurement.ts";

/**
 * Whether these folders hold too many files or bytes. Counting stops as soon as a limit is exceeded.
 * `deletedFileBytes` is the size of the files that a program has deleted but still has open.
 */
export function exceedsDiskLimits(folders: readonly string[], limits: Limits, deletedFileBytes = 0): boolean {
  const unvisitedFolders = [...folders];
  let fileCount = 0;
  let bytes = deletedFileBytes;
  const isOverLimit = (): boolean => fileCount > limits.files || bytes > limits.diskBytes;
  for (
    let folder = unvisitedFolders.pop();
    folder !== undefined && !isOverLimit();
    folder = unvisitedFolders.pop()
  ) {
    try {
      const listing = opendirSync(folder);
      try {
        for (let entry = listing.readSync(); entry && !isOverLimit(); entry = listing.readSync()) {
          const path = join(folder, entry.name);
          fileCount++;
          if (entry.isDirectory()) unvisitedFolders.push(path);
          else bytes += lstatSync(path, { throwIfNoEntry: false })?.size ?? 0;
        }
      } finally {
        listing.closeSync();
      }
    } catch {
      // The program has removed this folder, or has made it unreadable.
    }
  }
  return isOverLimit();
}
