import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { decodeName } from "../src/io/code-pages.ts";
import { graded, gradeIn, RIGHT, rowsOf, under, WRONG, zipOf } from "./support/classes.js";
import { folderWith, SAMPLE } from "./support/cli.js";
import { testWith } from "./support/tools.js";

const SYSTEMS = {
  Moodle: [
    "download",
    {
      "Student A_101_assignsubmission_file/main.js": RIGHT,
      "Student A_101_assignsubmission_onlinetext/onlinetext.html": "<p>Done</p>",
      "Student B_102_assignsubmission_file_/work.zip": zipOf({ "hw/main.js.txt": WRONG }),
      "Student B_103_assignsubmission_file_my_main.js": RIGHT,
      "Stüdent D_104_assignsubmission_onlinetext_/onlinetext.html": "<p>Sorry</p>",
      "late.js": RIGHT,
    },
    [
      ["late", undefined, "late.js", "AC"],
      ["Student A", "101", "main.js", "AC"],
      ["Student B", "102", "work.zip/hw/main.js.txt", "WA"],
      ["Student B", "103", "my_main.js", "AC"],
      ["Stüdent D", "104", "onlinetext.html", "NOT_JUDGED"],
    ],
    "Student A_101_assignsubmission_file_feedback.html",
  ],
  Canvas: [
    "submissions",
    {
      "studenta_101_9001_main.js": WRONG,
      "studenta_101_9007_main-1.js": 'require("./util");',
      "studenta_101_9008_util-2.js": RIGHT,
      "studentb_LATE_102_9003_hw_1_2.js": WRONG,
      "studentb_102_9002_hw_1_2 (1).js": RIGHT,
      "studentc_103_text.html": "<p>Sorry</p>",
    },
    [
      ["studenta", "101", "main-1.js util-2.js", "AC"],
      ["studentb", "102", "hw_1_2.js", "WA"],
      ["studentc", "103", "text.html", "NOT_JUDGED"],
    ],
    "studenta_101_9008_feedback.html",
  ],
  "GitHub Classroom": [
    "tote-submissions",
    {
      "tote-student-a/src/index.js": RIGHT,
      "tote-student-a/test/index.js": WRONG,
      "tote-student-a/dist/index.js": WRONG,
      "tote-student-a/node_modules/left/index.js": WRONG,
      "tote-student-a/py/pyvenv.cfg": "",
      "tote-student-a/py/lib/site.py": "input()",
      "tote-student-b/.git/HEAD": "",
    },
    [
      ["student-a", undefined, "src/index.js", "AC"],
      ["student-b", undefined, "", "NOT_JUDGED"],
    ],
    "student-a.html",
  ],
  "a plain folder": [
    "class",
    {
      "README.md": "",
      "a_2026_01_hw.js": RIGHT,
      "b_2026_01_hw.js": WRONG,
      "c.pdf": "%PDF",
      "e.js": RIGHT,
      "e (1).js": WRONG,
      "d.zip": zipOf({ "a.js": RIGHT, "__MACOSX/._a.js": "\0" }),
      "test/test.js": RIGHT,
    },
    [
      ["a_2026_01_hw", undefined, "a_2026_01_hw.js", "AC"],
      ["b_2026_01_hw", undefined, "b_2026_01_hw.js", "WA"],
      ["c", undefined, "c.pdf", "NOT_JUDGED"],
      ["d", undefined, "d.zip/a.js", "AC"],
      ["e", undefined, "e (1).js e.js", "NOT_JUDGED"],
      ["test", undefined, "test.js", "AC"],
    ],
    "c.html",
  ],
};

