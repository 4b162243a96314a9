import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { fingerprintOf } from "../src/classes/copies.ts";
import { languageOf } from "../src/languages/index.ts";
import { GRADE, graded, gradeIn, RIGHT, under, WRONG } from "./support/classes.js";
import { CLI, folderWith, read, SAMPLE, tote } from "./support/cli.js";

const zipIn = (cwd) => unzipSync(readFileSync(join(cwd, "out/feedback.zip")));
const HEADINGS = "student,mark,change,comment\n";
const CLASS = {
  ...under("c", {
    "Student A_101_assignsubmission_file/a.js": RIGHT,
    "Student B_102_assignsubmission_file/a.js": WRONG,
    "Student B_103_assignsubmission_file/essay.pdf": "",
  }),
  "book.csv": `Identifier,Full name,Status,Grade,Maximum grade
Participant 101,Student A,Submitted for grading - 2 days late -  - ,,15.00
Participant 102,Student B,Draft (not submitted) -  - ,,15.00
Participant 103,Student B,Submitted for grading -  - ,,15.00
Participant 104,Student D,No submission -  - ,,15.00
`,
};

test("the teacher's adjustments reach every output, on every rerun", () => {
  const { cwd, status } = graded(CLASS, ["c", "--gradebook", "book.csv"]);
  expect([status, read(cwd, "out/adjustments.csv")]).toEqual([1, "student,mark,change,comment\r\n"]);
  const sample = readFileSync(join(import.meta.dirname, "fixtures/adjustments-v1.csv"));
  writeFileSync(join(cwd, "out/adjustments.csv"), sample);
  for (const _ of [1, 2]) {
    expect(gradeIn(cwd, ["c"])).toMatchObject({
      status: 0,
      students: [
        { score: 90, judgedScore: 100, comment: "Two days late", remarks: ["handed in late: 2 days late"] },
        { score: 97, judgedScore: 0, remarks: [expect.stringContaining("draft"), expect.any(String)] },
        { score: 100, judgedScore: null, verdict: "NOT_JUDGED" },
        { name: "Student D", score: 50 },
      ],
    });
  }
  expect(readFileSync(join(cwd, "out/adjustments.csv"))).toEqual(sample);
  expect(read(cwd, "out/book.csv").match(/[\d.]+(?=,15)/g)).toEqual(["13.50", "14.55", "15.00", "7.50"]);
  expect(read(cwd, "out/grades.csv")).toMatch(/Student B,102,WA,97,.*adjusted from 0: Appeal upheld/);
  expect(read(cwd, "out/report.html")).toContain("4 of 4 students have a mark");
  const page = strFromU8(zipIn(cwd)["Student B_102_assignsubmission_file_feedback.html"]);
  expect(page).toMatch(/<b>14\.55<\/b> out of 15.*97 out of 100.*tests gave 0.*Appeal upheld, &#?\w+;b/s);
});

test.each([
  [
    "as UTF-16 with tabs",
    Buffer.from("\ufeffStudent\tMark\tChange\tComment\r\n101\t\t−2,5\trévisé\r\n\t\t\t\r\n", "utf16le"),
  ],
  [
    "with semicolons in a code page",
    Buffer.from("Appeals\ncomment;change;student\nrévisé;-2,5;student a\n", "latin1"),
  ],
  ["in two rows", `${HEADINGS}101,90,,révisé\nStudent A (101),,+7.5,\n`],
])("adjustments are read %s", (_, content) => {
  expect(graded({ ...CLASS, "out/adjustments.csv": content }, ["c"]).students[0]).toMatchObject({
    score: 97.5,
    comment: "révisé",
  });
});

test.each([
  ["Student Z,1,,", 'row 2: no student has the name or id "Student Z"'],
  ["\nStudent B,1,,", 'row 3: "Student B" may be Student B (102) or Student B (103)'],
  ["101,ten,,", 'row 2: expected a number as the mark, found "ten"'],
  ["101,970,,", "row 2: expected a mark from 0 to 100"],
  ["101,97,5,,Appeal", "row 2: it has more cells"],
  ["101,1,,\n101,2,,", "row 3: an earlier row already gives"],
])("the adjustment %j is refused before any judging", (rows, words) => {
  const { cwd, status, stderr } = graded({ ...CLASS, "out/adjustments.csv": HEADINGS + rows }, ["c"]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(words) });
  expect(readdirSync(join(cwd, "out"))).toEqual(["adjustments.csv"]);
});

