/*
 * Finds programs that are the same apart from spacing and comments. Other kinds of copying need a plagiarism
 * detector, such as JPlag or Dolos.
 */
import type { Language } from "../languages/language.ts";
import { type Sources, withoutComments } from "../languages/source.ts";
import { hashOf } from "./assessment-store.ts";
import { groupBy, labelOf, type Student, submitterOf } from "./students.ts";

export function fingerprintOf(sources: Sources, { commentPattern }: Language): string {
  const texts = sources.map(({ text }) => withoutComments(text, commentPattern).replace(/\s+/g, ""));
  return hashOf(JSON.stringify(texts.sort()));
}

/** Returns a list of names for each program that more than one student or group submitted. */
export function copiesAmong(rows: readonly { student: Student; fingerprint?: string }[]): string[][] {
  return groupBy(
    rows.filter(({ fingerprint }) => fingerprint),
    ({ fingerprint }) => fingerprint,
  )
    .map((rowsWithSameProgram) =>
      [...new Set(rowsWithSameProgram.map(({ student }) => submitterOf(student)))].map(labelOf),
    )
    .filter((names) => names.length > 1);
}