describe.each(Object.entries(SYSTEMS))("%s", (_, [folder, files, rows, page]) => {
  test("as a folder, with its pages named for the way back", () => {
    const result = graded(under(folder, files), [folder]);
    expect(rowsOf(result)).toEqual(rows);
    expect(result.status).toBe(1);
    expect(readdirSync(join(result.cwd, "out/feedback"))).toContain(page);
  });

  test("as a zip with a wrapper, backslashes and Mac litter", () => {
    const wrapped = Object.entries(under(folder, files)).map(([name, text]) => [
      name.replaceAll("/", "\\"),
      text,
    ]);
    const zip = zipOf({ ...Object.fromEntries(wrapped), [`__MACOSX/${folder}/._a.js`]: "", ".DS_Store": "" });
    expect(rowsOf(graded({ "c.zip": zip }, ["c.zip"]))).toEqual(rows);
  });
});

test("Explorer's copies, shortcuts and bin are nobody's work", () => {
  const files = {
    "a/main - Copy.js": RIGHT,
    "a/main.js": RIGHT,
    "b.js": RIGHT,
    "b - Shortcut.lnk": "",
    "$RECYCLE.BIN/c.js": "",
  };
  expect(graded(under("c", files), ["c"]).students.map((student) => student.files)).toEqual([
    ["main.js"],
    ["b.js"],
  ]);
});

test("a class of one is not taken for a wrapper", () => {
  expect(rowsOf(graded({ "c/a/main.js": 'require("./b")', "c/a/b.js": RIGHT }, ["c"]))).toEqual([
    ["a", undefined, "main.js b.js", "AC"],
  ]);
});

test.each([
  ["53 74 81 64 65 6e 74 20 4a 6f c6 6f", "Stüdent João"],
  ["53 74 fc 64 65 6e 74 20 e9", "Stüdent é"],
  ["72 e9 73 75 6d e9", "résumé"],
  ["66 61 e7 61 64 65", "façade"],
  ["4d e4 72 7a", "März"],
  ["6c 69 87 e4 65 73", "lições"],
  ["70 e1 67 69 6e 61", "página"],
  ["67 72 94 e1 65", "größe"],
  ["91 e2 e3 a4 a5 ad e2 20 80", "Студент А"],
  ["d1 f2 f3 e4 e5 ed f2 20 c0", "Студент А"],
  ["d1 a7 c9 fa 5f 31", "学生_1"],
  ["53 74 75 cc 88", "Stü"],
])("the bytes %s are the name %s", (hex, name) => {
  expect(decodeName(Buffer.from(hex.replaceAll(" ", ""), "hex"))).toBe(name);
});

testWith("Linux")("a name in a code page keeps its row, in a zip and on disk", () => {
  const zip = Buffer.from(
    Buffer.from(zipOf({ "StXdent.js": RIGHT }))
      .toString("latin1")
      .replaceAll("StX", "St\x81"),
    "latin1",
  );
  const cwd = folderWith({ "c.zip": zip, "t/1.in": SAMPLE });
  mkdirSync(join(cwd, "c"));
  writeFileSync(Buffer.from(join(cwd, "c/St\x81dent.js"), "latin1"), RIGHT);
  for (const path of ["c.zip", "c"])
    expect(rowsOf(gradeIn(cwd, [path]))).toEqual([["Stüdent", undefined, "Stüdent.js", "AC"]]);
});

test("what cannot be judged has a reason and no mark, and the rest go on", () => {
  const files = {
    "a/one.js": RIGHT,
    "a/two.js": WRONG,
    "b/work.ipynb": "{}",
    "c/main.js": " ",
    "d/work.zip": "not a zip",
    "e/main.rs": "fn main() {}",
    "f/main.js": 'require("left-out")',
    "g/main.js": "console.log(",
    "h/main.js": RIGHT,
  };
  const options = { env: { ...process.env, PATH: "" } };
  const { students, cwd } = graded(under("c", files), ["c"], options);
  expect(students.map(({ score, reason }) => reason ?? score)).toEqual([
    expect.stringMatching(/2 programs.*one\.js, two\.js/),
    expect.stringContaining("notebook"),
    "main.js is empty",
    expect.stringContaining("work.zip is not a zip"),
    expect.stringContaining("rustc is not on PATH"),
    expect.stringContaining("it needs left-out"),
    0,
    100,
  ]);
  expect(students.filter(({ score }) => score === null)).toHaveLength(6);
  expect(gradeIn(cwd, ["c", "--entry", "a=two.js"], options).students[0]).toMatchObject({ verdict: "WA" });
  expect(gradeIn(cwd, ["c"], options).students[0]).toMatchObject({ verdict: "WA" });
});

