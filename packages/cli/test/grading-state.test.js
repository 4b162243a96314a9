// What `tote grade` keeps between runs, without judging anything. reruns.test.js runs the whole command.
import { existsSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { generateTests } from "@tote-solver/core/judging";
import { expect, test } from "vitest";
import { adjustedMark, readAdjustments } from "../src/classes/adjustments.ts";
import { OutFolder } from "../src/classes/out-folder.ts";
import { groupScores, schemeFor, scoreOf } from "../src/classes/scheme.ts";
import { withEarlierSettings } from "../src/classes/settings.ts";
import { folderWith, read } from "./support/cli.js";

const RED = { name: "Red", id: "2" };
const STUDENTS = [
  { name: "Student A", id: "1", group: RED, groupName: "Red team" },
  { name: "Student B", id: "2", group: RED, groupName: "Red team" },
  { name: "Student C", id: "3" },
  { name: "Student C", id: "4" },
];

function marksAfter(text) {
  const adjustments = readAdjustments(folderWith({ "adjustments.csv": text }), STUDENTS);
  return STUDENTS.map((student) => adjustedMark(50, adjustments.get(student)));
}

test.each([
  ["1,0,,", [0, 50, 50, 50]],
  ["2,100,,", [50, 100, 50, 50]],
  [" student  a ,,-60,", [0, 50, 50, 50]],
  ["3,,60,", [50, 50, 100, 50]],
  ["3,,5,\n,,,\n3,,2.5,", [50, 50, 57.5, 50]],
  ["3,80,,\n3,,-5,", [50, 50, 75, 50]],
  ["3,,-5,\n3,80,,", [50, 50, 75, 50]],
  ["3,,5,,,", [50, 50, 55, 50]],
  ["Red,,5,", [55, 55, 50, 50]],
  ["Red team,70,,", [70, 70, 50, 50]],
  ["Student C (4),,5,Late, but excused", [50, 50, 50, 55]],
])("the adjustments %j turn marks of 50 into %j", (rows, marks) => {
  expect(marksAfter(`student,mark,change,comment\n${rows}`)).toEqual(marks);
});

test.each([
  ["student,mark,change,comment\n1,-1,,", "from 0 to 100"],
  ["student,mark,change,comment\n1,101,,", "from 0 to 100"],
  ["student,mark,change,comment\n1,5,,\nRed,6,,", "row 3: an earlier row"],
  ["student,mark,change,comment\nStudent C,5,,", "give a student's id"],
  ["student,mark,change,comment\n,5,,", "no student has"],
  ["student,mark,change,comment\n,,5,", "no student has"],
  ["student,mark,change,comment\n,,,Well done", "no student has"],
  ["student,mark,change,comment\nNobody,,,", "no student has"],
  ["student,mark,change,comment\n1,,7,,5", "more cells"],
  ["student,comment,mark\n1,Good,7,5", "more cells"],
  ["mark,change\n5,5", "expected the headings"],
])("the adjustments %j are refused", (text, words) => {
  expect(() => marksAfter(text)).toThrow(words);
});

test("a column of adjustments may be left out, or added", () => {
  expect(marksAfter("student,change\n1,5")).toEqual([55, 50, 50, 50]);
  expect(marksAfter("student,mark,change,comment,date\n1,,5,,Monday")).toEqual([55, 50, 50, 50]);
});

test("weights are scaled to 100, and a group that is not named keeps its weight", () => {
  const tests = ["a/1", "a/2", "b/1", "c"].map((name) => ({ name }));
  const scheme = schemeFor(tests, ["a=5 c=2"]);
  const results = [true, false, true].map((isEarned) => ({ isEarned }));
  expect(scheme.groups.map((group) => [group.name, group.marks, group.tests.length])).toEqual([
    ["a", 62.5, 2],
    ["b", 12.5, 1],
    ["c", 25, 1],
  ]);
  expect(scoreOf(scheme, results)).toBe(87.5);
  expect(groupScores(scheme, results, 8).map(({ score, outOf }) => `${score}/${outOf}`)).toEqual([
    "5/5",
    "0/1",
    "2/2",
  ]);
  expect(() => schemeFor(tests, ["a=0,b=0,c=0"])).toThrow("cannot all be 0");
  expect(() => schemeFor(tests, ["d=1"])).toThrow("one of a, b, c");
});

test("only the whole built-in suite has the built-in groups", () => {
  const tests = generateTests().map(({ name }) => ({ name }));
  const variants = [tests, tests.slice(1), tests.with(0, { name: "mine" })];
  expect(variants.map((some) => schemeFor(some).isBuiltIn)).toEqual([true, false, false]);
  expect(schemeFor(tests).groups.map((group) => group.tests.length)).toEqual([8, 11, 3, 6, 51]);
});

// The output folder is "test", so a stored "../src" is the existing folder "src".
test.each([
  [{}, { seed: "7", weights: ["a=1"] }, { seed: "7", weights: ["a=1"] }],
  [{ seed: "8" }, { seed: "7", weights: ["a=1"] }, { seed: "8", weights: ["a=1"] }],
  [{ seed: "8" }, { tests: "../src", weights: ["a=1"] }, { seed: "8" }],
  [{ seed: "8" }, { tests: "../gone" }, { seed: "8" }],
  [{}, { tests: "../src", weights: ["a=1"] }, { tests: "src", weights: ["a=1"] }],
  [{ tests: "./src" }, { tests: "../src", weights: ["a=1"] }, { tests: "./src", weights: ["a=1"] }],
  [{ tests: "src" }, { seed: "7", weights: ["a=1"] }, { tests: "src" }],
  [{ tests: "src", seed: "8" }, {}, { tests: "src" }],
  [{}, { tests: ".." }, { tests: "." }],
  [{ "no-pypy": true }, { pypy: true, "time-limit": ["5"] }, { "no-pypy": true, "time-limit": ["5"] }],
  [{}, { sandbox: "require" }, { sandbox: "require" }],
  [{}, { sandbox: "off" }, {}],
  [{}, { gradebook: "../package.json" }, { gradebook: "package.json" }],
  [{}, { gradebook: "../gone.csv" }, {}],
])("the options %j, after a run with %j, are %j", (given, earlier, options) => {
  expect(withEarlierSettings(given, earlier, "test").options).toEqual(options);
});

test("a rerun is refused if its remembered tests are gone", () => {
  expect(() => withEarlierSettings({}, { tests: "../gone" }, "test")).toThrow("not found at gone");
});

/** A new run on the output folder. It takes no lock, because a lock lasts until the process ends. */
const runOn = (folder, inputs = []) => new OutFolder(folder, inputs);
const textAt = (folder, file) => existsSync(join(folder, file)) && read(folder, file);

test.each([
  ["class.zip", "abc", true],
  ["class.zip", "ab", true],
  ["class.zip", "a", false],
  ["late.zip", "abc", false],
  ["all.zip", "abcde", true],
])("after class.zip with the students abcd, whether %s with %s is graded: %s", (source, names, isGraded) => {
  const folder = folderWith();
  runOn(folder).saveRoster("class.zip", [..."abcd"]);
  const rerun = () => runOn(folder).saveRoster(source, [...names]);
  if (isGraded) expect(rerun).not.toThrow();
  else expect(rerun).toThrow("grade the whole class");
});

test("a write that fails under every name is reported, and destroys nothing", () => {
  const folder = folderWith({ feedback: "a file where a folder should be" });
  expect(runOn(folder).write("feedback/a.html", "50")).toBe(false);
  expect(textAt(folder, "feedback")).toBe("a file where a folder should be");
});

test("a chosen main file is remembered for its student, until another is chosen", () => {
  const folder = folderWith();
  const choices = [["a", "x.c"], ["a"], ["b"], ["a", "y.c"], ["a"]];
  expect(choices.map(([student, file]) => runOn(folder).chosenMainFile(student, file))).toEqual([
    "x.c",
    "x.c",
    undefined,
    "y.c",
    "y.c",
  ]);
});

test("a file that a run no longer writes is removed, unless it was edited or is an input", () => {
  const folder = folderWith();
  const files = ["current.html", "old.html", "edited.html", "book.csv", "sources/a/x.c"];
  const firstRun = runOn(folder);
  for (const file of files) firstRun.write(file, "first");
  writeFileSync(join(folder, "edited.html"), "mine");
  const secondRun = runOn(folder, [relative(".", join(folder, "book.csv"))]);
  secondRun.write("current.html", "second");
  secondRun.removeOutdatedFiles();
  expect(files.map((file) => textAt(folder, file))).toEqual(["second", false, "mine", "first", false]);
  expect(existsSync(join(folder, "sources/a"))).toBe(false);
});

test("an edited page is used until its content changes, and then a new page is written beside it", () => {
  const folder = folderWith();
  const pageAfterWriting = (content) => {
    const run = runOn(folder);
    expect(run.write("a.html", content)).toBe(true);
    return [run.savedNameOf("a.html"), String(run.readCurrent("a.html"))];
  };
  for (const content of ["50", "75", "50"]) expect(pageAfterWriting(content)).toEqual(["a.html", content]);
  writeFileSync(join(folder, "a.html"), "50, well done");
  expect(pageAfterWriting("50")).toEqual(["a.html", "50, well done"]);
  expect(pageAfterWriting("75")).toEqual(["a.new.html", "75"]);
  expect(pageAfterWriting("50")).toEqual(["a.html", "50, well done"]);
  expect(textAt(folder, "a.new.html")).toBe(false);
});
