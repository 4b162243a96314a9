import { copyFileSync } from "node:fs";
import { basename, join } from "node:path";
import { attempt } from "../failure.ts";
import type { FoundFile } from "../io/files-under.ts";
import { newFolder } from "./scratch.ts";

/**
 * Returns a path that can be passed to a process. Node can pass only UTF-8, so a file with any other path is
 * first copied to a temporary folder.
 */
export function utf8PathOf({ path, rawPath }: FoundFile): string {
  if (typeof rawPath === "string") return rawPath;
  const copy = join(newFolder("renamed"), basename(path));
  attempt(`read ${path}`, () => copyFileSync(rawPath, copy));
  return copy;
}
