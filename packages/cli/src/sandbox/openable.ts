import { copyFileSync } from "node:fs";
import { basename, join } from "node:path";
import { attempt } from "../failure.ts";
import type { FoundFile } from "../io/files-under.ts";
import { newFolder } from "./scratch.ts";

/** A path to a file's content that is text. No process can be given any other, so such a file is copied. */
export function openable({ path, place }: FoundFile): string {
  if (typeof place === "string") return place;
  const copy = join(newFolder("renamed"), basename(path));
  attempt(`read ${path}`, () => copyFileSync(place, copy));
  return copy;
}
