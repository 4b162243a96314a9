import { isUtf8 } from "node:buffer";
import { existsSync, lstatSync, readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { printNote, tryTo } from "../failure.ts";
import { decodeName } from "./code-pages.ts";
import { compareNaturally } from "./natural-order.ts";

const IGNORED_NAME = /^(\.|__MACOSX$|__pycache__$|node_modules$|\$RECYCLE\.BIN$|System Volume Information$)/;

export interface FoundFile {
  /** The path to show in messages and reports. */
  path: string;
  /** The path to open. It is a Buffer if some part of it is not UTF-8. */
  rawPath: string | Buffer;
}

/**
 * Lists the files under a folder, at any depth, in natural order (2 before 10). It leaves out every
 * `IGNORED_NAME`. A link to a folder is also skipped, and the user is told about that.
 */
export function filesUnder(path: string, rawPath: string | Buffer = path): FoundFile[] {
  const entries = tryTo(`read ${path}`, () => readdirSync(rawPath, "buffer")).map((bytes) => {
    const isUtf8Name = isUtf8(bytes);
    const name = isUtf8Name ? bytes.toString() : decodeName(bytes);
    const innerRawPath =
      isUtf8Name && typeof rawPath === "string"
        ? join(rawPath, name)
        : Buffer.concat([Buffer.from(rawPath), Buffer.from(sep), bytes]);
    return { name, path: join(path, name), rawPath: innerRawPath };
  });
  return entries
    .filter(({ name }) => !IGNORED_NAME.test(name))
    .sort((a, b) => compareNaturally(a.name, b.name))
    .flatMap(({ path, rawPath }) => {
      if (tryTo(`read ${path}`, () => lstatSync(rawPath)).isDirectory()) return filesUnder(path, rawPath);
      if (existsSync(rawPath) && statSync(rawPath).isFile()) return [{ path, rawPath }];
      printNote(`skipped ${path}: it is not a file, nor a link to one`);
      return [];
    });
}
