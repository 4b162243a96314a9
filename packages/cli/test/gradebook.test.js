import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { graded, RIGHT, under } from "./support/classes.js";

const CLASS = {
  ...under("c", {
    "Student A_101_assignsubmission_file/a.js": RIGHT,
    "Student B_102_assignsubmission_file/essay.pdf": "",
    "Student C_103_assignsubmission_file/a.js": RIGHT,
  }),
  // One group of three is earned.
  "t/2.in": "1 1 1 1\n1 0 0\n0 0 1\n",
  "t/3.in": "1 1 1 2\n1 0 0\n0 0 1\n",
};

const MOODLE = [
  'Identifier,"Full name",Grade,"Maximum Grade","Last modified (grade)","Feedback comments"',
  '"Participant 101","Stüdent A",@,20.00,-,"Said ""hi"",\nand =1+1"',
  '"Participant 102","Student B",7.00,20.00,-,',
  '"Participant 104","Student D",,20.00,-,',
  "",
].join("\r\n");
const CANVAS = [
  "Student,ID,SIS User ID,Section,Quiz (7),Tote (8),Current Score",
  ",,,,,Manual Posting,",
  "    Points Possible,,,,5.00,20.00,(read only)",
  '"A, Stüdent",101,007,S1,4,@,80',
  '"B, Student",102,008,S1,,7.00,',
  '"D, Student",104,009,S1,,,',
].join("\n");

const european = (text) =>
  text.replace(/"[^"]*"|,|\.(?=00)/g, (part) => ({ ",": ";", ".": "," })[part] ?? part);
const SAVED = [
  ["as exported", (text) => Buffer.from(text), "6.67"],
  ["with a byte-order mark", (text) => Buffer.from(`\ufeff${text}`), "6.67"],
  [
    "with semicolons, decimal commas and a code page",
    (text) => Buffer.from(european(text), "latin1"),
    "6,67",
  ],
  ["as big-endian UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(), "6.67"],
  [
    "as UTF-16 with tabs",
    (text) =>
      Buffer.from(`\ufeff${text.replace(/"[^"]*"|,/g, (part) => (part === "," ? "\t" : part))}`, "utf16le"),
    "6.67",
  ],
];

test.each([MOODLE, CANVAS].flatMap((sheet) => SAVED.map((way) => [sheet.slice(0, 10), ...way, sheet])))(
  "%s… %s changes by the grade alone",
  (_, __, save, grade, sheet) => {
    const before = save(sheet.replace("@", ""));
    const { cwd, gradebook } = graded({ ...CLASS, "book.csv": before }, ["c", "--gradebook", "book.csv"]);
    const after = grade.includes(",")
      ? Buffer.from(european(sheet).replace("@", grade), "latin1")
      : save(sheet.replace("@", grade));
    expect(readFileSync(join(cwd, "out/book.csv"))).toEqual(after);
    expect(readFileSync(join(cwd, "book.csv"))).toEqual(before);
    expect(gradebook).toEqual({
      onlyInClass: ["Student C (103)"],
      onlyInGradebook: [expect.stringContaining("(104)")],
      regraded: [],
      kept: [],
    });
  },
);

test("another language's worksheet takes --column, and a replaced grade is named", () => {
  const sheet = "ID;Name;Bewertung;Bestwertung\nTeilnehmer/in101;Student A;1,00;6,00\n";
  const { cwd, stderr } = graded({ ...CLASS, "grades.csv": sheet }, [
    "c",
    "--gradebook",
    "grades.csv",
    "--column",
    "Bewertung",
  ]);
  expect(readFileSync(join(cwd, "out/gradebook-grades.csv"), "utf8")).toBe(sheet.replace("1,00", "2,00"));
  expect(stderr).toContain("Student A (101) had 1,00");
});

test("an excused student stays excused", () => {
  const sheet = CANVAS.replace("@", "EX");
  const { cwd, gradebook } = graded({ ...CLASS, "book.csv": sheet }, ["c", "--gradebook", "book.csv"]);
  expect(readFileSync(join(cwd, "out/book.csv"), "utf8")).toBe(sheet);
  expect(gradebook.kept).toEqual(["A, Stüdent (101) has EX"]);
});

test.each([
  [CANVAS.replace("Tote", "Essay"), "name the assignment with --column: Quiz (7), Essay (8)"],
  [
    MOODLE.replace("20.00", "Pass or fail"),
    'row 2: expected a number as the maximum grade, found "Pass or fail"',
  ],
  [MOODLE.replace("Maximum Grade", "Scale"), "graded on a scale"],
  [
    MOODLE.replace(/St.dent [AB]/g, "Student Z"),
    "row 2 is Student Z (101), but in the download, id 101 is Student A",
  ],
  [MOODLE.replaceAll("Participant 1", "Participant 2"), "none of its ids"],
  ["name,mark\nStudent A,1\n", "expected Moodle's worksheet"],
  ["PK\x03\x04", "save it as CSV"],
  ['Identifier,Grade\n"Participant 1,', "is not CSV"],
])("a sheet that cannot be filled in is refused before any judging (%#)", (sheet, words) => {
  const { cwd, status, stderr } = graded({ ...CLASS, "book.csv": sheet }, ["c", "--gradebook", "book.csv"]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(words) });
  expect(existsSync(join(cwd, "out"))).toBe(false);
});
