/* Programs that are the same apart from spacing and comments. Anything cleverer is a job for JPlag or Dolos. */
import type { Language } from "../languages/language.ts";
import { type Sources, withoutComments } from "../languages/source.ts";
import { hashOf } from "./store.ts";
import { grouped, labelOf, type Student } from "./students.ts";

export function fingerprintOf(sources: Sources, { comment }: Language): string {
  const texts = sources.map(({ text }) => withoutComments(text, comment).replace(/\s+/g, ""));
  return hashOf(JSON.stringify(texts.sort()));
}

/** Each list names students, or groups, who handed in one program. */
export function copiesAmong(rows: readonly { student: Student; fingerprint?: string }[]): string[][] {
  return grouped(
    rows.filter(({ fingerprint }) => fingerprint),
    ({ fingerprint }) => fingerprint,
  )
    .map((alike) => [...new Set(alike.map(({ student }) => student.group ?? student))].map(labelOf))
    .filter((names) => names.length > 1);
}
