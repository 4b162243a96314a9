import { parseCommandLine, SEED_OPTION } from "../command.ts";
import { printNote } from "../failure.ts";
import { judgeAll } from "../grading/judge-all.ts";
import {
  COMMAND_OPTION,
  COMMAND_OPTION_HELP,
  coresFrom,
  limitsFrom,
  RUN_OPTIONS,
  RUN_OPTIONS_HELP,
  sandboxModeFrom,
} from "../grading/options.ts";
import { progressReporter } from "../grading/progress.ts";
import type { JudgeResults, SubmissionResult } from "../grading/results.ts";
import { suiteFrom } from "../grading/suite.ts";
import { showProgress, withProgress } from "../io/terminal.ts";
import { LANGUAGES } from "../languages/index.ts";
import { findSubmissions } from "../languages/submissions.ts";
import { planReports, REPORT_OPTIONS, withDefaultReportPaths } from "../reports/destinations.ts";
import { probeMachine } from "../sandbox/machine.ts";
import { Sandbox } from "../sandbox/sandbox.ts";
import { onInterrupt } from "../sandbox/scratch.ts";

export const help = `Usage: tote judge SUBMISSION... [--tests DIR] [OPTIONS]

Compiles, runs and judges submissions, and shows where each failing program goes
wrong. A SUBMISSION is an executable, a folder of submissions, or a source file
in C, C++, Python, Java, JavaScript, TypeScript, Rust, Go, Pascal or C#. It may
use standard input and output, or input.txt and output.txt.

  --tests DIR         Use these .in files, with .ans, .out or no answers
  --seed N            Seed for the built-in tests (default 1)
  -j, --jobs N        Run N tests at once, at most one per core (default 1)
${COMMAND_OPTION_HELP}
${RUN_OPTIONS_HELP}
  --json              Print JSON instead of the table
  --csv [FILE]        Write CSV, with a row for each submission
  --junit [FILE]      Write JUnit XML
  --html [FILE]       Write a web page with the result of every test

A report with no FILE goes to standard output.

Exit: 0 all accepted, 1 some failed, 2 could not judge or write a report.

Example:
  tote judge submissions/ --jobs 4 --csv grades.csv --html report.html
`;

export const exitCodeOnError = 2;

const OPTIONS = {
  tests: { type: "string" },
  jobs: { type: "string", short: "j", default: "1" },
  ...SEED_OPTION,
  ...COMMAND_OPTION,
  ...RUN_OPTIONS,
  ...REPORT_OPTIONS,
} as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseCommandLine(withDefaultReportPaths(args), OPTIONS, Infinity);
  const limitsForLanguage = limitsFrom(values);
  const mode = sandboxModeFrom(values);
  const cores = coresFrom(values);
  const reports = planReports(values, positionals);
  const submissions = findSubmissions(positionals, values.command ?? [], values.pypy);
  const machinePromise = probeMachine(mode);
  const suite = suiteFrom(values);
  const sandbox = new Sandbox(await machinePromise, [
    ...submissions.flatMap(({ folder }) => folder ?? []),
    ...(values.tests ? [values.tests] : []),
  ]);

  const results: SubmissionResult[] = [];
  const limits = limitsForLanguage();
  const currentResults = (): JudgeResults => ({
    isConfined: sandbox.isConfined,
    isMemoryChecked: sandbox.checksMemory,
    hasNonOptimalAnswers: suite.hasNonOptimalAnswers,
    cpuLimitMs: limits.cpuMs,
    otherCpuLimits: LANGUAGES.map((language) => ({
      language: language.name,
      cpuMs: limitsForLanguage(language).cpuMs,
    })).filter(({ cpuMs }) => cpuMs !== limits.cpuMs),
    memoryLimitKiB: limits.memoryKiB,
    // After an interruption, the array has gaps for the submissions that were not finished.
    submissions: results.filter(Boolean),
  });
  onInterrupt(() => {
    const partialResults = currentResults();
    showProgress("");
    if (partialResults.submissions.length > 0) reports.print(partialResults);
    printNote(
      `interrupted after ${partialResults.submissions.length} of ${submissions.length} submissions; no file was written`,
    );
  });
  const progress = progressReporter(submissions.length * suite.tests.length);
  const context = {
    ...suite,
    ...progress,
    sandbox,
    limitsForLanguage,
    cores,
    wantsFindings: !values["no-findings"],
  };
  await withProgress(() =>
    judgeAll(submissions, context, (result, index) => {
      results[index] = result;
    }),
  );
  // The files are written first, because printing fails if standard output is a closed pipe.
  const isWritten = reports.writeFiles(currentResults());
  reports.print(currentResults());
  if (!isWritten) return exitCodeOnError;
  return results.every(({ verdict }) => verdict === "AC") ? 0 : 1;
}
