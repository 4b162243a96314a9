import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { AssessmentStore } from "../src/classes/assessment-store.ts";
import { Cores } from "../src/grading/cores.ts";
import { GRADE, graded, gradeIn, RIGHT, under, WRONG } from "./support/classes.js";
import { CLI, folderWith, read, SAMPLE, tote } from "./support/cli.js";
import { testWith } from "./support/tools.js";

const fixture = (path) => join(import.meta.dirname, "fixtures", path);
const PAIR = under("c", {
  "Student A_101_assignsubmission_file/a.js": RIGHT,
  "Student B_102_assignsubmission_file/b.js": WRONG,
});
const PAGE_A = "Student A_101_assignsubmission_file_feedback.html";

testWith("g++")("a fault in marking keeps the other skills' marks, and its page leads to the cell", () => {
  const cwd = folderWith({ "c/a.cpp": read(fixture("class/wrong-layer.cpp")) });
  const args = ["grade", "c", "--json", "--seed", "2027", "--playground", "https://example.org/tote/"];
  const [{ score, groups, findings, feedback }] = JSON.parse(tote(args, { cwd }).stdout).students;
  expect([score, groups.map((group) => group.score)]).toEqual([50, [0, 25, 10, 15, 0]]);
  const page = read(cwd, "c-graded", feedback);
  const [, link] = /href="https:\/\/example\.org\/tote\/#v1\.([\w-]+)"/.exec(page);
  expect(JSON.parse(inflateSync(Buffer.from(link, "base64url")))).toEqual({
    input: findings[0].input,
    place: { view: "marking", marking: [1, 0, 0] },
  });
  expect(page).toMatch(/<li>02-sample-2: wrong answer; .*32000/);
  expect(page).toContain("<li>42-marking-singles: wrong answer</li>");
  expect(page).toMatch(/<li>55-buying-mix-1: wrong answer\. But it passes on your program.*s own chances/);
  expect(page).toContain("How to check your mark");
});

/** The two recursions of the lesson, each with or without its memo. */
const recursions = (marking, buying) => `from functools import cache
n, k, S, P = map(int, input().split())
odds = [sorted(map(float, input().split())) for _ in range(n)]
${marking}
def best(m, d, t):
    if d < 0 or t < 0 or d + t > m: return 0
    if m == 0: return 1
    _, b, a = odds[m - 1]
    return max(best(m - 1, d, t) * a, best(m - 1, d - 1, t) * (a + b), best(m - 1, d, t - 1))
types = [(c, best(n, d, t)) for d, t, c in (map(int, input().split()) for _ in range(k))]
${buying}
def value(s):
    return max((value(s - c) + v for c, v in types if c <= s), default=0)
print(value(S) * P)`;

testWith("python3")(
  "the skill groups need a table, and no more than a memo at Python's default depth",
  () => {
    const cwd = folderWith({ "c/a.py": recursions("@cache", "@cache"), "c/b.py": recursions("", "") });
    const args = ["grade", "c", "--json", "--no-findings", "--seed", "7", "--time-limit", "0.7"];
    const { students } = JSON.parse(tote(args, { cwd }).stdout);
    expect(students.map(({ groups }) => groups.map(({ score }) => score).join())).toEqual([
      "25,25,10,15,0",
      "0,0,10,15,0",
    ]);
  },
);

testWith("gcc")("a folder of the first 41 tests gives the five groups, and junk earns none", () => {
  const cwd = folderWith({ "c/a.c": '#include <stdio.h>\nint main() { puts("0e99"); }' });
  tote(["gen", "t", "--seed", "2027"], { cwd });
  for (const name of readdirSync(join(cwd, "t")))
    if (Number.parseInt(name, 10) > 41) rmSync(join(cwd, "t", name));
  const { students, stderr } = gradeIn(cwd, ["c"]);
  expect(students[0].groups.map(({ score, outOf }) => `${score}/${outOf}`).join(" ")).toBe(
    "0/25 0/25 0/10 0/15 0/25",
  );
  expect(stderr).toContain("added the 38 later tests");
});

