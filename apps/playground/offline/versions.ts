import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/** A short hash of the file's contents. */
export function versionOf(path: string): string {
  return createHash("sha256").update(readFileSync(path)).digest("hex").slice(0, 12);
}