test("a group shares a page under its own number, until one member is adjusted", () => {
  const files = {
    "c/Red_2_assignsubmission_file/a.js": RIGHT,
    "c/Blue_1_assignsubmission_file/a.js": WRONG,
    "book.csv":
      "Identifier,Full name,Group,Grade\nParticipant 1,Student A,Red,\nParticipant 2,Student B,Blue,\nParticipant 3,Student C,Red,\n",
  };
  const { cwd, copies } = graded(files, ["c", "--gradebook", "book.csv"]);
  const pages = () => Object.keys(zipIn(cwd)).map((name) => name.split("_assign")[0]);
  expect([pages(), copies]).toEqual([["Red_2", "Blue_1"], []]);
  appendFileSync(join(cwd, "out/adjustments.csv"), "1,,-10,Absent\nBlue,40,,\n");
  const { students, stderr } = gradeIn(cwd, ["c"]);
  expect(students.map(({ group, score }) => `${group} ${score}`)).toEqual(["Red 90", "Blue 40", "Red 100"]);
  expect(pages()).toEqual(["Blue_1"]);
  expect(stderr).toContain("send them their pages yourself: Student A (1); Student C (3)");
  expect(read(cwd, "out", students[2].feedback)).not.toContain("Absent");
});

test("a name that disagrees with the gradebook gets no grade, and needs a person", () => {
  const book = CLASS["book.csv"].replace("101,Student A", "101,Student Z");
  const files = { ...CLASS, "book.csv": book, "out/adjustments.csv": `${HEADINGS}103,5,,` };
  expect(graded(files, ["c", "--gradebook", "book.csv"])).toMatchObject({
    status: 1,
    gradebook: { conflicts: ["Student Z (101), since in the download, id 101 is Student A"] },
  });
});

test("Canvas gets plain text, under the id of a source file", () => {
  const files = { "a_1_10_main.js": WRONG, "a_1_11_report.pdf": "", "b_2_12_essay.pdf": "" };
  const { cwd, stderr } = graded(under("c", files), ["c"]);
  expect(Object.keys(zipIn(cwd))).toEqual(["a_1_10_feedback.txt"]);
  const text = strFromU8(zipIn(cwd)["a_1_10_feedback.txt"]);
  expect(text).toMatch(/^Tote feedback for a\n+0 out of 100\n.*1: wrong answer/s);
  expect(text).not.toMatch(/[<{]/);
  expect(stderr).toMatch(/Re-Upload Submissions.*yourself: b \(2\)/s);
});

test("options that a rerun leaves out keep their values", () => {
  const cwd = folderWith({
    ...CLASS,
    "t/1.in": SAMPLE,
    "t/2.in": "1 1 1 1\n1 0 0\n0 0 1\n",
    "elsewhere/x": "",
  });
  const first = ["--weights", "1=3", "--time-limit", "3", "--memory-limit", "300", "--gradebook", "book.csv"];
  expect(gradeIn(cwd, ["c", ...first]).students[0].score).toBe(75);
  const again = (...flags) => {
    const args = ["grade", "../c", "--out", "../out", "--no-findings", "--json", ...flags];
    const { stdout, stderr } = tote(args, { cwd: join(cwd, "elsewhere") });
    return [JSON.parse(stdout).students[0].score, stderr];
  };
  expect(again()).toEqual([
    75,
    expect.stringMatching(/earlier run: --tests \S+t --weights 1=3 --time-limit 3.*judged 0,/s),
  ]);
  expect(again("--weights", "1=1")).toEqual([
    50,
    expect.stringContaining("replaces the earlier --weights 1=3"),
  ]);
  // A copy that can no longer be brought up to date must not be uploaded.
  rmSync(join(cwd, "book.csv"));
  expect(again()).toEqual([50, expect.stringContaining("is not found")]);
  expect(existsSync(join(cwd, "out/book.csv"))).toBe(false);
  cpSync(
    join(import.meta.dirname, "fixtures/journal-v1-settings.jsonl"),
    join(cwd, "out/results/journal.jsonl"),
  );
  expect(again()[0]).toBe(80);
});

test("a second run is refused while the first goes on, and not after it is killed", async () => {
  const cwd = folderWith({ "c/a.js": `setTimeout(() => { ${RIGHT} }, 60_000);`, "t/1.in": SAMPLE });
  const env = { ...process.env, TMPDIR: folderWith() };
  const first = spawn(process.execPath, [CLI, "grade", "c", ...GRADE, "--time-limit", "60"], {
    cwd,
    env,
    stdio: "ignore",
  });
  await vi.waitUntil(() => existsSync(join(cwd, "out/adjustments.csv")), { timeout: 30_000, interval: 10 });
  writeFileSync(join(cwd, "c/b.js"), RIGHT);
  const second = gradeIn(cwd, ["c"]);
  first.kill("SIGKILL");
  await once(first, "exit");
  expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining("another run") });
  writeFileSync(join(cwd, "c/a.js"), RIGHT);
  expect(gradeIn(cwd, ["c"]).status).toBe(0);
});

test("another build judges everyone again, whatever its version", () => {
  const { cwd } = graded({ "c/a.js": RIGHT }, ["c"]);
  for (const folder of ["dist", "assets"])
    cpSync(join(CLI, "../..", folder), join(cwd, "tote", folder), { recursive: true });
  const copy = join(cwd, "tote/dist/tote.cjs");
  const judged = () =>
    /judged \d+/.exec(spawnSync(process.execPath, [copy, "grade", "c", ...GRADE], { cwd }).stderr)[0];
  expect(judged()).toBe("judged 0");
  appendFileSync(copy, "\n// mended");
  expect(judged()).toBe("judged 1");
});

