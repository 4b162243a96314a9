import type { Grades } from "../grading/results.ts";

export function formatJson({ submissions }: Grades): string {
  const rows = submissions.map((submission) => ({ ...submission, mistake: submission.mistake?.id }));
  return jsonOf({ submissions: rows });
}

export function jsonOf(value: object): string {
  // JSON allows these unescaped, but a terminal would obey them.
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value).replace(/[\p{Cc}\p{Bidi_Control}]/gu, escaped)}\n`;
}
