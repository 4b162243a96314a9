import { copyFileSync } from "node:fs";
import { basename, join } from "node:path";
import { tryTo } from "../failure.ts";
import type { FoundFile } from "../io/files-under.ts";
import { newTempFolder } from "./scratch.ts";

/** Node can pass only UTF-8 paths to a process, so any other file is first copied to a temporary folder. */
export function utf8PathOf({ path, rawPath }: FoundFile): string {
  if (typeof rawPath === "string") return rawPath;
  const copy = join(newTempFolder("renamed"), basename(path));
  tryTo(`read ${path}`, () => copyFileSync(rawPath, copy));
  return copy;
}
