import { generateTests, type TestCase } from "@tote-solver/core/judging";
import { SEED_OPTION, seedFrom } from "../command.ts";
import { lazily } from "../sandbox/tools.ts";
import { readTestFolder } from "./test-folder.ts";

export interface Suite {
  tests: readonly TestCase[];
  /** Anyone can make the default seed's tests. Every other may be one that a teacher keeps to themselves. */
  isSecret(test: TestCase): boolean;
}

export function suiteFrom(values: { tests?: string; seed: string }): Suite {
  const tests = values.tests ? readTestFolder(values.tests) : generateTests(seedFrom(values));
  const isDefault = !values.tests && values.seed === SEED_OPTION.seed.default;
  const publicInputs = lazily(() => new Set((isDefault ? tests : generateTests()).map(({ input }) => input)));
  return { tests, isSecret: ({ input }) => !publicInputs().has(input) };
}
