/* Turns a learner's values and variables into short texts. values.py does the same for Python. */
import type { CellValue, Variable } from "../protocol.ts";

const MAX_TEXT_LENGTH = 200;
const MAX_ITEMS = 12;

/** For each variable's name, a function that reads its current value. */
export type VariableReaders = Map<string, () => unknown>;

function describe(value: unknown, depth = 0): string {
  if (typeof value === "number") return String(Number(value.toPrecision(7)));
  if (typeof value === "string") return JSON.stringify(value.slice(0, MAX_TEXT_LENGTH));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (depth > 3) return "…";
  const isList = Symbol.iterator in value && ("length" in value || value instanceof Set);
  const items = isList || value instanceof Map ? (value as Iterable<unknown>) : Object.entries(value);
  const { length, size = length ?? 0 } = items as { length?: number; size?: number };
  const itemTexts: string[] = [];
  for (const item of items) {
    if (itemTexts.length === MAX_ITEMS || itemTexts.join("").length > MAX_TEXT_LENGTH) {
      itemTexts.push(`… ${(size - itemTexts.length).toLocaleString("en")} more`);
      break;
    }
    itemTexts.push(
      (isList ? [item] : (item as unknown[])).map((part) => describe(part, depth + 1)).join(": "),
    );
  }
  return isList ? `[${itemTexts.join(", ")}]` : `{${itemTexts.join(", ")}}`;
}

export function toCellValue(value: unknown): CellValue {
  if (typeof value === "number") return value;
  return value === undefined || value === null ? null : describe(value);
}

function aliasesIn(name: string, value: unknown): Variable["aliases"] {
  const expressionByList = new Map<unknown, string>();
  const queue: [string, unknown][] = [[name, value]];
  for (const [expression, item] of queue) {
    if (expressionByList.size === 1000) break;
    if (!Array.isArray(item) && !ArrayBuffer.isView(item)) continue;
    if (expressionByList.has(item)) return [expressionByList.get(item)!, expression];
    expressionByList.set(item, expression);
    if (Array.isArray(item))
      item.slice(0, MAX_ITEMS).forEach((child, index) => void queue.push([`${expression}[${index}]`, child]));
  }
  return undefined;
}

function repeatedKeyIn(value: unknown): string | undefined {
  if (!(value instanceof Map)) return undefined;
  const keys = [...value.keys()].filter((key) => key instanceof Object).map((key) => describe(key));
  const seenKeys = new Set<string>();
  return keys.find((key) => seenKeys.size === seenKeys.add(key).size);
}

export function variablesIn(scope: VariableReaders): Variable[] {
  return [...scope].flatMap(([name, readValue]) => {
    const value = readValue();
    if (typeof value === "function") return [];
    return {
      name,
      text: describe(value),
      aliases: aliasesIn(name, value),
      repeatedKey: repeatedKeyIn(value),
    };
  });
}
