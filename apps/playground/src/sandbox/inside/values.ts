/* Describes a learner's values and variables in a few words. values.py does the same for Python. */
import type { CellValue, Variable } from "../protocol.ts";

const LONGEST_TEXT = 200;
const MOST_ITEMS = 12;

export type Scope = Map<string, () => unknown>;

function described(value: unknown, depth = 0): string {
  if (typeof value === "number") return String(Number(value.toPrecision(7)));
  if (typeof value === "string") return JSON.stringify(value.slice(0, LONGEST_TEXT));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (depth > 3) return "…";
  const isList = Symbol.iterator in value && ("length" in value || value instanceof Set);
  const all = isList || value instanceof Map ? (value as Iterable<unknown>) : Object.entries(value);
  const { length, size = length ?? 0 } = all as { length?: number; size?: number };
  const kept: string[] = [];
  for (const item of all) {
    if (kept.length === MOST_ITEMS || kept.join("").length > LONGEST_TEXT) {
      kept.push(`… ${(size - kept.length).toLocaleString("en")} more`);
      break;
    }
    kept.push((isList ? [item] : (item as unknown[])).map((part) => described(part, depth + 1)).join(": "));
  }
  return isList ? `[${kept.join(", ")}]` : `{${kept.join(", ")}}`;
}

export function shown(value: unknown): CellValue {
  if (typeof value === "number") return value;
  return value === undefined || value === null ? null : described(value);
}

function twinsIn(name: string, value: unknown): Variable["twins"] {
  const places = new Map<unknown, string>();
  const waiting: [string, unknown][] = [[name, value]];
  for (const [place, item] of waiting) {
    if (places.size === 1000) break;
    if (!Array.isArray(item) && !ArrayBuffer.isView(item)) continue;
    if (places.has(item)) return [places.get(item)!, place];
    places.set(item, place);
    if (Array.isArray(item))
      item.slice(0, MOST_ITEMS).forEach((inner, index) => void waiting.push([`${place}[${index}]`, inner]));
  }
  return undefined;
}

function repeatedKeyIn(value: unknown): string | undefined {
  if (!(value instanceof Map)) return undefined;
  const keys = [...value.keys()].filter((key) => key instanceof Object).map((key) => described(key));
  const seen = new Set<string>();
  return keys.find((key) => seen.size === seen.add(key).size);
}

export function variablesIn(scope: Scope): Variable[] {
  return [...scope].flatMap(([name, read]) => {
    const value = read();
    if (typeof value === "function") return [];
    return { name, text: described(value), twins: twinsIn(name, value), repeatedKey: repeatedKeyIn(value) };
  });
}
