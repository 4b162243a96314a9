import type { Grades } from "../grading/results.ts";

/** JSON allows control characters that a terminal would obey. PowerShell reads a pipe in the system's code page. */
const ESCAPED = process.platform === "win32" ? /[^ -~]/g : /[\p{Cc}\p{Bidi_Control}]/gu;

export function formatJson({ submissions, isMemoryChecked }: Grades): string {
  const rows = submissions.map((submission) => ({ ...submission, mistake: submission.mistake?.id }));
  return jsonOf({ submissions: rows, memoryChecked: isMemoryChecked ? undefined : false });
}

export function jsonOf(value: object): string {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value).replace(ESCAPED, escaped)}\n`;
}
