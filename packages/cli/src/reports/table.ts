import type { Finding, Mistake } from "@tote-solver/core/judging";
import {
  firstFailure,
  type Grades,
  largest,
  MEMORY_UNCHECKED,
  mistakesOf,
  type SubmissionResult,
  VERDICT_NAMES,
  type Verdict,
} from "../grading/results.ts";
import { indented, printable } from "../io/printable.ts";
import { coloured } from "../io/terminal.ts";
import { TIME_LIMIT_KIND } from "../sandbox/measurement.ts";
import { counted } from "../wording.ts";
import { alignColumns, wrapped } from "./columns.ts";
import { formatFinding } from "./findings.ts";

const SHOWN_COMPILER_LINES = 12;
const [TIME, MAX_TIME] = TIME_LIMIT_KIND === "CPU time" ? ["CPU", "Max CPU"] : ["Time", "Max time"];

/** For the terminal: a row for each test of one submission, or for each of several, and then the failures. */
export function formatTable({ submissions, isMemoryChecked }: Grades): string {
  const [only, another] = submissions;
  const blocks = submissions.filter((submission) => submission.verdict !== "AC").map(explainFailure);
  if (only && !another) {
    if (only.verdict !== "CE") blocks.unshift(testTable(only));
    blocks.push(
      `${printable(only.path)}: ${only.verdict}, ${only.passed} of ${counted(only.total, "test")} passed\n`,
    );
  } else {
    const accepted = submissions.filter(({ verdict }) => verdict === "AC").length;
    blocks.unshift(classTable(submissions));
    blocks.push(`${accepted} of ${submissions.length} submissions accepted\n`);
  }
  if (!isMemoryChecked) blocks.push(`${MEMORY_UNCHECKED}\n`);
  return blocks.join("\n");
}

/** A finding that names the mistake has explained it already. */
export function formatMistake({ id, title, explanation }: Mistake, findings: readonly Finding[]): string {
  const heading = `Likely mistake: ${title} (${id})`;
  return findings.some(({ mistake }) => mistake === id) ? heading : `${heading}\n${wrapped(explanation, 76)}`;
}

export function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(2)} s`;
}

export function mebibytes(kibibytes: number): string {
  return kibibytes === 0 ? "-" : `${(kibibytes / 1024).toFixed(1)} MiB`;
}

function testTable({ tests }: SubmissionResult): string {
  const rows = tests.map(({ name, verdict, cpuMs, memoryKiB }) => [
    verdict,
    seconds(cpuMs),
    mebibytes(memoryKiB),
    printable(name),
  ]);
  return table(["Verdict", TIME, "Memory", "Test"], rows, "lrr");
}

function classTable(submissions: readonly SubmissionResult[]): string {
  const rows = submissions.map((submission) => [
    submission.verdict,
    `${submission.passed}/${submission.total}`,
    seconds(largest(submission, "cpuMs")),
    mebibytes(largest(submission, "memoryKiB")),
    printable(submission.path),
    submission.findings.map(({ stage }) => stage).join(", "),
    mistakesOf(submission)
      .map(({ id }) => id)
      .join(", "),
  ]);
  return table(
    ["Verdict", "Passed", MAX_TIME, "Max memory", "Submission", "Fault in", "Likely mistake"],
    rows,
    "lrrr",
  );
}

/** Each row starts with its verdict. Colour is added after the alignment, which it would upset. */
function table(heading: string[], rows: string[][], alignments: string): string {
  const [first, ...lines] = alignColumns([heading, ...rows], alignments);
  return [
    coloured("bold", first!),
    ...lines.map((line) => line.replace(/^\w+/, (word) => verdictWord(word as Verdict))),
    "",
  ].join("\n");
}

function verdictWord(verdict: Verdict): string {
  return coloured(verdict === "AC" ? "green" : "red", verdict);
}

function explainFailure(submission: SubmissionResult): string {
  const { path, verdict, compilerOutput, mistake, findings } = submission;
  const heading = `${coloured("bold", printable(path))}: ${VERDICT_NAMES[verdict]}`;
  const found = findings.map((finding) => indented(formatFinding(finding).trimEnd())).join("");
  if (compilerOutput)
    return `${heading}\n${indented(compilerOutput.split("\n").slice(0, SHOWN_COMPILER_LINES).join("\n"))}${found}`;
  const { name, message } = firstFailure(submission)!;
  return `${heading} on ${printable(name)}\n${indented(printable(message))}${found}${mistake ? indented(formatMistake(mistake, findings)) : ""}`;
}
