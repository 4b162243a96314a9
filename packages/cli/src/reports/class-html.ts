import { MISTAKES } from "@tote-solver/core/judging";
import { shortList } from "../wording.ts";
import { caveatsOf } from "./assessment.ts";
import {
  CHANGED_MARKS_COLUMNS,
  CHANGED_MARKS_TITLE,
  type ClassReport,
  COPIES_TITLE,
  groupColumns,
  hasNoMark,
  MARK,
  mismatchNotes,
  type ReportRow,
  remarksOf,
  STUDENT,
  summaryOf,
  unusedNotes,
} from "./class-report.ts";
import { page, scrollable, section } from "./html.ts";
import { type Markup, markup } from "./markup.ts";
import { type Column, column, htmlHead, htmlRows, VERDICT } from "./table.ts";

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
const HOW_TO_DECIDE =
  "To choose a student's program, run again with --entry WHO=FILE. Or give their mark in adjustments.csv, and run again.";
const ABOUT_COPIES =
  "This does not change any mark. To look for other copying, give the sources folder to JPlag or Dolos.";
/** With a teacher's own tests, there may be too many groups to give each a column. */
const MAX_GROUP_COLUMNS = 12;
const MAX_OTHER_FILES = 5;

const WHY: Column<ReportRow> = column("Why", (row) =>
  [...(!row.assessment && hasNoMark(row) ? [row.reason] : []), ...remarksOf(row)].join("; "),
);
const FILES = column("Files", filesOf, { cell: (files) => markup`<td class="quiet">${files}</td>` });

/** report.html, for the teacher: who needs attention, the distribution of marks, and what to teach again. */
export function formatClassHtml({ rows, scheme, mismatches, unused, copies, warning }: ClassReport): string {
  const marked = rows.filter((row) => !hasNoMark(row));
  const withRemarks = marked.filter((row) => remarksOf(row).length > 0);
  const changed = rows.filter(({ previousScore }) => previousScore !== undefined);
  const judged = rows.filter(({ assessment }) => assessment);
  const groupBars = scheme.groups.map(({ name }, index) =>
    bar(name, judged.filter(({ groups }) => groups[index]!.result.isEarned).length, judged.length),
  );
  const charts = markup`<div class="charts">${chart("Distribution of marks", markBars(marked))}${chart("Students who earned each group", judged.length > 0 ? groupBars : [])}</div>`;
  const copyItems = copies.map((names) => markup`<li>${names.join("; ")}</li>`);
  const markColumns: Column<ReportRow>[] = [
    STUDENT,
    { ...MARK, cell: (mark) => markup`<td><b>${mark}</b></td>` },
    ...(scheme.groups.length > MAX_GROUP_COLUMNS ? [] : groupColumns(scheme)),
    VERDICT,
    column("Fault in", (row) => row.stages.join(", ")),
    { ...FILES, heading: "Files judged" },
  ];
  return page(
    "Tote class report",
    markup`<p class="lead"><b>${summaryOf(rows)}</b>${caveatsOf(rows).map((text) => markup` ${text}`)}</p>
${section("Not judged: you need to decide", table("Not judged", [STUDENT, WHY, FILES], rows.filter(hasNoMark)), HOW_TO_DECIDE)}
${section(CHANGED_MARKS_TITLE, table(CHANGED_MARKS_TITLE, CHANGED_MARKS_COLUMNS, changed))}
${section("Marked, but please check", table("Marks to check", [STUDENT, MARK, WHY], withRemarks))}
${section("The gradebook", paragraphs(mismatchNotes(mismatches)))}
${section("The download", paragraphs([...(warning ? [`Note that ${warning}.`] : []), ...unusedNotes(unused)]))}
${section(COPIES_TITLE, copies.length > 0 ? [markup`<ul>${copyItems}</ul>`] : [], ABOUT_COPIES)}
${marked.length > 0 ? charts : ""}
${chart("What went wrong", stageBars(judged))}
${section("Marks", table("Marks", markColumns, marked))}`,
  );
}

function paragraphs(texts: readonly string[]): Markup[] {
  return texts.map((text) => markup`<p>${text}</p>`);
}

/** Empty if there are no rows. `label` names the table for screen readers. */
function table(label: string, columns: readonly Column<ReportRow>[], rows: readonly ReportRow[]): Markup[] {
  if (rows.length === 0) return [];
  const body = markup`<tbody>${htmlRows(columns, rows)}</tbody>`;
  return [scrollable(label, markup`<table class="rows">\n${htmlHead(columns)}\n${body}</table>`)];
}

function filesOf({ files, otherFiles }: ReportRow): string {
  const others = shortList(otherFiles, MAX_OTHER_FILES);
  return files.join(", ") + (others && ` (not used: ${others})`);
}

/** Empty if there are no bars. */
function chart(title: string, bars: readonly Markup[]): Markup[] {
  return bars.length > 0
    ? [markup`<section><h2>${title}</h2><table class="bars">${bars}</table></section>`]
    : [];
}

/** A bar has its full width if `count` is `maxCount`. */
function bar(label: string, count: number, maxCount: number, detail?: Markup): Markup {
  return markup`<tr><th scope="row">${label}</th><td class="bar"><span style="width: ${Math.round((85 * count) / maxCount)}%"></span> ${count}</td>${detail ? markup`<td>${detail}</td>` : ""}</tr>\n`;
}

/** A histogram of the marks, in steps of 10. */
function markBars(marked: readonly ReportRow[]): Markup[] {
  const tens = [10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0];
  const counts = tens.map((ten) => marked.filter(({ score }) => Math.floor(score! / 10) === ten).length);
  return tens.map((ten, index) =>
    bar(ten === 10 ? "100" : `${10 * ten} to ${10 * ten + 9}`, counts[index]!, Math.max(1, ...counts)),
  );
}

/** How many students have a finding in each stage, and which known mistakes those findings name. */
function stageBars(judged: readonly ReportRow[]): Markup[] {
  const findings = judged.flatMap(({ assessment }) => assessment!.findings);
  const stages = mostCommonFirst(Object.keys(STAGE_MEANINGS), (stage) =>
    judged.filter((row) => row.stages.includes(stage)),
  );
  return stages.map(([stage, count]) => {
    const mistakes = mostCommonFirst(MISTAKES, ({ id }) =>
      findings.filter((finding) => finding.stage === stage && finding.mistake === id),
    );
    const titles = mistakes.map(([{ title }, times]) => `${title} (${times})`).join("; ");
    const detail = markup`${STAGE_MEANINGS[stage]!}. <span class="quiet">${titles}</span>`;
    return bar(stage, count, stages[0]![1], detail);
  });
}

/** Each kind with its number of cases. A kind with no cases is left out. */
function mostCommonFirst<Kind>(kinds: readonly Kind[], casesOf: (kind: Kind) => unknown[]): [Kind, number][] {
  const counts = kinds.map((kind): [Kind, number] => [kind, casesOf(kind).length]);
  return counts.filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1]);
}
