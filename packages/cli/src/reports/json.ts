/**
 * Characters to write as escapes. JSON allows some control characters that a terminal would act on. On
 * Windows everything outside ASCII is escaped, because PowerShell reads a pipe in the system's code page.
 */
const ESCAPED = process.platform === "win32" ? /[^ -~]/g : /[\p{Cc}\p{Bidi_Control}]/gu;

export function jsonOf(value: object): string {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value).replace(ESCAPED, escaped)}\n`;
}
