import type { UnusedFile } from "../classes/download.ts";
import { earlierMarkIfChanged, type Marks } from "../classes/earlier-marks.ts";
import type { StudentRow } from "../classes/grade-class.ts";
import type { Mismatches } from "../classes/gradebook.ts";
import { isJunk } from "../classes/listing.ts";
import { roundMark, type Scheme } from "../classes/scheme.ts";
import { groupBy, type Student } from "../classes/students.ts";
import { MEMORY_UNCHECKED, NO_FINDINGS } from "../grading/results.ts";

const MAX_FILES_NAMED = 10;

/** All that the reports on a class are made from. */
export interface ClassGrades {
  rows: readonly StudentRow[];
  scheme: Scheme;
  /** Each student's page, from the output folder. */
  pages: ReadonlyMap<Student, string>;
  mismatches?: Mismatches;
  /** The marks before this run. */
  earlier: Marks;
  unused: readonly UnusedFile[];
  /** Lists of students who handed in one program. */
  copies: readonly string[][];
  /** Why the rows may not be people. */
  warning?: string;
}

export function verdictOf({ assessment }: StudentRow): string {
  return assessment?.verdict ?? "NOT_JUDGED";
}

export function stagesOf({ assessment }: StudentRow): string[] {
  return [...new Set(assessment?.findings.map(({ stage }) => stage))];
}

/** The remarks, and then what the teacher has decided. */
export function remarksOf({ remarks, adjustment, judgedScore, score }: StudentRow): string[] {
  if (!adjustment) return remarks;
  const decision =
    score === undefined
      ? "the adjustment gives no mark"
      : judgedScore === undefined
        ? "marked by the teacher"
        : `adjusted from ${judgedScore}`;
  return [...remarks, adjustment.comment ? `${decision}: ${adjustment.comment}` : decision];
}

export function needsPerson({ score }: StudentRow): boolean {
  return score === undefined;
}

export function isMemoryUnchecked(rows: readonly StudentRow[]): boolean {
  return rows.some(({ assessment }) => assessment?.memoryChecked === false);
}

/** What a reader must know of how these rows were judged. */
export function caveatsOf(rows: readonly StudentRow[]): string[] {
  const hasOwnAnswers = rows.some(({ assessment }) => assessment?.hasOwnAnswers);
  return [...(isMemoryUnchecked(rows) ? [MEMORY_UNCHECKED] : []), ...(hasOwnAnswers ? [NO_FINDINGS] : [])];
}

export const HOW_TO_DECIDE =
  "To choose a student's program, run again with --entry WHO=FILE. Or give their mark in adjustments.csv, and run again.";

export function unjudgedFirst(rows: readonly StudentRow[]): StudentRow[] {
  return rows.toSorted((a, b) => Number(needsPerson(b)) - Number(needsPerson(a)));
}

/** Such as "18 of 20 students have a mark: mean 71.5, median 75." */
export function headline(rows: readonly StudentRow[]): string {
  const scores = rows.flatMap(({ score }) => score ?? []).sort((a, b) => a - b);
  const share = `${scores.length} of ${rows.length} students have a mark`;
  if (scores.length === 0) return `${share}.`;
  const mean = scores.reduce((sum, score) => sum + score) / scores.length;
  const median = (scores[(scores.length - 1) >> 1]! + scores[scores.length >> 1]!) / 2;
  return `${share}: mean ${roundMark(mean)}, median ${roundMark(median)}.`;
}

export const CHANGED_MARKS = "Marks that this run changed";

export const COPIES = "The same program apart from spacing and comments";

export function changedMarks({
  rows,
  earlier,
}: ClassGrades): { row: StudentRow; before: number; now: string }[] {
  return rows.flatMap((row) => {
    const before = earlierMarkIfChanged(row, earlier);
    return before === undefined ? [] : { row, before, now: String(row.score ?? "no mark") };
  });
}

export function mismatchNotes(mismatches: Mismatches | undefined): string[] {
  const lists = [
    ["Given no grade in the gradebook's copy", mismatches?.conflicts],
    ["Handed in work, but not in the gradebook", mismatches?.onlyInClass],
    ["In the gradebook, but handed in nothing", mismatches?.onlyInGradebook],
    ["Left as the gradebook had them", mismatches?.kept],
    [
      "Given another grade in the gradebook's copy (to keep yours, put it in adjustments.csv)",
      mismatches?.regraded,
    ],
  ] as const;
  return lists.flatMap(([title, names]) => (names?.length ? [`${title}: ${names.join("; ")}`] : []));
}

/** One line for each reason. Litter is left to the JSON. */
export function unusedNotes(unused: readonly UnusedFile[]): string[] {
  const listed = unused.filter(({ path, mayBeWork }) => mayBeWork || !path.split("/").some(isJunk));
  return groupBy(listed, ({ reason }) => reason).map((files) => {
    const names = files.slice(0, MAX_FILES_NAMED).map(({ path }) => path);
    const more = files.length > names.length ? ` and ${files.length - names.length} more` : "";
    return `${files[0]!.mayBeWork ? "Given to no student" : "Not used"} (${files[0]!.reason}): ${names.join(", ")}${more}`;
  });
}
