import { lstatSync, opendirSync } from "node:fs";
import { join } from "node:path";
import type { Limits } from "./measurement.ts";

/** Whether these folders hold too many files or bytes. It stops counting as soon as they do. */
export function hasFilledDisk(folders: readonly string[], limits: Limits, unnamedBytes = 0): boolean {
  const waiting = [...folders];
  let files = 0;
  let bytes = unnamedBytes;
  const isFull = (): boolean => files > limits.files || bytes > limits.diskBytes;
  for (let folder = waiting.pop(); folder !== undefined && !isFull(); folder = waiting.pop()) {
    try {
      const listing = opendirSync(folder);
      try {
        for (let entry = listing.readSync(); entry && !isFull(); entry = listing.readSync()) {
          const path = join(folder, entry.name);
          files++;
          if (entry.isDirectory()) waiting.push(path);
          else bytes += lstatSync(path, { throwIfNoEntry: false })?.size ?? 0;
        }
      } finally {
        listing.closeSync();
      }
    } catch {
      // The program has removed it, or locked itself out of it.
    }
  }
  return isFull();
}
