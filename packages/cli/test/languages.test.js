import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, folderWith, judgeOnSample, SAMPLE, tote } from "./support/cli.js";
import { testWith } from "./support/tools.js";

const JAVA = `package pool.week1;
// public class Decoy {}
class Helper { public static class Inner {} }
public final class Solution {
  public static void main(String[] args) {
    double[] table = new double[1_000_001];
    for (int round = 0; round < 100; round++) table = table.clone();
    System.out.println(10.4 + table[0]);
  }
}`;

// The first program of each pair is right, and the second does not compile.
for (const [name, tools, right, broken] of [
  ["a.c", ["gcc"], '#include <stdio.h>\nint main() { puts("10.4"); }', "int main( {"],
  ["a.cpp", ["g++"], "#include <iostream>\nint main() { std::cout << 10.4; }", "int main() { x; }"],
  ["a.py", ["python3"], "print(10.4)", "print(10.4"],
  ["student (2).java", ["javac"], `\ufeff${JAVA}`, "class A { int }"],
  ["a.rs", ["rustc"], 'fn main() { println!("10.4"); }', "fn main() { x }"],
  [
    "a.go",
    ["go"],
    'package main\nimport "fmt"\nfunc main() { fmt.Println(10.4) }',
    "package main\nfunc main() { x }",
  ],
  ["a.pas", ["fpc"], "begin writeln(10.4:0:1) end.", "begin x end."],
  [
    "a.dpr",
    ["fpc"],
    "program a; {$APPTYPE CONSOLE} function f: integer; begin Result := 104000 end; begin writeln(f / 10000:0:1) end.",
    "begin x end.",
  ],
  ["a.cs", ["mcs"], "class P { static void Main() { System.Console.WriteLine(10.4); } }", "class P { int }"],
  ["a.js", [], 'require("fs").writeSync(1, "10.4")', "console.log(10.4"],
  ["module.js", [], 'let a=await import("node:fs");a.writeSync(1,"10.4");export{}', "import { from 'x'"],
  [
    "a.ts",
    [],
    'import * as fs from "fs";\nenum Fd { Out = 1 }\nfs.writeSync(Fd.Out as number, "10.4");',
    "let a: = 1",
  ],
  ["await.ts", [], "const answer: number = await Promise.resolve(10.4);\nconsole.log(answer);", "await (1"],
]) {
  testWith(...tools)(`${name} is accepted at 256 MiB, and a compile error is named`, () => {
    const cwd = folderWith({ [`right/${name}`]: right, [`broken/${name}`]: broken, "tests/1.in": SAMPLE });
    const { stdout, status } = tote(
      ["judge", "right", "broken", "--tests", "tests", "--json", "--no-findings"],
      { cwd },
    );
    const [good, bad] = JSON.parse(stdout).submissions;
    expect(good).toMatchObject({ verdict: "AC", passed: 1, total: 1 });
    expect(bad).toMatchObject({ verdict: "CE", passed: 0, compilerOutput: expect.stringContaining(name) });
    expect(status).toBe(1);
  });
}

test("spaces, dashes and other letters in paths, and a source saved as UTF-16", () => {
  const source = Buffer.from("\ufeffconsole.log(10.4) // é", "utf16le");
  expect(judgeOnSample("-Пётр Ö/$(a) 'b'.js", source).verdict).toBe("AC");
});

testWith("Linux")("an executable script, and a command with a relative path", () => {
  const cwd = folderWith({
    run: "#!/bin/sh\necho 10.4",
    "my code/a.js": "console.log(10.4)",
    "tests/1.in": SAMPLE,
  });
  chmodSync(join(cwd, "run"), 0o755);
  const commands = ["--command", "node 'my code/a.js'", "--command", `node "${CLI}" solve`];
  expect(tote(["judge", "run", ...commands, "--tests", "tests"], { cwd }).stdout).toContain(
    "3 of 3 submissions accepted",
  );
  expect(tote(["judge", "--command", "cat | cat"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("sh -c"),
  });
});

test("a missing compiler is the judge's error, and says what to install", () => {
  const cwd = folderWith({ "a.go": "package main" });
  expect(tote(["judge", "a.go"], { cwd, env: { PATH: cwd } })).toEqual({
    status: 2,
    stdout: "",
    stderr: "tote: cannot judge a.go: go is not on PATH; install Go, such as the golang-go package\n",
  });
});

testWith("Linux")("a broken compiler is not the student's compile error", () => {
  const cwd = folderWith({ "a.c": "int main() {}", "tools/gcc": "#!/bin/sh\necho no linker >&2; exit 1" });
  chmodSync(join(cwd, "tools/gcc"), 0o755);
  const { status, stderr } = tote(["judge", "a.c"], {
    cwd,
    env: { PATH: `${join(cwd, "tools")}:${process.env.PATH}` },
  });
  expect(status).toBe(2);
  expect(stderr).toContain("cannot compile even an empty C program: no linker");
});

testWith("Linux", "gcc")("a broken runtime is not the student's run-time error", () => {
  const cwd = folderWith({
    "a.c": "int main() {}",
    "tools/gcc": "#!/bin/sh\nprintf '#!/bin/sh\\necho no runtime >&2; exit 9' >program; chmod +x program",
    "t/1.in": SAMPLE,
  });
  chmodSync(join(cwd, "tools/gcc"), 0o755);
  const env = { PATH: `${join(cwd, "tools")}:${process.env.PATH}` };
  expect(tote(["judge", "a.c", "--tests", "t"], { cwd, env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot run even a one-line C program: no runtime"),
  });
});

test("a folder's Pascal is skipped with a note where there is no compiler", () => {
  const cwd = folderWith({ "c/a.pas": "begin end.", "c/b.js": "console.log(10.4)", "t/1.in": SAMPLE });
  expect(tote(["judge", "c", "--tests", "t"], { cwd, env: { PATH: cwd } })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/skipped c.a\.pas: fpc is not on PATH/),
  });
});

