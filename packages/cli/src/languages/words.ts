const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;

/** Splits a line at spaces outside quotes, and keeps the quotes. Undefined if a quote is not closed. */
export function splitWords(line: string): string[] | undefined {
  return line.replace(WORD, "").trim() === "" ? (line.match(WORD) ?? []) : undefined;
}

export function unquoted(word: string): string {
  return word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2");
}
