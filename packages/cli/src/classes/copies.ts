/*
 * Finds programs that are the same apart from spacing and comments. JPlag or Dolos can find other kinds of
 * copying.
 */
import type { Language } from "../languages/language.ts";
import { type Sources, withoutComments } from "../languages/source.ts";
import { hashOf } from "./assessment-store.ts";
import { groupBy, labelOf, type Student, submitterOf } from "./students.ts";

export function fingerprintOf(sources: Sources, { comment }: Language): string {
  const texts = sources.map(({ text }) => withoutComments(text, comment).replace(/\s+/g, ""));
  return hashOf(JSON.stringify(texts.sort()));
}

/** Each list names the students, or groups, who submitted the same program. */
export function copiesAmong(rows: readonly { student: Student; fingerprint?: string }[]): string[][] {
  return groupBy(
    rows.filter(({ fingerprint }) => fingerprint),
    ({ fingerprint }) => fingerprint,
  )
    .map((sameProgram) => [...new Set(sameProgram.map(({ student }) => submitterOf(student)))].map(labelOf))
    .filter((names) => names.length > 1);
}
