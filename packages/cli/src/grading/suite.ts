import { generateTests, type TestCase } from "@tote-solver/core/judging";
import { SEED_OPTION, seedFrom } from "../command.ts";
import { note } from "../failure.ts";
import { lazily } from "../sandbox/tools.ts";
import { NO_FINDINGS } from "./results.ts";
import { readTestFolder } from "./test-folder.ts";

export interface Suite {
  tests: readonly TestCase[];
  /** Anyone can make the default seed's tests. Every other may be one that a teacher keeps to themselves. */
  isSecret(test: TestCase): boolean;
  /** Some answer is a teacher's own, and not the optimum. Findings would lead away from it, so there are none. */
  hasOwnAnswers: boolean;
}

export function suiteFrom(values: { tests?: string; seed: string }): Suite {
  const own = values.tests ? readTestFolder(values.tests) : undefined;
  const tests = own ?? generateTests(seedFrom(values));
  const hasOwnAnswers = own?.some(({ isOptimum }) => !isOptimum) ?? false;
  if (hasOwnAnswers) note(NO_FINDINGS);
  const isDefault = !values.tests && values.seed === SEED_OPTION.seed.default;
  const publicInputs = lazily(() => new Set((isDefault ? tests : generateTests()).map(({ input }) => input)));
  return { tests, hasOwnAnswers, isSecret: ({ input }) => !publicInputs().has(input) };
}