test("a rerun lists each mark that it changes, once", () => {
  const { cwd } = graded(PAIR, ["c"]);
  const pathOfB = join(cwd, "c/Student B_102_assignsubmission_file/b.js");
  writeFileSync(pathOfB, RIGHT);
  const { stdout } = tote(["grade", "c", ...GRADE.filter((flag) => flag !== "--json")], { cwd });
  expect(stdout).toMatch(/Marks that this run changed\nStudent +Before +Now\nStudent B \(102\) +0 +100\n$/);
  expect(read(cwd, "out/report.html")).toMatch(
    /this run changed.*Student B \(102\)<\/a><\/th><td>0<\/td><td>100/s,
  );
  const previous = () => gradeIn(cwd, ["c"]).students.map(({ previousScore }) => previousScore);
  expect(previous()).toEqual([undefined, undefined]);
  writeFileSync(pathOfB, WRONG);
  expect(previous()).toEqual([undefined, 100]);
  cpSync(fixture("journal-v1.jsonl"), join(cwd, "out/results/journal.jsonl"));
  expect(previous()).toEqual([75, undefined]);
});

test("answers that are not the optimum get no findings, and the page says why", () => {
  const cwd = folderWith({ "c/a.js": RIGHT, "t/1.in": SAMPLE, "t/1.ans": "12" });
  const { students } = JSON.parse(tote(["grade", "c", "--tests", "t", "--json"], { cwd }).stdout);
  expect(students).toMatchObject([{ score: 0, findings: [] }]);
  expect(read(cwd, "c-graded", students[0].feedback)).toContain("not the optimum");
  const judged = tote(["judge", "c", "--tests", "t", "--json"], { cwd });
  expect(JSON.parse(judged.stdout).submissions).toMatchObject([{ verdict: "WA", findings: [] }]);
  expect(judged.stderr).toContain("looks for no cause");
});

testWith("gcc", "Linux")("experiments that a busy machine spoils say so, and are tried again", () => {
  // Off the one test it works only a sixth of the time, as it would on a crowded machine.
  const starved = `#include <stdio.h>
    #include <time.h>
    #include <unistd.h>
    int main() {
      int n, k, s;
      scanf("%d %d %d", &n, &k, &s);
      while (s != 10) { for (clock_t t = clock(); clock() - t < 2000;); usleep(10000); }
      puts("1");
    }`;
  const cwd = folderWith({ "c/a.c": starved, "t/1.in": SAMPLE });
  for (const _ of [1, 2]) {
    const { stdout, stderr } = tote(["grade", "c", "--tests", "t", "--json", "--time-limit", "0.5"], { cwd });
    expect(JSON.parse(stdout).students).toMatchObject([
      {
        findings: [{ isCutShort: true }],
        remarks: expect.arrayContaining([expect.stringContaining("tries again")]),
      },
    ]);
    expect(stderr).toContain("judged 1;");
  }
});

testWith("gcc", "Linux")("a time-out on a busy machine is flagged, and is judged again", () => {
  // It works about an eighth of the time, so it reaches the limit on wall time first.
  const starved = `#include <time.h>
    #include <unistd.h>
    int main() { for (;;) { for (clock_t t = clock(); clock() - t < 15000;); usleep(100000); } }`;
  const { cwd, students } = graded({ "c/a.c": starved }, ["c", "--time-limit", "0.5"]);
  expect(students[0].remarks).toContainEqual(expect.stringContaining("on a busy machine"));
  expect(gradeIn(cwd, ["c"]).stderr).toContain("judged 1;");
});

test("subfolders of the tests are groups, earned whole, and new weights judge nobody again", () => {
  const other = "1 1 1 1\n1 0 0\n0 0 1\n";
  const first = graded({ ...PAIR, "t/easy/a.in": other, "t/mixed/a.in": other, "t/mixed/b.in": SAMPLE }, [
    "c",
  ]);
  expect(first).toMatchObject({ status: 0, students: [{ score: 33.33 }, { score: 33.33 }] });
  const second = gradeIn(first.cwd, ["c", "--weights", "easy=3,mixed=0"]);
  expect(second).toMatchObject({
    students: [{ score: 25 }, { score: 75 }],
    stderr: expect.stringContaining("judged 0,"),
  });
  expect(gradeIn(first.cwd, ["c", "--weights", "hard=1"]).stderr).toContain("one of 1, easy, mixed");
});

