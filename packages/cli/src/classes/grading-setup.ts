import { missingTests } from "@tote-solver/core/judging";
import type { parseCommandLine } from "../command.ts";
import { SEED_OPTION } from "../command.ts";
import { note } from "../failure.ts";
import { coresFrom, limitsFrom, RUN_OPTIONS, sandboxModeFrom } from "../grading/options.ts";
import { suiteFrom } from "../grading/suite.ts";
import { probeMachine } from "../sandbox/machine.ts";
import { Sandbox } from "../sandbox/sandbox.ts";
import { lazily } from "../sandbox/tools.ts";
import type { GradingSetup } from "./grade-class.ts";
import { schemeFor, WEIGHTS_OPTION } from "./scheme.ts";

/** The options that can affect a mark. `tote grade` and the Gradescope autograder share them. */
export const GRADING_OPTIONS = {
  tests: { type: "string" },
  jobs: { type: "string", short: "j" },
  ...WEIGHTS_OPTION,
  ...SEED_OPTION,
  ...RUN_OPTIONS,
} as const;

type Values = ReturnType<typeof parseCommandLine<typeof GRADING_OPTIONS>>["values"];

/** The sandbox hides `hiddenPaths` from the programs, and also the tests and the working folder. */
export function gradingSetupFrom(
  values: Values,
  hiddenPaths: readonly string[],
): Omit<GradingSetup, "chosenMainFile" | "onProgress" | "onExperiment"> {
  const limitsFor = limitsFrom(values);
  const mode = sandboxModeFrom(values);
  const cores = coresFrom(values);
  const suite = suiteFrom(values);
  const missing = missingTests(suite.tests);
  if (missing.length > 0)
    note(
      `${values.tests} is from an earlier tote gen; added the ${missing.length} later tests, which the groups need`,
    );
  const tests = [...suite.tests, ...missing];
  const paths = [...hiddenPaths, ".", ...(values.tests ? [values.tests] : [])];
  return {
    ...suite,
    tests,
    scheme: schemeFor(tests, values.weights),
    limitsFor,
    cores,
    usesPypyForAll: values.pypy ?? false,
    wantsFindings: !values["no-findings"],
    sandbox: lazily(async () => new Sandbox(await probeMachine(mode), paths)),
  };
}
