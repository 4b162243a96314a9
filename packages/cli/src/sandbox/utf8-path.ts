import { copyFileSync } from "node:fs";
import { basename, join } from "node:path";
import { attempt } from "../failure.ts";
import type { FoundFile } from "../io/files-under.ts";
import { newFolder } from "./scratch.ts";

/** A UTF-8 path to the file's content. Node cannot pass any other path to a process, so such a file is copied. */
export function utf8PathOf({ path, rawPath }: FoundFile): string {
  if (typeof rawPath === "string") return rawPath;
  const copy = join(newFolder("renamed"), basename(path));
  attempt(`read ${path}`, () => copyFileSync(rawPath, copy));
  return copy;
}