test("a page points at the line in the right file, holds nothing of others, and keeps text as text", () => {
  const files = {
    "=cmd()_1_assignsubmission_file/main.js": 'require("./util")',
    "=cmd()_1_assignsubmission_file/util.js": "// </li><script>alert(1)</script>\nnull.crash;",
    "Student B_2_assignsubmission_file/essay.pdf": "",
  };
  const cwd = folderWith({ ...under("c", files), "t/1.in": SAMPLE });
  const { students } = JSON.parse(tote(["grade", "c", "--tests", "t", "--json"], { cwd }).stdout);
  expect(students[0].findings).toMatchObject([{ stage: "crash", location: "util.js:2" }]);
  const page = read(cwd, "c-graded", students[0].feedback);
  expect(page).toContain("<mark>null.crash;</mark>");
  expect(page).not.toMatch(/<script|Student B|essay/);
  expect(read(cwd, "c-graded/grades.csv")).toContain("\r\n'=cmd(),1,RE,0,");
  expect(read(cwd, "c-graded/report.html")).toMatch(
    /Student B \(2\).*Distribution of marks.*crashes on small.*=cmd/s,
  );
});

test("another possible program withholds only a 0, and a file that cannot be opened withholds any mark but 100", () => {
  const work = {
    "a/main.js": RIGHT,
    "a/test.js": WRONG,
    "b/main.js": RIGHT,
    "b/work.rar": "",
    "c/main.js": `const text = require("fs").readFileSync(0, "utf8"); console.log(text[0] === "2" ? 10.4 : 1)`,
    "c/work.rar": "",
  };
  const { students } = graded({ ...under("c", work), "t/2.in": "1 1 1 1\n1 0 0\n0 0 1\n" }, ["c"]);
  expect(students).toMatchObject([
    { score: 50, remarks: ["marked on main.js, but test.js may be a program too"] },
    { score: null, reason: expect.stringContaining("work.rar") },
    { score: 100, remarks: [] },
  ]);
});

test("a missing package withholds a mark only if every test fails, and so does a missing compiler", () => {
  const work = {
    "a.js": 'require("left-out")',
    "b.js": `if (require("fs").readFileSync(0, "utf8")[0] === "1") require("left-out"); console.log(10.4)`,
    "c.cpp": "int main() {}",
  };
  const files = { ...under("c", work), "t/2.in": "1 1 1 1\n1 0 0\n0 0 1\n" };
  const { students } = graded(files, ["c"], { env: { ...process.env, CXX: "no-such-compiler" } });
  expect(students.map(({ score, reason }) => score ?? reason)).toEqual([
    expect.stringContaining("it needs left-out"),
    50,
    expect.stringContaining("no-such-compiler"),
  ]);
});

testWith("gcc")("a stored result is not used with another compiler", () => {
  const { cwd, students } = graded(
    { "c/a.c": '#include <stdio.h>\nint main() { return puts("10.4") < 0; }', "c/b.js": RIGHT },
    ["c"],
  );
  const { stderr } = gradeIn(cwd, ["c"], { env: { ...process.env, CC: "gcc -w" } });
  expect([students[0].score, /judged \d+/.exec(stderr)[0]]).toEqual([100, "judged 1"]);
});

testWith("python3", "pypy3")("a class runs on PyPy only where the teacher or the program asks for it", () => {
  const program = 'import sys; print(10.4 if sys.implementation.name == "pypy" else 0)';
  const files = { "c/a.py": program, "c/b.py": `#!/usr/bin/env pypy3\n${program}` };
  const scoresWith = (...flags) => graded(files, ["c", ...flags]).students.map(({ score }) => score);
  expect([scoresWith(), scoresWith("--pypy")]).toEqual([
    [0, 100],
    [100, 100],
  ]);
});

test("only what is new or changed is judged again", () => {
  const { cwd } = graded(PAIR, ["c"]);
  const again = (...flags) => /judged \d+/.exec(gradeIn(cwd, ["c", ...flags]).stderr)[0];
  expect(again()).toBe("judged 0");
  writeFileSync(join(cwd, "c/Student C_103_assignsubmission_file_c.js"), `${RIGHT} `);
  appendFileSync(join(cwd, "c/Student B_102_assignsubmission_file/b.js"), "//");
  expect(again()).toBe("judged 2");
  expect(read(cwd, "out/grades.csv").trim().split("\n")).toHaveLength(4);
  expect(again("--time-limit", "3")).toBe("judged 3");
  for (const name of readdirSync(join(cwd, "out/results")).filter((file) => file.endsWith(".json")))
    writeFileSync(join(cwd, "out/results", name), read(cwd, "out/results", name).replace('"AC"', '"CE"'));
  expect(again()).toBe("judged 2");
  writeFileSync(join(cwd, "t/2.in"), SAMPLE);
  expect(again()).toBe("judged 3");
});

