import { labelOf } from "../classes/grade-class.ts";
import { rounded } from "../classes/scheme.ts";
import { printable } from "../io/printable.ts";
import { coloured } from "../io/terminal.ts";
import {
  type ClassGrades,
  caveatsOf,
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

export function formatClassTable({ rows }: ClassGrades): string {
  const cells = unjudgedFirst(rows).map((row) =>
    [
      labelOf(row.student),
      String(row.score ?? "-"),
      verdictOf(row),
      row.assessment ? [stagesOf(row).join(", "), ...row.remarks].filter(Boolean).join("; ") : row.reason,
    ].map(printable),
  );
  const [heading, ...lines] = alignColumns([["Student", "Mark", "Verdict", "Notes"], ...cells], "lr");
  return `${[coloured("bold", heading!), ...lines, "", headline(rows), ...caveatsOf(rows)].join("\n")}\n`;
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
    ...scheme.groups.map(({ marks }, index) =>
      row.assessment ? rounded(row.assessment.groups[index]!.isEarned ? marks : 0) : "",
    ),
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

export function formatClassJson({ rows, scheme, pages, mismatches }: ClassGrades): string {
  const students = rows.map((row) => {
    const { student, files, assessment } = row;
    const groups = assessment?.groups.map(({ name, isEarned }, index) => {
      const outOf = rounded(scheme.groups[index]!.marks);
      return { name, score: isEarned ? outOf : 0, outOf };
    });
    const outcome = assessment
      ? { groups, findings: assessment.findings, remarks: remarksOf(row) }
      : { reason: row.reason };
    const { name, id } = student;
    return {
      name,
      id,
      files,
      verdict: verdictOf(row),
      score: row.score ?? null,
      ...outcome,
      feedback: pages.get(student),
    };
  });
  const memoryChecked = isMemoryUnchecked(rows) ? false : undefined;
  return jsonOf({ version: 1, students, gradebook: mismatches, memoryChecked });
}
