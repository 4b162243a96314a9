import { type Grades, type SubmissionResult, type TestResult, VERDICT_NAMES } from "../grading/results.ts";
import { formatFinding } from "./findings.ts";
import { type Markup, markup } from "./markup.ts";

/** A test suite for each submission. */
export function formatJunit({ submissions }: Grades): string {
  const total = submissions.reduce((sum, submission) => sum + submission.total, 0);
  const passed = submissions.reduce((sum, submission) => sum + submission.passed, 0);
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="tote" tests="${total}" failures="${total - passed}" errors="0">
${submissions.map(suite)}</testsuites>
`.text;
}

function suite(submission: SubmissionResult): Markup {
  const { path, passed, total, tests, findings } = submission;
  const found =
    findings.length > 0
      ? markup`    <system-out>${findings.map(formatFinding).join("\n")}</system-out>\n`
      : "";
  const seconds = tests.reduce((sum, { wallMs }) => sum + wallMs, 0) / 1000;
  return markup`  <testsuite name="${path}" tests="${total}" failures="${total - passed}" errors="0" time="${seconds}">
${tests.map((test) => testCase(test, submission))}${found}  </testsuite>
`;
}

function testCase(
  { name, verdict, wallMs, message }: TestResult,
  { path, mistake }: SubmissionResult,
): Markup {
  const start = markup`    <testcase classname="${path}" name="${name}" time="${wallMs / 1000}"`;
  if (verdict === "AC") return markup`${start}/>\n`;
  const advice = mistake ? `\nLikely mistake: ${mistake.id}. ${mistake.explanation}` : "";
  const summary = `${VERDICT_NAMES[verdict]}: ${message}`;
  return markup`${start}><failure type="${verdict}" message="${summary}">${summary + advice}</failure></testcase>\n`;
}
