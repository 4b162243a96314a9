import { existsSync, readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { inNaturalOrder } from "./natural-order.ts";

/** Explorer hides these, as a POSIX shell does names with a dot in front. */
export function isHiddenOnWindows(name: string): boolean {
  return /^(desktop\.ini|Thumbs\.db|\$RECYCLE\.BIN|System Volume Information)$/i.test(name);
}

/** Windows's shells leave * and ? to the program. A pattern that matches nothing stays as it is, to be refused by name. */
export function expandWildcards(pattern: string): string[] {
  const { root } = parse(pattern);
  if (!/[*?]/.test(pattern.slice(root.length))) return [pattern];
  const paths = pattern
    .slice(root.length)
    .split(/[\\/]+/)
    .reduce(
      (folders, part) =>
        folders.flatMap((folder) => namesLike(part, folder).map((name) => join(folder, name))),
      [root],
    )
    .filter((path) => existsSync(path));
  return paths.length > 0 ? paths : [pattern];
}

function namesLike(part: string, folder: string): string[] {
  if (!/[*?]/.test(part)) return [part];
  const source = part
    .replace(/[$()+.[\]^{|}]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  const pattern = new RegExp(`^${part.startsWith(".") ? "" : "(?!\\.)"}${source}$`, "iu");
  try {
    return readdirSync(folder || ".")
      .filter((name) => pattern.test(name) && !isHiddenOnWindows(name))
      .sort(inNaturalOrder);
  } catch {
    // It is a file, or is not there.
    return [];
  }
}
