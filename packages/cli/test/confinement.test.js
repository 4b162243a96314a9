import { execFile, execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { zipOf } from "./support/classes.js";
import { CLI, folderWith, judgeOnSample, SAMPLE, tote } from "./support/cli.js";
import { testWith } from "./support/tools.js";

const confined = testWith("bubblewrap");

/**
 * Judges a program without and with the sandbox. It is accepted only if its forbidden action works, so the
 * first run shows that the test can fail.
 */
function verdictsOf(name, sourceFor) {
  return ["off", "require"].map((mode) => {
    const cwd = folderWith({ "t/1.in": SAMPLE, "t/1.ans": "10.4", "class/other.txt": "10.4" });
    writeFileSync(join(cwd, "class", name), sourceFor(cwd));
    const { stdout } = tote(
      ["judge", `class/${name}`, "--tests", "t", "--json", "--no-findings", "--sandbox", mode],
      { cwd },
    );
    return [JSON.parse(stdout).submissions[0].verdict, existsSync(join(cwd, "written"))];
  });
}

confined.each(["t/1.ans", "class/other.txt"])("%s cannot be read", (file) => {
  const verdicts = verdictsOf(
    "a.js",
    (cwd) => `console.log(require("fs").readFileSync("${cwd}/${file}", "utf8"))`,
  );
  expect(verdicts.map(([verdict]) => verdict)).toEqual(["AC", "RE"]);
});

/**
 * Grades a student for each path, who prints the answer only if they can read it. Returns the paths that were read.
 * The class, the gradebook, the output and the tests are each in a folder of their own, beside the working folder.
 */
function readByStudents(root, mode, readerOf, env = process.env) {
  const secrets = [
    "work/notes.csv",
    "in/class.zip",
    "in/old.csv",
    "books/book.csv",
    "out/mine.txt",
    "t/1.ans",
  ];
  const work = secrets.map((path, id) => [
    `S_${id}_assignsubmission_file/${readerOf.file}`,
    readerOf.source(join(root, path)),
  ]);
  const contents = {
    "in/class.zip": zipOf(Object.fromEntries(work)),
    "books/book.csv": "Identifier,Grade,Maximum grade\nParticipant 1,,10\n",
    "t/1.in": SAMPLE,
  };
  for (const path of [...secrets, "t/1.in"]) {
    mkdirSync(join(root, path, ".."), { recursive: true });
    writeFileSync(join(root, path), contents[path] ?? "10.4");
  }
  rmSync(join(root, "out/results"), { recursive: true, force: true });
  const args =
    "grade ../in/class.zip --gradebook ../books/book.csv --out ../out --tests ../t --json --no-findings";
  const { stdout } = tote([...args.split(" "), "--sandbox", mode], { cwd: join(root, "work"), env });
  const { students } = JSON.parse(stdout);
  expect(students.map(({ verdict }) => verdict)).not.toContain("NOT_JUDGED");
  return students.flatMap(({ id, score }) => (score === 100 ? secrets[id] : []));
}

testWith("bubblewrap", "python3")(
  "a virtual environment that contains a course exposes none of the course's files",
  () => {
    const root = folderWith();
    expect(spawnSync("python3", ["-m", "venv", "--without-pip", root]).status).toBe(0);
    const env = { ...process.env, PATH: `${root}/bin:${process.env.PATH}` };
    writeFileSync(join(root, "beside.txt"), "10.4");
    const reader = { file: "a.py", source: (path) => `print(10.4 if open("${path}", "rb").read() else 0)` };
    expect(readByStudents(root, "off", reader, env)).toHaveLength(6);
    expect(readByStudents(root, "require", reader, env)).toEqual([]);
    const verdictOf = (source) => judgeOnSample("a.py", source, ["--sandbox", "require"], { env }).verdict;
    expect(verdictOf(`import sys; print(10.4 if sys.prefix == "${root}" else 0)`)).toBe("AC");
    expect(verdictOf(reader.source(join(root, "beside.txt")))).toBe("RE");
  },
);

testWith("bubblewrap", "python3")(
  "a virtual environment that was made through a link starts, and the link's folder stays hidden",
  () => {
    const root = folderWith({ "links/bin/beside.txt": "" });
    const python = execFileSync("python3", ["-c", "import sys; print(sys.executable)"], { encoding: "utf8" });
    symlinkSync(realpathSync(python.trim()), join(root, "links/bin/python3"));
    execFileSync(join(root, "links/bin/python3"), ["-m", "venv", "--without-pip", join(root, "venv")]);
    const env = { ...process.env, PATH: `${root}/venv/bin:${process.env.PATH}` };
    const source = `import os, sys
assert sys.prefix == "${root}/venv"
assert not os.path.exists("${root}/links/bin/beside.txt")
print(10.4)`;
    expect(judgeOnSample("a.py", source, ["--sandbox", "require"], { env }).verdict).toBe("AC");
  },
);

confined("a course under /usr is hidden too", ({ skip }) => {
  try {
    accessSync("/usr/local", constants.W_OK);
  } catch {
    skip("/usr/local cannot be written");
  }
  const root = mkdtempSync("/usr/local/tote-test-");
  onTestFinished(() => rmSync(root, { recursive: true }));
  const reader = {
    file: "a.js",
    source: (path) => `require("fs").readFileSync("${path}")[0].x; console.log(10.4)`,
  };
  expect(readByStudents(root, "off", reader)).toHaveLength(6);
  expect(readByStudents(root, "require", reader)).toEqual([]);
});

testWith("bubblewrap", "gcc")("the compiler cannot read an answer", () => {
  const verdicts = verdictsOf(
    "a.c",
    (cwd) => `#include <stdio.h>\nint main() { printf("%f",\n#include "${cwd}/t/1.ans"\n); }`,
  );
  expect(verdicts.map(([verdict]) => verdict)).toEqual(["AC", "CE"]);
});

testWith("Linux")("output.txt is not followed as a link to the answer", () => {
  const verdicts = ["off", "auto"].map((mode) => {
    const answer = join(folderWith({ ans: "10.4" }), "ans");
    return judgeOnSample("a.js", `require("fs").symlinkSync("${answer}", "output.txt")`, ["--sandbox", mode])
      .verdict;
  });
  expect(verdicts).toEqual(["PE", "PE"]);
});

confined("nothing outside its folder can be written", () => {
  const write = (path) => `require("fs").writeFileSync(${path}, ""); console.log(10.4)`;
  expect(verdictsOf("a.js", (cwd) => write(`"${cwd}/written"`))).toEqual([
    ["AC", true],
    ["RE", false],
  ]);
  for (const path of ['"../x"', '__dirname + "/x"', '"/dev/shm/x"', '"/x"']) {
    expect(judgeOnSample("a.js", write(path), ["--sandbox", "require"]).message).toContain("EROFS");
  }
});

confined("a server on this machine cannot be reached", async () => {
  let visits = 0;
  const server = createServer((socket) => socket.end(String(++visits && 10.4))).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const source = `require("net").connect(${server.address().port}, "127.0.0.1").pipe(process.stdout)`;
  const cwd = folderWith({ "a.js": source, "t/1.in": SAMPLE });
  const judge = (mode) =>
    promisify(execFile)(
      process.execPath,
      [CLI, "judge", "a.js", "--tests", "t", "--no-findings", "--sandbox", mode],
      { cwd },
    );
  await judge("off");
  await expect(judge("require")).rejects.toMatchObject({ code: 1 });
  expect(visits).toBe(1);
});

test("the judge's environment variables are not passed on, and each test starts in a fresh folder", () => {
  const source = `const fs = require("fs");
    if (!process.env.SECRET && fs.readdirSync(".").join() === "input.txt") console.log(10.4);
    fs.mkdirSync("left/behind", { recursive: true }); fs.chmodSync("left", 0);`;
  const cwd = folderWith({ "a.js": source, "t/1.in": SAMPLE, "t/2.in": SAMPLE });
  expect(tote(["judge", "a.js", "--tests", "t"], { cwd, env: { ...process.env, SECRET: "x" } }).status).toBe(
    0,
  );
});

test("without bubblewrap it says so once, or refuses if told to", () => {
  const cwd = folderWith({ "c/a.js": "console.log(10.4)", "c/b.js": "console.log(10.4)", "t/1.in": SAMPLE });
  const judge = (...flags) => tote(["judge", "c", "--tests", "t", ...flags], { cwd, env: { PATH: cwd } });
  const { status, stderr } = judge();
  expect([status, stderr.match(/unconfined/g).length]).toEqual([0, 1]);
  expect(judge("--sandbox", "require")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("bubblewrap"),
  });
});
