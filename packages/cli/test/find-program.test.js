// Which of a student's files are judged. downloads.test.js builds such programs with real compilers.
import { expect, test } from "vitest";
import { findProgram } from "../src/classes/find-program.ts";
import { entriesOf, entryOf, under, zipOf } from "./support/classes.js";

const PY = "print(input())";
const SILENT_PY = "print(1)";
const GUARDED_PY = 'if __name__ == "__main__": input()';
const C = 'int main() { scanf(""); }';
const HELPER_C = "int helper() { return 1; }";

const search = (files, chosen) => findProgram({ entries: entriesOf(files) }, chosen);
const many = (count, nameOf, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [nameOf(index), `${text}\n// ${index}`]));
const alternativesIn = ({ alternatives }) => alternatives.map(({ description }) => description.split(" ")[0]);

test.each([
  ["the file that reads input", { "gen.py": SILENT_PY, "b.py": PY }, ["b.py"], ["gen.py"]],
  ["not a comment about input", { "a.py": `# input\n${SILENT_PY}`, "b.py": PY }, ["b.py"], ["a.py"]],
  [
    "a file whose import reads input",
    { "a.py": "import util", "util.py": PY, "gen.py": SILENT_PY },
    ["a.py", "util.py"],
    ["gen.py", "util.py"],
  ],
  [
    "imports of imports",
    { "a.py": "import b\ninput()", "b.py": "import c", "c.py": "x = 1" },
    ["a.py", "b.py", "c.py"],
    [],
  ],
  [
    "a test whose import reads input",
    { "test.py": "import test_util", "test_util.py": PY, "gen.py": SILENT_PY },
    ["test.py", "test_util.py"],
    ["gen.py", "test_util.py"],
  ],

  [
    "not a nested virtual environment",
    { "a.py": PY, "x/e/pyvenv.cfg": "", "x/e/b.py": `${PY}\n` },
    ["a.py"],
    [],
  ],
  ["a program beside a nested environment", { "x/a.py": PY, "x/y/e/pyvenv.cfg": "" }, ["x/a.py"], []],
  ["a script, not its checker", { "a.py": GUARDED_PY, "check.py": "import a" }, ["a.py"], ["check.py"]],
  [
    "the importer of a guarded module that reads nothing",
    { "a.py": "import b\ninput()", "b.py": 'if __name__ == "__main__": pass' },
    ["a.py", "b.py"],
    [],
  ],
  ["the original of a copy", { "a - Copy.py": PY, "a.py": PY }, ["a.py"], []],
  ["a program, not an empty file", { "a.py": SILENT_PY, "b.py": " \n" }, ["a.py"], []],
  ["TypeScript, not its output", { "a.ts": "read()", "a.js": "read();" }, ["a.ts"], ["a.js"]],
  ["a program, not its test", { "a.py": PY, "test_a.py": `${PY}\n` }, ["a.py"], ["test_a.py"]],
  ["a program, not its test class", { "a.py": PY, "MainTest.py": `${PY}\n` }, ["a.py"], ["MainTest.py"]],
  ["a program, not one in tests/", { "a.py": PY, "x/tests/b.py": `${PY}\n` }, ["a.py"], ["x/tests/b.py"]],
  ["a program, not one in build/", { "a.py": PY, "build/b.py": `${PY}\n` }, ["a.py"], ["build/b.py"]],
  ["a test that is the only program", { "test.py": SILENT_PY }, ["test.py"], []],
  ["a test that alone reads input", { "test.py": PY, "gen.py": SILENT_PY }, ["test.py"], ["gen.py"]],
  ["not a test that reads nothing", { "a.py": SILENT_PY, "test.py": "import a" }, ["a.py"], ["test.py"]],
  ["not a virtual environment", { "a.py": PY, "e/pyvenv.cfg": "", "e/x/b.py": `${PY}\n` }, ["a.py"], []],
  ["a folder named like an environment", { "e/pyvenv.cfg": "", "exam/a.py": PY }, ["exam/a.py"], []],
  ["a program beside pyvenv.cfg", { "pyvenv.cfg": "", "a.py": PY }, ["a.py"], []],
  ["not a hidden file", { "a.py": PY, ".old/a.py": `${PY}\n` }, ["a.py"], []],
  ["a file that Notepad saved", { "a.c.txt": C, "u.h.txt": "" }, ["a.c.txt", "u.h.txt"], []],
  [
    "one file with no entry point",
    { "a.c": HELPER_C, "b.c": "\n", "u.h": "int x;" },
    ["a.c", "b.c", "u.h"],
    [],
  ],
  [
    "helpers of the same language",
    { "a.c": C, "u.c": HELPER_C, "gen.py": SILENT_PY },
    ["a.c", "u.c"],
    ["gen.py"],
  ],
  ["no second entry point", { "a.c": C, "gen.c": "int main() {}" }, ["a.c"], ["gen.c"]],
  ["one copy of a helper", { "a.c": C, "u.c": HELPER_C, "old/u.c": HELPER_C }, ["a.c", "u.c"], []],
  ["two helpers of one name", { "a.c": C, "u.c": HELPER_C, "x/u.c": "int x;" }, ["a.c", "u.c", "x/u.c"], []],
  ["two helpers with one text", { "a.c": C, "u.h": "", "v.h": "" }, ["a.c", "u.h", "v.h"], []],
  ["one of a helper and its .txt", { "a.c": C, "u.c": HELPER_C, "u.c.txt": "int x;" }, ["a.c", "u.c"], []],
  [
    "each package's own __init__.py",
    { "a.py": "import p, q\ninput()", "p/__init__.py": "", "q/__init__.py": "", "r/__init__.py": "" },
    ["a.py", "p/__init__.py", "q/__init__.py"],
    [],
  ],
  ["no import from another language", { "a.py": "import b\ninput()", "b.js": "x = 1" }, ["a.py"], ["b.js"]],
  [
    "no import from a zip",
    { "a.py": "import b\ninput()", "o.zip": zipOf({ "b.py": "x = 1" }) },
    ["a.py"],
    ["o.zip/b.py"],
  ],
  ["no helper from a zip", { "a.c": C, "o.zip": zipOf({ "u.c": HELPER_C }) }, ["a.c"], []],
  ["a zip in a zip", { "o.zip": zipOf({ "i.zip": zipOf({ "a.py": PY }) }) }, ["o.zip/i.zip/a.py"], []],
  ["a program beside a notebook", { "a.py": PY, "b.ipynb": "" }, ["a.py"], ["b.ipynb"]],
  ["a program beside code in a text file", { "a.py": PY, "a.txt": "Hello", "b.txt": C }, ["a.py"], ["b.txt"]],
  ["a program beside its own binary", { "a.c": C, "a.out": `\0${C}`, "build/a.rar": "" }, ["a.c"], []],
])("judges %s", async (_, files, judged, alternatives) => {
  const found = await search(files);
  expect([found.reason, found.files]).toEqual([undefined, judged]);
  expect(alternativesIn(found)).toEqual(alternatives);
});

