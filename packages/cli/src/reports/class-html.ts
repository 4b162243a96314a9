import { MISTAKES } from "@tote-solver/core/judging";
import { shortList } from "../wording.ts";
import { caveatsOf } from "./assessment.ts";
import {
  CHANGED_MARKS_COLUMNS,
  CHANGED_MARKS_TITLE,
  type ClassReport,
  COPIES_TITLE,
  groupColumns,
  hasChangedMark,
  hasNoMark,
  MARK_COLUMN,
  mismatchNotes,
  type ReportRow,
  remarksOf,
  STUDENT_COLUMN,
  summaryOf,
  unusedNotes,
} from "./class-report.ts";
import { htmlPage, scrollable, section } from "./html.ts";
import { type Markup, markup } from "./markup.ts";
import { type Column, column, htmlHead, htmlRows, VERDICT_COLUMN } from "./table.ts";

const STAGE_MEANINGS: Record<string, string> = {
  build: "It does not compile",
  reading: "It reads the input wrongly",
  marking: "A ticket's chance is wrong",
  buying: "The budget is spent wrongly",
  printing: "The number is right, but it is printed wrongly",
  size: "It fails on inputs above some size",
  time: "It is too slow",
  memory: "It uses too much memory",
  crash: "It crashes on small inputs",
  unknown: "The experiments did not find the cause",
};
const NOT_JUDGED_ADVICE =
  "To choose a student's program, run again with --entry WHO=FILE. Or give their mark in adjustments.csv, and run again.";
const COPIES_NOTE =
  "This does not change any mark. To look for other copying, give the sources folder to JPlag or Dolos.";
/** With a teacher's own tests, there may be too many groups to give each a column. */
const MAX_GROUP_COLUMNS = 12;
const MAX_OTHER_FILES = 5;

const REASON_COLUMN: Column<ReportRow> = column("Why", (row) =>
  [...(!row.assessment && hasNoMark(row) ? [row.reason] : []), ...remarksOf(row)].join("; "),
);
const FILES_COLUMN = column("Files", filesOf, { cell: (files) => markup`<td class="quiet">${files}</td>` });

/** Builds the teacher's report.html: students to check, the distribution of marks, and common faults. */
export function formatClassHtml({ rows, scheme, mismatches, unused, copies, warning }: ClassReport): string {
  const markedRows = rows.filter((row) => !hasNoMark(row));
  const rowsWithRemarks = markedRows.filter((row) => remarksOf(row).length > 0);
  const changedRows = rows.filter(hasChangedMark);
  const judgedRows = rows.filter(({ assessment }) => assessment);
  const groupBars = scheme.groups.map(({ name }, index) =>
    bar(name, judgedRows.filter(({ groups }) => groups[index]!.result.isEarned).length, judgedRows.length),
  );
  const charts = markup`<div class="charts">${chart("Distribution of marks", markBars(markedRows))}${chart("Students who earned each group", judgedRows.length > 0 ? groupBars : [])}</div>`;
  const copyItems = copies.map((names) => markup`<li>${names.join("; ")}</li>`);
  const markColumns: Column<ReportRow>[] = [
    STUDENT_COLUMN,
    { ...MARK_COLUMN, cell: (mark) => markup`<td><b>${mark}</b></td>` },
    ...(scheme.groups.length > MAX_GROUP_COLUMNS ? [] : groupColumns(scheme)),
    VERDICT_COLUMN,
    column("Fault in", (row) => row.stages.join(", ")),
    { ...FILES_COLUMN, heading: "Files judged" },
  ];
  return htmlPage(
    "Tote class report",
    markup`<p class="lead"><b>${summaryOf(rows)}</b>${caveatsOf(rows).map((text) => markup` ${text}`)}</p>
${section("Not judged: you need to decide", table("Not judged", [STUDENT_COLUMN, REASON_COLUMN, FILES_COLUMN], rows.filter(hasNoMark)), NOT_JUDGED_ADVICE)}
${section(CHANGED_MARKS_TITLE, table(CHANGED_MARKS_TITLE, CHANGED_MARKS_COLUMNS, changedRows))}
${section("Marked, but please check", table("Marks to check", [STUDENT_COLUMN, MARK_COLUMN, REASON_COLUMN], rowsWithRemarks))}
${section("The gradebook", paragraphs(mismatchNotes(mismatches)))}
${section("The download", paragraphs([...(warning ? [`Note that ${warning}.`] : []), ...unusedNotes(unused)]))}
${section(COPIES_TITLE, copies.length > 0 ? [markup`<ul>${copyItems}</ul>`] : [], COPIES_NOTE)}
${markedRows.length > 0 ? charts : ""}
${chart("What went wrong", stageBars(judgedRows))}
${section("Marks", table("Marks", markColumns, markedRows))}`,
  );
}

