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
import type { Program } from "../classes/find-program.ts";
import { gradeClass, type StudentRow } from "../classes/grade-class.ts";
import { Gradebook } from "../classes/gradebook.ts";
import { GRADING_OPTIONS, gradingSetupFrom } from "../classes/grading-setup.ts";
import { Journal } from "../classes/journal.ts";
import { OutFolder } from "../classes/out-folder.ts";
import { type Settings, withEarlierSettings } from "../classes/settings.ts";
import { byName, findStudents, labelOf, type Student, submitterOf } from "../classes/students.ts";
import { parseCommandLine } from "../command.ts";
import { printNote, UsageError } from "../failure.ts";
import { RUN_OPTIONS_HELP } from "../grading/options.ts";
import { progressReporter } from "../grading/progress.ts";
import { print } from "../io/output.ts";
import { showProgress, withProgress } from "../io/terminal.ts";
import { ClassFiles } from "../reports/class-files.ts";
import { hasNoMark, mismatchNotes, reportRowOf, unusedNotes } from "../reports/class-report.ts";
import { formatClassJson, formatClassText } from "../reports/class-text.ts";
import { formatFeedback } from "../reports/feedback.ts";
import { nextSteps } from "../reports/next-steps.ts";
import { playgroundUrlFrom } from "../reports/playground-link.ts";
import { onInterrupt } from "../sandbox/scratch.ts";

export const help = `Usage: tote grade CLASS [--out DIR] [--gradebook FILE] [OPTIONS]

Gives each student a mark out of 100 and a page of feedback. CLASS is a zip or
a folder. It can be a download from Moodle, Canvas, Blackboard or Brightspace,
or it can contain one file or folder for each student.

A second run judges only new or changed work. It uses the tests, weights, limits
and gradebook of the earlier run. To change a mark, edit DIR/adjustments.csv and
run the command again.

  -o, --out DIR       Where grades.csv, report.html and feedback/ go
                      (default: CLASS-graded, in the current folder)
  --from SYSTEM       The layout of CLASS: moodle, canvas, blackboard,
                      brightspace or plain (default: detect it)
  --gradebook FILE    Fill in a copy of Moodle's worksheet or Canvas's gradebook
  --column NAME       The gradebook's column for the marks (default: detect it)
  --weights LIST      Change some of marking=25,buying=25,precision=10,
                      edge-cases=15,full-size=25; they are scaled to 100
  --entry WHO=FILE    Choose a student's main file; WHO is a name or an id
  --playground URL    Link each finding to the playground at this address
  --json              Print JSON instead of the table
  --tests DIR         Use these .in files; each subfolder is a group
  --seed N            Seed for the built-in tests (default 1)
  -j, --jobs N        Use N cores (default: all)
${RUN_OPTIONS_HELP}
  --no-pypy           Undo the --pypy of an earlier run

Exit: 0 every student has a mark, 1 you need to check a student or a file,
2 could not run.

Example:
  tote grade download.zip --gradebook worksheet.csv --seed 581306
`;

