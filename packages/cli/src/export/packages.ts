import type { TestCase } from "@tote-solver/core/judging";
import { strToU8 } from "fflate";
import { readAsset } from "../assets.ts";
import { zipped } from "../io/zip.ts";
import { escapeMarkup } from "../reports/markup.ts";
import { sampleSubmissions } from "./sample-submissions.ts";
import { testFiles } from "./test-files.ts";

type Files = Map<string, string>;

function isSample({ name }: TestCase): boolean {
  return name.includes("-sample-");
}

function sharedFiles(tests: readonly TestCase[]): [string, string][] {
  return [
    ["input_validators/validate.py", readAsset("package/validate.py")],
    ...tests.flatMap((test) => testFiles(test, isSample(test) ? "data/sample/" : "data/secret/")),
    ...sampleSubmissions(),
  ];
}

/** Builds a package in the older Kattis format, which the online judges Kattis and DOMjudge accept. */
export function legacyKattisPackage(tests: readonly TestCase[]): Files {
  return new Map([
    ["problem.yaml", readAsset("package/about.yaml") + readAsset("package/judging-legacy.yaml")],
    ["problem_statement/problem.en.tex", readAsset("package/problem.en.tex")],
    ...sharedFiles(tests),
  ]);
}

/**
 * Builds a package in the Kattis format of 2025-09. It includes a script that compares answers, because some
 * tools ignore this format's setting for the allowed error.
 */
export function currentKattisPackage(tests: readonly TestCase[]): Files {
  const metadata = readAsset("package/about.yaml") + readAsset("package/judging-2025-09.yaml");
  return new Map([
    ["problem.yaml", `problem_format_version: 2025-09\n${metadata}`],
    ["statement/problem.en.tex", readAsset("package/problem.en.tex")],
    ["output_validator/compare.py", readAsset("package/compare.py")],
    ...sharedFiles(tests),
  ]);
}

/** Builds a package for DOMjudge: the older Kattis format, a time limit and an HTML problem statement. */
export function domjudgePackage(tests: readonly TestCase[]): Files {
  const samples = tests
    .filter(isSample)
    .map(
      ({ input, answer }) =>
        `<tr><td><pre>${escapeMarkup(input)}</pre></td><td><pre>${answer}</pre></td></tr>`,
    );
  const statement = readAsset("package/problem.html").replace("<!-- samples -->", samples.join("\n"));
  return new Map([...legacyKattisPackage(tests), [".timelimit", "2\n"], ["problem.html", statement]]);
}

export function zipOf(files: Files, prefix: string): Uint8Array {
  const entries = [...files].map(([name, content]) => [prefix + name, strToU8(content)] as const);
  return zipped(Object.fromEntries(entries));
}
