import { changedFrom, type Marks } from "../classes/earlier-marks.ts";
import type { Row } from "../classes/grade-class.ts";
import type { Mismatches } from "../classes/gradebook.ts";
import { rounded, type Scheme } from "../classes/scheme.ts";
import type { Student } from "../classes/students.ts";
import { MEMORY_UNCHECKED, NO_FINDINGS } from "../grading/results.ts";

/** All that the reports on a class are made from. */
export interface ClassGrades {
  rows: readonly Row[];
  scheme: Scheme;
  /** Each student's page, from the output folder. */
  pages: ReadonlyMap<Student, string>;
  mismatches?: Mismatches;
  /** The marks before this run. */
  earlier: Marks;
}

export function verdictOf({ assessment }: Row): string {
  return assessment?.verdict ?? "NOT_JUDGED";
}

export function stagesOf({ assessment }: Row): string[] {
  return [...new Set(assessment?.findings.map(({ stage }) => stage))];
}

/** What a teacher may want to know before they stand by a mark. */
export function remarksOf(row: Row): string[] {
  return row.assessment ? row.remarks : [];
}

export function isMemoryUnchecked(rows: readonly Row[]): boolean {
  return rows.some(({ assessment }) => assessment?.memoryChecked === false);
}

/** What a reader must know of how these rows were judged. */
export function caveatsOf(rows: readonly Row[]): string[] {
  const hasOwnAnswers = rows.some(({ assessment }) => assessment?.hasOwnAnswers);
  return [...(isMemoryUnchecked(rows) ? [MEMORY_UNCHECKED] : []), ...(hasOwnAnswers ? [NO_FINDINGS] : [])];
}

export const HOW_TO_DECIDE =
  "To choose a student's program, run again with --entry WHO=FILE. Or enter an unjudged student's mark in the file that you give as --gradebook, and each copy keeps it.";

export function unjudgedFirst(rows: readonly Row[]): Row[] {
  return rows.toSorted((a, b) => Number(!!a.assessment) - Number(!!b.assessment));
}

/** Such as "18 of 20 students have a mark: mean 71.5, median 75." */
export function headline(rows: readonly Row[]): string {
  const scores = rows.flatMap(({ score }) => score ?? []).sort((a, b) => a - b);
  const share = `${scores.length} of ${rows.length} students have a mark`;
  if (scores.length === 0) return `${share}.`;
  const mean = scores.reduce((sum, score) => sum + score) / scores.length;
  const median = (scores[(scores.length - 1) >> 1]! + scores[scores.length >> 1]!) / 2;
  return `${share}: mean ${rounded(mean)}, median ${rounded(median)}.`;
}

export const CHANGED_MARKS = "Marks that this run changed";

export function changedMarks({ rows, earlier }: ClassGrades): { row: Row; before: number; now: string }[] {
  return rows.flatMap((row) => {
    const before = changedFrom(row, earlier);
    return before === undefined ? [] : { row, before, now: String(row.score ?? "no mark") };
  });
}

export function mismatchNotes(mismatches: Mismatches | undefined): string[] {
  const lists = [
    ["Handed in work, but not in the gradebook", mismatches?.onlyInClass],
    ["In the gradebook, but handed in nothing", mismatches?.onlyInGradebook],
    ["Left as the gradebook had them", mismatches?.kept],
    ["Given another grade in the gradebook's copy", mismatches?.regraded],
  ] as const;
  return lists.flatMap(([title, names]) => (names?.length ? [`${title}: ${names.join("; ")}`] : []));
}
