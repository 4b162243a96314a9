import { stringify } from "csv-stringify/sync";
import { firstFailure, type Grades, largest, MEMORY_UNCHECKED } from "../grading/results.ts";
import { printable } from "../io/printable.ts";

const COLUMNS = [
  "submission",
  "verdict",
  "passed",
  "total",
  "percent",
  "max_cpu_ms",
  "max_memory_kib",
  "mistake",
  "first_failure",
  "message",
  "stages",
  "findings",
];

/** A gradebook: one row for each submission. */
export function formatCsv({ submissions, isMemoryChecked }: Grades): string {
  const rows = submissions.map((submission) => {
    const { path, verdict, passed, total, mistake, findings } = submission;
    const failure = firstFailure(submission);
    const figures = [
      passed,
      total,
      Math.floor((100 * passed) / total),
      largest(submission, "cpuMs"),
      largest(submission, "memoryKiB"),
    ];
    const words = [
      mistake?.id,
      failure?.name,
      failure?.message,
      findings.map(({ stage }) => stage).join(" "),
      findings.map(({ summary }) => summary).join(" | "),
    ].map((text) => printable(text ?? ""));
    return [printable(path).trimStart(), verdict, ...figures, ...words];
  });
  if (isMemoryChecked) return csvOf([COLUMNS, ...rows]);
  return csvOf([[...COLUMNS, "remarks"], ...rows.map((row) => [...row, MEMORY_UNCHECKED])]);
}

export function csvOf(rows: (string | number)[][]): string {
  // A spreadsheet set to split at semicolons must not find a formula inside a cell either.
  const text = stringify(rows, {
    escape_formulas: true,
    quoted_match: ";",
    record_delimiter: "windows",
  });
  // Excel reads UTF-8 only after a byte-order mark.
  return /[^\p{ASCII}]/u.test(text) ? `\ufeff${text}` : text;
}
