/**
 * Matches the characters to write as \u escapes. JSON allows some control characters that could change a
 * terminal's display. On Windows all non-ASCII characters are escaped, because PowerShell would decode them
 * in the system's code page.
 */
const CHARACTERS_TO_ESCAPE = process.platform === "win32" ? /[^ -~]/g : /[\p{Cc}\p{Bidi_Control}]/gu;

export function jsonOf(value: object): string {
  const escapeCharacter = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value).replace(CHARACTERS_TO_ESCAPE, escapeCharacter)}\n`;
}
