// The sandbox's rule for nested paths, checked on generated folders with the real bubblewrap.
import { spawnSync } from "node:child_process";
import { realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect } from "vitest";
import { bubblewrapArguments } from "../src/sandbox/bubblewrap.ts";
import { folderWith } from "./support/cli.js";
import { testWith } from "./support/tools.js";

const FUZZ = Number(process.env.FUZZ ?? 1);
const FILES = ["a/f", "a/b/f", "a/b/c/f", "a/bb/f", "aa/f"];
const PATHS = ["a", "a/b", "a/b/c", "a/bb", "aa", "a/f", "a/b/f"];
const confined = testWith("bubblewrap");

/** Runs a shell script in the sandbox, in `root`, and returns the words that it prints. */
function wordsFrom(script, root, readable, hidden) {
  const [readablePaths, hiddenPaths] = [readable, hidden].map((paths) =>
    paths.map((path) => join(root, path)),
  );
  const args = bubblewrapArguments({ command: ["/bin/sh"], readablePaths }, hiddenPaths, folderWith());
  const { stdout, stderr } = spawnSync("bwrap", [...args, "/bin/sh", "-c", `${script}; echo end`], {
    encoding: "utf8",
  });
  expect(stdout, stderr).toMatch(/end\n$/);
  return stdout.split(/\s+/).slice(0, -2);
}

const treeOfFiles = () =>
  realpathSync(folderWith(Object.fromEntries(FILES.map((file) => [file, `${file}\n`]))));

confined("the innermost listed path decides whether a file is read, and hiding wins a tie", async () => {
  const root = treeOfFiles();
  const script = `cat ${FILES.map((file) => join(root, file)).join(" ")}`;
  const property = fc.property(fc.shuffledSubarray(PATHS), fc.shuffledSubarray(PATHS), (readable, hidden) => {
    const depthIn = (paths, file) =>
      Math.max(0, ...paths.filter((path) => `${file}/`.startsWith(`${path}/`)).map(({ length }) => length));
    const expected = FILES.filter((file) => depthIn(readable, file) > depthIn(hidden, file));
    expect(wordsFrom(script, root, readable, hidden)).toEqual(expected);
  });
  const nested = [
    [["a/b/c", "a"], ["a/b"]],
    [
      ["a/b", "a"],
      ["a/b/f", "a/b"],
    ],
  ];
  await fc.assert(property, { seed: FUZZ, numRuns: 40 * FUZZ, endOnFailure: true, examples: nested });
});

confined("a hidden folder is hidden behind a readable link too", () => {
  const root = treeOfFiles();
  symlinkSync(join(root, "a"), join(root, "link"));
  const script = `cat ${root}/link/f ${root}/link/b/f`;
  expect(wordsFrom(script, root, ["link"], [])).toEqual(["a/f", "a/b/f"]);
  expect(wordsFrom(script, root, ["link"], ["a/b"])).toEqual(["a/f"]);
});

confined("a hidden folder cannot be written to, and /etc shows no accounts", () => {
  const root = treeOfFiles();
  const script = `touch ${root}/a/b/new && echo written; ls /etc | grep -x passwd`;
  expect(wordsFrom(script, root, ["a"], ["a/b"])).toEqual([]);
});

confined.each(["usr", "usr/bin", "usr/lib", "lib"])(
  "programs still start when the course is in /%s",
  (path) => {
    expect(wordsFrom("cat /dev/null && echo started", "/", [], [path])).toEqual(["started"]);
  },
);
