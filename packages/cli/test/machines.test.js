// Systems other than the usual Linux. Windows has its own tests, in .ci/system.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { gradeIn, RIGHT } from "./support/classes.js";
import { folderWith, judgeAllOnSample, SAMPLE, tote } from "./support/cli.js";
import { binWith, envWith, pathOf, testWith } from "./support/tools.js";

const USES_300_MB =
  "const block = Buffer.alloc(300e6, 1); setTimeout(() => console.log(10.4 * block[7]), 2000)";
const verdictsOf = (results) => Object.values(results).map(({ verdict }) => verdict);

describe("without /proc, as on macOS", () => {
  const onMac = (programs) => ({
    env: {
      PATH: binWith(programs),
      NODE_OPTIONS: `--require "${join(import.meta.dirname, "support/as-macos.cjs")}"`,
    },
  });
  const sleepers = { "busy.js": "for (;;);", "asleep.js": "setTimeout(() => {}, 1e5)" };

  testWith("Linux", "ps")("ps tells a busy loop from sleep, and measures memory", () => {
    const results = judgeAllOnSample(sleepers, ["--time-limit", "0.5", "--jobs", "2"], onMac({}));
    expect(verdictsOf(results)).toEqual(["TLE", "TLE"]);
    expect(results["busy.js"].message).not.toContain("asleep");
    expect(results["asleep.js"].message).toContain("asleep");
    expect(verdictsOf(judgeAllOnSample({ "a.js": RIGHT, "hog.js": USES_300_MB }, [], onMac({})))).toEqual([
      "AC",
      "MLE",
    ]);
  });

  testWith("Linux")("with no ps either, nothing is guessed, and the report says what went unchecked", () => {
    const cwd = folderWith({ "a.js": "for (;;);", "t/1.in": SAMPLE });
    const args = ["judge", "a.js", "--tests", "t", "--no-findings", "--time-limit", "0.3"];
    const { stdout } = tote(args, { cwd, ...onMac({ ps: "exit 1" }) });
    expect(stdout).toMatch(/a\.js: TLE.*Memory was not checked/s);
    expect(stdout).not.toContain("asleep");
    const stress = ["stress", "--command", "/bin/echo 0", "--no-findings"];
    expect(tote(stress, { cwd, ...onMac({ ps: "exit 1" }) }).stdout).toContain("Memory was not checked");
  });
});

testWith("busybox", "gcc")("BusyBox's time is not used, for a source and for an executable", () => {
  const cwd = folderWith({
    "a.c": '#include <stdio.h>\nint main() { puts("10.4"); }',
    "c/a.js": RIGHT,
    "c/hog.js": USES_300_MB,
    "t/1.in": SAMPLE,
  });
  execFileSync("gcc", ["a.c", "-o", "c/built"], { cwd });
  const PATH = binWith({
    time: { linkTo: pathOf("busybox") },
    bwrap: { linkTo: pathOf("bwrap") || "absent" },
  });
  const { stdout, stderr } = tote(["judge", "c", "--tests", "t", "--no-findings", "--json"], {
    cwd,
    env: { PATH },
  });
  expect(verdictsOf(JSON.parse(stdout).submissions)).toEqual(["AC", "AC", "MLE"]);
  expect(stderr).toContain("GNU time is not on PATH");
});

testWith("Linux").each([
  ["bwrap: setting up uid map: Permission denied", "apparmor_restrict_unprivileged_userns=0"],
  ["bwrap: loopback: Failed RTM_NEWADDR: Operation not permitted", "apparmor_restrict_unprivileged_userns=0"],
  [
    "bwrap: No permissions to create new namespace, likely because the kernel",
    "--security-opt seccomp=unconfined",
  ],
  ["bwrap: Can't mount proc on /newroot/proc: Operation not permitted", "systempaths=unconfined"],
])("%s comes with its remedy", (refusal, remedy) => {
  const cwd = folderWith({ "a.js": RIGHT, "t/1.in": SAMPLE });
  const env = envWith({ bwrap: `echo "${refusal}" >&2; exit 1` });
  const judge = (mode) => tote(["judge", "a.js", "--tests", "t", "--sandbox", mode], { cwd, env });
  const runs = [judge("auto"), judge("require")];
  expect(runs.map(({ status }) => status)).toEqual([0, 2]);
  for (const { stderr } of runs) for (const part of [refusal, remedy]) expect(stderr).toContain(part);
});

testWith("Linux")("a name that is not UTF-8 is judged and graded like any other", () => {
  const cwd = folderWith({ "c/b.js": RIGHT, "t/1.in": SAMPLE });
  const inLatin1 = (path) => Buffer.concat([Buffer.from(`${cwd}/`), Buffer.from(path, "latin1")]);
  mkdirSync(inLatin1("c/Lösung"));
  writeFileSync(inLatin1("c/Lösung/a.js"), RIGHT);
  writeFileSync(inLatin1("c/résumé.js"), RIGHT);
  writeFileSync(inLatin1("t/café.in"), SAMPLE);
  const { stdout } = tote(["judge", "c", "--tests", "t", "--csv"], { cwd });
  for (const name of ["b.js", "Lösung/a.js", "résumé.js"]) expect(stdout).toContain(`c/${name},AC,2,2`);
  expect(
    gradeIn(cwd, ["c"])
      .students.map(({ name, score }) => `${name} ${score}`)
      .sort(),
  ).toEqual(["Lösung 100", "b 100", "résumé 100"]);
});

testWith("Linux")(
  "a report that cannot be written is saved under another name, and the others are written",
  () => {
    // The submission blocks the report's path during the run, as a spreadsheet would by opening the file.
    const cwd = folderWith({ "t/1.in": SAMPLE });
    writeFileSync(join(cwd, "a.js"), `require("fs").mkdirSync("${cwd}/g.csv"); ${RIGHT}`);
    const args = ["judge", "a.js", "--tests", "t", "--sandbox", "off", "--csv", "g.csv", "--html", "r.html"];
    const { status, stdout, stderr } = tote(args, { cwd });
    expect(stderr).toMatch(/cannot write g\.csv: .*; saved it as g\.new\.csv/);
    expect([status, stdout.includes("a.js: AC")]).toEqual([2, true]);
    expect(readFileSync(join(cwd, "g.new.csv"), "utf8")).toContain("a.js,AC");
    expect(readdirSync(cwd).sort()).toEqual(["a.js", "g.csv", "g.new.csv", "r.html", "t"]);
  },
);
