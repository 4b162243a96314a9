import { lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { sep } from "node:path";
import { failureMessageOf, tryTo } from "../failure.ts";
import { decodeName } from "../io/code-pages.ts";
import { isHiddenOnWindows } from "../io/wildcards.ts";
import { languageOf } from "../languages/index.ts";

/** A file or a folder, in a folder or in a zip. */
export interface Entry {
  /** The path, split into its parts. No part is empty, "." or "..". */
  path: string[];
  isFolder: boolean;
  size: number;
  /** Why the entry cannot be read, such as "needs a password". Messages put this after the entry's name. */
  readError?: string;
  /** @throws {Failure} */
  read(): Promise<Uint8Array>;
}

export const LINK_ERROR = "is a link, which is not followed";

/** Files and folders that operating systems, editors and package managers create. */
const JUNK_NAME =
  /^(\..*|__MACOSX|__pycache__|node_modules|venv|site-packages|CMakeFiles|cmake-build-.*|.*\.lnk|~\$.*|.*~|#.*#)$/i;

const COURSE_DOCUMENT = /^(readme|licen[cs]e)(\.\w+)?$|^index\.html$|\.([ct]sv|xlsx?|ods|numbers|in|ans)$/i;

export function isJunk(name: string): boolean {
  return JUNK_NAME.test(name) || isHiddenOnWindows(name);
}

/**
 * Whether this is a README, a spreadsheet, a test or a similar file. Teachers and course systems put such
 * files beside the students' work.
 */
export function isCourseDocument({ path, isFolder }: Entry): boolean {
  return !isFolder && COURSE_DOCUMENT.test(path.at(-1)!);
}

/** Turns "main.cpp.txt" into "main.cpp". Notepad adds ".txt", and some course systems accept only .txt. */
export function withoutTxt(name: string): string {
  const shortName = name.replace(/\.txt$/i, "");
  return languageOf(shortName) || /\.h(pp)?$/i.test(shortName) ? shortName : name;
}

/**
 * Lists everything under a folder, except `skippedPaths`. Links are listed but not followed. A folder for
 * which `shouldEnter` is false is listed without its contents.
 */
export function listFolder(
  folder: string,
  skippedPaths: readonly string[] = [],
  shouldEnter: (name: string) => boolean = (name) => !isJunk(name),
): Entry[] {
  const skippedStats = skippedPaths.map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  const entries: Entry[] = [];
  // Paths are kept as bytes, because a name that is not UTF-8 could not be opened after it was decoded.
  const walk = (folderPath: Buffer, parents: string[]): void => {
    for (const bytes of readdirSync(folderPath, "buffer")) {
      const path = [...parents, ...safePathParts(decodeName(bytes))];
      if (path.length === parents.length) continue;
      const fullPath = Buffer.concat([folderPath, Buffer.from(sep), bytes]);
      const stats = lstatSync(fullPath, { bigint: true });
      if (skippedStats.some((other) => other?.ino === stats.ino && other.dev === stats.dev)) continue;
      const read = async (): Promise<Uint8Array> =>
        tryTo(`read ${path.at(-1)}`, () => readFileSync(fullPath));
      const entry: Entry = { path, isFolder: stats.isDirectory(), size: Number(stats.size), read };
      entries.push(entry);
      if (!shouldEnter(path.at(-1)!)) continue;
      if (stats.isSymbolicLink()) entry.readError = LINK_ERROR;
      else if (entry.isFolder)
        entry.readError = failureMessageOf(() => tryTo("be read", () => walk(fullPath, path)));
      else if (!stats.isFile()) entry.readError = "is not a plain file";
    }
  };
  tryTo(`read ${folder}`, () => walk(Buffer.from(folder), []));
  return entries;
}

/**
 * Splits a path into its parts, and drops any drive letter, "." and "..", so that the path cannot leave its
 * folder. Backslashes separate parts too, because unpacking a Windows zip can leave them in a file's name.
 */
export function safePathParts(name: string): string[] {
  return name
    .replace(/^[a-z]:(?=[\\/])/i, "")
    .replaceAll("\0", "")
    .split(/[\\/]/)
    .filter((part) => !["", ".", ".."].includes(part));
}