test("a helper, an old version or a starter file is not marked in place of the real work", () => {
  const files = {
    "a_1_10_plot.js": "console.log(1)",
    "a_1_11_work.ipynb": "{}",
    "b_2_12_old.js": WRONG,
    "b_2_13_fixed.rar": "",
    "c_3_14_main.js": RIGHT,
    "c_3_15_notes.rar": "",
    "d_LATE_4_16_main.cpp": "#include <iostream>\nint main() {\n  // Read the input here.\n}",
    "d_LATE_4_17_mine.js": RIGHT,
    "e_5_18_main.js": WRONG,
  };
  expect(graded(under("c", files), ["c"]).students).toMatchObject([
    { score: null, reason: expect.stringContaining("work.ipynb is a notebook") },
    { score: null, reason: expect.stringContaining("fixed.rar is an archive") },
    { score: 100, remarks: [] },
    { score: 100, remarks: ["handed in late"] },
    { score: 0, remarks: ["0 because every group failed"] },
  ]);
});

for (const [tool, name, elsewhere, lack, broken] of [
  ["g++", "a.cpp", '#include "util.h"\nint main() {}', "util.h", "#include <iostrem>\nint main() {}"],
  ["rustc", "a.rs", "use proconio::input;\nfn main() {}", "proconio", "fn main() { nothing(); }"],
  [
    "go",
    "a.go",
    'package main\nimport _ "example.org/lib"\nfunc main() {}',
    "example.org/lib",
    "package main\nfunc main() { x }",
  ],
  ["javac", "a.java", "import org.lib.Thing; class A {}", "org.lib", "import java.utl.List; class A {}"],
  [
    "mcs",
    "a.cs",
    "var line = Console.ReadLine();",
    "a newer C#",
    "using System; class P { static void Main() { x } }",
  ],
]) {
  testWith(tool)(`what ${tool} lacks here is not the student's zero, but a slip is`, () => {
    expect(graded({ [`c/${name}`]: elsewhere, [`c/b${name}`]: broken }, ["c"]).students).toMatchObject([
      { score: null, reason: expect.stringContaining(`it needs ${lack}`) },
      { score: 0, verdict: "CE", remarks: ["0 because it does not compile"] },
    ]);
  });
}

describe("a zip", () => {
  const claiming = (bytes, zip) => {
    const copy = Buffer.from(zip);
    copy.writeUInt32LE(bytes, copy.indexOf("PK\x01\x02") + 24);
    return copy;
  };

  testWith("Linux")("writes nothing outside, and neither it nor a folder leads through a link", () => {
    const cwd = folderWith({ "t/1.in": SAMPLE, "right.js": RIGHT });
    const link = [Buffer.from(join(cwd, "right.js")), { os: 3, attrs: 0o120777 * 2 ** 16 }];
    mkdirSync(join(cwd, "c/c"), { recursive: true });
    writeFileSync(join(cwd, "c/a.zip"), zipOf({ "../../escaped.js": RIGHT }));
    writeFileSync(join(cwd, "c/b.zip"), zipOf({ "main.js": link }));
    symlinkSync(join(cwd, "right.js"), join(cwd, "c/c/main.js"));
    expect(gradeIn(cwd, ["c"]).students.map(({ reason }) => reason)).toEqual([
      "a.zip/escaped.js has a path that leads out of the zip",
      "b.zip/main.js is a link, which is not followed",
      "main.js is a link, which is not followed",
    ]);
    expect(readdirSync(cwd).sort()).toEqual(["c", "out", "right.js", "t"]);
  });

  test("that is too large, or lies about its size, is refused", () => {
    const zip = zipOf({ "main.js": RIGHT + " ".repeat(5000) });
    const many = zipOf(Object.fromEntries(Array.from({ length: 20_001 }, (_, index) => [`f${index}`, ""])));
    const files = { "c/a.zip": claiming(3e8, zip), "c/b.zip": claiming(100, zip), "c/c.zip": many };
    expect(graded(files, ["c"]).students.map(({ reason }) => reason)).toEqual([
      "a.zip unpacks to more than the limit of 256 MiB",
      expect.stringContaining("cannot unpack main.js"),
      "c.zip holds 20001 files, and the limit is 20000",
    ]);
    const whole = graded({ "c.zip": claiming(3e9, zip) }, ["c.zip"]);
    expect(whole).toMatchObject({
      status: 2,
      stderr: "tote: c.zip unpacks to more than the limit of 2048 MiB\n",
    });
    expect(existsSync(join(whole.cwd, "out"))).toBe(false);
  });
});