test.each([
  [{}, "nothing was handed in"],
  [{ "a.py": " \n", "u.h": "" }, "a.py is empty"],
  [{ "a.c": HELPER_C, "b.c": "int x;", "u.h": "" }, "none of the source files has an entry point"],
  [{ "u.h": "int x;" }, /^no program among the files$/],
  [{ "a.pdf": "", "a.rar": "" }, "a.rar is an archive"],
  [{ "a.zip": "broken" }, /^a.zip is not a zip/],
  [{ "a.py": PY, "b.py": `${PY}\n` }, "2 programs, and no way to tell which is meant: a.py, b.py"],
  [{ "a.js": "read()", "b.ts": "read();" }, "2 programs"],
  [{ "a.py": "import u", "u.py": PY, "b.py": `${PY}\n` }, "2 programs"],
  [{ "a.py": GUARDED_PY, "b.py": "import a\ninput()" }, "2 programs"],
  [
    { "1.zip": zipOf({ "a.c": C, "u.c": HELPER_C }), "2.zip": zipOf({ "a.c": C, "u.c": "int x;" }) },
    "2 programs",
  ],
  [many(201, (index) => `${index}.c`, HELPER_C), "201 source files"],
  [many(3, (index) => `${index}.c`, " ".repeat(2 ** 23)), "larger than the limit"],
  [
    Object.fromEntries(Array.from({ length: 11 }, (_, index) => [`${index}.zip`, zipOf({})])),
    "limit of 10 zips",
  ],
])("gives a reason, and no program (%#)", async (files, reason) => {
  expect((await search(files)).reason).toMatch(reason);
});

