const EXCERPT_WIDTH = 72;

/** Escapes control and text-direction characters, because they could change what a terminal displays. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code.padStart(4, "0")}`;
  });
}

/** Decodes another program's output, and removes the carriage returns at the ends of its lines. */
export function withUnixLineEnds(output: Uint8Array | string): string {
  return Buffer.from(output)
    .toString()
    .replace(/\r{1,2}(?=\n|$)/g, "");
}

/** Formats a line of a file with its line number, and a ^ under `column`. A long line is shortened. */
export function formatExcerpt(line: number, column: number, lineText: string): string {
  const start = Math.max(0, Math.min(column - 1 - EXCERPT_WIDTH / 2, lineText.length - EXCERPT_WIDTH));
  const end = start + EXCERPT_WIDTH;
  const show = (text: string): string => printable(text.replaceAll("\t", " "));
  const textBefore = (start > 0 ? "…" : "") + show(lineText.slice(start, column - 1));
  const textAfter = show(lineText.slice(column - 1, end)) + (end < lineText.length ? "…" : "");
  const gutter = " ".repeat(String(line).length);
  return `  ${line} | ${textBefore}${textAfter}\n  ${gutter} | ${" ".repeat(textBefore.length)}^\n`;
}

/** Makes each line printable, and indents it by two spaces. */
export function indented(text: string): string {
  return text
    .split("\n")
    .map((line) => `${`  ${printable(line.replaceAll("\t", "    "))}`.trimEnd()}\n`)
    .join("");
}
