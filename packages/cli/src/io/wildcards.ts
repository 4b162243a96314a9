import { existsSync, readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { compareNaturally } from "./natural-order.ts";

/** Whether this is a system file or folder that Windows Explorer hides, such as desktop.ini. */
export function isHiddenOnWindows(name: string): boolean {
  return /^(desktop\.ini|Thumbs\.db|\$RECYCLE\.BIN|System Volume Information)$/i.test(name);
}

/** Expands * and ?, which Windows's shells do not do. A pattern with no match is returned unchanged. */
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
  const regExpSource = part
    .replace(/[$()+.[\]^{|}]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  const pattern = new RegExp(`^${part.startsWith(".") ? "" : "(?!\\.)"}${regExpSource}$`, "iu");
  try {
    return readdirSync(folder || ".")
      .filter((name) => pattern.test(name) && !isHiddenOnWindows(name))
      .sort(compareNaturally);
  } catch {
    // `folder` is a file, or does not exist.
    return [];
  }
}
