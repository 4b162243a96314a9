import {
  type JudgeResults,
  MEMORY_UNCHECKED_NOTE,
  type SubmissionResult,
  type TestResult,
  VERDICT_NAMES,
} from "../grading/results.ts";
import { formatFinding } from "./findings.ts";
import { type Markup, markup } from "./markup.ts";

/** Each submission becomes one JUnit test suite. */
export function formatJunit({ submissions, isMemoryChecked }: JudgeResults): string {
  const total = submissions.reduce((sum, submission) => sum + submission.total, 0);
  const passed = submissions.reduce((sum, submission) => sum + submission.passed, 0);
  const classNames = classNamesOf(submissions);
  const remarks = isMemoryChecked ? [] : [MEMORY_UNCHECKED_NOTE];
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="tote" tests="${total}" failures="${total - passed}" errors="0">
${submissions.map((submission, index) => testSuiteXml(submission, classNames[index]!, remarks))}</testsuites>
`.text;
}

/**
 * Gives each submission a unique class name with no dots. The Jenkins CI server treats the part before a dot
 * as a package, and merges classes with the same name.
 */
function classNamesOf(submissions: readonly SubmissionResult[]): string[] {
  const takenNames = new Set<string>();
  return submissions.map(({ path }) => {
    const stem = path.replace(/^\.[\\/]/, "").replaceAll(".", "_");
    let name = stem;
    for (let copyNumber = 2; takenNames.has(name); copyNumber++) name = `${stem} (${copyNumber})`;
    takenNames.add(name);
    return name;
  });
}

function testSuiteXml(submission: SubmissionResult, className: string, remarks: readonly string[]): Markup {
  const { path, passed, total, tests, findings } = submission;
  const output = [...findings.map(formatFinding), ...remarks].join("\n");
  const systemOut = output && markup`    <system-out>${output}</system-out>\n`;
  const seconds = tests.reduce((sum, { wallMs }) => sum + wallMs, 0) / 1000;
  return markup`  <testsuite name="${path}" tests="${total}" failures="${total - passed}" errors="0" time="${seconds}">
${tests.map((test) => testCaseXml(test, submission, className))}${systemOut}  </testsuite>
`;
}

function testCaseXml(
  { name, verdict, wallMs, message }: TestResult,
  { mistake }: SubmissionResult,
  className: string,
): Markup {
  const openingTag = markup`    <testcase classname="${className}" name="${name}" time="${wallMs / 1000}"`;
  if (verdict === "AC") return markup`${openingTag}/>\n`;
  const advice = mistake ? `\nLikely mistake: ${mistake.id}. ${mistake.explanation}` : "";
  const summary = `${VERDICT_NAMES[verdict]}: ${message}`;
  return markup`${openingTag}><failure type="${verdict}" message="${summary}">${summary + advice}</failure></testcase>\n`;
}
