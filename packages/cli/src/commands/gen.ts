import { generateTests } from "@tote-solver/core/judging";
import { parseCommandLine, SEED_OPTION, seedFrom } from "../command.ts";
import { testFiles } from "../export/test-files.ts";
import { printNote, UsageError } from "../failure.ts";
import { writeFolder } from "../io/folders.ts";

export const help = `Usage: tote gen DIR [--seed N] [--force]

Writes the built-in test suite to DIR as NN-name.in and NN-name.ans, with exact
answers. The same seed always gives the same files.

  --seed N  Seed for the random tests (default 1)
  --force   Overwrite tests with the same names; other files are kept

Example:
  tote gen tests --seed 581306
`;

export function run(args: string[]): number {
  const { values, positionals } = parseCommandLine(args, { ...SEED_OPTION, force: { type: "boolean" } }, 1);
  const [folder] = positionals;
  if (!folder) throw new UsageError("give the folder to write the tests to");
  const tests = generateTests(seedFrom(values));
  writeFolder(folder, new Map(tests.flatMap((test) => testFiles(test, ""))), values.force ?? false);
  printNote(`wrote ${tests.length} tests to ${folder}`);
  return 0;
}
