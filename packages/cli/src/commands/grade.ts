import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import {
  ADJUSTMENTS,
  createAdjustmentsFile,
  readAdjustments,
  watchAdjustments,
} from "../classes/adjustments.ts";
import { AssessmentStore } from "../classes/assessment-store.ts";
import { copiesAmong } from "../classes/copies.ts";
import { readDownload } from "../classes/download.ts";
import { marksOf } from "../classes/earlier-marks.ts";
import { gradeClass } from "../classes/grade-class.ts";
import { Gradebook } from "../classes/gradebook.ts";
import { GRADING_OPTIONS, gradingSetupFrom } from "../classes/grading-setup.ts";
import { Journal } from "../classes/journal.ts";
import { OutFolder } from "../classes/out-folder.ts";
import { type Settings, withEarlierSettings } from "../classes/settings.ts";
import { byName, findStudents, labelOf, type Student } from "../classes/students.ts";
import { parseCommandLine } from "../command.ts";
import { note, UsageError } from "../failure.ts";
import { RUN_OPTIONS_HELP } from "../grading/options.ts";
import { progressReporter } from "../grading/progress.ts";
import { print } from "../io/output.ts";
import { showProgress, withProgress } from "../io/terminal.ts";
import { ClassFiles } from "../reports/class-files.ts";
import { mismatchNotes, needsPerson, unusedNotes } from "../reports/class-summary.ts";
import { formatClassJson, formatClassTable } from "../reports/class-text.ts";
import { formatFeedback } from "../reports/feedback.ts";
import { nextSteps } from "../reports/next-steps.ts";
import { playgroundFrom } from "../reports/playground-link.ts";
import { onInterrupt } from "../sandbox/scratch.ts";

export const help = `Usage: tote grade CLASS [--out DIR] [--gradebook FILE] [OPTIONS]

Gives each student a mark out of 100 and a page of feedback. CLASS is a zip or
a folder from Moodle, Canvas, Blackboard or Brightspace, or one with a file or
a folder for each student. Run it again to judge only what is new or changed;
it keeps the earlier tests, weights, limits and gradebook. Put your own decisions
in DIR/adjustments.csv.

  -o, --out DIR       Where grades.csv, report.html and feedback/ go
                      (CLASS-graded, in the current folder)
  --from SYSTEM       The layout, if Tote cannot tell: moodle, canvas,
                      blackboard, brightspace or plain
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
  --no-pypy           Undo the --pypy of an earlier run

Exit: 0 every student has a mark, 1 something needs a person, 2 could not run.

Example:
  tote grade download.zip --gradebook worksheet.csv --seed 581306
`;

export const failureExit = 2;

const OPTIONS = {
  out: { type: "string", short: "o" },
  gradebook: { type: "string" },
  from: { type: "string" },
  "no-pypy": { type: "boolean" },
  column: { type: "string" },
  entry: { type: "string", multiple: true },
  playground: { type: "string" },
  json: { type: "boolean" },
  ...GRADING_OPTIONS,
} as const;

