import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { expect, test } from "vitest";
import { CLI, FIXTURES, folderWith, read, SAMPLE, tote } from "./support/cli.js";
import { testWith } from "./support/tools.js";

function kattisPackage(format = "kattis") {
  const cwd = folderWith();
  expect(tote(["export", "tote", "--format", format], { cwd }).status).toBe(0);
  return join(cwd, "tote");
}

testWith("g++")(
  "the package's submissions get the verdicts and the diagnoses that their names promise",
  () => {
    const { stdout } = tote(
      ["judge", "submissions", "--tests", "data", "--json", "--no-findings", "--jobs", "2"],
      {
        cwd: kattisPackage(),
      },
    );
    const [accepted, ...wrong] = JSON.parse(stdout).submissions;
    expect(accepted).toMatchObject({ verdict: "AC", passed: 79 });
    expect(wrong.length).toBeGreaterThan(5);
    for (const { path, verdict, mistake } of wrong)
      expect([verdict, mistake]).toEqual(["WA", parse(path).name]);
  },
);

testWith("python3")("the package's validator agrees with tote validate", () => {
  const cwd = kattisPackage();
  const edits = [
    ["\n", "\r\n"],
    ["2 2", "02 2"],
    ["0.5", ".5"],
    ["0.5", "0.50000001"],
    ["0 0 4", "2 1 4"],
    ["6\n", "6"],
    ["6\n", "6\n\n"],
    ["10 10", "1000001 10"],
  ];
  const inputs = [
    SAMPLE,
    read(cwd, "data/secret/41-even-costs-odd-budget.in"),
    ...edits.map(([from, to]) => SAMPLE.replace(from, to)),
  ];
  const statuses = inputs.map(
    (input) => spawnSync("python3", ["input_validators/validate.py"], { cwd, input }).status,
  );
  expect(statuses).toEqual([42, 42, ...edits.map(() => 43)]);
  expect(inputs.map((input) => tote(["validate", "--kattis"], { input }).status)).toEqual(statuses);
});

test("each Kattis format has its own layout and keys, and one identity", () => {
  const [legacy, current] = ["kattis", "kattis-2025-09"].map(kattisPackage);
  const shared = ["data", "input_validators", "problem.yaml", "submissions"];
  expect(readdirSync(legacy).sort()).toEqual([...shared, "problem_statement"].sort());
  expect(readdirSync(current).sort()).toEqual([...shared, "output_validator", "statement"].sort());
  const keysOf = (folder) => read(folder, "problem.yaml").match(/^\w+(?=:)/gm);
  const about = ["name", "uuid", "license", "rights_owner"];
  expect(keysOf(legacy)).toEqual([...about, "validation", "validator_flags", "limits"]);
  expect(keysOf(current)).toEqual(["problem_format_version", ...about, "limits"]);
  for (const folder of [legacy, current])
    expect(read(folder, "problem.yaml")).toMatch(
      /^uuid: 104d8f6d-9a40-4f9f-b8df-ebae24007fcd$.*^license: cc by$/ms,
    );
});

testWith("python3")("the current package's output validator agrees with tote check", () => {
  const cwd = kattisPackage("kattis-2025-09");
  const files = ["data/sample/01-sample-1.in", "data/sample/01-sample-1.ans", "./"];
  const right = ["10.4\r\n", "1.04E+01", "10.4000000104", "10.3999999896"];
  const wrong = [
    "10.40000001041",
    "10.39999998959",
    "",
    "nan",
    "10,4",
    "10.4 10.4",
    "1e99999999999999999999",
  ];
  for (const input of [...right, ...wrong]) {
    const own = spawnSync("python3", ["output_validator/compare.py", ...files], { cwd, input });
    const status = right.includes(input) ? 42 : 43;
    expect([own.status, tote(["check", "--kattis", ...files], { cwd, input }).status], input).toEqual([
      status,
      status,
    ]);
  }
});

testWith("unzip")("archives have the layout that each judge wants", () => {
  const cwd = folderWith();
  const listing = (file, format) => {
    tote(["export", file, "--format", format], { cwd });
    return spawnSync("unzip", ["-Z1", file], { cwd, encoding: "utf8" }).stdout.trim().split("\n");
  };
  expect(listing("d.zip", "domjudge")).toEqual(
    expect.arrayContaining(["problem.yaml", "problem.html", ".timelimit", "data/sample/01-sample-1.ans"]),
  );
  expect(spawnSync("unzip", ["-p", "d.zip", "problem.html"], { cwd, encoding: "utf8" }).stdout).toContain(
    SAMPLE,
  );
  expect(new Set(listing("pool.zip", "kattis").map((name) => name.split("/")[0]))).toEqual(new Set(["pool"]));
});

test("the one-file submission runs alone, as CommonJS or as a module", () => {
  const input = read(FIXTURES, "cases/coupon-13.in");
  for (const name of ["a.cjs", "a.mjs"]) {
    const cwd = folderWith();
    tote(["export", name, "--format", "submission"], { cwd });
    expect(spawnSync(process.execPath, [name], { cwd, input, encoding: "utf8" }).stdout).toBe(
      "17492353.3933181\n",
    );
    expect(read(cwd, name).length).toBeLessThan(64_000);
  }
});

test.each([
  ["submission", "mine"],
  ["domjudge", "mine"],
  ["kattis", "mine/problem.yaml"],
])("--format %s overwrites only with --force", (format, file) => {
  const cwd = folderWith({ [file]: "my work" });
  expect(tote(["export", "mine", "--format", format], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--force"),
  });
  expect(read(cwd, file)).toBe("my work");
  expect(readdirSync(cwd, { recursive: true })).toHaveLength(file.split("/").length);
  expect(tote(["export", "mine", "--format", format, "--force"], { cwd }).status).toBe(0);
  expect(read(cwd, file)).not.toBe("my work");
});

test("it and the CLI end by waiting for V8's compiler, in a way that this Node has", () => {
  // The hang itself is a race. This line is a syntax error unless that wait was set up, and V8 knows it.
  const cwd = folderWith({
    "probe.cjs": 'process.on("exit", () => eval("%WaitForBackgroundOptimization()"))',
  });
  tote(["export", "a.js", "--format", "submission"], { cwd });
  const complaint = (...args) =>
    spawnSync(process.execPath, ["-r", "./probe.cjs", ...args], { cwd, input: SAMPLE, encoding: "utf8" })
      .stderr;
  expect([complaint("a.js"), complaint(CLI)]).toEqual(["", ""]);
  expect(complaint("-e", "0")).toContain("SyntaxError");
});