test.each(["SIGINT", "SIGKILL"])("after %s it goes on from where it was", async (signal) => {
  const slow = `setTimeout(() => { ${RIGHT} }, 1500);`;
  const cwd = folderWith({ "c/a.js": RIGHT, "c/b.js": slow, "c/c.js": `${slow} `, "t/1.in": SAMPLE });
  const env = { ...process.env, TMPDIR: folderWith() };
  const first = spawn(process.execPath, [CLI, "grade", "c", ...GRADE, "-j", "1"], {
    cwd,
    env,
    stdio: "ignore",
  });
  await vi.waitUntil(() => existsSync(join(cwd, "out/feedback/a.html")), { timeout: 30_000, interval: 10 });
  first.kill(signal);
  await once(first, "exit");
  expect(existsSync(join(cwd, "out/grades.csv"))).toBe(false);
  const { students, stderr } = gradeIn(cwd, ["c"]);
  expect(students.map(({ score }) => score)).toEqual([100, 100, 100]);
  expect(stderr).toMatch(/found [12] already judged/);
  expect(stderr).not.toContain("kept your");
});

test("the teacher's files are never replaced, and their edits go into the zip", () => {
  const { cwd } = graded({ ...PAIR, "out/report.html": "mine" }, ["c"]);
  appendFileSync(join(cwd, "out/grades.csv"), "edited");
  appendFileSync(join(cwd, "out/feedback", PAGE_A), "Well done");
  rmSync(join(cwd, "c/Student B_102_assignsubmission_file"), { recursive: true });
  const { stderr } = gradeIn(cwd, ["c"]);
  expect(stderr).toContain("left out of the reports: Student B (102)");
  expect(read(cwd, "out/report.html")).toBe("mine");
  expect(read(cwd, "out/report.new.html")).toContain("1 of 1 students");
  expect(read(cwd, "out/grades.csv")).toMatch(/Student B.*edited$/s);
  expect(read(cwd, "out/grades.new.csv")).not.toContain("Student B");
  expect(readdirSync(join(cwd, "out/feedback"))).toEqual([PAGE_A]);
  const returned = () => strFromU8(unzipSync(readFileSync(join(cwd, "out/feedback.zip")))[PAGE_A]);
  expect(returned()).toMatch(/Well done$/);
  // An edited page must not take an outdated mark back to the student.
  writeFileSync(join(cwd, "c/Student A_101_assignsubmission_file/a.js"), WRONG);
  expect(gradeIn(cwd, ["c"]).stderr).toContain("but this run uses");
  expect(returned()).toContain("<b>0</b> out of 100");
  expect(read(cwd, "out/feedback", PAGE_A)).toMatch(/Well done$/);
});

