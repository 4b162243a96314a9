const MAX_ITEMS = 100;
const MAX_DEPTH = 4;

function inspect(value: unknown, depth: number): string {
  if (typeof value === "string") return depth === 0 ? value : `'${value}'`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function: ${value.name}]`;
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  if (depth > MAX_DEPTH) return "…";
  const isList = Symbol.iterator in value;
  const items: string[] = [];
  for (const item of isList ? (value as Iterable<unknown>) : Object.entries(value)) {
    if (items.length === MAX_ITEMS) {
      items.push("…");
      break;
    }
    const [key, field] = isList ? [] : (item as [string, unknown]);
    items.push(isList ? inspect(item, depth + 1) : `${key}: ${inspect(field, depth + 1)}`);
  }
  return isList ? `[ ${items.join(", ")} ]` : `{ ${items.join(", ")} }`;
}

/** Formats arguments roughly as Node's console.log does. */
export function formatLogArguments([firstArgument, ...otherArguments]: readonly unknown[]): string {
  const firstText =
    typeof firstArgument === "string"
      ? firstArgument.replace(/%[sdif]/g, (placeholder) => {
          if (otherArguments.length === 0) return placeholder;
          const value = otherArguments.shift();
          return placeholder === "%s"
            ? inspect(value, 0)
            : String(placeholder === "%i" ? Math.trunc(Number(value)) : Number(value));
        })
      : inspect(firstArgument, 0);
  return [firstText, ...otherArguments.map((value) => inspect(value, 0))].join(" ");
}
