// Generated classes in every layout. Each file's text names its author, so no path needs to be trusted.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { downloadFrom } from "../src/classes/download.ts";
import { Gradebook } from "../src/classes/gradebook.ts";
import { entryOf, graded, RIGHT, WRONG } from "./support/classes.js";
import { folderWith } from "./support/cli.js";

const FUZZ = Number(process.env.FUZZ ?? 1);
const holds = (runs, ...args) => fc.assert(fc.asyncProperty(...args), { seed: FUZZ, numRuns: runs * FUZZ });

const NAMES = [
  "Student A",
  "Student B",
  "Stüdent C",
  "Студент Д",
  "学生 丁",
  "O'Student, E.",
  "Student F-G",
  "Student 12",
  "Mono",
];
const FILES = [
  "main.c",
  "part-1.cpp",
  "part-2.cpp",
  "a_1_2_b.py",
  "my - work.js",
  "notes.txt",
  "marks.csv",
  "README.md",
];
const squashed = (name) => name.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** How each system names a file. Only some keep the earlier attempts. */
const LAYOUTS = {
  moodle: ({ name, id }, file) =>
    `${name === "Mono" ? ". Mono" : name.replace("'", "")}_${id}_assignsubmission_file/${file}`,
  "moodle flat": ({ name, id }, file) => `${name.replace("'", "")}_${id}_assignsubmission_file_${file}`,
  canvas: ({ name, id }, file) =>
    `${squashed(name)}_${id % 3 ? "" : "LATE_"}${id}_${id}0${FILES.indexOf(file)}_${file}`,
  blackboard: ({ id }, file, day) => `Tote_1_2_u_${id}_attempt_2026-12-${10 + day}-09-00-00_${file}`,
  brightspace: ({ name, id }, file, day) =>
    `${id}-77 - ${name} - Dec 1, 2026 ${["1259 AM", "926 AM", "1201 PM", "105 PM"][day]}/${file}`,
  "brightspace flat": ({ name, id }, file, day) =>
    `${id}-77 - ${name} - Nov ${9 + day}, 2026 926 PM - ${file}`,
  plain: ({ name, id }, file) => `${name} ${id}/${file}`,
};
const keepsAttempts = (layout) => /^b/.test(layout);

const people = fc
  .uniqueArray(
    fc.record({
      name: fc.constantFrom(...NAMES),
      id: fc.integer({ min: 1, max: 40 }),
      attempts: fc.array(fc.subarray(FILES, { minLength: 1 }), { minLength: 1, maxLength: 4 }),
    }),
    { minLength: 2, maxLength: 8, selector: ({ id }) => id },
  )
  .filter(
    (some) =>
      new Set(some.map(({ name }) => name)).size > 1 &&
      some.some(({ attempts }) => attempts.at(-1).includes("main.c")),
  );
const others = fc.subarray(["index.html", "marks.tsv", "README.md", ".DS_Store", "__MACOSX/._a_1_2_b.c"]);
const wrapper = fc.constantFrom("", "download/", "week 3/download/");

const textOf = async ({ read }) => String(await read());

function entriesFor(layout, some, around = "") {
  return some.flatMap((person) =>
    person.attempts.flatMap((files, day) => {
      const isLast = day === person.attempts.length - 1;
      if (!isLast && !keepsAttempts(layout)) return [];
      return files.map((file) =>
        entryOf(around + LAYOUTS[layout](person, file, day), `${person.id} ${isLast}`),
      );
    }),
  );
}

