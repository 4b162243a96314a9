import { existsSync, readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { inNaturalOrder } from "./natural-order.ts";

/** Whether this is a system file or folder that Windows Explorer hides, such as desktop.ini. */
export function isHiddenOnWindows(name: string): boolean {
  return /^(desktop\.ini|Thumbs\.db|\$RECYCLE\.BIN|System Volume Information)$/i.test(name);
}

/**
 * Expands * and ?, which Windows's shells do not do. A pattern that matches nothing is returned unchanged, so
 * that the later error can name it.
 */
export function expandWildcards(pattern: string): string[] {
  const { root } = parse(pattern);
  if (!/[*?]/.test(pattern.slice(root.length))) return [pattern];
  const paths = pattern
    .slice(root.length)
    .split(/[\\/]+/)
    .reduce(
      (folders, part) =>
        folders.flatMap((folder) => namesMatching(part, folder).map((name) => join(folder, name))),
      [root],
    )
    .filter((path) => existsSync(path));
  return paths.length > 0 ? paths : [pattern];
}

function namesMatching(part: string, folder: string): string[] {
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
    // `folder` is a file, or does not exist.
    return [];
  }
}
