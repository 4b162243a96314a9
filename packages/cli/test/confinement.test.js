import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { CLI, folderWith, judgeOnSample, SAMPLE, tote } from "./support/cli.js";
import { testWith } from "./support/tools.js";

const confined = testWith("bubblewrap");

/** Each program is accepted only if its trespass works, so the unconfined run shows that the test can fail. */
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

testWith("bubblewrap", "gcc")("nor can the compiler read an answer", () => {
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

test("the environment is scrubbed, and each test starts in a fresh folder", () => {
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
