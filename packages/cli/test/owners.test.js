// Whose file is whose, and which row of a gradebook gets which grade, case by case.
import { join } from "node:path";
import { expect, test } from "vitest";
import { downloadFrom } from "../src/classes/download.ts";
import { Gradebook } from "../src/classes/gradebook.ts";
import { listFolder } from "../src/classes/listing.ts";
import { labelOf } from "../src/classes/students.ts";
import { CANVAS } from "../src/classes/systems/canvas.ts";
import { isSameName } from "../src/classes/systems/system.ts";
import { entriesOf, entryOf } from "./support/classes.js";
import { folderWith } from "./support/cli.js";

const CODE = "int main() {}";

const download = (paths, name = "class") =>
  downloadFrom(
    paths.map((path) => entryOf(path)),
    name,
  );
const workIn = ({ students }) =>
  students.map((student) => `${labelOf(student)}: ${student.entries.map(({ path }) => path.join("/"))}`);
const moodle = (...owners) => owners.map((owner) => `${owner}_assignsubmission_file/a.c`);

test.each([
  [["a/main.c"], ["a: main.c"]],
  [["a/x.c", "a/README.md", "a/.DS_Store"], ["a: x.c,README.md,.DS_Store"]],
  [["a/main.c", "a/util.c"], ["a: main.c,util.c"]],
  [["w/a/x.c"], ["a: x.c"]],
  [
    ["w/a.c", "w/b.c", "README.md"],
    ["a: a.c", "b: b.c"],
  ],
  [["w/a_1_11_x.c"], ["a (1): x.c"]],
  [
    ["a_1_11_x.c", "b.c", "c.c"],
    ["a_1_11_x: a_1_11_x.c", "b: b.c", "c: c.c"],
  ],
  [
    ["anon_1_11_a.c", "anon_2_12_b.c", "anon_2_13_c.c"],
    ["anon (1): a.c", "anon (2): b.c,c.c"],
  ],
  [
    ["anon_x1_11_a.c", "anon_x2_12_a.c"],
    ["anon (x1): a.c", "anon (x2): a.c"],
  ],
  [
    ["a_1_11_x.c", "a_1_12_y.c", "b_2_13_x.c"],
    ["a (1): x.c,y.c", "b (2): x.c"],
  ],
  [
    ["a_1_11_x.c", "b_1_12_x.c"],
    ["a_1_11_x: a_1_11_x.c", "b_1_12_x: b_1_12_x.c"],
  ],
  [
    ["a.c", "a (1).c", "b.c.txt"],
    ["a: a.c,a (1).c", "b: b.c.txt"],
  ],
  [[...moodle("A_1"), ...moodle("._A_1", "__MACOSX/B_2")], ["A (1): a.c"]],
  [
    ["HW_a_b_attempt_2026-12-01-09-00-00_x.c", "HW_a_attempt_2026-12-01-09-00-00_x.c"],
    ["a: x.c", "a_b: x.c"],
  ],
  [["HW_a_attempt_2026-12-02-09-00-00_new.c", "HW_a_attempt_2026-12-01-09-00-00_old.c"], ["a: new.c"]],
  [["1-7 - A - 2 December 2026 0926/new.c", "1-7 - A - 1 December 2026 2126/old.c"], ["A (1): new.c"]],
  [["1-7 - A - Dec 2, 2026 926 PM/old.c", "1-7 - A - Jan 1, 2027 926 PM/new.c"], ["A (1): new.c"]],
  ...["2 dic 2026 0926", "Dec 2026 0926"].map((date) => [
    [`1-7 - A - ${date}/x.c`, "1-7 - A - Nov 1, 2026 926 PM/y.c"],
    [`A (1): ${date}/x.c,Nov 1, 2026 926 PM/y.c`],
  ]),
  [["1-7 - A - 2 dic 2026 0926/x.c"], ["A (1): x.c"]],
])("%j is %j", async (paths, work) => {
  expect(workIn(await download(paths))).toEqual(work);
});

test.each([
  [["cs_101_1_x.c", "cs_101_2_x.c", "b_2_3_x.c"]],
  [["cs_101_1_x.c", "cs_101_2_y.c"]],
  [[...moodle("A_1"), "b.c", "c.c"]],
])("%j is not guessed", async (paths) => {
  await expect(download(paths)).rejects.toThrow("more than one way");
});

test("a listing enters every folder but junk", () => {
  const folder = folderWith({ "a/src/x.c": "", "a/node_modules/y.js": "" });
  const paths = listFolder(folder).map(({ path }) => path.join("/"));
  expect(paths.sort()).toEqual(["a", "a/node_modules", "a/src", "a/src/x.c"]);
});

