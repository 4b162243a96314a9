// Every command of an installed CLI, on whichever system runs this. It needs only Node and a C++ compiler.
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { firstTests, HOG, RIGHT, SAMPLE, userFolder } from "./support.js";

test("solve, and judge mode on the streams and on files", (context) => {
  const { tote } = userFolder(context, { "ставка.in": SAMPLE.replaceAll("\n", "\r\n") });
  assert.equal(tote("solve ставка.in").stdout, "10.4\n");
  assert.match(tote("solve нет.in").stderr, /cannot read нет\.in: no such file/);
  assert.equal(tote("solve", { input: SAMPLE }).stdout, "10.4\n");
  assert.equal(tote("", { input: SAMPLE }).stdout, "10.4\n");
  const onFiles = userFolder(context, { "input.txt": SAMPLE });
  assert.equal(onFiles.tote("").status, 0);
  assert.equal(onFiles.read("output.txt"), "10.4\n");
});

test("gen, validate and check", (context) => {
  const { cwd, tote } = userFolder(context, { right: "10.4\r\n", wrong: "10.5" });
  assert.equal(tote("gen tests").status, 0);
  assert.equal(readdirSync(join(cwd, "tests")).length, 2 * 79);
  assert.equal(tote("validate tests/01-sample-1.in").status, 0);
  const check = (output) => tote(`check tests/01-sample-1.in ${output} tests/01-sample-1.ans`).status;
  assert.deepEqual(["right", "wrong", "missing"].map(check), [0, 1, 2]);
});

test("judge gives every verdict, in text that is fit to read", (context) => {
  const { tote, read } = userFolder(context, {
    "c/AC Ж.js": RIGHT,
    "c/CE.js": "console.log(10.4\r\nlet x\r\n",
    "c/MLE.js": HOG,
    "c/OLE.js": 'for (;;) require("fs").writeSync(1, "1".repeat(1e5))',
    "c/PE.ts": 'console.log("a\\r\\nb" as string)',
    "c/RE.js": 'require("fs").writeSync(2, "Error: é\\r\\n"); process.exit(3)',
    "c/TLE.js": "for (;;);",
    "c/WA.js": "console.log(1)",
  });
  const result = tote("judge c --tests t --no-findings --time-limit 3 --json --html r.html");
  const tests = firstTests(result);
  assert.equal(Object.keys(tests).length, 8);
  for (const [name, { verdict }] of Object.entries(tests)) assert.equal(verdict, /^[A-Z]+/.exec(name)[0]);
  assert.equal(tests["RE.js"].message, "exit code 3: Error: é");
  assert.doesNotMatch(tests["TLE.js"].message, /asleep/);
  assert.doesNotMatch(read("r.html"), /\\x0d|not checked/);
  assert.match(read("r.html"), /AC Ж\.js/);
  assert.equal(result.status, 1);
});

test("a contest program in C++ has its header, GCC's functions and a deep stack", (context) => {
  const { tote } = userFolder(context, {
    "c/deep.cpp": `#include <bits/stdc++.h>
      using namespace std;
      int deep(int n) { volatile char pad[100]; pad[0] = 1; return n ? deep(n - 1) + pad[0] : 0; }
      int main() { int n; cin >> n; cout << deep(200000) * __gcd(2 * n, 6) * 2.6e-5; }`,
    "c/crash.cpp": "int main() { *(volatile int *)8 = 1; }",
  });
  const tests = firstTests(tote("judge c --tests t --no-findings --json"));
  assert.equal(tests["deep.cpp"].verdict, "AC", tests["deep.cpp"].message);
  assert.match(tests["crash.cpp"].message, /SIGSEGV|does not own/);
});

test("grade marks a Moodle download, fills in its worksheet, and stores its results", (context) => {
  const { tote, read } = userFolder(context, {
    "class/Student Ä_101_assignsubmission_file/main.js": 'require("./lib/print")(10.4)',
    "class/Student Ä_101_assignsubmission_file/lib/print.js": "module.exports = console.log",
    "class/Student B_102_assignsubmission_file/main.js": "console.log(1)",
    "sheet.csv":
      "Identifier,Grade,Maximum Grade,Last modified (grade)\nParticipant 101,,10,-\nParticipant 102,,10,-\n",
  });
  const command = "grade class --tests t --gradebook sheet.csv --out marks --no-findings";
  const { stdout, status } = tote(command);
  assert.match(stdout, /Student Ä \(101\) +100 +AC\nStudent B \(102\) +0 +WA/);
  assert.equal(status, 0);
  assert.match(read("marks/sheet.csv"), /101,10[.0]*,.*\n.*102,0[.0]*,/);
  assert.match(read("marks/feedback/Student Ä_101_assignsubmission_file_feedback.html"), /passed every test/);
  assert.match(tote(command).stderr, /found 2 already judged/);
});

test("stress shrinks a failure", (context) => {
  const { tote, read } = userFolder(context, { "zero.js": "console.log(0)" });
  assert.equal(tote("stress zero.js --no-findings --save small.in").status, 1);
  assert.match(read("small.in"), /^1 1 /);
});

test("export writes every format, and its submission is accepted", (context) => {
  const { cwd, tote } = userFolder(context);
  const targets = {
    kattis: "old",
    "kattis-2025-09": "new",
    domjudge: "d.zip",
    gradescope: "g.zip",
    submission: "s.js",
  };
  for (const [format, target] of Object.entries(targets)) {
    assert.equal(tote(`export ${target} --format ${format}`).status, 0);
    assert.ok(existsSync(join(cwd, target)));
  }
  assert.match(tote("judge s.js --tests new/data/sample").stdout, /s\.js: AC, 2 of 2/);
});
