import { generateTests, type TestCase } from "@tote-solver/core/judging";

let publicInputs: Set<string> | undefined;

/** Anyone can make the default seed's tests. Every other test may be one that a teacher keeps to themselves. */
export function isSecret({ input }: TestCase): boolean {
  publicInputs ??= new Set(generateTests().map((test) => test.input));
  return !publicInputs.has(input);
}
