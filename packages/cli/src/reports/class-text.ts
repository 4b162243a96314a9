import { explainMark } from "@tote-solver/core/judging";
import { earlierMarkIfChanged } from "../classes/earlier-marks.ts";
import { groupScores } from "../classes/scheme.ts";
import { labelOf } from "../classes/students.ts";
import { printable } from "../io/printable.ts";
import { coloured } from "../io/terminal.ts";
import {
  CHANGED_MARKS,
  type ClassGrades,
  COPIES,
  caveatsOf,
  changedMarks,
  headline,
  isMemoryUnchecked,
  remarksOf,
  stagesOf,
  unjudgedFirst,
  verdictOf,
} from "./class-summary.ts";
import { alignColumns } from "./columns.ts";
import { csvOf } from "./csv.ts";
import { jsonOf } from "./json.ts";

export function formatClassTable(grades: ClassGrades): string {
  const { rows } = grades;
  const cells = unjudgedFirst(rows).map((row) =>
    [
      labelOf(row.student),
      String(row.score ?? "-"),
      verdictOf(row),
      [row.assessment ? stagesOf(row).join(", ") : row.reason, ...remarksOf(row)].filter(Boolean).join("; "),
    ].map(printable),
  );
  const [heading, ...lines] = alignColumns([["Student", "Mark", "Verdict", "Notes"], ...cells], "lr");
  const alike = grades.copies.map((names) => printable(names.join("; ")));
  const copies = alike.length > 0 ? ["", coloured("bold", COPIES), ...alike] : [];
  const changes = changedMarks(grades).map(({ row, before, now }) => [
    printable(labelOf(row.student)),
    String(before),
    now,
  ]);
  const changed =
    changes.length > 0
      ? [
          "",
          coloured("bold", CHANGED_MARKS),
          ...alignColumns([["Student", "Before", "Now"], ...changes], "lrr"),
        ]
      : [];
  return `${[coloured("bold", heading!), ...lines, "", headline(rows), ...caveatsOf(rows), ...copies, ...changed].join("\n")}\n`;
}

export function formatClassCsv({ rows, scheme, pages }: ClassGrades): string {
  const names = scheme.groups.map(({ name }) => name);
  const lines = rows.map((row) => [
    row.student.name,
    row.student.id ?? "",
    verdictOf(row),
    row.score ?? "",
    row.assessment ? "" : row.reason,
    [...remarksOf(row), ...caveatsOf([row])].join("; "),
    stagesOf(row).join(" "),
    row.files.join(", "),
    pages.get(row.student)!,
    ...(row.assessment
      ? groupScores(scheme, row.assessment.groups).map(({ score }) => score)
      : names.map(() => "")),
  ]);
  const table = [
    ["name", "id", "verdict", "score", "reason", "remarks", "stages", "files", "feedback", ...names],
    ...lines,
  ];
  return csvOf(
    table.map((cells) =>
      cells.map((cell) => (typeof cell === "string" ? printable(cell).trimStart() : cell)),
    ),
  );
}

export function formatClassJson(grades: ClassGrades): string {
  const { rows, scheme, pages, mismatches, earlier, copies, warning } = grades;
  const students = rows.map((row) => {
    const { student, files, assessment } = row;
    const judgement = assessment
      ? {
          groups: groupScores(scheme, assessment.groups).map(({ result, score, outOf }) => ({
            name: result.name,
            score,
            outOf,
            note: explainMark(result, assessment.findings),
          })),
          findings: assessment.findings,
        }
      : { reason: row.reason };
    const { name, id } = student;
    return {
      name,
      id,
      group: student.group?.name,
      files,
      otherFiles: row.otherFiles,
      verdict: verdictOf(row),
      score: row.score ?? null,
      ...(row.adjustment && { judgedScore: row.judgedScore ?? null, comment: row.adjustment.comment }),
      previousScore: earlierMarkIfChanged(row, earlier),
      ...judgement,
      remarks: row.remarks,
      feedback: pages.get(student),
    };
  });
  const memoryChecked = isMemoryUnchecked(rows) ? false : undefined;
  const unused = grades.unused.map(({ path, reason }) => ({ path, reason }));
  return jsonOf({
    version: 1,
    students,
    unused,
    copies,
    warning: warning,
    gradebook: mismatches,
    memoryChecked,
  });
}
