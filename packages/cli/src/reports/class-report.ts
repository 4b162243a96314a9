/* The data, columns and sentences that the reports of `tote grade` share. */
import type { GroupResult } from "../classes/assess.ts";
import type { Download, UnusedFile } from "../classes/download.ts";
import { earlierMarkIfChanged, type Marks } from "../classes/earlier-marks.ts";
import type { StudentRow } from "../classes/grade-class.ts";
import type { Mismatches } from "../classes/gradebook.ts";
import { isJunk } from "../classes/listing.ts";
import { groupScores, roundMark, type Scheme } from "../classes/scheme.ts";
import { groupBy, labelOf } from "../classes/students.ts";
import { shortList } from "../wording.ts";
import { badge } from "./html.ts";
import { markup } from "./markup.ts";
import { ALIGN_RIGHT, type Column, column } from "./table.ts";

const MAX_FILES_NAMED = 10;

export const CHANGED_MARKS_TITLE = "Marks that this run changed";
export const COPIES_TITLE = "The same program apart from spacing and comments";

export interface ClassReport extends Pick<Download, "unused" | "warning"> {
  rows: readonly ReportRow[];
  scheme: Scheme;
  mismatches?: Mismatches;
  /** Each list names students who submitted the same program. */
  copies: readonly string[][];
}

export type ReportRow = StudentRow & {
  verdict: string;
  /** The stages of the findings, such as "reading" or "time", without duplicates. */
  stages: string[];
  /** The path of the student's feedback page, relative to the output folder. */
  page: string;
  /** The student's mark in the previous run. Present only if the mark has changed. */
  previousScore?: number;
  /** The score for each group of tests. Empty if the work was not judged. */
  groups: ReturnType<typeof groupScores<GroupResult>>;
};

export function reportRowOf(row: StudentRow, page: string, scheme: Scheme, earlierMarks: Marks): ReportRow {
  const { verdict = "NOT_JUDGED", findings = [] } = row.assessment ?? {};
  const stages = [...new Set(findings.map(({ stage }) => stage))];
  const groups = row.assessment ? groupScores(scheme, row.assessment.groups) : [];
  return { ...row, verdict, stages, page, previousScore: earlierMarkIfChanged(row, earlierMarks), groups };
}

export const STUDENT_COLUMN: Column<ReportRow> = column("Student", (row) => labelOf(row.student), {
  cell: (label, { page }) =>
    markup`<th scope="row"><a href="${page.split("/").map(encodeURIComponent).join("/")}">${label}</a></th>`,
});

export const MARK_COLUMN: Column<ReportRow> = column("Mark", (row) => row.score ?? "-", ALIGN_RIGHT);

export const CHANGED_MARKS_COLUMNS: Column<ReportRow>[] = [
  STUDENT_COLUMN,
  column("Before", (row) => row.previousScore!, ALIGN_RIGHT),
  column("Now", (row) => row.score ?? "no mark", ALIGN_RIGHT),
];

/** Returns a column for each group of tests, with the student's score in that group. */
export function groupColumns({ groups }: Scheme): Column<ReportRow>[] {
  return groups.map(({ name }, index) =>
    column(name, (row) => row.groups[index]?.score ?? "", {
      cell: (score, row) =>
        markup`<td>${row.groups[index]?.result.isEarned === false ? badge("WA", score) : score}</td>`,
    }),
  );
}

export function hasChangedMark({ previousScore }: ReportRow): boolean {
  return previousScore !== undefined;
}

export function hasNoMark({ score }: StudentRow): boolean {
  return score === undefined;
}

/** Returns the remarks on a student's work, followed by any change that the teacher made to the mark. */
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

/** Summarises the class, such as "18 of 20 students have a mark: mean 71.5, median 75." */
export function summaryOf(rows: readonly StudentRow[]): string {
  const scores = rows.flatMap(({ score }) => score ?? []).sort((a, b) => a - b);
  const counts = `${scores.length} of ${rows.length} students have a mark`;
  if (scores.length === 0) return `${counts}.`;
  const mean = scores.reduce((sum, score) => sum + score) / scores.length;
  const median = (scores[(scores.length - 1) >> 1]! + scores[scores.length >> 1]!) / 2;
  return `${counts}: mean ${roundMark(mean)}, median ${roundMark(median)}.`;
}

export function mismatchNotes(mismatches: Mismatches | undefined): string[] {
  const lists = [
    ["No grade was written to the gradebook's copy", mismatches?.conflicts],
    ["Submitted work, but not in the gradebook", mismatches?.onlyInClass],
    ["In the gradebook, but submitted nothing", mismatches?.onlyInGradebook],
    ["The grade in the gradebook was kept", mismatches?.kept],
    [
      "The grade was replaced in the gradebook's copy (to keep your grade, put it in adjustments.csv)",
      mismatches?.regraded,
    ],
  ] as const;
  return lists.flatMap(([title, names]) => (names?.length ? [`${title}: ${names.join("; ")}`] : []));
}

/** Lists the unused files, one line for each reason. Junk, such as editor backups, appears only in JSON. */
export function unusedNotes(unused: readonly UnusedFile[]): string[] {
  const listedFiles = unused.filter(({ path, mayBeWork }) => mayBeWork || !path.split("/").some(isJunk));
  return groupBy(listedFiles, ({ reason }) => reason).map((files) => {
    const { mayBeWork, reason } = files[0]!;
    const paths = files.map(({ path }) => path);
    return `${mayBeWork ? "Given to no student" : "Not used"} (${reason}): ${shortList(paths, MAX_FILES_NAMED)}`;
  });
}