test.each(Object.keys(LAYOUTS))("%s: every file goes to its author, or is listed as unused", (layout) =>
  holds(100, people, others, wrapper, async (some, extra, around) => {
    const entries = [
      ...entriesFor(layout, some, around),
      ...extra.map((path) => entryOf(around + path, "nobody")),
    ];
    const { system, students, unused } = await downloadFrom(entries, "class");
    expect(system.id).toBe(layout.split(" ")[0]);
    const texts = await Promise.all(students.map((student) => Promise.all(student.entries.map(textOf))));
    const lastAttempts = some.map(({ id, attempts }) => attempts.at(-1).map(() => `${id} true`));
    expect(texts.sort()).toEqual(lastAttempts.sort());
    const rest = [];
    for (const entry of entries) if (!(await textOf(entry)).endsWith("true")) rest.push(entry.path.join("/"));
    expect(unused.map(({ path }) => path).sort()).toEqual(rest.sort());
  }),
);

test("a download that mixes two systems is never read as one", () => {
  const pairs = fc.shuffledSubarray(["moodle", "blackboard", "brightspace"], { minLength: 2, maxLength: 2 });
  return holds(50, pairs, people, async ([first, second], [one, ...rest]) => {
    const entries = [...entriesFor(first, [one]), ...entriesFor(second, rest)];
    await expect(downloadFrom(entries, "class")).rejects.toThrow("--from");
  });
});

test.each([
  [["a-main.c", "a-util.c", "b-main.c"], true],
  [["a 2026-12-01 0900.c", "a 2026-12-02 0900.c", "b 2026-12-01 0900.c"], true],
  [["a-x.c", "a-y.h", "b-x.c"], true],
  [["a.c", "b.c", "b v2.c"], true],
  [["a/main.c", "late/b.c"], true],
  [["one/a/main.c", "one/b/main.c", "two/c/main.c"], true],
  [["all/main.c", "all/a - main.c", "all/b - main.c", "all/c - main.c"], true],
  [["submission_1/a.c", "submission_2/a.c"], true],
  [["a/src/main.c", "a/tests/main.c", "label-b.c"], false],
  [["a_tote.c", "b_tote.py"], false],
  [["main.c", "b.c"], true],
  [["a.c", "other.h"], true],
  [["a/x/util.h", "a/essay.pdf", "b.c"], false],
  [["a/x/main.c", "a/y/main.c", "b.c"], true],
  [["a/x/main.c", "a/.y/main.c", "a/util.c", "a/more.c", "a/most.c", "b.c"], false],
  [["a/main.c", "a/util.h", "b.c", "b.h"], false],
])("whether %j looks like files and not people is %s", async (paths, isOdd) => {
  const { warning } = await downloadFrom(
    paths.map((path) => entryOf(path, "")),
    "class",
  );
  expect(warning !== undefined).toBe(isOdd);
});

const HEADINGS = {
  moodle: ["Identifier", "Full name", "Grade", "Maximum grade", "Status", "Group"],
  "moodle in German": ["ID", "Vollständiger Name", "Bewertung", "Bestwertung", "Status", "Gruppe"],
  canvas: ["ID", "Student", "Tote (8)", "Section"],
};

/** Fills in a gradebook whose columns are in any order, and gives each line's grade. */
function gradesIn(kind, lines, { order, title, delimiter }, students, scoreOf) {
  const hasGroups = lines[0].group !== undefined;
  const heading = HEADINGS[kind].slice(0, hasGroups ? 6 : 5);
  const cellsOf = ({ id, name, group }) =>
    kind === "canvas"
      ? [id, name.split(" ").reverse().join(", "), "", "S1"]
      : [
          `${kind === "moodle" ? "Participant " : "Teilnehmer/in"}${id}`,
          name,
          "",
          "100.00",
          "Submitted -  - ",
          group,
        ];
  const columns = order.filter((column) => column < heading.length);
  const points = kind === "canvas" ? [["", "  Points Possible", "100", ""]] : [];
  const table = [heading, ...points, ...lines.map(cellsOf)].map((cells) =>
    columns.map((column) => cells[column]),
  );
  const path = join(folderWith(), "book.csv");
  writeFileSync(path, title + stringify(table, { delimiter }));
  let gradebook;
  try {
    gradebook = new Gradebook(path, heading[2], students);
  } catch (error) {
    if (
      kind === "moodle in German" &&
      /cannot tell whether|none of its ids|no id and name agree/.test(error.message)
    )
      return lines.map(() => Number.NaN);
    throw error;
  }
  const { bytes } = gradebook.filledIn(
    gradebook.students.map((student) => ({ student, score: scoreOf(student.group ?? student) })),
  );
  const filled = parse(Buffer.from(bytes), { delimiter, relax_column_count: true }).slice(-lines.length);
  return filled.map((cells) => Number.parseFloat(cells[columns.indexOf(2)]));
}

