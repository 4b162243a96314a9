import { formatAnswer, formatProblem, solve } from "@tote-solver/core";
import type { Mistake } from "@tote-solver/core/judging";
import {
  commonMistakes,
  firstFailure,
  type JudgeResults,
  MEMORY_UNCHECKED_NOTE,
  maxOverTests,
  NON_OPTIMAL_ANSWERS_NOTE,
  type SubmissionResult,
  type TestResult,
  VERDICT_NAMES,
} from "../grading/results.ts";
import { TIME_LIMIT_KIND } from "../sandbox/measurement.ts";
import { counted } from "../wording.ts";
import { findingCard } from "./findings.ts";
import { badge, htmlPage, scrollable, section } from "./html.ts";
import { PASSED_COLUMN } from "./judge-text.ts";
import { type Markup, markup } from "./markup.ts";
import { type Column, column, htmlHead, htmlRows, VERDICT_COLUMN } from "./table.ts";
import { formatMebibytes, formatSeconds } from "./text-layout.ts";

/** Builds the page of `tote judge --html`: a grid of verdicts, the most common mistakes, and each failure. */
export function formatJudgeHtml(results: JudgeResults): string {
  const { submissions, isConfined, isMemoryChecked, hasNonOptimalAnswers, cpuLimitMs, memoryLimitKiB } =
    results;
  const otherLimits = results.otherCpuLimits
    .map(({ language, cpuMs }) => `${language} ${cpuMs / 1000} s`)
    .join(", ");
  const failureCards = submissions.flatMap((submission, index) =>
    submission.verdict === "AC" ? [] : failureCard(submission, index),
  );
  const mistakeCards = commonMistakes(submissions).map(({ mistake, paths }) => mistakeCard(mistake, paths));
  return htmlPage(
    "Tote grading report",
    markup`<p class="lead"><b>${submissions.length - failureCards.length} of ${counted(submissions.length, "submission")} accepted</b> on ${counted(submissions[0]!.total, "test")},
with ${cpuLimitMs / 1000} s of ${TIME_LIMIT_KIND}${otherLimits && ` (${otherLimits})`}${isMemoryChecked ? ` and ${memoryLimitKiB / 1024} MiB for each.` : ` for each. ${MEMORY_UNCHECKED_NOTE}`}
${isConfined ? "Submissions ran in a sandbox." : "Submissions ran without a sandbox."}${hasNonOptimalAnswers ? ` ${NON_OPTIMAL_ANSWERS_NOTE}` : ""}</p>
<h2>Results of each test</h2>
${verdictGrid(submissions)}
${section("Most common mistakes", mistakeCards.length > 0 ? [markup`<div class="cards">${mistakeCards}</div>`] : [])}
${section("Failures", failureCards)}`,
  );
}

function verdictGrid(submissions: readonly SubmissionResult[]): Markup {
  const { tests } = submissions[0]!;
  const columns: Column<SubmissionResult>[] = [
    column("Submission", (row) => row.path, {
      cell: (path, row) =>
        markup`<th scope="row">${row.verdict === "AC" ? path : markup`<a href="#failure-${submissions.indexOf(row)}">${path}</a>`}</th>`,
    }),
    VERDICT_COLUMN,
    PASSED_COLUMN,
    ...tests.map(testColumn),
  ];
  const passCountCells = tests.map(
    (_, index) => markup`<td>${submissions.filter((row) => row.tests[index]!.verdict === "AC").length}</td>`,
  );
  const usedVerdicts = new Set(
    submissions.flatMap((submission) => submission.tests.map(({ verdict }) => verdict)),
  );
  const legend = [...usedVerdicts].map(
    (verdict) =>
      markup`<li><span class="${verdict}">${symbolOf(verdict)}</span> ${VERDICT_NAMES[verdict]}</li>`,
  );
  const table = markup`<table class="grid">
${htmlHead(columns)}
<tbody>
${htmlRows(columns, submissions)}</tbody>
<tfoot><tr><th scope="row" colspan="3">Passed by</th>${passCountCells}</tr></tfoot>
</table>`;
  return markup`${scrollable("Results of each test", table)}\n<ul class="legend">${legend}</ul>`;
}

function symbolOf(verdict: string): string {
  return verdict === "AC" ? "✓" : verdict[0]!;
}

function testColumn({ name }: TestResult, index: number): Column<SubmissionResult> {
  return column(name, ({ tests }) => symbolOf(tests[index]!.verdict), {
    headingCell: markup`<th scope="col" class="test"><span>${name}</span></th>`,
    cell: (text, { tests }) =>
      markup`<td class="${tests[index]!.verdict}" title="${describeTest(tests[index]!)}">${text}</td>`,
  });
}

function describeTest({ name, verdict, cpuMs, memoryKiB }: TestResult): string {
  return `${name}: ${VERDICT_NAMES[verdict]}, ${formatSeconds(cpuMs)}, ${formatMebibytes(memoryKiB)}`;
}

function mistakeCard(mistake: Mistake, paths: readonly string[]): Markup {
  const { title, explanation, counterexample } = mistake;
  return markup`<article>
<h3>${title} <span class="count">${counted(paths.length, "submission")}</span></h3>
<p>${explanation}</p>
<p class="quiet">${paths.join(", ")}</p>
<details><summary>A counterexample</summary><pre>${formatProblem(counterexample)}</pre>
<p>The answer is ${formatAnswer(solve(counterexample))}; this mistake gives ${formatAnswer(mistake.solve(counterexample))}.</p></details>
</article>`;
}

function failureCard(submission: SubmissionResult, index: number): Markup {
  const { path, verdict, mistake, compilerOutput, findings, tests } = submission;
  const firstFailedTest = firstFailure(submission)!;
  const failedTests = tests.filter((test) => test.verdict !== "AC");
  const body = compilerOutput
    ? markup`<pre>${compilerOutput}</pre>`
    : markup`<p>On ${firstFailedTest.name}: <code>${firstFailedTest.message}</code></p>
${mistake ? markup`<p>Likely mistake: <b>${mistake.title}</b></p>` : ""}
<details><summary>${counted(failedTests.length, "failing test")}; at most ${formatSeconds(maxOverTests(submission, "cpuMs"))} and ${formatMebibytes(maxOverTests(submission, "memoryKiB"))}</summary>
<ul>${failedTests.map((test) => markup`<li>${test.name}: ${test.verdict}, <code>${test.message}</code></li>`)}</ul></details>`;
  return markup`<article id="failure-${index}"><h3>${badge(verdict)} ${path}</h3>\n${findings.map((finding) => findingCard(finding))}${body}</article>\n`;
}
