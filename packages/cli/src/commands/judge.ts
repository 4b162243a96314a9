import { availableParallelism } from "node:os";
import { generateTests } from "@tote-solver/core/judging";
import { numberOption, parseCommandLine, SEED_OPTION, seedFrom } from "../command.ts";
import { gradeAll } from "../grading/grade.ts";
import { limitsFrom, RUN_OPTIONS, RUN_OPTIONS_HELP, sandboxModeFrom } from "../grading/options.ts";
import { readTestFolder } from "../grading/test-folder.ts";
import { showProgress, withProgress } from "../io/terminal.ts";
import { LANGUAGES } from "../languages/index.ts";
import { findSubmissions } from "../languages/submissions.ts";
import { planReports, REPORT_OPTIONS, withReportDefaults } from "../reports/destinations.ts";
import { probeMachine, Sandbox } from "../sandbox/sandbox.ts";
import { tuneForJudging } from "../v8-tuning.ts";

export const help = `Usage: tote judge SUBMISSION... [--tests DIR] [OPTIONS]

Compiles, runs and grades submissions, and shows where each that fails goes
wrong. A SUBMISSION is an executable, a folder of submissions, or a source file
in C, C++, Python, Java, JavaScript, TypeScript, Rust, Go, Pascal or C#. It may
use the standard streams, or input.txt and output.txt.

  --tests DIR         Use these .in files, with .ans, .out or no answers
  --seed N            Vary the built-in suite (1)
  -j, --jobs N        Run this many tests at once, up to one a core (1)
${RUN_OPTIONS_HELP}
  --json              Print JSON instead of the table
  --csv [FILE]        Write a gradebook
  --junit [FILE]      Write JUnit XML
  --html [FILE]       Write a page of submissions by tests

A report with no FILE goes to standard output.

Exit: 0 all accepted, 1 not, 2 could not judge.

Example:
  tote judge submissions/ --jobs 4 --csv grades.csv --html report.html
`;

export const failureExit = 2;

const TESTS_PER_COLLECTION = 50;

const OPTIONS = {
  tests: { type: "string" },
  jobs: { type: "string", short: "j", default: "1" },
  ...SEED_OPTION,
  ...RUN_OPTIONS,
  ...REPORT_OPTIONS,
} as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseCommandLine(withReportDefaults(args), OPTIONS, Infinity);
  const limitsFor = limitsFrom(values);
  const mode = sandboxModeFrom(values);
  // More jobs than cores would only stretch wall times until they changed verdicts.
  const jobs = Math.min(numberOption("jobs", values.jobs, 1, 4096), availableParallelism());
  const writeReports = planReports(values, positionals);
  const submissions = findSubmissions(positionals, values.command ?? [], values.pypy);
  const machine = probeMachine(mode);
  const tests = values.tests ? readTestFolder(values.tests) : generateTests(seedFrom(values));
  const sandbox = new Sandbox(await machine, [
    ...submissions.flatMap(({ folder }) => folder ?? []),
    ...(values.tests ? [values.tests] : []),
  ]);

  const collectGarbage = tuneForJudging();
  let done = 0;
  const onProgress = (path: string, settled: number): void => {
    done += settled;
    if (done % TESTS_PER_COLLECTION < settled) collectGarbage();
    showProgress(`judging: ${done} of ${submissions.length * tests.length} tests, ${path}`);
  };
  const onExperiment = (path: string, activity: string): void => {
    if (activity === "reading") collectGarbage();
    showProgress(`finding the fault in ${path}: ${activity}`);
  };
  const wantsFindings = !values["no-findings"];
  const results = await withProgress(() =>
    gradeAll(submissions, { tests, sandbox, limitsFor, jobs, wantsFindings, onProgress, onExperiment }),
  );
  const limits = limitsFor();
  writeReports({
    isConfined: sandbox.isConfined,
    cpuLimitMs: limits.cpuMs,
    otherCpuLimits: LANGUAGES.map((language) => ({
      language: language.name,
      cpuMs: limitsFor(language).cpuMs,
    })).filter(({ cpuMs }) => cpuMs !== limits.cpuMs),
    memoryLimitKiB: limits.memoryKiB,
    submissions: results,
  });
  return results.every(({ verdict }) => verdict === "AC") ? 0 : 1;
}