/** Without English headings, columns may be moved or a group may have a member's number. Then a mark may be missing, but never wrong. */
function expectGrades(grades, right, kind, { order, sharesIds }) {
  const isSure = kind !== "moodle in German" || (order === MOODLE_ORDER && !sharesIds);
  expect(grades).toEqual(
    right.map((grade, row) => (isSure || !Number.isNaN(grades[row]) ? grade : Number.NaN)),
  );
}

const MOODLE_ORDER = [0, 1, 4, 5, 2, 3];
const saving = fc.record({
  order: fc.oneof(fc.constant(MOODLE_ORDER), fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 })),
  title: fc.constantFrom("", "Assignment 3\n", "Marks, week 3\n\n"),
  delimiter: fc.constantFrom(",", ";", "\t"),
});

test.each(Object.keys(HEADINGS))("%s: a mark is written only where the id and the name agree", (kind) =>
  holds(60, people, saving, fc.nat(255), async (some, saved, renamed) => {
    const { students } = await downloadFrom(entriesFor(kind.split(" ")[0], some), "class");
    const lines = some.map((person, index) =>
      index > 0 && (renamed >> index) & 1 ? { ...person, name: "Student Z" } : person,
    );
    const grades = gradesIn(kind, [...lines, { id: 99, name: some[0].name }], saved, students, ({ id }) =>
      Number(id),
    );
    expectGrades(
      grades,
      [...lines.map(({ id, name }) => (name === "Student Z" ? Number.NaN : id)), Number.NaN],
      kind,
      saved,
    );
  }),
);

test.each(["moodle", "moodle in German"])(
  "%s: every member gets their own group's mark, and nobody else does",
  (kind) => {
    const groups = [
      "Team 12",
      "Team 21",
      "Team_3",
      "Équipe: 4",
      "Default group",
      "Absent",
      "Twin_1",
      "Twin 1",
    ];
    const folders = [
      "Team 12_1",
      "Team 21_2",
      "Team 3_3",
      "Équipe 4_4",
      "Default group",
      "Twin 1_77",
      "Twin 1_78",
    ];
    const entries = folders.map((folder) => entryOf(`${folder}_assignsubmission_file/a.c`, ""));
    const membership = fc.array(fc.nat(groups.length - 1), { maxLength: 12 }).map((some) => [0, ...some]);
    return holds(60, membership, saving, fc.nat(9), async (memberOf, saved, firstId) => {
      const { students } = await downloadFrom(entries, "class");
      const lines = memberOf.map((group, index) => ({
        id: index + firstId,
        name: NAMES[index % NAMES.length],
        group: groups[group],
      }));
      const grades = gradesIn(kind, lines, saved, students, ({ id = 5 }) => Number(id));
      expectGrades(
        grades,
        memberOf.map((group) => (group < 5 ? group + 1 : Number.NaN)),
        kind,
        { ...saved, sharesIds: firstId < 5 },
      );
    });
  },
);

test("nobody gets 0 while a right program of theirs is set aside", () => {
  const places = ["tote.js", "test.js", "tests/a.js", "build/a.js", "old/main.js", "work.txt", "work"];
  const decoys = [
    () => ({ "gen.js": "console.log(1)" }),
    () => ({ "main.js": WRONG }),
    (place) => ({ "check.js": `require("./${place}"); console.log("checked")` }),
  ];
  const students = places.flatMap((place) => decoys.map((decoy) => ({ [place]: RIGHT, ...decoy(place) })));
  const files = [
    ...students,
    { "main.js": 'require("./util")', "util.js": "console.log(1)", "notes.txt": "Sorry" },
  ].flatMap((own, index) => Object.entries(own).map(([path, text]) => [`c/${index}/${path}`, text]));
  const scores = graded(Object.fromEntries(files), ["c"]).students.map(({ score }) => score);
  expect(scores.map((score) => score === 0)).toEqual([...students.map(() => false), true]);
});

