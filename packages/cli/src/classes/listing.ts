import { lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { sep } from "node:path";
import { attempt, failureMessageOf } from "../failure.ts";
import { decodeName } from "../io/code-pages.ts";
import { isHiddenOnWindows } from "../io/wildcards.ts";
import { languageOf } from "../languages/index.ts";

/** A file or a folder, in a folder or in a zip. */
export interface Entry {
  /** No part is empty, "." or "..". */
  path: string[];
  isFolder: boolean;
  size: number;
  /** Why it cannot be read, as in "main.c is a link". */
  fault?: string;
  /** @throws {Failure} */
  read(): Promise<Uint8Array>;
}

export const IS_A_LINK = "is a link, which is not followed";

/** What systems, editors and package managers leave, at any depth. None of it is anybody's work. */
const LITTER =
  /^(\..*|__MACOSX|__pycache__|node_modules|venv|site-packages|CMakeFiles|cmake-build-.*|.*\.lnk|~\$.*|.*~|#.*#)$/i;

const PAPER = /^(readme|licen[cs]e)(\.\w+)?$|^index\.html$|\.([ct]sv|xlsx?|ods|numbers|in|ans)$/i;

export function isLitter(name: string): boolean {
  return LITTER.test(name) || isHiddenOnWindows(name);
}

/** What a teacher or a course system keeps beside the students' work. */
export function isPaper({ path, isFolder }: Entry): boolean {
  return !isFolder && PAPER.test(path.at(-1)!);
}

/** "main.cpp.txt" is "main.cpp": Notepad adds the ending, and some systems take no other. */
export function withoutTxt(name: string): string {
  const shorter = name.replace(/\.txt$/i, "");
  return languageOf(shorter) || /\.h(pp)?$/i.test(shorter) ? shorter : name;
}

/** Everything under a folder but the `skipped` paths. It follows no link, and lists litter without going into it. */
export function listFolder(
  folder: string,
  skipped: readonly string[] = [],
  isEntered: (name: string) => boolean = (name) => !isLitter(name),
): Entry[] {
  const identities = skipped.map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  const entries: Entry[] = [];
  // Names stay bytes, as one that is not UTF-8 would not open again as text.
  const walk = (place: Buffer, parents: string[]): void => {
    for (const bytes of readdirSync(place, "buffer")) {
      const path = [...parents, ...partsOf(decodeName(bytes))];
      if (path.length === parents.length) continue;
      const full = Buffer.concat([place, Buffer.from(sep), bytes]);
      const status = lstatSync(full, { bigint: true });
      if (identities.some((other) => other?.ino === status.ino && other.dev === status.dev)) continue;
      const read = async (): Promise<Uint8Array> => attempt(`read ${path.at(-1)}`, () => readFileSync(full));
      const entry: Entry = { path, isFolder: status.isDirectory(), size: Number(status.size), read };
      entries.push(entry);
      if (!isEntered(path.at(-1)!)) continue;
      if (status.isSymbolicLink()) entry.fault = IS_A_LINK;
      else if (entry.isFolder)
        entry.fault = failureMessageOf(() => attempt("be read", () => walk(full, path)));
      else if (!status.isFile()) entry.fault = "is not a plain file";
    }
  };
  attempt(`read ${folder}`, () => walk(Buffer.from(folder), []));
  return entries;
}

/** Whatever a name claims, it stays inside the folder that lists it. Unpacking can leave backslashes in one. */
export function partsOf(name: string): string[] {
  return name
    .replace(/^[a-z]:(?=[\\/])/i, "")
    .replaceAll("\0", "")
    .split(/[\\/]/)
    .filter((part) => !["", ".", ".."].includes(part));
}
