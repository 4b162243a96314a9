import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Reads a file from the package's assets folder, which is next to the folder of the bundle. */
export function readAsset(name: string): string {
  return readFileSync(join(__dirname, "../assets", name), "utf8");
}