// In each, the answer comes from a file other than the entry, which is listed first.
for (const [tool, files, leftOut = {}] of [
  [
    "g++",
    {
      "src/main.cpp":
        '#include "Util.h"\n#include "more.cpp"\n#include <cstdio>\nint main() { printf("%f", ten() + rest()); }',
      "include/util.h": "double ten();",
      "src/more.cpp": "double rest() { return 0.4; }",
      "src/util.cpp": "double ten() { return 10; }",
    },
    { "cmake-build-debug/id.cpp": "int main() {}", "build/old.cpp": "int main() {}" },
  ],
  [
    "javac",
    {
      "src/app/App.java":
        "package app; public class App { public static void main(String[] a) { System.out.println(lib.Helper.answer()); } }",
      "src/lib/Helper-1.java":
        "package lib; public class Helper { public static double answer() { return 10.4; } }",
    },
    { "src/app/AppTest.java": "import org.junit.Test; class AppTest {}" },
  ],
  [
    "python3",
    {
      "run.py": "from lib import sums\nprint(sums.ANSWER)",
      "lib/__init__.py": "",
      "lib/sums.py": "ANSWER = 10.4",
    },
    { "test_run.py": "import run" },
  ],
  [
    undefined,
    {
      "main.ts": 'import { answer } from "./util.ts";\nconsole.log(answer);',
      "util.ts": "export const answer: number = 10.4;",
    },
    { "main.js": WRONG },
  ],
  [
    undefined,
    {
      "main.js": 'import { answer } from "./util.js";\nconsole.log(answer);',
      "util.js": "export const answer = 10.4;",
    },
  ],
  ...[".core", "tote.core"].map((module) => [
    "python3",
    {
      "src/tote/__main__.py": `from ${module} import ANSWER\nprint(ANSWER)`,
      "src/tote/__init__.py": "TEN = 10",
      "src/tote/core.py": "from . import TEN\nANSWER = TEN + 0.4",
    },
  ]),
  [
    "rustc",
    {
      "src/main.rs": 'mod util; fn main() { println!("{}", util::ANSWER); }',
      "src/util.rs": "pub const ANSWER: f64 = 10.4;",
    },
  ],
  [
    "go",
    {
      "main.go": 'package main\nimport "fmt"\nfunc main() { fmt.Println(answer) }',
      "util.go": "package main\nconst answer = 10.4",
    },
  ],
  [
    "fpc",
    {
      "src/tote.pas": "uses sums; begin writeln(answer:0:9) end.",
      "lib/sums.pas": "unit sums; interface const answer = 10.4; implementation end.",
    },
  ],
  [
    "mcs",
    {
      "Program.cs": "class P { static void Main() { System.Console.WriteLine(U.Answer); } }",
      "U.cs": "class U { public const double Answer = 10.4; }",
    },
    { "obj/Info.cs": "broken" },
  ],
]) {
  testWith(...(tool ? [tool] : []))(`${Object.keys(files).join(", ")} are built together`, () => {
    const { students } = graded({ ...under("c/a", { ...files, ...leftOut }), "c/b.js": RIGHT }, ["c"]);
    expect(students[0]).toMatchObject({ verdict: "AC", files: Object.keys(files) });
  });
}