test("a program that reads input is preferred to one that does not, whatever its name", () => {
  const files = { "c/a/test.js": RIGHT, "c/a/gen.js": "console.log(1)", "c/b.js": RIGHT };
  expect(graded(files, ["c"]).students[0]).toMatchObject({ score: 100, otherFiles: ["gen.js"] });
});

test.each([
  [
    [
      "4-7 - Group 4 - Student A - Dec 1, 2026 926 PM/a.c",
      "4-7 - Group 4 - Student B - Dec 2, 2026 926 PM/a.c",
    ],
    ["Group 4"],
  ],
  [
    ["a_1_11_a.c", "2_12_a.c", "_LATE_3_13_a.c"],
    ["2", "3", "a"],
  ],
])("%j are the work of %j", async (paths, names) => {
  const { students } = await downloadFrom(
    paths.map((path) => entryOf(path, "")),
    "class",
  );
  expect(students.map(({ name }) => name)).toEqual(names);
});

test("an older Moodle's copy for each member of a group is that member's", async () => {
  const lines = [1, 2].map((id) => ({ id, name: NAMES[id], group: "Team 1" }));
  const entries = lines.map(({ id, name }) => entryOf(`Team 1-${name}_${id}_assignsubmission_file_a.c`, ""));
  const { students } = await downloadFrom(entries, "class");
  const saved = { order: MOODLE_ORDER, title: "", delimiter: "," };
  expect(gradesIn("moodle", lines, saved, students, ({ id }) => 10 * id)).toEqual([10, 20]);
});

test("an imported script that can run by itself is still a program, and a backup is not forgotten", () => {
  const guarded = `if (require.main === module) { require("fs").readFileSync(0); ${RIGHT} }`;
  const files = {
    "c/a/fast.js": guarded,
    "c/a/check.js": 'require("./fast")',
    "c/b/fast.js": guarded,
    "c/b/brute.js": 'require("./fast"); require("fs").readFileSync(0)',
    "c/c/main.js": WRONG,
    "c/c/main.js.bak": guarded,
  };
  expect(graded(files, ["c"]).students.map(({ score, reason }) => score ?? reason)).toEqual([
    100,
    expect.stringContaining("2 programs"),
    expect.stringContaining("main.js.bak"),
  ]);
});

test.each([
  ["anon_1_11_a.c", "Student,ID,Tote (5)\nStudent A,1,\n", "ascii"],
  [
    "Student Ä_1_assignsubmission_file/a.c",
    "Identifier,Full name,Grade\nParticipant 1,Student Ä,\n",
    "latin1",
  ],
])("%s is found in its gradebook", async (path, text, encoding) => {
  const { students } = await downloadFrom([entryOf(path, "")], "class");
  const cwd = folderWith({ "book.csv": Buffer.from(text, encoding) });
  expect(new Gradebook(join(cwd, "book.csv"), undefined, students).absent).toEqual([]);
});

test.each([
  ["c/a/gen.js", "c/a/solution.js3"],
  ["c/HW_a_attempt_2026-12-01-09-00-00_gen.js", "c/HW_a_attempt_2026-12-01-09-00-00.txt"],
])("%s earns no 0 beside code in %s", (helper, text) => {
  const { students } = graded({ [helper]: WRONG, [text]: 'require("fs").readFileSync(0)' }, ["c"]);
  expect(students).toMatchObject([
    { score: null, reason: expect.stringContaining("seems to hold a program") },
  ]);
});
