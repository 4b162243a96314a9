import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, read, SAMPLE, tote } from "./support/cli.js";

describe("tote validate", () => {
  test("reports every file, and exits 3 if any is invalid", () => {
    const cwd = folderWith({ good: SAMPLE, crlf: SAMPLE.replaceAll("\n", "\r\n") });
    expect(tote(["validate", "good"], { cwd })).toEqual({ status: 0, stdout: "good: valid\n", stderr: "" });
    const { status, stderr } = tote(["validate", "crlf", "missing", "good"], { cwd });
    expect(status).toBe(3);
    expect(stderr).toMatch(/crlf: line 1, column 10: .*carriage return[\s\S]*cannot read missing/);
  });

  test("--kattis exits 42 and 43", () => {
    expect([SAMPLE, `${SAMPLE}\n`].map((input) => tote(["validate", "--kattis"], { input }).status)).toEqual([
      42, 43,
    ]);
  });
});

describe("tote check", () => {
  test.each([
    ["at the absolute tolerance", "0.500000001", "0.5", 0, "ok"],
    ["at the relative tolerance", "1000.000001", "1000", 0, "ok"],
    ["CRLF and a byte-order mark", "\ufeff10.4\r\n", "10.4", 0, "ok"],
    ["165 digits", "9".repeat(165), "10.4", 1, "wrong answer"],
    ["a decimal comma", "10,4", "10.4", 2, "wrong output format"],
    ["inf from the jury", "inf", "inf", 3, "FAIL"],
    ["nan from the jury", "10.4", "nan", 3, "FAIL"],
  ])("%s, under both protocols", (_, out, ans, status, prefix) => {
    const cwd = folderWith({ in: SAMPLE, out, ans });
    expect(tote(["check", "in", "out", "ans"], { cwd })).toMatchObject({
      status,
      stdout: "",
      stderr: expect.stringMatching(`^${prefix} `),
    });
    const kattis = tote(["check", "--kattis", "in", "ans", "./", "float_tolerance", "1e-9"], {
      cwd,
      input: out,
    });
    expect(kattis.status).toBe([42, 43, 43, 3][status]);
    expect(read(cwd, "judgemessage.txt")).toMatch(/found|jury/);
  });

  test.each([
    [["in", "out"], 0],
    [["in", "missing", "out"], 2],
    [["in", "out", "missing"], 3],
    [["missing", "out", "out"], 3],
    [["out", "out"], 3],
    [["in"], 3],
    [["in", "out", "--wat"], 3],
    [["in", "out", "out", "in"], 3],
  ])("%j exits %d", (args, status) => {
    const cwd = folderWith({ in: SAMPLE, out: "10.4" });
    expect(tote(["check", ...args], { cwd }).status).toBe(status);
    expect(read(cwd, "in")).toBe(SAMPLE);
  });

  test("-appes writes XML in which the output stays text", () => {
    const cwd = folderWith({ in: SAMPLE, out: "<é&", ans: "10.4" });
    expect(tote(["check", "in", "out", "ans", "report", "-appes"], { cwd }).status).toBe(2);
    expect(read(cwd, "report")).toMatch(
      /^<\?xml .*windows-1251.*<result outcome = "presentation-error">[^<]*&lt;&#233;&amp;[^<]*<\/result>\n$/,
    );
  });
});

test("check and validate take testlib's --testset and --group, wherever they stand", () => {
  const cwd = folderWith({ in: SAMPLE, out: "10.4", wrong: "1" });
  const statuses = [
    ["check", "--testset", "tests", "--group", "", "in", "out", "out"],
    ["check", "in", "wrong", "out", "report", "-appes", "--group", "-1"],
    ["check", "in", "out", "--testset"],
    ["validate", "--testset=pretests", "in", "--group", "2", "--testOverviewLogFileName", "log"],
    ["validate", "--group", "in", "out"],
  ].map((args) => tote(args, { cwd }).status);
  expect(statuses).toEqual([0, 1, 3, 0, 3]);
  expect(read(cwd, "report")).toContain("wrong-answer");
});

test("tote gen writes valid tests with exact answers, and overwrites only with --force", () => {
  const cwd = folderWith({ "t/notes.txt": "mine" });
  expect(tote(["gen", "t"], { cwd }).status).toBe(0);
  const inputs = readdirSync(join(cwd, "t")).filter((name) => /^\d\d-[a-z0-9-]+\.in$/.test(name));
  expect(inputs).toHaveLength(79);
  expect(tote(["validate", ...inputs], { cwd: join(cwd, "t") }).status).toBe(0);
  const last = join("t", inputs.at(-1));
  expect(tote(["solve", "--exact", last], { cwd }).stdout).toBe(read(cwd, last.replace(/in$/, "ans")));

  const before = read(cwd, last);
  expect(tote(["gen", "t", "--seed", "2"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--force"),
  });
  expect(read(cwd, last)).toBe(before);
  expect(tote(["gen", "t", "--seed", "2", "--force"], { cwd }).status).toBe(0);
  expect(read(cwd, last)).not.toBe(before);
  expect(readdirSync(join(cwd, "t"))).toHaveLength(2 * inputs.length + 1);
});

test.each(["validate", "check", "gen", "judge", "stress", "export"])(
  "%s has help with an example, and refuses unknown options",
  (name) => {
    expect(tote([name, "--help"]).stdout).toMatch(new RegExp(`Example:\n  tote ${name} `));
    expect(tote([name, "--wat"]).status).toBe(name === "check" ? 3 : 2);
  },
);
