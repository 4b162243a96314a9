/* The reports of `tote grade` for the terminal, as CSV and as JSON. */
import { explainMark } from "@tote-solver/core/judging";
import { printable } from "../io/printable.ts";
import { coloured } from "../io/terminal.ts";
import { caveatsOf } from "./assessment.ts";
import {
  CHANGED_MARKS_COLUMNS,
  CHANGED_MARKS_TITLE,
  type ClassReport,
  COPIES_TITLE,
  groupColumns,
  hasChangedMark,
  hasNoMark,
  MARK_COLUMN,
  type ReportRow,
  remarksOf,
  STUDENT_COLUMN,
  summaryOf,
} from "./class-report.ts";
import { jsonOf } from "./json.ts";
import { type Column, column, csvTable, textTable, VERDICT_COLUMN, withoutLeadingSpaces } from "./table.ts";

const NOTES_COLUMN = column<ReportRow>("Notes", (row) =>
  [row.assessment ? row.stages.join(", ") : row.reason, ...remarksOf(row)].filter(Boolean).join("; "),
);

const CSV_COLUMNS: Column<ReportRow>[] = [
  column("name", (row) => row.student.name),
  column("id", (row) => row.student.id ?? ""),
  column("verdict", (row) => row.verdict),
  column("score", (row) => row.score ?? ""),
  column("reason", (row) => (row.assessment ? "" : row.reason)),
  column("remarks", (row) => [...remarksOf(row), ...caveatsOf([row])].join("; ")),
  column("stages", (row) => row.stages.join(" ")),
  column("files", (row) => row.files.join(", ")),
  column("feedback", (row) => row.page),
];

export function formatClassText({ rows, copies }: ClassReport): string {
  const unmarkedFirst = rows.toSorted((a, b) => Number(hasNoMark(b)) - Number(hasNoMark(a)));
  const changedRows = rows.filter(hasChangedMark);
  const blocks = [
    textTable([STUDENT_COLUMN, MARK_COLUMN, VERDICT_COLUMN, NOTES_COLUMN], unmarkedFirst),
    [summaryOf(rows), ...caveatsOf(rows)],
  ];
  if (copies.length > 0)
    blocks.push([coloured("bold", COPIES_TITLE), ...copies.map((names) => printable(names.join("; ")))]);
  if (changedRows.length > 0) blocks.push(textTable(CHANGED_MARKS_COLUMNS, changedRows, CHANGED_MARKS_TITLE));
  return blocks.map((lines) => `${lines.join("\n")}\n`).join("\n");
}

export function formatClassCsv({ rows, scheme }: ClassReport): string {
  return csvTable([...CSV_COLUMNS, ...groupColumns(scheme)].map(withoutLeadingSpaces), rows);
}

export function formatClassJson({ rows, unused, copies, warning, mismatches }: ClassReport): string {
  return jsonOf({
    version: 1,
    students: rows.map(studentJson),
    unused: unused.map(({ path, reason }) => ({ path, reason })),
    copies,
    warning,
    gradebook: mismatches,
    memoryChecked: rows.some(({ assessment }) => assessment?.memoryChecked === false) ? false : undefined,
  });
}

function studentJson(row: ReportRow): object {
  const { student, assessment, adjustment } = row;
  const findings = assessment?.findings ?? [];
  const groups = row.groups.map(({ result, score, outOf }) => ({
    name: result.name,
    score,
    outOf,
    note: explainMark(result, findings),
  }));
  return {
    name: student.name,
    id: student.id,
    group: student.group?.name,
    files: row.files,
    otherFiles: row.otherFiles,
    verdict: row.verdict,
    score: row.score ?? null,
    ...(adjustment && { judgedScore: row.judgedScore ?? null, comment: adjustment.comment }),
    previousScore: row.previousScore,
    ...(assessment ? { groups, findings } : { reason: row.reason }),
    remarks: row.remarks,
    feedback: row.page,
  };
}