export async function run(args: string[]): Promise<number> {
  const { path, source, outPath, values, settings } = optionsFrom(args);
  const playground = values.playground && playgroundFrom(values.playground);
  const others = [outPath, values.tests ?? [], values.gradebook ?? []].flat();
  const download = await readDownload(path, others, values.from);
  const { system, unused, warning } = download;
  const gradebook =
    values.gradebook === undefined
      ? undefined
      : new Gradebook(values.gradebook, values.column, download.students);
  const [present, absent] = [gradebook?.students ?? download.students, gradebook?.absent ?? []];
  const adjustments = readAdjustments(outPath, [...present, ...absent]);
  const students = [...present, ...absent.filter((student) => adjustments.has(student))].sort(byName);
  const chosen = entriesFrom(values.entry ?? [], present);
  const inputs = [path, values.gradebook ?? []].flat();
  const setup = gradingSetupFrom(values, [
    outPath,
    ...inputs,
    ...inputs.map((input) => dirname(resolve(input))),
  ]);
  const { scheme, tests, wantsFindings } = setup;

  const out = await OutFolder.open(outPath, inputs);
  out.saveRoster(source, download.students.map(labelOf));
  out.saveSettings(settings);
  createAdjustmentsFile(outPath);
  const wereAdjustmentsEdited = watchAdjustments(outPath);
  const earlier = out.earlierMarks();
  // Until this run ends, these stay the marks to compare with, even if grades.csv is replaced.
  out.saveMarks(earlier);
  const store = new AssessmentStore(out.results, [
    wantsFindings,
    // A mark that was earned with no sandbox must not stand in a run that has one.
    values.sandbox === "off",
    tests.map(({ name, input, answer }) => [name, input, answer]),
  ]);

  const chosenMainFile = (work: Student): string | undefined =>
    out.chosenMainFile(labelOf(work), chosen.get(labelOf(work)));
  const files = new ClassFiles(out, students, adjustments);
  let done = 0;
  onInterrupt(() => {
    showProgress("");
    note(`interrupted after ${done} of ${students.length} students; the same command goes on from there`);
  });
  const progress = progressReporter(new Set(students.map((each) => each.group ?? each)).size * tests.length);
  const rows = await withProgress(() =>
    gradeClass(
      students,
      { ...setup, ...progress, store, adjustments, chosenMainFile },
      (members, program) => {
        done += members.length;
        files.writeWork(members, program, (row) =>
          formatFeedback(row, program?.sources ?? [], scheme, playground),
        );
      },
    ),
  );

  const { bytes, mismatches } = gradebook?.filledIn(rows, earlier) ?? {};
  const copies = copiesAmong(rows);
  const grades = { rows, scheme, pages: files.writtenPages(), mismatches, earlier, unused, copies, warning };
  const written = files.writeClass(grades, system, bytes && { path: values.gradebook!, bytes });
  print((values.json ? formatClassJson : formatClassTable)(grades));
  out.saveMarks(marksOf(rows));
  for (const text of [...(warning ? [warning] : []), ...unusedNotes(unused), ...mismatchNotes(mismatches)])
    note(text);
  for (const { student, assessment, adjustment, ...row } of rows)
    if (assessment && "wasStored" in row && !row.wasStored && adjustment?.mark !== undefined)
      note(
        `${labelOf(student)}'s work was just judged at ${row.judgedScore}, and your mark of ${adjustment.mark} replaces that`,
      );
  const stored = rows.filter((row) => row.assessment && row.wasStored).length;
  const judged = rows.filter((row) => row.assessment).length - stored;
  note(
    `judged ${judged}${stored > 0 ? `, and found ${stored} already judged` : ""}; the reports are in ${outPath}`,
    nextSteps(grades, system, { ...written, out: outPath, hasTitle: gradebook?.hasTitle }),
  );
  if (!files.areAllWritten) return failureExit;
  if (wereAdjustmentsEdited()) {
    note(
      `${ADJUSTMENTS} was saved during this run, too late to be applied; run this again before you upload`,
    );
    return 1;
  }
  return rows.some(needsPerson) || mismatches?.conflicts || unused.some(({ mayBeWork }) => mayBeWork) ? 1 : 0;
}

type Values = ReturnType<typeof parseCommandLine<typeof OPTIONS>>["values"];

/** The command line, with the earlier run's values for what it leaves out. */
function optionsFrom(args: string[]): {
  path: string;
  source: string;
  outPath: string;
  values: Values;
  settings: Settings;
} {
  const { values, positionals, given } = parseCommandLine(args, OPTIONS, 1);
  const [path] = positionals;
  if (!path) throw new UsageError("give the class: a zip or a folder");
  const source = basename(resolve(path));
  const outPath = values.out ?? `${source.replace(/\.zip$/i, "")}-graded`;
  if (resolve(outPath) === resolve(path)) throw new UsageError("--out must not be the class itself");
  const { roster, settings } = new Journal(outPath);
  const others =
    roster || values.out ? [] : readdirSync(".").filter((name) => existsSync(join(name, ADJUSTMENTS)));
  if (others.length > 0)
    note(
      `starting afresh in ${outPath}, without the decisions and options in ${others.join(", ")}; to go on from those, give --out`,
    );
  if (roster && !settings)
    note(
      `${outPath} is from a version that did not store its options; check that the seed, weights and limits are the same`,
    );
  const typed = Object.fromEntries(Object.entries(values).filter(([name]) => given.has(name)));
  const { options, stored } = withEarlierSettings(typed, settings ?? {}, outPath);
  return { path, source, outPath, values: { ...values, ...options }, settings: stored };
}

/** By the label of the student or group whose work it is. */
function entriesFrom(choices: readonly string[], students: readonly Student[]): Map<string, string> {
  return new Map(
    choices.map((text) => {
      const [, who = "", file = ""] = /^(.+?)=(.+)$/s.exec(text) ?? [];
      const [work, namesake] = new Set(findStudents(who, students).map((each) => each.group ?? each));
      if (!work || namesake)
        throw new UsageError(`--entry: expected one student's name or id, "=" and a file, found "${text}"`);
      return [labelOf(work), file.replaceAll("\\", "/")];
    }),
  );
}