test("among many files, tests are searched only if no other file is a program", async () => {
  const headers = many(25, (index) => `${index}.h`, "");
  expect((await search({ ...headers, "test.py": PY })).files).toEqual(["test.py"]);
  const found = await search({ ...headers, "test.py": PY, "gen.py": SILENT_PY });
  expect([found.files, alternativesIn(found)]).toEqual([["gen.py"], ["test.py"]]);
});

test("a zip that is a link is not opened, and a folder is not a file", async () => {
  const link = entryOf("a.zip", zipOf({ "a.py": PY }), { readError: "is a link" });
  expect((await findProgram({ entries: [link] })).reason).toBe("a.zip is a link");
  const folder = entryOf("b.py", "", { isFolder: true });
  expect(await findProgram({ entries: [entryOf("a.py", PY), folder] })).toMatchObject({ otherFiles: [] });
});

test.each([
  ["b.rar", {}, [true]],
  ["b.zip", {}, [true]],
  ["b.py", { readError: "needs a password" }, [true]],
  ["b.ipynb", {}, [false]],
  ["b.pdf", { readError: "needs a password" }, []],
])("whether %s may hide the real program", async (name, changes, unreadable) => {
  const { alternatives } = await findProgram({ entries: [entryOf("a.py", PY), entryOf(name, "x", changes)] });
  expect(alternatives.map(({ isUnreadable }) => isUnreadable)).toEqual(unreadable);
});

test.each([
  [{ "a.py": PY, "data.py": `${PY}\n` }, "a.py", ["a.py"]],
  [{ "x/a.py": PY, "y/a.py": `${PY}\n` }, "y/a.py", ["y/a.py"]],
  [{ "a.py": PY, "test.py": SILENT_PY }, "test.py", ["test.py"]],
])("the teacher's choice in %j is %s", async (files, chosen, judged) => {
  expect(await search(files, chosen)).toMatchObject({ files: judged, alternatives: [] });
});

test.each(["b.py", "u.h"])("%s cannot be chosen", async (chosen) => {
  expect((await search({ "a.c": C, "u.h": "" }, chosen)).reason).toContain(
    `no source file is called ${chosen}`,
  );
});

test("an earlier attempt is judged only if the teacher chooses it", async () => {
  const earlierAttempts = [entriesOf({ "monday/a.py": `${PY}\n`, "monday/notes.pdf": "" })];
  const work = { entries: entriesOf({ "b.py": PY, "b.pdf": "" }), earlierAttempts };
  const found = await findProgram(work);
  expect([found.files, found.otherFiles, alternativesIn(found)]).toEqual([
    ["b.py"],
    ["b.pdf"],
    ["monday/a.py"],
  ]);
  expect((await findProgram(work, "a.py")).files).toEqual(["monday/a.py"]);
  expect((await findProgram({ entries: [], earlierAttempts })).reason).toContain("attempt has monday/a.py");
});

test.each([
  [under("x/y", { "a.c": C, "u.h": "" }), ["a.c", "u.h"]],
  [{ "x/src/a.c": C, "x/include/u.h": "" }, ["src/a.c", "include/u.h"]],
  [{ "x/p/a.py": "import p.b\ninput()", "x/p/b.py": "y = 1" }, ["p/a.py", "p/b.py"]],
  [{ "x/p/a.py": "import b\ninput()", "x/p/b.py": "import p" }, ["p/a.py", "p/b.py"]],
  [{ "x/p/a.py": "from .b import y\ninput()", "x/p/b.py": "y = 1" }, ["p/a.py", "p/b.py"]],
])("%j is built as %j", async (files, names) => {
  expect((await search(files)).sources.map(({ name }) => name)).toEqual(names);
});

test.each([
  ['#include "util.h"', ["util-1.h"], ["util.h"]],
  ['#include "util-1.h"', ["util-1.h"], ["util-1.h"]],
  ["", ["util-1.h", "util-2.h"], ["util-1.h", "util-2.h"]],
])("with %j, the renamed files %j are built as %j", async (include, submitted, built) => {
  const headers = submitted.map((name) => entryOf(name, "", { originalName: "util.h" }));
  const { sources } = await findProgram({ entries: [entryOf("a.c", `${include}\n${C}`), ...headers] });
  expect(sources.map(({ name }) => name)).toEqual(["a.c", ...built]);
});
