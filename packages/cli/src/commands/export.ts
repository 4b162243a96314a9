import { mkdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, parse, resolve } from "node:path";
import { generateTests } from "@tote-solver/core/judging";
import { POINTS_OPTION, parseCommandLine, pointsFrom, SEED_OPTION, seedFrom } from "../command.ts";
import { gradescopeZip } from "../export/gradescope.ts";
import { currentKattisPackage, domjudgePackage, legacyKattisPackage, zipOf } from "../export/packages.ts";
import { printNote, tryTo, UsageError } from "../failure.ts";
import { refuseToOverwrite, writeFolder } from "../io/folders.ts";
import { writeAtomically } from "../io/output.ts";

export const help = `Usage: tote export TARGET --format FORMAT [OPTIONS]

  --format kattis          A legacy problem package, for Kattis itself
  --format kattis-2025-09  A package in the current format, for BAPCtools
  --format domjudge        A zip file for DOMjudge to import
  --format gradescope      A zipped autograder that marks like tote grade
  --format submission      The solver as one JavaScript file, for a judge
  --seed N                 Seed for the secret tests (default 1)
  --points N               The points that the Gradescope autograder can give
                           (default: all the points of the assignment, including
                           those that are graded by hand)
  --force                  Overwrite files with the same names

A package contains the statement, the samples, the tests, an input validator,
and accepted and wrong submissions. A Kattis package is written as a folder, or
as an archive if TARGET ends in .zip or .kpp.

Example:
  tote export tote.zip --format domjudge --seed 581306
`;

export function run(args: string[]): number {
  const options = {
    format: { type: "string" },
    force: { type: "boolean", default: false },
    ...SEED_OPTION,
    ...POINTS_OPTION,
  } as const;
  const { values, positionals } = parseCommandLine(args, options, 1);
  const { format, force } = values;
  const [target] = positionals;
  if (!target) throw new UsageError("give the file or folder to write");
  const seed = seedFrom(values);
  const points = pointsFrom(values);
  if (points && format !== "gradescope") throw new UsageError("--points is only for --format gradescope");
  const writeFile = (content: string | Uint8Array): void => {
    if (!force) refuseToOverwrite(target);
    tryTo(`write ${target}`, () => mkdirSync(dirname(target), { recursive: true }));
    writeAtomically(target, content);
  };

  if (format === "submission") writeFile(readFileSync(join(__dirname, "submission.js")));
  else if (format === "domjudge") writeFile(zipOf(domjudgePackage(generateTests(seed)), ""));
  else if (format === "gradescope") writeFile(gradescopeZip(seed, points));
  else if (format === "kattis" || format === "kattis-2025-09") {
    const isArchive = /\.(zip|kpp)$/i.test(target);
    const name = isArchive ? parse(target).name : basename(resolve(target));
    const isValidName = /^[a-z0-9]+$/.test(name);
    const files = (format === "kattis" ? legacyKattisPackage : currentKattisPackage)(generateTests(seed));
    if (isArchive) writeFile(zipOf(files, `${isValidName ? name : "tote"}/`));
    else writeFolder(target, files, force);
    if (!isArchive && !isValidName)
      printNote(
        `Kattis allows only a-z and 0-9 in a package's name, so rename "${name}" before you upload it`,
      );
  } else {
    throw new UsageError(
      `--format: expected kattis, kattis-2025-09, domjudge, gradescope or submission, found ${format ? `"${format}"` : "none"}`,
    );
  }
  printNote(`wrote ${target}`);
  return 0;
}
