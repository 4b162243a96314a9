import { existsSync, readFileSync, statSync } from "node:fs";
import { numberOption, parseCommandLine, SEED_OPTION, seedFrom } from "../command.ts";
import { Failure, printNote, UsageError } from "../failure.ts";
import { compileErrorFinding, findingsFor } from "../grading/findings.ts";
import {
  COMMAND_OPTION,
  COMMAND_OPTION_HELP,
  limitsFrom,
  RUN_OPTIONS,
  RUN_OPTIONS_HELP,
  sandboxModeFrom,
} from "../grading/options.ts";
import { hasReadingFault, MEMORY_UNCHECKED_NOTE } from "../grading/results.ts";
import { findFailure } from "../grading/stress.ts";
import { trialOf } from "../grading/trial.ts";
import { refuseToOverwrite } from "../io/folders.ts";
import { checkIsNotInput, checkWritable, print, writeAtomically } from "../io/output.ts";
import { indented } from "../io/printable.ts";
import { showProgress, withProgress } from "../io/terminal.ts";
import { build, checkToolchain } from "../languages/build.ts";
import { findSubmissions } from "../languages/submissions.ts";
import { formatCounterexample } from "../reports/counterexample.ts";
import { formatFinding } from "../reports/findings.ts";
import { probeMachine } from "../sandbox/machine.ts";
import { withProgram } from "../sandbox/program.ts";
import { Sandbox } from "../sandbox/sandbox.ts";

export const help = `Usage: tote stress SUBMISSION [--seed N] [--save FILE] [OPTIONS]

Runs a submission on random inputs, tiny ones first, and then on the built-in
tests. Shrinks the first failing input until you can solve it by hand. Prints it
with the right answer, the program's output, the best plan, and the cause of the
failure.

  --seed N            Seed for the random inputs (default 1)
  --runs N            How many random inputs to try (default 200)
  --save FILE         Write the shrunk input to FILE
  --force             Let --save overwrite a file
${COMMAND_OPTION_HELP}
${RUN_OPTIONS_HELP}

Exit: 0 no failure found, 1 failure found, 2 could not run the submission.

Example:
  tote stress solution.cpp --save failing.in
`;

export const exitCodeOnError = 2;

const OPTIONS = {
  runs: { type: "string", default: "200" },
  save: { type: "string" },
  force: { type: "boolean" },
  ...SEED_OPTION,
  ...COMMAND_OPTION,
  ...RUN_OPTIONS,
} as const;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseCommandLine(args, OPTIONS, 1);
  const limitsForLanguage = limitsFrom(values);
  const wantsFindings = !values["no-findings"];
  const searchOptions = {
    seed: seedFrom(values),
    randomInputCount: numberOption("runs", values.runs, 0, 1e9),
    onProgress: showProgress,
  };
  const [submission, secondSubmission] = findSubmissions(positionals, values.command ?? [], values.pypy);
  if (!submission || secondSubmission) throw new UsageError("give exactly one submission");
  if (values.save) {
    checkIsNotInput(values.save, positionals);
    checkWritable(values.save);
  }
  const sandbox = new Sandbox(
    await probeMachine(sandboxModeFrom(values)),
    submission.folder ? [submission.folder] : [],
  );
  const language = "language" in submission ? submission.language : undefined;
  const limits = limitsForLanguage(language);
  const builtProgram = await build(submission, sandbox, limits.memoryKiB / 1024);
  if ("compilerOutput" in builtProgram) {
    const finding = wantsFindings ? formatFinding(compileErrorFinding(submission, builtProgram)) : "";
    throw new Failure(
      `${submission.path} does not compile:`,
      indented(builtProgram.compilerOutput) + finding,
    );
  }

  const searchResult = await withProgress(() =>
    withProgram(builtProgram.launch, sandbox, limits, (program) =>
      findFailure({
        ...searchOptions,
        limits,
        program,
        trialOf: (run) => trialOf(run, limits, submission, builtProgram),
      }),
    ),
  );
  const memoryNote = sandbox.checksMemory ? "" : `${MEMORY_UNCHECKED_NOTE}\n`;
  if ("inputsTried" in searchResult)
    return print(`No failure found in ${searchResult.inputsTried} inputs.\n${memoryNote}`);
  const startError = searchResult.failures[0]?.run.startError;
  if (startError) throw new Failure(startError);
  if (language && searchResult.output === undefined) await checkToolchain(language, sandbox);
  const failures = searchResult.failures.map(({ test, trial }) => ({ problem: test.problem, trial }));
  const onProgress = (activity: string): void => showProgress(`finding the fault: ${activity}`);
  const findings = wantsFindings
    ? await withProgress(() =>
        findingsFor({ submission, builtProgram, sandbox, limits }, failures, onProgress),
      )
    : [];
  print(
    formatCounterexample(
      hasReadingFault(findings) ? { ...searchResult, mistake: undefined } : searchResult,
      findings,
    ) + memoryNote,
  );
  if (values.save) saveInput(values.save, searchResult.shrunkTest.input, values.force ?? false);
  return 1;
}

function saveInput(path: string, input: string, force: boolean): void {
  const hasOtherContent = existsSync(path) && statSync(path).size > 0 && readFileSync(path, "utf8") !== input;
  if (hasOtherContent && !force) refuseToOverwrite(path);
  writeAtomically(path, input);
  printNote(`saved the input to ${path}`);
}
