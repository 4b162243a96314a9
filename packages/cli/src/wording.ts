/** Formats a count with its noun, such as "1 student" or "3 students". */
export function counted(count: number, singular: string): string {
  return `${count} ${singular}${count === 1 ? "" : "s"}`;
}

/** Lists at most `limit` names and counts the rest, such as "a, b and 3 more". */
export function shortList(names: readonly string[], limit: number): string {
  return names.slice(0, limit).join(", ") + (names.length > limit ? ` and ${names.length - limit} more` : "");
}
