import { generateTests, type TestCase } from "@tote-solver/core/judging";
import { SEED_OPTION, seedFrom } from "../command.ts";
import { printNote } from "../failure.ts";
import { lazily } from "../sandbox/tools.ts";
import { NON_OPTIMAL_ANSWERS_NOTE } from "./results.ts";
import { readTestFolder } from "./test-folder.ts";

export interface Suite {
  tests: readonly TestCase[];
  /**
   * Whether a test must be hidden from students. Only the built-in tests with the default seed are public,
   * because anyone can generate them.
   */
  isSecret(test: TestCase): boolean;
  /**
   * True if the teacher's answer file for some test differs from the optimal answer. Tote then does not
   * explain failures, because its advice would lead to the optimal answer and not to the teacher's.
   */
  hasNonOptimalAnswers: boolean;
}

export function suiteFrom(values: { tests?: string; seed: string }): Suite {
  const folderTests = values.tests ? readTestFolder(values.tests) : undefined;
  const tests = folderTests ?? generateTests(seedFrom(values));
  const hasNonOptimalAnswers = folderTests?.some(({ isOptimum }) => !isOptimum) ?? false;
  if (hasNonOptimalAnswers) printNote(NON_OPTIMAL_ANSWERS_NOTE);
  const isDefaultSuite = !values.tests && values.seed === SEED_OPTION.seed.default;
  const publicInputs = lazily(
    () => new Set((isDefaultSuite ? tests : generateTests()).map(({ input }) => input)),
  );
  return { tests, hasNonOptimalAnswers, isSecret: ({ input }) => !publicInputs().has(input) };
}
