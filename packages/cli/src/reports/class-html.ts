import { MISTAKES } from "@tote-solver/core/judging";
import type { StudentRow } from "../classes/grade-class.ts";
import { groupScores } from "../classes/scheme.ts";
import { labelOf } from "../classes/students.ts";
import {
  CHANGED_MARKS,
  type ClassGrades,
  COPIES,
  caveatsOf,
  changedMarks,
  HOW_TO_DECIDE,
  headline,
  mismatchNotes,
  needsPerson,
  remarksOf,
  stagesOf,
  unusedNotes,
  verdictOf,
} from "./class-summary.ts";
import { type Markup, markup } from "./markup.ts";
import { page, section } from "./page.ts";

const STAGE_MEANINGS: Record<string, string> = {
  build: "It does not compile",
  reading: "It misreads the input",
  marking: "A ticket's chance is wrong",
  buying: "The budget is spent wrongly",
  printing: "The number is right, but not as printed",
  size: "It fails from some size on",
  time: "It is too slow",
  memory: "It takes too much memory",
  crash: "It crashes on small inputs",
  unknown: "No experiment placed the fault",
};
/** A teacher's own tests can make too many groups for a column each. */
const MAX_GROUP_COLUMNS = 12;
const MAX_OTHER_FILES = 5;

/** For the teacher: who needs attention, how the marks are spread, and what to teach again. */
export function formatClassHtml(grades: ClassGrades): string {
  const { rows, scheme, mismatches } = grades;
  const marked = rows.filter((row) => !needsPerson(row));
  const judged = rows.filter(({ assessment }) => assessment);
  const paragraphs = (texts: readonly string[]): Markup[] => texts.map((text) => markup`<p>${text}</p>`);
  const bars = (title: string, parts: Markup[]): Markup[] =>
    parts.length > 0
      ? [markup`<section><h2>${title}</h2><table class="bars">${parts}</table></section>`]
      : [];
  const earning = scheme.groups.map(({ name }, index) =>
    bar(name, judged.filter(({ assessment }) => assessment!.groups[index]!.isEarned).length, judged.length),
  );
  const charts = markup`<div class="charts">${bars("The spread of marks", spread(marked))}${bars("Students who earned each group", judged.length > 0 ? earning : [])}</div>`;
  return page(
    "Tote class report",
    markup`<p class="lead"><b>${headline(rows)}</b>${caveatsOf(rows).map((text) => markup` ${text}`)}</p>
${section("Not judged: these need a person", unjudged(grades))}
${section(CHANGED_MARKS, changed(grades))}
${section("Marked, but worth a look", remarked(grades))}
${section("The gradebook", paragraphs(mismatchNotes(mismatches)))}
${section("The download", paragraphs([...(grades.warning ? [`Note that ${grades.warning}.`] : []), ...unusedNotes(grades.unused)]))}
${section(COPIES, copies(grades))}
${marked.length > 0 ? charts : ""}
${bars("What went wrong", faults(judged))}
${section("Marks", marked.length > 0 ? [marksTable(marked, grades)] : [])}`,
  );
}

function bar(label: string, count: number, most: number, detail?: Markup): Markup {
  return markup`<tr><th scope="row">${label}</th><td class="bar"><span style="width: ${Math.round((85 * count) / most)}%"></span> ${count}</td>${detail ? markup`<td>${detail}</td>` : ""}</tr>\n`;
}

function spread(marked: readonly StudentRow[]): Markup[] {
  const tens = [10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0];
  const counts = tens.map((ten) => marked.filter(({ score }) => Math.floor(score! / 10) === ten).length);
  return tens.map((ten, index) =>
    bar(ten === 10 ? "100" : `${10 * ten} to ${10 * ten + 9}`, counts[index]!, Math.max(1, ...counts)),
  );
}

