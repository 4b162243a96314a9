import type { TestCase } from "@tote-solver/core/judging";

/** A test's input file and answer file, each as [path, content]. */
export function testFiles({ name, input, answer }: TestCase, prefix: string): [string, string][] {
  return [
    [`${prefix}${name}.in`, input],
    [`${prefix}${name}.ans`, `${answer}\n`],
  ];
}
