import { spawn } from "node:child_process";
import { once } from "node:events";
import { lstatSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, FIXTURES, folderWith, read, SAMPLE, tote } from "./support/cli.js";

describe("judge mode", () => {
  test("uses the standard streams", () => {
    expect(tote([], { input: SAMPLE, cwd: folderWith() })).toEqual({
      status: 0,
      stdout: "10.4\n",
      stderr: "",
    });
  });

  test("prefers input.txt, and says so", () => {
    const cwd = folderWith({ "input.txt": SAMPLE });
    expect(tote([], { cwd, input: "junk" })).toMatchObject({
      status: 0,
      stdout: "",
      stderr: expect.stringContaining("input.txt"),
    });
    expect(read(cwd, "output.txt")).toBe("10.4\n");
  });

  test("writes no output.txt when it fails", () => {
    const cwd = folderWith({ "input.txt": "2 2 10 10\n" });
    expect(tote([], { cwd }).status).toBe(1);
    expect(readdirSync(cwd)).toEqual(["input.txt"]);
  });
});

describe("tote solve", () => {
  test.each([
    ["sample-2", "32000"],
    ["nothing-affordable", "0"],
    ["largest-answer", "1000000000000000000000000"],
    ["coupon-13", "17492353.3933181"],
  ])("%s gives %s", (name, answer) => {
    expect(tote(["solve", join(FIXTURES, "cases", `${name}.in`)]).stdout).toBe(`${answer}\n`);
  });

  test("reads UTF-16 from a pipe", () => {
    expect(tote(["solve", "-"], { input: Buffer.from(`\ufeff${SAMPLE}`, "utf16le") }).stdout).toBe("10.4\n");
  });

  test("--json prints the solution", () => {
    const solution = JSON.parse(tote(["solve", "--json"], { input: SAMPLE }).stdout);
    expect(solution).toMatchObject({ expectedPrize: 10.4, spent: 10 });
    expect(solution.purchases[1].marks).toEqual([["win", "tie"], ["win"]]);
  });

  test("--explain prints a coupon", () => {
    const { stdout } = tote(["solve", "--explain"], { input: SAMPLE });
    expect(stdout).toContain("Buy 2 tickets for 10 of the 10 coins.");
    expect(stdout).toMatch(/^B +2 +1 +0 +1 +6 +6 +64% +61\.54%$/m);
    expect(stdout).toMatch(/^ +1 +50\.0% +30\.0% +20\.0% +\[1 \. \.\] +\[1 X \.\]$/m);
  });

  test("--explain fits 80 columns at 100 matches, with a box for each match of each purchase", () => {
    const file = join(FIXTURES, "cases/convex-30000.in");
    const { stdout } = tote(["solve", file, "--explain"]);
    const { purchases } = JSON.parse(tote(["solve", file, "--json"]).stdout);
    expect(stdout.match(/\[.{5}\]/g)).toHaveLength(100 * purchases.length);
    expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
  });

  test("-o writes through a link and leaves nothing else", () => {
    const cwd = folderWith({ "a.txt": "old" });
    symlinkSync("a.txt", join(cwd, "link"));
    expect(tote(["solve", "-o", "link"], { cwd, input: SAMPLE })).toMatchObject({ status: 0, stdout: "" });
    expect(read(cwd, "a.txt")).toBe("10.4\n");
    expect(lstatSync(join(cwd, "link")).isSymbolicLink()).toBe(true);
    expect(readdirSync(cwd)).toEqual(["a.txt", "link"]);
  });
});

describe("failures", () => {
  test("bad input is shown at its place, and an old output survives", () => {
    const cwd = folderWith({ "in.txt": SAMPLE.replace("0.8 0.2", "0.8 O.2"), "out.txt": "old" });
    expect(tote(["solve", "in.txt", "-o", "out.txt"], { cwd })).toEqual({
      status: 1,
      stdout: "",
      stderr: [
        'tote: in.txt: line 3, column 5: tie probability of match 2: expected a number from 0 to 1, found "O.2"',
        "  3 | 0.8 O.2 0",
        "    |     ^\n",
      ].join("\n"),
    });
    expect(read(cwd, "out.txt")).toBe("old");
  });

  test("escape sequences and endless lines in the input do not reach the terminal", () => {
    const { stderr } = tote(["solve"], { input: `1 1 1 1\n1 0 \x1b[2J${"x".repeat(9999)}\n0 0 1` });
    expect(stderr).not.toContain("\x1b");
    expect(stderr.length).toBeLessThan(400);
  });

  test.each([
    [["missing.txt"], "cannot read missing.txt: no such file or folder"],
    [["."], "cannot read .: it is a folder"],
    [["in.txt", "-o", "."], "cannot write .: it is a folder"],
    [["in.txt", "-o", "no/out.txt"], "cannot write no/out.txt: no such file or folder"],
    [["in.txt", "-o", "./in.txt"], "cannot write ./in.txt: it is also an input, which would be lost"],
  ])("%j gives one line", (args, message) => {
    const cwd = folderWith({ "in.txt": SAMPLE });
    expect(tote(["solve", ...args], { cwd })).toEqual({
      status: 1,
      stdout: "",
      stderr: `tote: ${message}\n`,
    });
    expect(readdirSync(cwd)).toEqual(["in.txt"]);
    expect(read(cwd, "in.txt")).toBe(SAMPLE);
  });

  test("an input over 16 MiB is refused with its size", () => {
    const cwd = folderWith({ big: Buffer.alloc(17e6, " ") });
    expect(tote(["solve", "big"], { cwd }).stderr).toMatch(/at most 16 MiB.*found 17000000 bytes\n$/);
  });

  test("a closed pipe gives one line", async () => {
    const child = spawn(process.execPath, [CLI, "solve"]);
    child.stdout.destroy();
    await once(child.stdout, "close");
    child.stdin.end(SAMPLE);
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    expect(stderr.join("")).toBe("tote: cannot write to standard output: the pipe was closed\n");
    expect(status).toBe(1);
  });

  test.each([
    ["sovle"],
    ["--wat"],
    ["solve", "--wat"],
    ["solve", "a", "b"],
    ["solve", "-o"],
    ["solve", "--json", "--explain"],
  ])("wrong usage exits 2: %s %s", (...args) => {
    const { status, stderr } = tote(args);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^tote: .+--help"\)\n$/);
  });
});

test("--help has an example, and --version is the package's", () => {
  for (const args of [["--help"], ["solve", "-h"]]) expect(tote(args).stdout).toContain("Example:");
  const { version } = JSON.parse(read(CLI, "../../package.json"));
  expect(tote(["--version"]).stdout).toBe(`${version}\n`);
});

test("--exact prints every digit, alone and in the other two forms", () => {
  const file = join(FIXTURES, "cases/convex-5000.in");
  const answer = read(FIXTURES, "cases/convex-5000.ans");
  expect(tote(["solve", file, "--exact"])).toEqual({ status: 0, stdout: answer, stderr: "" });
  expect(JSON.parse(tote(["solve", file, "--exact", "--json"]).stdout).exactPrize).toBe(answer.trim());
  expect(tote(["solve", file, "--exact", "--explain"]).stdout).toContain(`Expected prize: ${answer}`);
});
