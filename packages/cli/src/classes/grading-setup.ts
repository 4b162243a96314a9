import { missingTests } from "@tote-solver/core/judging";
import type { parseCommandLine } from "../command.ts";
import { SEED_OPTION } from "../command.ts";
import { printNote } from "../failure.ts";
import { coresFrom, limitsFrom, RUN_OPTIONS, sandboxModeFrom } from "../grading/options.ts";
import { suiteFrom } from "../grading/suite.ts";
import { probeMachine } from "../sandbox/machine.ts";
import { Sandbox } from "../sandbox/sandbox.ts";
import { lazily } from "../sandbox/tools.ts";
import type { GradingSetup } from "./grade-class.ts";
import { schemeFor, WEIGHTS_OPTION } from "./scheme.ts";

/** The options that can affect a student's score. `tote grade` and the Gradescope autograder share them. */
export const GRADING_OPTIONS = {
  tests: { type: "string" },
  jobs: { type: "string", short: "j" },
  ...WEIGHTS_OPTION,
  ...SEED_OPTION,
  ...RUN_OPTIONS,
} as const;

type OptionValues = ReturnType<typeof parseCommandLine<typeof GRADING_OPTIONS>>["values"];

/**
 * Builds the setup from the command-line options. Its sandbox hides `hiddenPaths`, the tests and the current
 * folder from the students' programs.
 */
export function gradingSetupFrom(
  values: OptionValues,
  hiddenPaths: readonly string[],
): Omit<GradingSetup, "chosenMainFile" | "onProgress" | "onExperiment"> {
  const limitsForLanguage = limitsFrom(values);
  const mode = sandboxModeFrom(values);
  const cores = coresFrom(values);
  const suite = suiteFrom(values);
  const addedTests = missingTests(suite.tests);
  if (addedTests.length > 0)
    printNote(
      `${values.tests} is from an earlier tote gen; added the ${addedTests.length} later tests, which the groups need`,
    );
  const tests = [...suite.tests, ...addedTests];
  const paths = [...hiddenPaths, ".", ...(values.tests ? [values.tests] : [])];
  return {
    ...suite,
    tests,
    scheme: schemeFor(tests, values.weights),
    limitsForLanguage,
    cores,
    usesPypyForAll: values.pypy ?? false,
    wantsFindings: !values["no-findings"],
    sandbox: lazily(async () => new Sandbox(await probeMachine(mode), paths)),
  };
}