function faults(judged: readonly StudentRow[]): Markup[] {
  const stages = Object.keys(STAGE_MEANINGS)
    .map((stage) => ({ stage, rows: judged.filter((row) => stagesOf(row).includes(stage)) }))
    .filter(({ rows }) => rows.length > 0)
    .sort((a, b) => b.rows.length - a.rows.length);
  return stages.map(({ stage, rows }) => {
    const findings = rows
      .flatMap(({ assessment }) => assessment!.findings)
      .filter((each) => each.stage === stage);
    const named = MISTAKES.map(({ id, title }) => ({
      title,
      count: findings.filter(({ mistake }) => mistake === id).length,
    }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count)
      .map(({ title, count }) => `${title} (${count})`);
    const detail = markup`${STAGE_MEANINGS[stage]!}. <span class="quiet">${named.join("; ")}</span>`;
    return bar(stage, rows.length, stages[0]!.rows.length, detail);
  });
}

function linked({ student }: StudentRow, { pages }: ClassGrades): Markup {
  const address = pages.get(student)!.split("/").map(encodeURIComponent).join("/");
  return markup`<th scope="row"><a href="${address}">${labelOf(student)}</a></th>`;
}

function filesOf({ files, otherFiles }: StudentRow): string {
  const more = otherFiles.length > MAX_OTHER_FILES ? ` and ${otherFiles.length - MAX_OTHER_FILES} more` : "";
  const others = otherFiles.slice(0, MAX_OTHER_FILES).join(", ") + more;
  return files.join(", ") + (others && ` (not used: ${others})`);
}

function table(label: string, headings: readonly string[], rows: readonly Markup[]): Markup {
  return markup`<div class="scroll" tabindex="0" role="region" aria-label="${label}"><table class="rows">
<thead><tr>${headings.map((heading) => markup`<th scope="col">${heading}</th>`)}</tr></thead>
<tbody>${rows}</tbody></table></div>`;
}

function unjudged(grades: ClassGrades): Markup[] {
  const rows = grades.rows.flatMap((row) =>
    row.assessment || !needsPerson(row)
      ? []
      : [
          markup`<tr>${linked(row, grades)}<td>${[row.reason, ...remarksOf(row)].join("; ")}</td><td class="quiet">${filesOf(row)}</td></tr>\n`,
        ],
  );
  return rows.length > 0
    ? [table("Not judged", ["Student", "Why", "Files"], rows), markup`<p class="quiet">${HOW_TO_DECIDE}</p>`]
    : [];
}

function changed(grades: ClassGrades): Markup[] {
  const rows = changedMarks(grades).map(
    ({ row, before, now }) => markup`<tr>${linked(row, grades)}<td>${before}</td><td>${now}</td></tr>\n`,
  );
  return rows.length > 0 ? [table(CHANGED_MARKS, ["Student", "Before", "Now"], rows)] : [];
}

function copies(grades: ClassGrades): Markup[] {
  const lists = grades.copies.map((names) => markup`<li>${names.join("; ")}</li>`);
  const caveat = "This changes no mark. The sources folder holds every program, ready for JPlag or Dolos.";
  return lists.length > 0 ? [markup`<ul>${lists}</ul><p class="quiet">${caveat}</p>`] : [];
}

function remarked(grades: ClassGrades): Markup[] {
  const rows = grades.rows
    .filter((row) => !needsPerson(row) && remarksOf(row).length > 0)
    .map(
      (row) =>
        markup`<tr>${linked(row, grades)}<td>${row.score!}</td><td>${remarksOf(row).join("; ")}</td></tr>\n`,
    );
  return rows.length > 0 ? [table("Worth a look", ["Student", "Mark", "Why"], rows)] : [];
}

function marksTable(marked: readonly StudentRow[], grades: ClassGrades): Markup {
  const groups = grades.scheme.groups.length > MAX_GROUP_COLUMNS ? [] : grades.scheme.groups;
  const rows = marked.map((row) => {
    const scores = row.assessment && groupScores(grades.scheme, row.assessment.groups);
    const cells = groups.map((_, index) => {
      const { score = "", result } = scores?.[index] ?? {};
      return result?.isEarned === false
        ? markup`<td><b class="badge WA">0</b></td>`
        : markup`<td>${score}</td>`;
    });
    return markup`<tr>${linked(row, grades)}<td><b>${row.score!}</b></td>${cells}<td><b class="badge ${verdictOf(row)}">${verdictOf(row)}</b></td><td>${stagesOf(row).join(", ")}</td><td class="quiet">${filesOf(row)}</td></tr>\n`;
  });
  return table(
    "Marks",
    ["Student", "Mark", ...groups.map(({ name }) => name), "Verdict", "Fault in", "Files judged"],
    rows,
  );
}
