import { formatAnswer, formatProblem, solve } from "@tote-solver/core";
import type { Mistake } from "@tote-solver/core/judging";
import {
  commonMistakes,
  firstFailure,
  type Grades,
  largest,
  MEMORY_UNCHECKED,
  NO_FINDINGS,
  type SubmissionResult,
  type TestResult,
  VERDICT_NAMES,
} from "../grading/results.ts";
import { TIME_LIMIT_KIND } from "../sandbox/measurement.ts";
import { counted } from "../wording.ts";
import { findingCard } from "./finding-card.ts";
import { type Markup, markup } from "./markup.ts";
import { page, section } from "./page.ts";
import { mebibytes, seconds } from "./table.ts";

/** The class's mistakes, a grid of verdicts, and each failure. */
export function formatHtml({
  submissions,
  isConfined,
  isMemoryChecked,
  hasOwnAnswers,
  cpuLimitMs,
  otherCpuLimits,
  memoryLimitKiB,
}: Grades): string {
  const exceptions = otherCpuLimits.map(({ language, cpuMs }) => `${language} ${cpuMs / 1000} s`).join(", ");
  const accepted = submissions.filter(({ verdict }) => verdict === "AC").length;
  const mistakes = commonMistakes(submissions);
  const failures = submissions.flatMap((submission, index) =>
    submission.verdict === "AC" ? [] : failure(submission, index),
  );
  const cards = mistakes.map(({ mistake, paths }) => mistakeCard(mistake, paths));
  return page(
    "Tote grading report",
    markup`<p class="lead"><b>${accepted} of ${counted(submissions.length, "submission")} accepted</b> on ${counted(submissions[0]!.total, "test")},
with ${cpuLimitMs / 1000} s of ${TIME_LIMIT_KIND}${exceptions && ` (${exceptions})`}${isMemoryChecked ? ` and ${memoryLimitKiB / 1024} MiB for each.` : ` for each. ${MEMORY_UNCHECKED}`}
${isConfined ? "Submissions ran in a sandbox." : "Submissions ran unconfined."}${hasOwnAnswers ? ` ${NO_FINDINGS}` : ""}</p>
<h2>Submissions by tests</h2>
${grid(submissions)}
${section("Most common mistakes", cards.length > 0 ? [markup`<div class="cards">${cards}</div>`] : [])}
${section("Failures", failures)}`,
  );
}

function grid(submissions: readonly SubmissionResult[]): Markup {
  const { tests } = submissions[0]!;
  const passing = tests.map(
    (_, index) => submissions.filter((submission) => submission.tests[index]!.verdict === "AC").length,
  );
  const seen = new Set(submissions.flatMap((submission) => submission.tests.map(({ verdict }) => verdict)));
  const legend = [...seen].map(
    (verdict) => markup`<li><span class="${verdict}">${sign(verdict)}</span> ${VERDICT_NAMES[verdict]}</li>`,
  );
  return markup`<div class="scroll" tabindex="0" role="region" aria-label="Submissions by tests"><table class="grid">
<thead><tr><th scope="col">Submission</th><th scope="col">Verdict</th><th scope="col">Passed</th>${tests.map(
    ({ name }) => markup`<th scope="col" class="test"><span>${name}</span></th>`,
  )}</tr></thead>
<tbody>
${submissions.map(gridRow)}</tbody>
<tfoot><tr><th scope="row" colspan="3">Passed by</th>${passing.map((count) => markup`<td>${count}</td>`)}</tr></tfoot>
</table></div>
<ul class="legend">${legend}</ul>`;
}

function sign(verdict: string): string {
  return verdict === "AC" ? "✓" : verdict[0]!;
}

function gridRow({ path, verdict, passed, total, tests }: SubmissionResult, index: number): Markup {
  const name = verdict === "AC" ? markup`${path}` : markup`<a href="#failure-${index}">${path}</a>`;
  const cells = tests.map(
    (test) => markup`<td class="${test.verdict}" title="${describe(test)}">${sign(test.verdict)}</td>`,
  );
  return markup`<tr><th scope="row">${name}</th><td><b class="badge ${verdict}">${verdict}</b></td><td>${passed}/${total}</td>${cells}</tr>\n`;
}

function describe({ name, verdict, cpuMs, memoryKiB }: TestResult): string {
  return `${name}: ${VERDICT_NAMES[verdict]}, ${seconds(cpuMs)}, ${mebibytes(memoryKiB)}`;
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

function failure(submission: SubmissionResult, index: number): Markup {
  const { path, verdict, mistake, compilerOutput, findings, tests } = submission;
  const first = firstFailure(submission)!;
  const failed = tests.filter((test) => test.verdict !== "AC");
  const body = compilerOutput
    ? markup`<pre>${compilerOutput}</pre>`
    : markup`<p>On ${first.name}: <code>${first.message}</code></p>
${mistake ? markup`<p>Likely mistake: <b>${mistake.title}</b></p>` : ""}
<details><summary>${counted(failed.length, "failing test")}; at most ${seconds(largest(submission, "cpuMs"))} and ${mebibytes(largest(submission, "memoryKiB"))}</summary>
<ul>${failed.map((test) => markup`<li>${test.name}: ${test.verdict}, <code>${test.message}</code></li>`)}</ul></details>`;
  return markup`<article id="failure-${index}"><h3><b class="badge ${verdict}">${verdict}</b> ${path}</h3>\n${findings.map((finding) => findingCard(finding))}${body}</article>\n`;
}
