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
      "marks.tsv": "",
      ". Mono_107_assignsubmission_file/main.js": RIGHT,
    },
    [
      ["Mono", "107", "main.js", "AC"],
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
      "studenta_101_9007_main-1.js": 'require("./util");',
      "studenta_101_9008_util-2.js": RIGHT,
      "studentb_LATE_102_9003_hw_1_2.js": WRONG,
      "studentc_103_text.html": "<p>Sorry</p>",
      "studentd_104_9010_part-1.js": 'require("./part-2");',
      "studentd_104_9011_part-2.js": RIGHT,
    },
    [
      ["studenta", "101", "main-1.js util-2.js", "AC"],
      ["studentb", "102", "hw_1_2.js", "WA"],
      ["studentc", "103", "text.html", "NOT_JUDGED"],
      ["studentd", "104", "part-1.js part-2.js", "AC"],
    ],
    "studenta_101_9008_feedback.html",
  ],
  Blackboard: [
    "gradebook_cs",
    {
      "Tote_1_s_a_attempt_2026-12-01-09-00-00.txt": "Name: Student A (s_a)\r\n",
      "Tote_1_s_a_attempt_2026-12-01-09-00-00_main.js": WRONG,
      "Tote_1_s_a_attempt_2026-12-02-08-00-00.txt": "Name: Student A (s_a)\r\n",
      "Tote_1_s_a_attempt_2026-12-02-08-00-00_main.js": 'require("./util");',
      "Tote_1_s_a_attempt_2026-12-02-08-00-00_util.js": RIGHT,
      "Tote_1_b_attempt_2026-12-01-09-00-00.txt": "",
    },
    [
      ["b", "b", "", "NOT_JUDGED"],
      ["Student A", "s_a", "main.js util.js", "AC"],
    ],
    "s_a.html",
  ],
  Brightspace: [
    "Tote Download",
    {
      "index.html": "",
      "101-77 - Student A - Dec 1, 2026 1126 AM/main.js": WRONG,
      "101-77 - Student A - Dec 1, 2026 926 PM/main.js": RIGHT,
      "102-77 - Student B - Nov 30, 2026 1201 AM - my - work.js": WRONG,
      "103-77 - Student C - 1 déc. 2026 0926/main.js": WRONG,
      "103-77 - Student C - 2 déc. 2026 0926/main.js": RIGHT,
    },
    [
      ["Student A", "101", "main.js", "AC"],
      ["Student B", "102", "my - work.js", "WA"],
      ["Student C", "103", "1 déc. 2026 0926/main.js 2 déc. 2026 0926/main.js", "NOT_JUDGED"],
    ],
    "101 - Student A.html",
  ],
  "Classroom 50": [
    "cs-tote_submissions_2026-12-01",
    { "cs-tote-a/main.js": RIGHT, "cs-tote-b/README.md": "" },
    [
      ["a", undefined, "main.js", "AC"],
      ["b", undefined, "README.md", "NOT_JUDGED"],
    ],
    "a.html",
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

test("names that fit two layouts stop the run, until --from says which", () => {
  const files = under("c", Object.fromEntries([1, 2, 3].map((n) => [`cs_101_100${n}_tote.js`, RIGHT])));
  const { status, stderr, cwd } = graded(files, ["c"]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/--from canvas: 1 student: cs \(101\).*\n.*--from plain: 3 students/);
  expect(existsSync(join(cwd, "out"))).toBe(false);
  expect(gradeIn(cwd, ["c", "--from", "plain"]).students).toHaveLength(3);
  expect(gradeIn(cwd, ["c"]).students).toHaveLength(3);
  expect(gradeIn(cwd, ["c", "--from", "moodle"]).stderr).toContain(
    "no student's work under the names of Moodle",
  );
});

test("a program that is nobody's is named, and needs a person", () => {
  const files = { "c/Student A_1_assignsubmission_file/a.js": RIGHT, "c/late.js": RIGHT, "c/.DS_Store": "" };
  expect(graded(files, ["c"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Given to no student .*: late\.js\n/),
    unused: [{ path: ".DS_Store" }, { path: "late.js", reason: expect.stringContaining("Moodle") }],
  });
});

test("an earlier attempt is listed, keeps a failed one from earning 0, and can be chosen", () => {
  const files = {
    "c/1-7 - Student A - Dec 1, 2026 926 AM/a.js": RIGHT,
    "c/1-7 - Student A - Dec 2, 2026 926 AM/a.js": WRONG,
  };
  const { students, unused, cwd } = graded(files, ["c"]);
  expect(students).toMatchObject([
    { score: null, reason: expect.stringContaining("Dec 1, 2026 926 AM/a.js") },
  ]);
  expect(unused).toMatchObject([{ reason: "an earlier attempt by Student A (1)" }]);
  expect(gradeIn(cwd, ["c", "--entry", "1=Dec 1, 2026 926 AM/a.js"]).students[0].score).toBe(100);
  expect(gradeIn(cwd, ["c", "--entry", "1=a.js"]).students[0].score).toBe(0);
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