function paragraphs(texts: readonly string[]): Markup[] {
  return texts.map((text) => markup`<p>${text}</p>`);
}

/** Builds a table, or nothing if there are no rows. `label` names the table for screen readers. */
function table(label: string, columns: readonly Column<ReportRow>[], rows: readonly ReportRow[]): Markup[] {
  if (rows.length === 0) return [];
  const body = markup`<tbody>${htmlRows(columns, rows)}</tbody>`;
  return [scrollable(label, markup`<table class="rows">\n${htmlHead(columns)}\n${body}</table>`)];
}

function filesOf({ files, otherFiles }: ReportRow): string {
  const otherFilesText = shortList(otherFiles, MAX_OTHER_FILES);
  return files.join(", ") + (otherFilesText && ` (not used: ${otherFilesText})`);
}

/** Builds a bar chart, or nothing if there are no bars. */
function chart(title: string, bars: readonly Markup[]): Markup[] {
  return bars.length > 0
    ? [markup`<section><h2>${title}</h2><table class="bars">${bars}</table></section>`]
    : [];
}

function bar(label: string, count: number, maxCount: number, detail?: Markup): Markup {
  return markup`<tr><th scope="row">${label}</th><td class="bar"><span style="width: ${Math.round((85 * count) / maxCount)}%"></span> ${count}</td>${detail ? markup`<td>${detail}</td>` : ""}</tr>\n`;
}

/** Builds a histogram of the students' marks, in steps of 10. */
function markBars(markedRows: readonly ReportRow[]): Markup[] {
  const tens = [10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0];
  const counts = tens.map((ten) => markedRows.filter(({ score }) => Math.floor(score! / 10) === ten).length);
  return tens.map((ten, index) =>
    bar(ten === 10 ? "100" : `${10 * ten} to ${10 * ten + 9}`, counts[index]!, Math.max(1, ...counts)),
  );
}

/** Builds a bar for each stage, with the number of students who fail there and their known mistakes. */
function stageBars(judgedRows: readonly ReportRow[]): Markup[] {
  const findings = judgedRows.flatMap(({ assessment }) => assessment!.findings);
  const stages = mostCommonFirst(Object.keys(STAGE_MEANINGS), (stage) =>
    judgedRows.filter((row) => row.stages.includes(stage)),
  );
  return stages.map(([stage, count]) => {
    const mistakes = mostCommonFirst(MISTAKES, ({ id }) =>
      findings.filter((finding) => finding.stage === stage && finding.mistake === id),
    );
    const titles = mistakes.map(([{ title }, mistakeCount]) => `${title} (${mistakeCount})`).join("; ");
    const detail = markup`${STAGE_MEANINGS[stage]!}. <span class="quiet">${titles}</span>`;
    return bar(stage, count, stages[0]![1], detail);
  });
}

/** Returns [kind, number of cases] pairs, the most common first. A kind with no cases is left out. */
function mostCommonFirst<Kind>(kinds: readonly Kind[], casesOf: (kind: Kind) => unknown[]): [Kind, number][] {
  const counts = kinds.map((kind): [Kind, number] => [kind, casesOf(kind).length]);
  return counts.filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1]);
}
