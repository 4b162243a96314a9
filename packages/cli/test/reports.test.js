import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { CLI, folderWith, read, SAMPLE, tote } from "./support/cli.js";
import { testWith } from "./support/tools.js";

const RIGHT = "console.log(10.4)";

describe("names and output stay text", () => {
  const name = '=1+1,"<img src=x>\x1b[2J&.js';
  const judgeHostile = (...flags) => {
    const cwd = folderWith({
      [name]: 'console.error("Error: <script>\\x1b[31m\\0\\uffff]]>"); process.exit(1)',
      "t/@a.in": SAMPLE,
    });
    return { cwd, ...tote(["judge", name, "--tests", "t", ...flags], { cwd }) };
  };

  test("on the terminal, in JSON, in CSV and in HTML", () => {
    const { cwd, stdout } = judgeHostile("--csv", "g.csv", "--html", "r.html");
    expect(stdout).not.toContain("\x1b");
    expect(stdout).toContain("<script>\\x1b[31m");
    expect(read(cwd, "g.csv").split("\r\n")[1]).toMatch(
      /^"'=1\+1,""<img src=x>\\x1b\[2J&\.js",RE,0,1,0,\d+,\d+,,'@a,/,
    );
    expect(read(cwd, "r.html")).not.toMatch(/<img|<script/);
    expect(read(cwd, "r.html")).toContain("&lt;img src=x&gt;");
    expect(JSON.parse(judgeHostile("--json", "--no-findings").stdout).submissions[0].path).toBe(name);
  });

  testWith("xmllint")("in JUnit XML, as a real parser reads it", () => {
    const query = 'concat(/testsuites/@failures, " ", //testcase/failure/@type, " ", //testsuite/@name)';
    const parsed = spawnSync("xmllint", ["--xpath", query, "-"], {
      input: judgeHostile("--junit").stdout,
      encoding: "utf8",
    });
    expect(parsed.stdout.trim()).toBe(`1 RE ${name.replace("\x1b", "\\x1b")}`);
  });
});

test("JUnit's class names hold no dot, at which Jenkins would split them, and stay distinct", () => {
  const cwd = folderWith({ "c/a.b.js": RIGHT, "c/a_b.js": RIGHT, "t/1.in": SAMPLE });
  const { stdout } = tote(["judge", "c", "--tests", "t", "--junit"], { cwd });
  const names = stdout.match(/(?<=classname=")[^"]*/g);
  expect([names[0], new Set(names).size, names.join().includes(".")]).toEqual(["c/a_b_js", 2, false]);
});

test("--json has the promised shape, and tests come in natural order with any kind of answer", () => {
  const cwd = folderWith({
    "a.js": RIGHT,
    "t/10.in": Buffer.from(`\ufeff${SAMPLE}`, "utf16le"),
    "t/2.in": SAMPLE,
    "t/2.out": "\ufeff10.4\r\n",
    "t/sub/1.in": SAMPLE,
    "t/sub/1.ans": "11",
  });
  const { stdout, stderr, status } = tote(["judge", "a.js", "--tests", "t", "--json", "--no-findings"], {
    cwd,
  });
  const figures = { cpuMs: expect.any(Number), wallMs: expect.any(Number), memoryKiB: expect.any(Number) };
  const tests = [
    { name: "2", verdict: "AC", message: "", ...figures },
    { name: "10", verdict: "AC", message: "", ...figures },
    { name: "sub/1", verdict: "WA", message: "expected 11, found 10.4, relative error 5.45e-2", ...figures },
  ];
  expect(JSON.parse(stdout)).toEqual({
    submissions: [{ path: "a.js", verdict: "WA", passed: 2, total: 3, findings: [], tests }],
  });
  expect(stderr).toContain("1.ans is used as given, but is not the optimum");
  expect(status).toBe(1);
});

test.each([
  [["a.js", "--tests", "nan"], "1.ans: the jury's answer"],
  [["a.js", "--tests", "broken"], "1.in: line 1"],
  [["a.js", "--tests", "empty"], "holds no .in files"],
  [["empty"], "holds no submissions"],
  [["missing.js"], "no such file"],
  [["empty/notes.txt"], "a submission is an executable or ends in"],
  [["--csv", "a.js", "a.js"], "would write its report over a.js"],
  [["a.js", "--csv", "1.out"], "would write its report over 1.out"],
  [["a.js", "--html", "no/r.html"], "cannot write no/r.html"],
  [["a.js", "--json", "--csv"], "two reports"],
  [["a.js", "--jobs", "0"], "--jobs"],
  [["a.js", "--time-limit", "2s"], "--time-limit"],
  [[], "give a submission"],
])("judge %j exits 2 before judging", (args, words) => {
  const cwd = folderWith({
    "a.js": RIGHT,
    "nan/1.in": SAMPLE,
    "nan/1.ans": "nan",
    "broken/1.in": "1",
    "empty/notes.txt": "",
  });
  expect(tote(["judge", ...args], { cwd })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
  expect(read(cwd, "a.js")).toBe(RIGHT);
});

testWith("script")("on a terminal: progress, colour unless NO_COLOR is set, and help when idle", () => {
  const cwd = folderWith({ "a.js": RIGHT, "t/1.in": SAMPLE });
  const onTerminal = (args, NO_COLOR) => {
    const env = { ...process.env, TERM: "xterm", NO_COLOR, NODE: process.execPath, CLI };
    return spawnSync("script", ["-qec", `"$NODE" "$CLI" ${args}`, "/dev/null"], {
      cwd,
      env,
      encoding: "utf8",
    }).stdout;
  };
  const shown = onTerminal("judge a.js --tests t", "");
  expect(shown).toContain("judging: 1 of 1 tests");
  expect(shown).toContain("\x1b[32mAC");
  expect(onTerminal("judge a.js --tests t", "1")).not.toContain("\x1b[32m");
  expect(onTerminal("", "")).toContain("Usage: tote");
});
