import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, SAMPLE, tote } from "./support/cli.js";
import { testWith } from "./support/tools.js";

const program = (name) => readFileSync(join(import.meta.dirname, "fixtures/class", name));
const manyMatches = `100 1 1 1000000\n${"0.9 0.07 0.03\n".repeat(100)}50 50 1\n`;
const manyCells = `1 100 1000000 1\n1 0 0\n${"0 0 7\n".repeat(100)}`;
const TESTS = {
  "t/1.in": SAMPLE,
  "t/2.in": "1 1 7 5000000001\n0.61803399 0.27182818 0.11013783\n0 0 2\n",
  "t/3.in": manyMatches,
  "t/4.in": manyCells,
};

function judged(name, source = program(name), ...flags) {
  const cwd = folderWith({ [name]: source, ...TESTS });
  const { stdout, stderr } = tote(["judge", name, "--tests", "t", "--json", ...flags], { cwd });
  if (stdout === "") throw new Error(stderr);
  return JSON.parse(stdout).submissions[0];
}

const saying = (stage, words, more = {}) => ({ stage, summary: expect.stringMatching(words), ...more });

for (const [name, tool] of [
  ["right-online-judge.cpp", "g++"],
  ["right-capital-file-names.cpp", "g++"],
  ["right-pascal.pas", "fpc"],
  ["right-csharp.cs", "mcs"],
  ["right-pypy.py", "pypy3"],
]) {
  testWith(tool)(`${name} is accepted`, () =>
    expect(judged(name)).toMatchObject({ verdict: "AC", findings: [] }),
  );
}

for (const [name, tool, findings] of [
  ["habit-i64d.cpp", "g++", [saying("reading", /%I64d.*%lld/, { location: "habit-i64d.cpp:6" })]],
  [
    "habit-visual-studio.cpp",
    "g++",
    [saying("build", /stdafx\.h exists only.*scanf_s is Microsoft's own\. Use scanf,/)],
  ],
  [
    "small-array.cpp",
    "g++",
    [saying("size", /n = 99, and crashes from 100.*index 100/, { location: "small-array.cpp:10" })],
  ],
  ["small-budget.java", "javac", [saying("crash", /IndexOutOfBounds/, { location: "small-budget.java:8" })]],
  ["wrong-layer.cpp", "g++", [saying("marking", /1 match and only singles/, { mistake: "match-left-out" })]],
  ["full-table.cpp", "g++", [saying("memory", /with k .* and S .* together/)]],
  [
    "downwards-and-rounded.cpp",
    "g++",
    [
      { stage: "buying", mistake: "each-type-once" },
      { stage: "printing", mistake: "too-few-digits" },
    ],
  ],
]) {
  testWith(tool, "GNU time")(`${name} is told where it goes wrong`, () => {
    const result = judged(name);
    expect(result.findings).toMatchObject(findings);
    expect(result.mistake).not.toBe("prize-32-bit");
  });
}

// Each reads the first number, and indexes past an array with it on line 3.
for (const [name, tools, source] of [
  [
    "a.c",
    ["gcc"],
    '#include <stdio.h>\nint main() { int n, *p = 0; scanf("%d", &n);\nreturn *(volatile int *)(p + n); }',
  ],
  [
    "a.cpp",
    ["g++"],
    "#include <vector>\nint main() { std::vector<int> v; volatile int n = 5;\nreturn v[n] + 1; }",
  ],
  ["a.py", ["python3"], "n = int(input().split()[0])\ndef f():\n  return [][n]\nf()"],
  ["a.js", [], "const rows = [];\n\nrows[1][2];"],
  ["a.ts", [], "type Rows = number[][];\nconst rows: Rows = [];\nrows[1][2];"],
  ["a.rs", ["rustc"], 'fn main() { let v: Vec<i32> = Vec::new();\n\nprintln!("{}", v[3]); }'],
  ["a.go", ["go"], "package main\nfunc main() { var v []int\nprintln(v[3]) }"],
  [
    "a.pas",
    ["fpc"],
    "var n: longint; a: array[0..1] of longint;\nbegin read(n);\na[n * 100000000] := 1 end.",
  ],
  [
    "a.cs",
    ["mcs"],
    "class P { static void Main() { var a = new int[0];\n\nSystem.Console.WriteLine(a[1]); } }",
  ],
]) {
  testWith(...tools)(`a crash in ${name} is given its line`, () => {
    expect(judged(name, source).findings).toMatchObject([{ stage: "crash", location: `${name}:3` }]);
  });
}

testWith("g++")("a compile error inside the library points at the line that uses it", () => {
  const source = "#include <algorithm>\nstruct T {} t[2];\nint main() { std::max(t[0], t[1]); }";
  expect(judged("a.cpp", source).findings).toMatchObject([{ stage: "build", location: "a.cpp:3" }]);
});

test("wrong file names are reported, and so are the faults that they hide", () => {
  const source = `const fs = require("fs");
    fs.writeFileSync("tote.out", String(Number(fs.readFileSync("tote.in", "utf8").split(/\\s/)[3]) * 0.7));`;
  const { findings } = judged("a.js", source);
  expect(findings[0]).toMatchObject(
    saying("reading", /opens tote\.out and tote\.in/, { location: "a.js:2" }),
  );
  expect(findings.length).toBeGreaterThan(1);
});

// In C, which starts twenty times faster than Node, since findings take hundreds of runs.
testWith("gcc")("findings are in every report, change no verdict, and can be turned off", () => {
  const source = `#include <stdio.h>
    int main() { double prize; scanf("%*d %*d %*d %lf", &prize); printf("<b>= %f", prize); }`;
  const cwd = folderWith({ "a.c": source, "t/1.in": SAMPLE });
  const judge = (...flags) => tote(["judge", "a.c", "--tests", "t", ...flags], { cwd }).stdout;
  const words = "prints more than the number";
  expect(judge("--csv", "g.csv", "--html", "r.html", "--junit", "j.xml").replace(/\s+/g, " ")).toContain(
    words,
  );
  for (const file of ["g.csv", "r.html", "j.xml"])
    expect(readFileSync(join(cwd, file), "utf8").replace(/\s+/g, " ")).toContain(words);
  expect(readFileSync(join(cwd, "r.html"), "utf8")).not.toContain("<b>=");
  expect(JSON.parse(judge("--json", "--no-findings")).submissions[0]).toMatchObject({
    verdict: "PE",
    findings: [],
  });
  expect(tote(["stress", "a.c"], { cwd }).stdout).toContain("Finding: printing");
  expect(tote(["stress", "a.c", "--no-findings"], { cwd }).stdout).not.toContain("Finding:");
});