export const exitCodeOnError = 2;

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
  const { path, downloadName, outPath, values, settings } = optionsFrom(args);
  const playground = values.playground && playgroundUrlFrom(values.playground);
  const skippedPaths = [outPath, values.tests ?? [], values.gradebook ?? []].flat();
  const download = await readDownload(path, skippedPaths, values.from);
  const { system, unused, warning } = download;
  const gradebook =
    values.gradebook === undefined
      ? undefined
      : new Gradebook(values.gradebook, values.column, download.students);
  const [presentStudents, absentStudents] = [
    gradebook?.students ?? download.students,
    gradebook?.absent ?? [],
  ];
  const adjustments = readAdjustments(outPath, [...presentStudents, ...absentStudents]);
  const students = [...presentStudents, ...absentStudents.filter((student) => adjustments.has(student))].sort(
    byName,
  );
  const chosenMainFiles = mainFilesFrom(values.entry ?? [], presentStudents);
  const inputs = [path, values.gradebook ?? []].flat();
  const inputFolders = inputs.map((input) => dirname(resolve(input)));
  const setup = gradingSetupFrom(values, [outPath, ...inputs, ...inputFolders]);
  const { scheme, tests, wantsFindings } = setup;

  const outFolder = await OutFolder.open(outPath, inputs);
  outFolder.saveRoster(downloadName, download.students.map(labelOf));
  outFolder.saveSettings(settings);
  createAdjustmentsFile(outPath);
  const wereAdjustmentsEdited = watchAdjustments(outPath);
  const earlierMarks = outFolder.earlierMarks();
  // Save the earlier marks now. They may exist only in grades.csv, and would be lost if this run replaced
  // that file and was then interrupted.
  outFolder.saveMarks(earlierMarks);
  const store = new AssessmentStore(outFolder.results, [
    wantsFindings,
    // A result from a run with no sandbox must not be reused by a run with a sandbox.
    values.sandbox === "off",
    tests.map(({ name, input, answer }) => [name, input, answer]),
  ]);

  const chosenMainFile = (submitter: Student): string | undefined =>
    outFolder.chosenMainFile(labelOf(submitter), chosenMainFiles.get(labelOf(submitter)));
  const classFiles = new ClassFiles(outFolder, students, adjustments);
  let gradedCount = 0;
  onInterrupt(() => {
    showProgress("");
    printNote(
      `interrupted after ${gradedCount} of ${students.length} students; run the same command again to continue`,
    );
  });
  const progress = progressReporter(new Set(students.map(submitterOf)).size * tests.length);
  const writeFeedback = (members: StudentRow[], program: Program | undefined): void => {
    gradedCount += members.length;
    classFiles.writeFeedbackAndSources(members, program, (row) =>
      formatFeedback(row, program?.sources ?? [], scheme, playground),
    );
  };
  const gradedRows = await withProgress(() =>
    gradeClass(students, { ...setup, ...progress, store, adjustments, chosenMainFile }, writeFeedback),
  );

  const rows = gradedRows.map((row) =>
    reportRowOf(row, classFiles.pagePathOf(row.student), scheme, earlierMarks),
  );
  const { bytes, mismatches } = gradebook?.filledIn(rows, earlierMarks) ?? {};
  const report = { rows, scheme, mismatches, unused, copies: copiesAmong(rows), warning };
  const uploads = classFiles.writeClassReports(report, system, bytes && { path: values.gradebook!, bytes });
  print((values.json ? formatClassJson : formatClassText)(report));
  outFolder.saveMarks(marksOf(rows));
  for (const text of [...(warning ? [warning] : []), ...unusedNotes(unused), ...mismatchNotes(mismatches)])
    printNote(text);
  for (const { student, assessment, adjustment, ...row } of rows)
    if (assessment && "wasStored" in row && !row.wasStored && adjustment?.mark !== undefined)
      printNote(
        `${labelOf(student)}'s work scored ${row.judgedScore} in this run, but your mark of ${adjustment.mark} is used instead`,
      );
  const storedCount = rows.filter((row) => row.assessment && row.wasStored).length;
  const judgedCount = rows.filter((row) => row.assessment).length - storedCount;
  printNote(
    `judged ${judgedCount}${storedCount > 0 ? `, and found ${storedCount} already judged` : ""}; the reports are in ${outPath}`,
    nextSteps(report, system, { ...uploads, out: outPath, hasTitle: gradebook?.hasTitle }),
  );
  if (!classFiles.areAllWritten) return exitCodeOnError;
  if (wereAdjustmentsEdited()) {
    printNote(
      `${ADJUSTMENTS} was saved during this run, too late to be applied; run this again before you upload`,
    );
    return 1;
  }
  return rows.some(hasNoMark) || mismatches?.conflicts || unused.some(({ mayBeWork }) => mayBeWork) ? 1 : 0;
}

type OptionValues = ReturnType<typeof parseCommandLine<typeof OPTIONS>>["values"];

/** An option that is left out gets its value from the earlier run in the output folder. */
function optionsFrom(args: string[]): {
  path: string;
  downloadName: string;
  outPath: string;
  values: OptionValues;
  settings: Settings;
} {
  const { values, positionals, givenOptions } = parseCommandLine(args, OPTIONS, 1);
  const [path] = positionals;
  if (!path) throw new UsageError("give the zip or folder with the students' work");
  const downloadName = basename(resolve(path));
  const outPath = values.out ?? `${downloadName.replace(/\.zip$/i, "")}-graded`;
  if (resolve(outPath) === resolve(path))
    throw new UsageError("--out must not be the zip or folder with the students' work");
  const { roster, settings } = new Journal(outPath);
  const otherOutFolders =
    roster || values.out ? [] : readdirSync(".").filter((name) => existsSync(join(name, ADJUSTMENTS)));
  if (otherOutFolders.length > 0)
    printNote(
      `starting a new folder, ${outPath}, without the adjustments and options in ${otherOutFolders.join(", ")}; to keep those, name that folder with --out`,
    );
  if (roster && !settings)
    printNote(
      `${outPath} is from a version that did not store its options; check that the seed, weights and limits are the same`,
    );
  const givenSettings = Object.fromEntries(Object.entries(values).filter(([name]) => givenOptions.has(name)));
  const { options, stored } = withEarlierSettings(givenSettings, settings ?? {}, outPath);
  return { path, downloadName, outPath, values: { ...values, ...options }, settings: stored };
}

/** Parses `--entry`. Returns each chosen main file by its submitter's label, such as "Student A (101)". */
function mainFilesFrom(choices: readonly string[], students: readonly Student[]): Map<string, string> {
  return new Map(
    choices.map((text) => {
      const [, nameOrId = "", file = ""] = /^(.+?)=(.+)$/s.exec(text) ?? [];
      const [submitter, secondSubmitter] = new Set(findStudents(nameOrId, students).map(submitterOf));
      if (!submitter || secondSubmitter)
        throw new UsageError(`--entry: expected one student's name or id, "=" and a file, found "${text}"`);
      return [labelOf(submitter), file.replaceAll("\\", "/")];
    }),
  );
}
