import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { COURSE_OPTIONS, courseFrom } from "../classes/course.ts";
import { marksOf } from "../classes/earlier-marks.ts";
import { gradeClass, labelOf } from "../classes/grade-class.ts";
import { Gradebook } from "../classes/gradebook.ts";
import { OutFolder } from "../classes/out-folder.ts";
import { Store } from "../classes/store.ts";
import { readClass, type Student } from "../classes/students.ts";
import { parseCommandLine } from "../command.ts";
import { note, UsageError } from "../failure.ts";
import { RUN_OPTIONS_HELP } from "../grading/options.ts";
import { progressOver } from "../grading/progress.ts";
import { print } from "../io/output.ts";
import { showProgress, withProgress } from "../io/terminal.ts";
import { pageNames, writeClassFiles } from "../reports/class-files.ts";
import { mismatchNotes } from "../reports/class-summary.ts";
import { formatClassJson, formatClassTable } from "../reports/class-text.ts";
import { formatFeedback } from "../reports/feedback.ts";
import { playgroundFrom } from "../reports/playground-link.ts";
import { onInterrupt } from "../sandbox/scratch.ts";

export const help = `Usage: tote grade CLASS [--out DIR] [--gradebook FILE] [OPTIONS]

Gives each student a mark out of 100 and a page of feedback. CLASS is a zip or
a folder from Moodle, Canvas or GitHub Classroom, or one with a file or a
folder for each student. Run it again to judge only what is new or changed.

  -o, --out DIR       Where grades.csv, report.html and feedback/ go
                      (CLASS-graded, in the current folder)
  --gradebook FILE    Fill in a copy of Moodle's worksheet or Canvas's gradebook
  --column NAME       The gradebook's column for the marks, if that is not plain
  --weights LIST      Change some of marking=25,buying=25,precision=10,
                      edge-cases=15,full-size=25; they are scaled to 100
  --entry WHO=FILE    Choose among a student's programs, by name or id
  --playground URL    Link each finding to the playground at this address
  --json              Print JSON instead of the table
  --tests DIR         Use these .in files; each subfolder is a group
  --seed N            Vary the built-in suite (1)
  -j, --jobs N        Use this many cores (all)
${RUN_OPTIONS_HELP}

Exit: 0 every student was judged, 1 some need a person, 2 could not run.

Example:
  tote grade download.zip --gradebook worksheet.csv --seed 2027
`;

export const failureExit = 2;

const OPTIONS = {
  out: { type: "string", short: "o" },
  gradebook: { type: "string" },
  column: { type: "string" },
  entry: { type: "string", multiple: true },
  playground: { type: "string" },
  json: { type: "boolean" },
  ...COURSE_OPTIONS,
} as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseCommandLine(args, OPTIONS, 1);
  const [path] = positionals;
  if (!path) throw new UsageError("give the class: a zip or a folder");
  const source = basename(resolve(path));
  const outPath = values.out ?? `${source.replace(/\.zip$/i, "")}-graded`;
  if (resolve(outPath) === resolve(path)) throw new UsageError("--out must not be the class itself");
  const playground = values.playground && playgroundFrom(values.playground);
  const students = await readClass(path, [outPath, values.tests ?? [], values.gradebook ?? []].flat());
  const gradebook =
    values.gradebook === undefined ? undefined : new Gradebook(values.gradebook, values.column, students);
  const chosenFor = entriesFrom(values.entry ?? [], students);
  const course = courseFrom(values, [outPath, ...(statSync(path).isDirectory() ? [path] : [])]);
  const { scheme, tests, wantsFindings } = course;
  const out = new OutFolder(outPath);
  out.enrol(source, students.map(labelOf));
  const earlier = out.earlierMarks();
  // Until this run ends, these stay the marks to compare with, even if grades.csv is replaced.
  out.keepMarks(earlier);
  const store = new Store(out.results, [
    wantsFindings,
    tests.map(({ name, input, answer }) => [name, input, answer]),
  ]);

  const entryFor = (student: Student): string | undefined =>
    out.entryFor(labelOf(student), chosenFor(student));
  const pages = pageNames(students);
  let done = 0;
  let isWritten = true;
  onInterrupt(() => {
    showProgress("");
    note(`interrupted after ${done} of ${students.length} students; the same command goes on from there`);
  });
  const progress = progressOver(students.length * tests.length);
  const rows = await withProgress(() =>
    gradeClass(students, { ...course, ...progress, store, entryFor }, (row, sources) => {
      done++;
      const feedback = formatFeedback(row, sources ?? [], scheme, playground);
      isWritten = out.write(pages.get(row.student)!, feedback) && isWritten;
    }),
  );

  const { bytes, mismatches } = gradebook?.filledIn(rows) ?? {};
  const grades = { rows, scheme, pages, mismatches, earlier };
  isWritten = writeClassFiles(out, grades, bytes && { path: values.gradebook!, bytes }) && isWritten;
  print((values.json ? formatClassJson : formatClassTable)(grades));
  out.keepMarks(marksOf(rows));
  for (const text of mismatchNotes(grades.mismatches)) note(text);
  const stored = rows.filter((row) => row.assessment && row.wasStored).length;
  const judged = rows.filter((row) => row.assessment).length - stored;
  note(
    `judged ${judged}${stored > 0 ? `, and found ${stored} already judged` : ""}; the reports are in ${outPath}`,
  );
  if (!isWritten) return failureExit;
  return rows.every(({ assessment }) => assessment) ? 0 : 1;
}

function entriesFrom(
  choices: readonly string[],
  students: readonly Student[],
): (student: Student) => string | undefined {
  const chosen = new Map<Student, string>();
  for (const text of choices) {
    const [, who, file = ""] = /^(.+?)=(.+)$/s.exec(text) ?? [];
    const [student, namesake] = students.filter(
      ({ name, id }) => who !== undefined && (id === who || name === who),
    );
    if (!student || namesake)
      throw new UsageError(`--entry: expected one student's name or id, "=" and a file, found "${text}"`);
    chosen.set(student, file.replaceAll("\\", "/"));
  }
  return (student) => chosen.get(student);
}
