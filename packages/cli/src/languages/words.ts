const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;

/** A line split at spaces, where quotes keep a word together and are still on it. Undefined if one is not closed. */
export function quotedWordsOf(line: string): string[] | undefined {
  return line.replace(WORD, "").trim() === "" ? (line.match(WORD) ?? []) : undefined;
}

export function unquoted(word: string): string {
  return word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2");
}