test("a late submission alone cannot replace the class", () => {
  const { cwd } = graded({ ...PAIR, "late/Student C_103_assignsubmission_file/c.js": RIGHT }, ["c"]);
  const before = read(cwd, "out/grades.csv");
  expect(gradeIn(cwd, ["late"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("lacks Student A (101)"),
  });
  rmSync(join(cwd, "c"), { recursive: true });
  cpSync(join(cwd, "late"), join(cwd, "c"), { recursive: true });
  expect(gradeIn(cwd, ["c"]).status).toBe(2);
  expect(read(cwd, "out/grades.csv")).toBe(before);
});

test("the output folder may lie in the class", () => {
  const cwd = folderWith({ "a.js": RIGHT, "b.js": WRONG, "t/1.in": SAMPLE });
  for (const _ of [1, 2]) expect(gradeIn(cwd, ["."]).students.map(({ name }) => name)).toEqual(["a", "b"]);
});

test("a folder of version 1 still opens, and one from the future is refused", () => {
  const cwd = folderWith({ ...PAIR, "t/1.in": SAMPLE });
  const sample = JSON.parse(read(fixture("graded-v1.json")));
  for (const [name, text] of Object.entries(sample.files)) {
    mkdirSync(join(cwd, "out", name, ".."), { recursive: true });
    writeFileSync(join(cwd, "out", name), text);
  }
  const store = new AssessmentStore(join(cwd, "out/results"), []);
  const keys = Object.keys(sample.files).flatMap((name) => /^results\/(\w+)\.json$/.exec(name)?.[1] ?? []);
  expect(keys.map((key) => store.load(key).verdict).sort()).toEqual(["AC", "WA"]);
  cpSync(join(cwd, "out"), join(cwd, "copy"), { recursive: true });
  expect(gradeIn(cwd, ["c"])).toMatchObject({
    ...sample.printed,
    stderr: expect.not.stringContaining("kept your"),
  });
  // Such a folder has its marks only in grades.csv.
  writeFileSync(join(cwd, "c/Student A_101_assignsubmission_file/a.js"), WRONG);
  expect(gradeIn(cwd, ["c", "--out", "copy"]).students[0]).toMatchObject({ score: 0, previousScore: 100 });
  appendFileSync(join(cwd, "out/results/journal.jsonl"), '\n{"version":2}');
  expect(gradeIn(cwd, ["c"])).toMatchObject({ status: 2, stderr: expect.stringContaining("newer version") });
});

test("work that asks for all the cores runs alone", async () => {
  const cores = new Cores(3);
  let running = 0;
  const crowd = async () => {
    const before = running++;
    await new Promise((resolve) => setTimeout(resolve, 5));
    return Math.max(before, --running);
  };
  const kinds = ["one", "one", "all", "one", "all", "one", "one", "one"];
  const others = await Promise.all(kinds.map((kind) => cores[kind](crowd)));
  expect(others).toEqual(
    [1, 1, 0, 0, 0, 2, 1, 2].map((count) => (count ? expect.toSatisfy((n) => n > 0) : 0)),
  );
});

testWith("gcc", "unzip")("the Gradescope autograder runs on a mock of its layout", () => {
  const source = read(
    fixture("../../../../examples/download/Student C_103_assignsubmission_file/tote.c.txt"),
  );
  const root = folderWith({
    "submission/tote.c": source,
    "submission_metadata.json": '{ "assignment": { "total_points": "50.0" } }',
    // It installs nothing here, and only says what it was asked for.
    "bin/apt-get": '#!/bin/sh\necho "$@"\n',
  });
  expect(
    tote(["export", "a.zip", "--format", "gradescope", "--seed", "2027", "--points", "20"], { cwd: root })
      .status,
  ).toBe(0);
  spawnSync("sh", ["-c", "unzip a.zip -d source && chmod +x bin/apt-get"], { cwd: root });
  cpSync(join(root, "source/run_autograder"), join(root, "run_autograder"));
  const options = {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, PATH: `${root}/bin:${process.env.PATH}` },
  };
  expect(spawnSync("source/setup.sh", options)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(" g++ "),
  });
  const results = () => {
    expect(spawnSync("./run_autograder", options).status).toBe(0);
    return JSON.parse(read(root, "results/results.json"));
  };
  expect(read(root, "run_autograder")).toContain("--seed 2027");
  const { score, output, tests } = results();
  expect([score, tests.map((each) => `${each.score}/${each.max_score}`).join(" ")]).toEqual([
    18,
    "5/5 5/5 0/2 3/3 5/5",
  ]);
  expect(output).toContain("Finding: printing");
  writeFileSync(
    join(root, "run_autograder"),
    read(root, "run_autograder").replace("--points 20", "--no-findings"),
  );
  expect(results().score).toBe(45);
  rmSync(join(root, "submission/tote.c"));
  expect(results()).toMatchObject({ score: 0, output: expect.stringContaining("nothing was handed in") });
});

testWith("Linux", "xz")("its setup fetches Node where the system's is old, and checks it", () => {
  const archive = "node-v22.0.0-linux-x64.tar.xz";
  const root = folderWith({
    "node-v22/bin/node": "new",
    "bin/apt-get": "#!/bin/sh\n",
    "bin/node": "#!/bin/sh\nexit 1\n",
    "bin/uname": "#!/bin/sh\necho x86_64\n",
    // It serves the files of this folder, and makes no request.
    "bin/curl":
      '#!/bin/sh\ncase $1 in *O) cp "$PREFIX/$(basename "$2")" . ;; *) cat "$PREFIX/sums" ;; esac\n',
  });
  const options = { cwd: root, env: { PATH: `${root}/bin:/usr/bin:/bin`, PREFIX: root, TMPDIR: root } };
  spawnSync(
    "sh",
    ["-c", `chmod +x bin/* && tar -cJf ${archive} node-v22 && sha256sum ${archive} >sums`],
    options,
  );
  const setUp = () => spawnSync("bash", [fixture("../../assets/gradescope/setup.sh")], options).status;
  const intact = readFileSync(join(root, archive));
  appendFileSync(join(root, archive), "\0\0\0\0");
  expect(setUp()).not.toBe(0);
  writeFileSync(join(root, archive), intact);
  expect([setUp(), read(root, "bin/node")]).toEqual([0, "new"]);
});