for (const [name, tools, source] of [
  ["a.c", ["gcc"], '#include <stdio.h>\n#ifdef ONLINE_JUDGE\nint main() { puts("10.4"); }\n#endif'],
  [
    "a.java",
    ["javac"],
    'class A { public static void main(String[] a) { if (Boolean.getBoolean("ONLINE_JUDGE")) System.out.println(10.4); } }',
  ],
  ["a.pas", ["fpc"], "begin {$IFDEF ONLINE_JUDGE} writeln(10.4:0:1) {$ENDIF} end."],
  [
    "a.cs",
    ["mcs"],
    "class P { static void Main() {\n#if ONLINE_JUDGE\nSystem.Console.WriteLine(10.4);\n#endif\n} }",
  ],
  ["a.rs", ["rustc"], 'fn main() { if cfg!(ONLINE_JUDGE) { println!("10.4"); } }'],
  ["a.js", [], "if (process.env.ONLINE_JUDGE) console.log(10.4)"],
]) {
  testWith(...tools)(`${name} sees ONLINE_JUDGE`, () =>
    expect(judgeOnSample(name, source).verdict).toBe("AC"),
  );
}

test("input.txt and output.txt are taken in any letter case, and another file is named", () => {
  const copy = (from, to) =>
    `const fs = require("fs"); fs.readFileSync(${from}); fs.writeFileSync("${to}", "10.4")`;
  expect(judgeOnSample("a.js", copy('"iNput" + ".TXT"', "Output.Txt")).verdict).toBe("AC");
  expect(judgeOnSample("a.js", copy('"input.txt"', "result")).message).toContain("it wrote result, but only");
});

testWith("pypy3", "python3")("PyPy is chosen by the first line, or for all Python", () => {
  const source = "import sys\nprint(10.4 if sys.implementation.name == 'pypy' else 0)";
  const runs = [[source], [`#!/usr/bin/env pypy3\n${source}`], [source, ["--pypy"]]];
  expect(runs.map((run) => judgeOnSample("a.py", ...run).verdict)).toEqual(["WA", "AC", "AC"]);
});

testWith("python3", "Linux")("the time limit can differ by language", () => {
  const source = "import time\nwhile time.process_time() < 0.8: pass\nprint(10.4)";
  const verdict = (...limits) =>
    judgeOnSample(
      "a.py",
      source,
      limits.flatMap((limit) => ["--time-limit", limit]),
    ).verdict;
  expect([verdict("python=3", "0.4"), verdict("java=3", "0.4"), verdict("py=0.4")]).toEqual([
    "AC",
    "TLE",
    "TLE",
  ]);
  expect(() => verdict("cobol=3")).toThrow('found "cobol"');
});

testWith("python3", "bubblewrap")("multiprocessing works, and its memory is emptied between tests", () => {
  const source = `import multiprocessing, os
assert not os.path.exists("/dev/shm/left")
open("/dev/shm/left", "w").close()
with multiprocessing.get_context("fork").Pool(2) as pool: print(sum(pool.map(abs, [-10, 0.4])))`;
  const cwd = folderWith({ "a.py": source, "t/1.in": SAMPLE, "t/2.in": SAMPLE });
  expect(tote(["judge", "a.py", "--tests", "t", "--sandbox", "require"], { cwd }).status).toBe(0);
  expect(existsSync("/dev/shm/left")).toBe(false);
});

testWith("python3", "bubblewrap")(
  "packages from pip install --user are seen, and nothing beside them",
  () => {
    const cwd = folderWith({ "base/secret": "", "t/1.in": SAMPLE });
    const env = { ...process.env, PYTHONUSERBASE: join(cwd, "base") };
    const packages = execFileSync("python3", ["-m", "site", "--user-site"], { env, encoding: "utf8" }).trim();
    mkdirSync(packages, { recursive: true });
    writeFileSync(join(packages, "installed.py"), "ANSWER = 10.4");
    writeFileSync(
      join(cwd, "a.py"),
      `import installed, os\nassert not os.path.exists("${cwd}/base/secret")\nprint(installed.ANSWER)`,
    );
    expect(tote(["judge", "a.py", "--tests", "t", "--sandbox", "require"], { cwd, env }).status).toBe(0);
  },
);

testWith("mcs", "bubblewrap")("a command may run mono", () => {
  const cwd = folderWith({
    "bin/a.cs": "class P { static void Main() { System.Console.WriteLine(10.4); } }",
    "t/1.in": SAMPLE,
  });
  execFileSync("mcs", ["bin/a.cs"], { cwd });
  expect(
    tote(["judge", "--command", "mono bin/a.exe", "--tests", "t", "--sandbox", "require"], { cwd }).status,
  ).toBe(0);
});
