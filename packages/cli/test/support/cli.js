import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export const CLI = join(import.meta.dirname, "../../dist/tote.cjs");
export const FIXTURES = join(import.meta.dirname, "../../../core/test/fixtures");
export const SAMPLE = "2 2 10 10\n0.5 0.3 0.2\n0.8 0.2 0\n0 0 4\n1 0 6\n";

export const read = (...path) => readFileSync(join(...path), "utf8");

/** Runs the built CLI as a real process. */
export function tote(args, options = {}) {
  const settings = { encoding: "utf8", input: "", maxBuffer: 1 << 28, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], settings);
  return { status, stdout, stderr };
}

/** A folder with these files in it, which is removed when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tote-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Judges source files on the first sample alone, and returns that test's result for each. */
export function judgeAllOnSample(files, flags = [], options = {}) {
  const cwd = folderWith({ ...files, "tests/1.in": SAMPLE });
  const names = Object.keys(files);
  const args = ["judge", "--tests", "tests", "--json", "--no-findings", ...flags, "--", ...names];
  const { stdout, stderr } = tote(args, { cwd, ...options });
  if (stdout === "") throw new Error(stderr);
  return Object.fromEntries(JSON.parse(stdout).submissions.map(({ path, tests }) => [path, tests[0]]));
}

export function judgeOnSample(name, source, flags, options) {
  return judgeAllOnSample({ [name]: source }, flags, options)[name];
}
