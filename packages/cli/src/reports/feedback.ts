import { explainMark, type Finding } from "@tote-solver/core/judging";
import type { Assessment } from "../classes/assess.ts";
import type { StudentRow } from "../classes/grade-class.ts";
import { gradeFor } from "../classes/gradebook.ts";
import { groupScores, type Scheme } from "../classes/scheme.ts";
import { submitterOf } from "../classes/students.ts";
import type { SourceFile } from "../languages/source.ts";
import { counted } from "../wording.ts";
import { caveatsOf, countByStatus, GRADING_RULES, testLines } from "./assessment.ts";
import { findingCard } from "./findings.ts";
import { badge, htmlPage, section } from "./html.ts";
import { type Markup, markup } from "./markup.ts";
import { playgroundLinkTo } from "./playground-link.ts";

/** Builds one student's or group's page. It gets only their data, so it cannot reveal others' work. */
export function formatFeedback(
  row: StudentRow,
  sources: readonly SourceFile[],
  scheme: Scheme,
  playgroundUrl: string | undefined,
): string {
  const title = `Tote feedback for ${submitterOf(row.student).name}`;
  const files = row.files.join(", ") || "none";
  if (!row.assessment) {
    const body = markup`${finalMark(row)}
<p>This work could not be judged automatically: ${row.reason}.${row.score === undefined ? " It is listed for your teacher to check." : ""}</p>
<p class="quiet">Files: ${files}</p>`;
    return htmlPage(title, body, "narrow");
  }
  const { verdict, findings, compilerOutput, buildCaveat } = row.assessment;
  const cards = findings.map((finding) => findingCard(finding, linksFor(finding, sources, playgroundUrl)));
  const rules = markup`<details><summary>How to check your mark</summary><ol>${GRADING_RULES.map((rule) => markup`<li>${rule}</li>`)}</ol></details>`;
  const listings = sources.map((source, index) => sourceListing(source, index, findings));
  const body = markup`${finalMark(row)}
<p>${verdict === "AC" ? "Your program passed every test." : GRADING_RULES[0]!}${caveatsOf([row]).map((text) => markup` ${text}`)} <span class="quiet">Files judged: ${files}</span></p>
${groupScoresTable(row.assessment, scheme)}
${scheme.isBuiltIn && verdict !== "AC" ? rules : ""}
${section("Where it goes wrong", cards)}
${section("Compiler messages", compilerOutput ? [markup`${buildCaveat && findings.length === 0 ? markup`<p>Note that ${buildCaveat}.</p>` : ""}<pre>${compilerOutput}</pre>`] : [])}
<section class="program">${section("Your program", listings)}</section>`;
  return htmlPage(title, body, "narrow");
}

/** Shows the student's final score on the gradebook's scale, and any change or comment from the teacher. */
function finalMark({ score, judgedScore, adjustment, student: { maximum = 100 } }: StudentRow): Markup {
  const isScaled = score !== undefined && maximum !== 100;
  const mark =
    score === undefined
      ? markup`No mark yet`
      : markup`<b>${isScaled ? gradeFor(score, maximum) : score}</b> out of ${maximum}`;
  const isChanged = score !== undefined && score !== judgedScore;
  const sentences = [
    isScaled && `That is ${score} out of 100.`,
    isChanged &&
      (judgedScore === undefined
        ? "Your teacher gave this mark."
        : `The tests gave ${judgedScore} out of 100, and your teacher changed that.`),
    adjustment?.comment && `Your teacher's comment: ${adjustment.comment}`,
  ].filter(Boolean);
  return markup`<p class="mark">${mark}</p>${sentences.length > 0 ? markup`\n<p>${sentences.join(" ")}</p>` : ""}`;
}

function groupScoresTable({ groups, findings, compilerOutput }: Assessment, scheme: Scheme): Markup {
  const rows = groupScores(scheme, groups).map(({ group, result, score, outOf }) => {
    const remark = explainMark(result, findings);
    const lines = testLines(group, result);
    const items = lines.map(
      ({ text, status }) => markup`<li${status === "accepted" ? markup` class="accepted"` : ""}>${text}</li>`,
    );
    const list = markup`<details><summary>Tests: ${countByStatus(lines)}</summary><ul>${items}</ul></details>`;
    return markup`<tr><th scope="row">${group.name}</th><td>${badge(result.isEarned ? "AC" : "WA", `${score} of ${outOf}`)}</td>
<td>${group.skill ?? `Pass ${counted(group.tests.length, "test")}`}${remark ? markup`<p class="quiet">${remark}</p>` : ""}${compilerOutput ? "" : list}</td></tr>\n`;
  });
  return markup`<table class="rows"><thead><tr><th scope="col">Group</th><th scope="col">Marks</th><th scope="col">What it tests</th></tr></thead>
<tbody>${rows}</tbody></table>`;
}

/** Returns the line number of a finding, or undefined if it is not in this file. */
function findingLineIn({ name }: SourceFile, { location }: Finding): number | undefined {
  return location?.replace(/:\d+$/, "") === name ? Number(location.slice(name.length + 1)) : undefined;
}

function linksFor(
  finding: Finding,
  sources: readonly SourceFile[],
  playgroundUrl: string | undefined,
): Markup[] {
  const lines = sources.flatMap((source, index) => {
    const line = findingLineIn(source, finding);
    return line
      ? [markup`<p><a href="#line-${index}-${line}">Go to line ${line} of ${source.name}</a></p>`]
      : [];
  });
  const link = playgroundUrl && playgroundLinkTo(playgroundUrl, finding);
  return [
    ...lines,
    ...(link ? [markup`<p><a href="${link}">See the correct tables for this input</a></p>`] : []),
  ];
}

function sourceListing(source: SourceFile, index: number, findings: readonly Finding[]): Markup {
  const highlightedLines = findings.map((finding) => findingLineIn(source, finding));
  const lines = source.text
    .trimEnd()
    .replaceAll("\t", "    ")
    .split(/\r\n|\n|\r/)
    .map((text, lineIndex) =>
      highlightedLines.includes(lineIndex + 1)
        ? markup`<li id="line-${index}-${lineIndex + 1}" class="pointed"><mark>${text}</mark></li>`
        : markup`<li>${text}</li>`,
    );
  return markup`<h3>${source.name}</h3>\n<ol class="source">${lines}</ol>\n`;
}