test("only a Classroom folder's own prefix is removed from a name", async () => {
  const read = await download(["tote-a/x.c", "tote-/x.c", "other-b/x.c"], "tote-submissions");
  expect(read.students.map(({ name }) => name)).toEqual(["a", "other-b", "tote-"]);
});

test.each([
  ["Name: Student A (a)\n", "Student A (a): x.c"],
  ["Name: Student B (b)\n", "a: x.c"],
  [`Name: Student A (a)\n${CODE}`, "Student A (a): typed text.txt,x.c"],
])("Blackboard's receipt %j gives %s", async (receipt, work) => {
  const attempt = "HW_a_attempt_2026-12-01-09-00-00";
  const entries = entriesOf({ [`${attempt}.txt`]: receipt, [`${attempt}_x.c`]: CODE });
  expect(workIn(await downloadFrom(entries, "class"))).toEqual([work]);
});

test("a receipt that is a link is not read, and a receipt is never work", async () => {
  const attempt = "HW_a_attempt_2026-12-01-09-00-00";
  const link = entryOf(`${attempt}.txt`, "Name: Student A (a)", { readError: "is a link" });
  const read = await downloadFrom([link, entryOf(`${attempt}_x.c`)], "class");
  expect([workIn(read), read.unused]).toEqual([
    ["a: x.c"],
    [{ path: `${attempt}.txt`, reason: "the course system's receipt" }],
  ]);
});

test("--from takes a system's names even where they look impossible", async () => {
  const entries = entriesOf({ "a_1_11_x.c": "", "b_1_12_x.c": "" });
  expect(workIn(await downloadFrom(entries, "class", CANVAS))).toEqual(["a (1): x.c", "b (1): x.c"]);
});

test.each([
  ["Student Ä", "a, student", true],
  ["Student Ä", "student", true],
  ["Student Ä", "Student Ö", false],
  ["Студент А", "Студент Б", false],
  ["Student 12", "Student 21", false],
])("whether %s is %s: %s", (first, second, isSame) => {
  expect([isSameName(first, second), isSameName(second, first)]).toEqual([isSame, isSame]);
});

/** Fills in a gradebook. The work with the id n gets a mark of 10 × n. */
async function filledIn(paths, lines, { column, row = {}, earlierMarks } = {}) {
  const cwd = folderWith({ "book.csv": lines.join("\n") });
  const book = new Gradebook(join(cwd, "book.csv"), column, (await download(paths)).students);
  const rows = book.students.map((student) => ({
    student,
    score: 10 * Number((student.group ?? student).id ?? student.name),
    ...row,
  }));
  const { bytes, mismatches } = book.filledIn(rows, earlierMarks);
  return { lines: String(bytes).split("\n"), mismatches, book };
}