test("copies are listed for the teacher alone, and every program is laid out for a detector", () => {
  const files = {
    "c/a.js": RIGHT,
    "c/b/src/x.js": `// mine\n${RIGHT.replace(" ", "\n\n")}`,
    "c/c.js": WRONG,
  };
  const { cwd, copies, students } = graded(files, ["c"]);
  expect([copies, students[1].score]).toEqual([[["a", "b"]], 100]);
  expect(read(cwd, "out/report.html")).toContain("<li>a; b</li>");
  expect(read(cwd, "out/feedback/b.html")).not.toContain("same program");
  expect(read(cwd, "out/sources/javascript/b/x.js")).toBe(files["c/b/src/x.js"]);
  rmSync(join(cwd, "c/c.js"));
  gradeIn(cwd, ["c"]);
  expect(readdirSync(join(cwd, "out/sources/javascript"))).toEqual(["a", "b"]);
});

test.each([
  ["a.py", "x = 7 // 2 # half", '"""It\'s mine."""\nx=7//2', "x = 7 // 3"],
  [
    "a.c",
    '#include <a.h>\nf("//"); // one',
    '#include <a.h>\n/* two */ f ("//");',
    '#include <a.h>\nf("//x");',
  ],
  ["a.pas", "begin { one } end.", "begin (* two *) end. // three", "{$R+} begin end."],
])("%s: comments and spacing make no new program", (name, ...texts) => {
  const [original, copy, other] = texts.map((text) => fingerprintOf([{ name, text }], languageOf(name)));
  expect([copy === original, other === original]).toEqual([true, false]);
});

test("a misspelt heading does not drop its column", () => {
  const files = { ...CLASS, "out/adjustments.csv": "student,mark,chnage,comment\n101,50,-10,\n" };
  expect(graded(files, ["c"])).toMatchObject({ status: 2, stderr: expect.stringContaining("chnage") });
});

test("the gradebook's names work in adjustments, and a withdrawn mark is named while the gradebook holds it", () => {
  const book = CLASS["book.csv"].replace("101,Student A", '101,"A, Student"');
  const files = {
    ...CLASS,
    "book.csv": book,
    "out/adjustments.csv": `${HEADINGS}"A, Student",7,,\nParticipant 104,40,,`,
  };
  const { cwd, students } = graded(files, ["c", "--gradebook", "book.csv"]);
  expect(students.map(({ score }) => score)).toEqual([7, 0, null, 40]);
  cpSync(join(cwd, "out/book.csv"), join(cwd, "book.csv"));
  writeFileSync(join(cwd, "out/adjustments.csv"), HEADINGS);
  appendFileSync(join(cwd, "out", students[0].feedback), "Well done");
  const second = gradeIn(cwd, ["c"]);
  expect(second.gradebook.kept).toEqual([
    expect.stringMatching(/Student D \(104\) has 6.00.*no longer stands/),
  ]);
  expect(read(cwd, "out", second.students[0].feedback)).toContain("<b>15.00</b>");
});

test("a filled-in copy that is given as the gradebook is not overwritten", () => {
  const { cwd } = graded(CLASS, ["c", "--gradebook", "book.csv"]);
  const before = read(cwd, "out/book.csv");
  writeFileSync(join(cwd, "out/adjustments.csv"), `${HEADINGS}101,40,,`);
  const { gradebook } = gradeIn(cwd, ["c", "--gradebook", "out/book.csv"]);
  expect(gradebook.regraded).toEqual(["Student A (101) had 15.00 (a mark of 100), and gets 6"]);
  expect(read(cwd, "out/book.csv")).toBe(before);
  expect(read(cwd, "out/book.new.csv")).toContain("6.00");
});

test("adjustments that are saved during a run are not dropped in silence", () => {
  const cwd = folderWith({ "t/1.in": SAMPLE });
  const path = JSON.stringify(join(cwd, "out/adjustments.csv"));
  // The submission stands in for a teacher who saves the file just then.
  cpSync(
    folderWith({ "a.js": `require("fs").appendFileSync(${path}, "a,7,,\\n"); ${RIGHT}` }),
    join(cwd, "c"),
    { recursive: true },
  );
  expect(tote(["grade", "c", "--out", "out", "--tests", "t", "--sandbox", "off"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("saved during this run"),
  });
});

test("a fresh start beside an earlier run's folder is announced", () => {
  const cwd = folderWith({ "t/1.in": SAMPLE, "c/a.js": RIGHT, "old-graded/adjustments.csv": HEADINGS });
  expect(tote(["grade", "c", "--tests", "t"], { cwd }).stderr).toMatch(/starting a new folder.* old-graded/);
});
