/* The reports of `tote judge` for the terminal, as CSV and as JSON. */
import {
  firstFailure,
  type Grades,
  largest,
  MEMORY_UNCHECKED,
  mistakesOf,
  type SubmissionResult,
  type TestResult,
  VERDICT_NAMES,
} from "../grading/results.ts";
import { indented, printable } from "../io/printable.ts";
import { coloured } from "../io/terminal.ts";
import { TIME_LIMIT_KIND } from "../sandbox/measurement.ts";
import { counted } from "../wording.ts";
import { formatFinding, formatMistake } from "./findings.ts";
import { jsonOf } from "./json.ts";
import { type Column, column, csvTable, RIGHT, textTable, trimmed, VERDICT } from "./table.ts";
import { mebibytes, seconds } from "./text-layout.ts";

const MAX_COMPILER_LINES = 12;
const [TIME, MAX_TIME] = TIME_LIMIT_KIND === "CPU time" ? ["CPU", "Max CPU"] : ["Time", "Max time"];

export const PASSED = column<SubmissionResult>("Passed", (row) => `${row.passed}/${row.total}`, RIGHT);

const TEST_COLUMNS: Column<TestResult>[] = [
  VERDICT,
  column(TIME, (test) => seconds(test.cpuMs), RIGHT),
  column("Memory", (test) => mebibytes(test.memoryKiB), RIGHT),
  column("Test", (test) => test.name),
];

const SUBMISSION_COLUMNS: Column<SubmissionResult>[] = [
  VERDICT,
  PASSED,
  column(MAX_TIME, (row) => seconds(largest(row, "cpuMs")), RIGHT),
  column("Max memory", (row) => mebibytes(largest(row, "memoryKiB")), RIGHT),
  column("Submission", (row) => row.path),
  column("Fault in", (row) => row.findings.map(({ stage }) => stage).join(", ")),
  column("Likely mistake", (row) =>
    mistakesOf(row)
      .map(({ id }) => id)
      .join(", "),
  ),
];

const CSV_COLUMNS: Column<SubmissionResult>[] = [
  trimmed(column("submission", (row) => row.path)),
  column("verdict", (row) => row.verdict),
  column("passed", (row) => row.passed),
  column("total", (row) => row.total),
  column("percent", (row) => Math.floor((100 * row.passed) / row.total)),
  column("max_cpu_ms", (row) => largest(row, "cpuMs")),
  column("max_memory_kib", (row) => largest(row, "memoryKiB")),
  column("mistake", (row) => row.mistake?.id ?? ""),
  column("first_failure", (row) => firstFailure(row)?.name ?? ""),
  column("message", (row) => firstFailure(row)?.message ?? ""),
  column("stages", (row) => row.findings.map(({ stage }) => stage).join(" ")),
  column("findings", (row) => row.findings.map(({ summary }) => summary).join(" | ")),
];

/** A table and then the failures. The rows are the submissions or, if there is only one, its tests. */
export function formatJudgeText({ submissions, isMemoryChecked }: Grades): string {
  const [only, another] = submissions;
  const failed = submissions.filter(({ verdict }) => verdict !== "AC");
  const blocks = failed.map(explainFailure);
  if (only && !another) {
    if (only.verdict !== "CE") blocks.unshift(withColouredVerdicts(textTable(TEST_COLUMNS, only.tests)));
    blocks.push(
      `${printable(only.path)}: ${only.verdict}, ${only.passed} of ${counted(only.total, "test")} passed\n`,
    );
  } else {
    blocks.unshift(withColouredVerdicts(textTable(SUBMISSION_COLUMNS, submissions)));
    blocks.push(`${submissions.length - failed.length} of ${submissions.length} submissions accepted\n`);
  }
  if (!isMemoryChecked) blocks.push(`${MEMORY_UNCHECKED}\n`);
  return blocks.join("\n");
}

/** Each row starts with its verdict. Colour is added after the alignment, because colour codes have no width. */
function withColouredVerdicts([heading, ...rows]: string[]): string {
  const colour = (verdict: string): string => coloured(verdict === "AC" ? "green" : "red", verdict);
  return [heading, ...rows.map((row) => row.replace(/^\w+/, colour)), ""].join("\n");
}

function explainFailure(submission: SubmissionResult): string {
  const { path, verdict, compilerOutput, mistake, findings } = submission;
  const heading = `${coloured("bold", printable(path))}: ${VERDICT_NAMES[verdict]}`;
  const findingsText = findings.map((finding) => indented(formatFinding(finding).trimEnd())).join("");
  if (compilerOutput)
    return `${heading}\n${indented(compilerOutput.split("\n").slice(0, MAX_COMPILER_LINES).join("\n"))}${findingsText}`;
  const { name, message } = firstFailure(submission)!;
  const mistakeText = mistake ? indented(formatMistake(mistake, findings)) : "";
  return `${heading} on ${printable(name)}\n${indented(printable(message))}${findingsText}${mistakeText}`;
}

export function formatJudgeCsv({ submissions, isMemoryChecked }: Grades): string {
  const remarks = isMemoryChecked ? [] : [column("remarks", () => MEMORY_UNCHECKED)];
  return csvTable([...CSV_COLUMNS, ...remarks], submissions);
}

export function formatJudgeJson({ submissions, isMemoryChecked }: Grades): string {
  const rows = submissions.map((submission) => ({ ...submission, mistake: submission.mistake?.id }));
  return jsonOf({ submissions: rows, memoryChecked: isMemoryChecked ? undefined : false });
}
