import { isUtf8 } from "node:buffer";
import { existsSync, lstatSync, readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { attempt, note } from "../failure.ts";
import { decodeName } from "./code-pages.ts";
import { inNaturalOrder } from "./natural-order.ts";

const CLUTTER = /^(\.|__MACOSX$|__pycache__$|node_modules$|\$RECYCLE\.BIN$|System Volume Information$)/;

export interface FoundFile {
  /** As messages and reports give it. */
  path: string;
  /** What opens it: bytes if some part of its path is not UTF-8. */
  place: string | Buffer;
}

/** The files under a folder in natural order. Links to folders are not followed, and say so. */
export function filesUnder(path: string, place: string | Buffer = path): FoundFile[] {
  const entries = attempt(`read ${path}`, () => readdirSync(place, "buffer")).map((bytes) => {
    const isText = isUtf8(bytes);
    const name = isText ? bytes.toString() : decodeName(bytes);
    const inner =
      isText && typeof place === "string"
        ? join(place, name)
        : Buffer.concat([Buffer.from(place), Buffer.from(sep), bytes]);
    return { name, path: join(path, name), place: inner };
  });
  return entries
    .filter(({ name }) => !CLUTTER.test(name))
    .sort((a, b) => inNaturalOrder(a.name, b.name))
    .flatMap(({ path, place }) => {
      if (attempt(`read ${path}`, () => lstatSync(place)).isDirectory()) return filesUnder(path, place);
      if (existsSync(place) && statSync(place).isFile()) return [{ path, place }];
      note(`skipped ${path}: it is not a file, nor a link to one`);
      return [];
    });
}
