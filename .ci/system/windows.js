// What only Windows can get wrong.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, constants, copyFileSync, cpSync, existsSync, openSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { firstTests, HOG, PACKAGE, RIGHT, SAMPLE, userFolder } from "./support.js";

/** libuv's flag to share a file with nobody. */
const EXCLUSIVE = 0x10000000;

function whileHeld(path, work) {
  const descriptor = openSync(path, constants.O_RDWR | EXCLUSIVE);
  try {
    return work();
  } finally {
    closeSync(descriptor);
  }
}

test("a report that is held open costs judge nothing", (context) => {
  const { cwd, tote, read } = userFolder(context, { "a.js": RIGHT, "g.csv": "old", "g.new.csv": "mine" });
  const { status, stdout, stderr } = whileHeld(join(cwd, "g.csv"), () =>
    tote("judge a.js --tests t --csv g.csv --html r.html"),
  );
  assert.match(stderr, /cannot write g\.csv: another program has it open; saved it as g\.new2\.csv/);
  assert.match(stdout, /a\.js: AC/);
  assert.match(read("g.new2.csv"), /a\.js,AC/);
  assert.match(read("r.html"), /1 of 1 submission accepted/);
  assert.deepEqual([status, read("g.csv"), read("g.new.csv")], [2, "old", "mine"]);
});

test("nor grade, whose next run puts it right", (context) => {
  const { cwd, tote, read } = userFolder(context, { "c/a.js": RIGHT, "c/b.js": RIGHT, "late.js": RIGHT });
  const grade = () => tote("grade c --tests t --out marks");
  grade();
  copyFileSync(join(cwd, "late.js"), join(cwd, "c/late.js"));
  const { status, stdout, stderr } = whileHeld(join(cwd, "marks/grades.csv"), grade);
  assert.match(
    stderr,
    /cannot write marks.grades\.csv: another program has it open; saved it as grades\.new\.csv/,
  );
  for (const text of [stdout, read("marks/grades.new.csv"), read("marks/report.html")])
    assert.match(text, /late/);
  assert.deepEqual([status, grade().status], [2, 0]);
  assert.match(read("marks/grades.csv"), /late/);
  assert.ok(!existsSync(join(cwd, "marks/grades.new.csv")));
});

test("a file that cannot start is named, and the class goes on", (context) => {
  const { tote } = userFolder(context, {
    "c/a.exe": "MZ and no more",
    "c/b.js": RIGHT,
    "c/desktop.ini": "",
    "c/empty.exe": "",
    "c/$RECYCLE.BIN/old.js": "",
    "c/run": "#!/bin/absent\n",
  });
  const result = tote("judge c --tests t --json");
  const tests = firstTests(result);
  assert.match(tests["a.exe"].message, /^cannot start a\.exe: /);
  assert.equal(tests["b.js"].verdict, "AC");
  assert.deepEqual(Object.keys(tests), ["a.exe", "b.js", "empty.exe"]);
  assert.match(tote("judge c\\*.* --tests t --no-findings").stdout, /cannot start empty\.exe/);
  assert.match(result.stderr, /skipped c.run: absent is not on PATH/);
});

test("wildcards are expanded, in natural order", (context) => {
  const { tote } = userFolder(context, {
    "t/10.in": SAMPLE,
    "t/(2).IN": SAMPLE,
    "t/2.in": SAMPLE,
    "t/2.ans": "",
    "c/a.js": RIGHT,
  });
  const valid = ["(2).IN", "1.in", "2.in", "10.in"].map((name) => `t\\${name}: valid\n`).join("");
  for (const pattern of ["t/*.in", "?\\*.in"]) assert.equal(tote(`validate ${pattern}`).stdout, valid);
  assert.match(tote("validate t/*.txt").stderr, /cannot read t\/\*\.txt: no such file/);
  assert.match(tote("judge c\\*.js --tests t/ --no-findings").stderr, /2\.ans/);
});

test("a child's memory counts, and no child outlives its test", async (context) => {
  const start = (code) =>
    `require("child_process").spawn(process.execPath, ["-e", ${JSON.stringify(code)}], { detached: true, stdio: "ignore" })`;
  const trace = join(userFolder(context).cwd, "survived");
  const { tote } = userFolder(context, {
    "c/parent.js": `${start(HOG)}.on("exit", () => console.log(10.4))`,
    "c/leaver.js": `${start(`setTimeout(() => fs.writeFileSync(${JSON.stringify(trace)}, ""), 1000)`)}.unref(); console.log(10.4)`,
  });
  const tests = firstTests(tote("judge c --tests t --no-findings --time-limit 9 --json"));
  assert.deepEqual([tests["parent.js"].verdict, tests["leaver.js"].verdict], ["MLE", "AC"]);
  await setTimeout(1500);
  assert.ok(!existsSync(trace));
});

test("without the optional dependency, every report says that memory was not checked", (context) => {
  const { cwd, tote, read } = userFolder(context, { "c/a.js": RIGHT, "c/b.js": "console.log(0)" });
  const from = join(cwd, "bare");
  for (const part of ["dist", "assets"]) cpSync(join(PACKAGE, part), join(from, part), { recursive: true });
  const bare = (line) => tote(`${line} --no-findings`, { from }).stdout;
  const reports = [
    bare("judge c --tests t --csv g.csv --junit j.xml --html r.html"),
    bare("grade c --tests t --out marks"),
    ...["g.csv", "j.xml", "r.html", "marks/grades.csv", "marks/report.html", "marks/feedback/a.html"].map(
      read,
    ),
  ];
  for (const text of reports) assert.match(text, /Memory was not checked/);
  for (const line of ["judge c --tests t --json", "grade c --tests t --out marks --json"])
    assert.equal(JSON.parse(bare(line)).memoryChecked, false);
});

test("Python is found behind the Store's stub, through a Store alias", (context) => {
  // Both are mocks: a real alias cannot be made outside the Store.
  const { cwd, tote } = userFolder(context, {
    "a.py": "",
    "WindowsApps/stub.cpp": "int main() { return 9009; }",
    "WindowsApps/alias.cpp": `#include <cstdio>
      #include <cstring>
      #include <windows.h>
      int main(int, char **args) {
        wchar_t wide[999]; char path[999];
        GetModuleFileNameW(0, wide, 999); WideCharToMultiByte(CP_UTF8, 0, wide, -1, path, 999, 0, 0);
        puts(strcmp(args[1], "-c") ? "10.4" : path);
      }`,
    "alias.cjs": `const fs = require("fs");
      for (const name of ["statSync", "realpathSync"]) {
        const real = fs[name];
        fs[name] = (path, ...rest) => {
          if (/WindowsApps.*exe$/.test(path)) throw Object.assign(new Error("EACCES"), { code: "EACCES", syscall: "stat" });
          return real(path, ...rest);
        };
      }`,
  });
  const [compiler, ...words] = (process.env.CXX ?? "g++").split(" ");
  const apps = join(cwd, "WindowsApps");
  for (const [source, program] of [
    ["stub.cpp", "python3.exe"],
    ["alias.cpp", "py.exe"],
  ])
    assert.equal(spawnSync(compiler, [...words, source, "-static", "-o", program], { cwd: apps }).status, 0);
  const env = { SystemRoot: process.env.SystemRoot, PATH: `"${apps}"` };
  assert.equal(
    firstTests(tote("judge a.py --tests t --json", { env, preload: ["./alias.cjs"] }))["a.py"].verdict,
    "AC",
  );
});