// "@n" is an empty cell that must get the grade n.
test.each([
  [moodle("A_1"), ["Identifier,Full name,Grade", "Participant 1,A,@10.00"]],
  [moodle("A_1"), ["Identifier,Full name,Grade,Maximum grade", 'Participant 1,A,@"100,00","1.000,0"']],
  [moodle("A_1"), ["Identifier;Full name;Grade;Maximum grade", "Participant 1;A;@2,00;20"]],
  [moodle("A_1"), ["Identifier;Full name;Grade;Maximum grade", "Participant 1;A;@2.00;20.0"]],
  [moodle("A_1"), ["Identifier,Full name,Grade,Maximum grade", "Participant 1,A,@2.00,20"]],
  [moodle("A_1", "B_2"), ["Identifier,Full name,Grade", "Participant 1,A,@10.00", "Participant 2,C,"]],
  [moodle("Participant_1"), ["Identifier,Full name,Grade", "Participant 1,A,@10.00"]],
  [
    ["1/a.c", "2/a.c"],
    ["Identifier,Full name,Grade", "Participant 2,A,@20.00"],
  ],
  [moodle("A_1"), ["Identifier,Full name,Group,Grade", "Participant 1,A,Red,@10.00", "Participant 2,B,Red,"]],
  [
    moodle("Red_1", "Blue_2"),
    ["Identifier,Full name,Group,Grade", "Participant 1,A,Blue,@20.00", "Participant 2,B,Green,"],
  ],
  [moodle("A_1"), ["Identifier,ID,Full name,Grade", "Participant 1,7,A,@10.00"]],
  // A student who is named like a group does not turn group work into individual work.
  [
    moodle("Red_1"),
    ["Identifier,Full name,Group,Grade", "Participant 1,Red,Blue,", "Participant 2,B,Red,@10.00"],
  ],
  [
    moodle("R1_1", "Blue_2"),
    [
      "Identifier,Full name,Group,Grade",
      "Participant 5,A,R:1,",
      "Participant 6,B,R1,",
      "Participant 7,C,Blue,@20.00",
    ],
  ],
  [
    moodle("Red_1", "Red_3", "Blue_2"),
    ["Identifier,Full name,Group,Grade", "Participant 5,A,Red,", "Participant 7,C,Blue,@20.00"],
  ],
  [["a_1_11_a.c"], ["Student,ID,Tote (5),Quiz (6)", "Points Possible,,20,5", "A,1,@2.00,"]],
  [["a_1_11_a.c"], ["Student,ID,Section,Sums,Total", "Points Possible,,,20,(read only)", "A,1,S,@2.00,"]],
  [["a_1_11_a.c"], ["Student,ID,Sums (5),Notes", "A,1,@10.00,"]],
  [
    ["a_1_11_a.c", "b_2_12_a.c"],
    ["Name,ID,Tote (5)", "A,1,@10.00", "C,2,"],
  ],
  [
    ["a_1_11_a.c", "anon_2_12_a.c"],
    ["Student,ID,Tote (5)", "A,1,@10.00", "C,2,"],
  ],
  [["a_1_11_a.c"], ["ID,Tote (5)", "1,@10.00"]],
  [["ab_1_11_a.c"], ["ID,LastName,FirstName,Tote (5)", "1,A,B,@10.00"]],
])("%j fills in %j", async (paths, lines) => {
  const blank = lines.map((line) => line.replace(/@("[^"]*"|\d+[.,]\d+)/, ""));
  expect((await filledIn(paths, blank)).lines).toEqual(lines.map((line) => line.replace("@", "")));
});

test.each([
  [moodle("A_1"), ["ID,Name,Punkte,Best", "Teilnehmer 1,A,7,20"], "Teilnehmer 1,A,2.00,20"],
  [moodle("A_1"), ["ID,Name,Null,Best,Punkte", "Teilnehmer 1,A,0,20"], "Teilnehmer 1,A,0,20,2.00"],
  [moodle("A_1"), ["Kennung,Name,Punkte,Best", "Teilnehmer 1,A,,20"], "Teilnehmer 1,A,2.00,20"],
  [
    moodle("A_1"),
    ["ID,Mail,Stand,Name,Punkte,Best", "Teilnehmer 1,,x -  - y,A,,20"],
    "Teilnehmer 1,,x -  - y,A,2.00,20",
  ],
  [
    moodle("Rot_2"),
    ["ID,Name,Stand,Gruppe,Punkte,Best", "Teilnehmer 2,A,x -  - y,Rot,,20"],
    "Teilnehmer 2,A,x -  - y,Rot,4.00,20",
  ],
])("%j fills in the German %j", async (paths, lines, expected) => {
  expect((await filledIn(paths, lines, { column: "Punkte" })).lines[1]).toBe(expected);
});

test.each([
  [["a_1_11_a.c"], ["Student,ID,Tote 1 (5),Tote 2 (6)", "A,1,,"], undefined, "name the assignment"],
  [["a_1_11_a.c"], ["Student,ID,Quiz (5),Sums (6)", "A,1,,"], undefined, "name the assignment"],
  [["a_1_11_a.c"], ["Student,ID,Tote (5),Tote (6)", "A,1,,"], "Tote", "more than one column"],
  [
    moodle("A_1"),
    ["Identifier,Full name,Grade,Maximum grade", "Participant 1,A,,0"],
    undefined,
    "maximum grade",
  ],
  [moodle("A_1"), ["ID,Name,Punkte,Zahl", "Teilnehmer 1,A,,3", "Teilnehmer 2,B,,4"], "Punkte", "on a scale"],
  [moodle("A_1"), ["ID,Name,Semester,Punkte,Best", "Teilnehmer 1,A,3,,20"], "Punkte", '"Semester" or "Best"'],
  [
    moodle("A_1"),
    ["ID,Mail,Stand,Name,Punkte,Best", "Teilnehmer 1,,x -  - y,A,,20", "Teilnehmer 2,,x -  - y,A,,20"],
    "Punkte",
    "students or groups",
  ],
  ...[
    ["ID,Name,Stand,Mail,Gruppe,Punkte,Best", "Teilnehmer 1,A,x -  - y,,Rot,,20"],
    ["ID,Name,Stand,Gruppe,Mail,Punkte,Best", "Teilnehmer 1,A,x -  - y,Rot,,,20"],
    ["ID,Name,Stand,Mail,Punkte,Gruppe,Best", "Teilnehmer 1,A,x -  - y,,,Rot,20"],
    ["Name,ID,Stand,Gruppe,Punkte,Best", "A,Teilnehmer 1,x -  - y,Rot,,20"],
  ].map((lines) => [moodle("Rot_2"), lines, "Punkte", "students or groups"]),
])("%j is refused with %j", async (paths, lines, column, words) => {
  await expect(filledIn(paths, lines, { column })).rejects.toThrow(words);
});

test.each([
  ["", {}, "2.00", {}],
  ["2", {}, "2.00", {}],
  ["8", {}, "2.00", { regraded: ["A (1) had 8 (a mark of 40), and gets 2"] }],
  ["EX", {}, "EX", { kept: ["A (1) has EX"] }],
  ["EX", { row: { adjustment: { change: 5 } } }, "EX", { kept: ["A (1) has EX"] }],
  ["EX", { row: { adjustment: { mark: 10 } } }, "2.00", { regraded: ["A (1) had EX, and gets 2"] }],
  ["8", { row: { score: undefined } }, "8", {}],
  ["", { row: { score: undefined }, earlierMarks: { "A (1)": 40 } }, "", {}],
  ["2", { earlierMarks: { "A (1)": 40 } }, "2.00", {}],
])("an old grade of %j, with %j, becomes %j", async (old, options, grade, reported) => {
  const sheet = [
    "Identifier,Full name,Maximum grade,Grade",
    `Participant 1,A,20,${old}`,
    "Participant 3,C,20,",
  ];
  const { lines, mismatches } = await filledIn(moodle("A_1", "B_2"), sheet, options);
  expect(lines[1]).toBe(`Participant 1,A,20,${grade}`);
  expect(mismatches).toEqual({
    onlyInClass: ["B (2)"],
    onlyInGradebook: ["C (3)"],
    regraded: [],
    kept: [],
    ...reported,
  });
});

test.each([
  ["Submitted for grading -  - ", []],
  ["Submitted for grading - 2 days late -  - ", ["handed in late: 2 days late"]],
  ["Draft (not submitted) -  - ", ["a draft, which was not submitted"]],
  ["No submission -  - ", [expect.stringContaining("older than the download")]],
])("Moodle's status %j gives the remarks %j", async (status, remarks) => {
  const { book } = await filledIn(moodle("A_1"), [
    "Identifier,Full name,Status,Grade",
    `Participant 1,A,${status},`,
  ]);
  expect(book.students[0].remarks).toEqual(remarks);
});

test.each([
  [moodle("A_1"), ["Week 3,,,", "Kennung,Name,Punkte,Best", "Teilnehmer 1,A,,20"], "Teilnehmer 1,A,2.00,20"],
  [
    moodle("A_1"),
    ["Course,Week,Room,Tutor", "ID,Name,Punkte,Best", "Teilnehmer 1,A,,20"],
    "Teilnehmer 1,A,2.00,20",
  ],
])("%j finds the headings below a title in %j", async (paths, sheet, expected) => {
  const { lines, book } = await filledIn(paths, sheet, { column: "Punkte" });
  expect([lines, book.hasTitle]).toEqual([[sheet[0], sheet[1], expected], true]);
});

test("a status in another language is quoted if it differs from that of most submitters", async () => {
  const statuses = ["Spät", "Gut", "Gut", "Fehlt", "Fehlt", "Fehlt"];
  const lines = statuses.map(
    (status, index) => `Teilnehmer ${index + 1},${"ABCDEF"[index]},${status} -  - ,,20`,
  );
  const sheet = ["ID,Name,Stand,Punkte,Best", ...lines];
  const { book } = await filledIn(moodle("A_1", "B_2", "C_3"), sheet, { column: "Punkte" });
  expect(book.students.map(({ remarks }) => remarks)).toEqual([["Moodle's status: Spät"], [], []]);
});

test("lateness in the download is kept beside a gradebook", async () => {
  const { book } = await filledIn(
    ["a_LATE_1_11_x.c", "a_1_12_y.c", "b_2_13_x.c"],
    ["Student,ID,Tote (5)", "A,1,"],
  );
  expect(book.students[0].remarks).toEqual(["handed in late"]);
});

test("Canvas's feedback goes to the newest plain-text file of its owner, and lateness to the late student", async () => {
  const { students } = await download([
    "a_1_13_x.c",
    "a_1_11_y.txt",
    "a_1_14_z.pdf",
    "b_LATE_2_15_x.zip",
    "c_3_16_y.txt",
  ]);
  expect(
    students.map((student) => [student.feedbackName, student.canReceiveFeedback, student.remarks]),
  ).toEqual([
    ["a_1_13_feedback", true, []],
    ["b_2_feedback", false, ["handed in late"]],
    ["c_3_16_feedback", true, []],
  ]);
});
