/* The reports of `tote judge` for the terminal, as CSV and as JSON. */
import {
  firstFailure,
  type JudgeResults,
  MEMORY_UNCHECKED_NOTE,
  maxOverTests,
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
import {
  ALIGN_RIGHT,
  type Column,
  column,
  csvTable,
  textTable,
  VERDICT_COLUMN,
  withoutLeadingSpaces,
} from "./table.ts";
import { formatMebibytes, formatSeconds } from "./text-layout.ts";

const MAX_COMPILER_LINES = 12;
const [TIME_HEADING, MAX_TIME_HEADING] =
  TIME_LIMIT_KIND === "CPU time" ? ["CPU", "Max CPU"] : ["Time", "Max time"];

export const PASSED_COLUMN = column<SubmissionResult>(
  "Passed",
  (row) => `${row.passed}/${row.total}`,
  ALIGN_RIGHT,
);

const TEST_COLUMNS: Column<TestResult>[] = [
  VERDICT_COLUMN,
  column(TIME_HEADING, (test) => formatSeconds(test.cpuMs), ALIGN_RIGHT),
  column("Memory", (test) => formatMebibytes(test.memoryKiB), ALIGN_RIGHT),
  column("Test", (test) => test.name),
];

const SUBMISSION_COLUMNS: Column<SubmissionResult>[] = [
  VERDICT_COLUMN,
  PASSED_COLUMN,
  column(MAX_TIME_HEADING, (row) => formatSeconds(maxOverTests(row, "cpuMs")), ALIGN_RIGHT),
  column("Max memory", (row) => formatMebibytes(maxOverTests(row, "memoryKiB")), ALIGN_RIGHT),
  column("Submission", (row) => row.path),
  column("Fault in", (row) => row.findings.map(({ stage }) => stage).join(", ")),
  column("Likely mistake", (row) =>
    mistakesOf(row)
      .map(({ id }) => id)
      .join(", "),
  ),
];

const CSV_COLUMNS: Column<SubmissionResult>[] = [
  withoutLeadingSpaces(column("submission", (row) => row.path)),
  column("verdict", (row) => row.verdict),
  column("passed", (row) => row.passed),
  column("total", (row) => row.total),
  column("percent", (row) => Math.floor((100 * row.passed) / row.total)),
  column("max_cpu_ms", (row) => maxOverTests(row, "cpuMs")),
  column("max_memory_kib", (row) => maxOverTests(row, "memoryKiB")),
  column("mistake", (row) => row.mistake?.id ?? ""),
  column("first_failure", (row) => firstFailure(row)?.name ?? ""),
  column("message", (row) => firstFailure(row)?.message ?? ""),
  column("stages", (row) => row.findings.map(({ stage }) => stage).join(" ")),
  column("findings", (row) => row.findings.map(({ summary }) => summary).join(" | ")),
];

/** Formats a row for each submission (or for each test of a single submission), and explains each failure. */
export function formatJudgeText({ submissions, isMemoryChecked }: JudgeResults): string {
  const [firstSubmission, secondSubmission] = submissions;
  const failedSubmissions = submissions.filter(({ verdict }) => verdict !== "AC");
  const blocks = failedSubmissions.map(explainFailure);
  if (firstSubmission && !secondSubmission) {
    if (firstSubmission.verdict !== "CE")
      blocks.unshift(withColouredVerdicts(textTable(TEST_COLUMNS, firstSubmission.tests)));
    blocks.push(
      `${printable(firstSubmission.path)}: ${firstSubmission.verdict}, ${firstSubmission.passed} of ${counted(firstSubmission.total, "test")} passed\n`,
    );
  } else {
    blocks.unshift(withColouredVerdicts(textTable(SUBMISSION_COLUMNS, submissions)));
    blocks.push(
      `${submissions.length - failedSubmissions.length} of ${submissions.length} submissions accepted\n`,
    );
  }
  if (!isMemoryChecked) blocks.push(`${MEMORY_UNCHECKED_NOTE}\n`);
  return blocks.join("\n");
}

/** Colours each row's verdict. Align the columns first, or the colour codes would count as characters. */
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

export function formatJudgeCsv({ submissions, isMemoryChecked }: JudgeResults): string {
  const remarks = isMemoryChecked ? [] : [column("remarks", () => MEMORY_UNCHECKED_NOTE)];
  return csvTable([...CSV_COLUMNS, ...remarks], submissions);
}

export function formatJudgeJson({ submissions, isMemoryChecked }: JudgeResults): string {
  const rows = submissions.map((submission) => ({ ...submission, mistake: submission.mistake?.id }));
  return jsonOf({ submissions: rows, memoryChecked: isMemoryChecked ? undefined : false });
}
