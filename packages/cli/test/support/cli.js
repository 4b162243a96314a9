import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export const CLI = join(import.meta.dirname, "../../dist/tote.cjs");
export const FIXTURES = join(import.meta.dirname, "../../../core/test/fixtures");
export const SAMPLE = "2 2 10 10\n0.5 0.3 0.2\n0.8 0.2 0\n0 0 4\n1 0 6\n";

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

/** Judges one source file on the first sample alone, and returns that test's result. */
export function judgeOnSample(name, source, flags = [], options = {}) {
  const cwd = folderWith({ [name]: source, "tests/1.in": SAMPLE });
  const { stdout, stderr } = tote(
    ["judge", "--tests", "tests", "--json", "--no-findings", ...flags, "--", name],
    {
      cwd,
      ...options,
    },
  );
  if (stdout === "") throw new Error(stderr);
  return JSON.parse(stdout).submissions[0].tests[0];
}
