import { validateInput } from "@tote-solver/core/judging";
import { parseCommandLine, withoutTestlibOptions } from "../command.ts";
import { Failure, printNote, withFileName } from "../failure.ts";
import { nameOfInput, readInput } from "../io/input.ts";
import { print } from "../io/output.ts";
import { printable } from "../io/printable.ts";

export const help = `Usage: tote validate [FILE...] [--kattis]

Checks inputs against the contest's strict format and limits, and gives the line
and column of the first error in each. With no FILE, reads standard input.

  --kattis        Use the exit codes of a Kattis input validator
  --testset NAME  Accepted for testlib, and ignored; so is --group NAME

Exit: 0 all valid, 3 some invalid; with --kattis, 42 and 43.

Example:
  tote validate tests/*.in
`;

export function run(args: string[]): number {
  const { values, positionals } = parseCommandLine(
    withoutTestlibOptions(args),
    { kattis: { type: "boolean" } },
    Infinity,
  );
  let allValid = true;
  for (const path of positionals.length > 0 ? positionals : ["-"]) {
    try {
      withFileName(nameOfInput(path), () => validateInput(readInput(path)));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      printNote(error.message, error.excerpt);
      allValid = false;
      continue;
    }
    if (path !== "-") print(`${printable(path)}: valid\n`);
  }
  if (values.kattis) return allValid ? 42 : 43;
  return allValid ? 0 : 3;
}
