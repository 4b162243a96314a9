import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** The folder of an installed @tote-solver/cli. */
export const PACKAGE = resolve(process.env.TOTE_PACKAGE);
export const SAMPLE = "2 2 10 10\n0.5 0.3 0.2\n0.8 0.2 0\n0 0 4\n1 0 6\n";
export const RIGHT = 'require("fs").readFileSync(0); console.log(10.4);';
export const HOG =
  "const block = Buffer.alloc(400e6, 1); setTimeout(() => console.log(10.4 * block[7]), 900);";

/** A user's folder with these files and one test in it, which is removed when the test ends. */
export function userFolder(context, files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "tote é "));
  context.after(() => rmSync(cwd, { recursive: true, force: true, maxRetries: 5 }));
  for (const [name, content] of Object.entries({ "t/1.in": SAMPLE, ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return {
    cwd,
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    tote(line, { from = PACKAGE, preload = [], ...options } = {}) {
      const args = [
        ...preload.map((file) => `--require=${file}`),
        join(from, "dist/tote.cjs"),
        ...(line.match(/\S+/g) ?? []),
      ];
      return spawnSync(process.execPath, args, { cwd, encoding: "utf8", input: "", ...options });
    },
  };
}

/** The judge's JSON as each file's first test, by the file's name. */
export function firstTests({ stdout, stderr }) {
  if (stdout === "") throw new Error(stderr);
  const rows = JSON.parse(stdout).submissions.map(({ path, tests }) => [
    path.split(/[\\/]/).at(-1),
    tests[0],
  ]);
  return Object.fromEntries(rows);
}
