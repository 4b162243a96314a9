import { generateTests, type TestCase } from "@tote-solver/core/judging";
import { SEED_OPTION, seedFrom } from "../command.ts";
import { note } from "../failure.ts";
import { lazily } from "../sandbox/tools.ts";
import { NO_FINDINGS } from "./results.ts";
import { readTestFolder } from "./test-folder.ts";

export interface Suite {
  tests: readonly TestCase[];
  /**
   * Anyone can generate the default seed's tests. Any other test may be a teacher's secret, so students must
   * not see it.
   */
  isSecret(test: TestCase): boolean;
  /**
   * Some test's answer file differs from the optimum. There are then no findings, because their advice leads
   * to the optimum.
   */
  hasOwnAnswers: boolean;
}

export function suiteFrom(values: { tests?: string; seed: string }): Suite {
  const fromFolder = values.tests ? readTestFolder(values.tests) : undefined;
  const tests = fromFolder ?? generateTests(seedFrom(values));
  const hasOwnAnswers = fromFolder?.some(({ isOptimum }) => !isOptimum) ?? false;
  if (hasOwnAnswers) note(NO_FINDINGS);
  const isDefault = !values.tests && values.seed === SEED_OPTION.seed.default;
  const publicInputs = lazily(() => new Set((isDefault ? tests : generateTests()).map(({ input }) => input)));
  return { tests, hasOwnAnswers, isSecret: ({ input }) => !publicInputs().has(input) };
}
