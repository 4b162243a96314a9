import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test, vi } from "vitest";
import { CLI, folderWith, judgeOnSample, SAMPLE, tote } from "./support/cli.js";
import { testWith } from "./support/tools.js";

const C_HEADERS = ["stdio", "stdlib", "string", "time", "unistd"]
  .map((name) => `#include <${name}.h>\n`)
  .join("");
const judgeC = (body, flags, before = "") =>
  judgeOnSample("a.c", `${C_HEADERS}${before}\nint main() { ${body} }`, flags);
const withC = testWith("gcc", "Linux", "GNU time");
const SHORT = ["--time-limit", "0.3"];
const useCpu = (seconds) => `while (clock() < ${seconds} * CLOCKS_PER_SEC);`;
const useMemory = (mib) =>
  `volatile char *block = malloc(${mib} << 20); for (int i = 0; i < ${mib} << 20; i += 4096) block[i] = 1;`;

describe("time", () => {
  withC("2.2 s of CPU is TLE", () => expect(judgeC(`${useCpu(2.2)} puts("10.4");`).verdict).toBe("TLE"));
  withC("sleeping is TLE", () =>
    expect(judgeC("sleep(100);", SHORT)).toMatchObject({
      verdict: "TLE",
      cpuMs: expect.toSatisfy((ms) => ms < 300),
    }),
  );
  withC("a child's CPU time counts", () =>
    expect(judgeC(`if (!fork()) for (;;); sleep(100);`, SHORT).message).toContain("CPU"),
  );

  withC("--jobs changes no verdict", () => {
    const source = (body) => `${C_HEADERS}int main() { ${body} puts("10.4"); }`;
    const files = {
      "c/1.c": source(useCpu(0.2)),
      "c/2.c": source(useCpu(0.45)),
      "c/3.c": source("for (;;);"),
      "c/4.c": source("abort();"),
    };
    const cwd = folderWith({ ...files, "t/1.in": SAMPLE, "t/2.in": SAMPLE });
    for (const jobs of ["1", "8"]) {
      const { submissions } = JSON.parse(
        tote(["judge", "c", "--tests", "t", "--json", "--no-findings", "--jobs", jobs, ...SHORT], { cwd })
          .stdout,
      );
      expect(submissions.map(({ tests }) => tests.map(({ verdict }) => verdict).join())).toEqual([
        "AC,AC",
        "TLE,TLE",
        "TLE,TLE",
        "RE,RE",
      ]);
    }
  });
});

describe("memory", () => {
  withC("the judge's own memory is not charged", () => {
    expect(judgeC('puts("10.4");', ["--memory-limit", "8"])).toMatchObject({
      verdict: "AC",
      memoryKiB: expect.toSatisfy((kib) => kib > 0),
    });
  });
  withC("the limit is on resident memory", () => {
    expect(judgeC(`${useMemory(240)} char *volatile spare = malloc(1 << 30); puts("10.4");`).verdict).toBe(
      "AC",
    );
    expect(judgeC(`${useMemory(260)} puts("10.4");`).verdict).toBe("MLE");
  });
  withC("recursion 10^6 deep is accepted", () => {
    const deep =
      "int deep(int n) { volatile char pad[100]; pad[0] = 1; return n ? deep(n - 1) + pad[0] : 0; }";
    expect(judgeC('if (deep(1000000)) puts("10.4");', [], deep).verdict).toBe("AC");
  });
  testWith("Linux")("in JavaScript, deep recursion is accepted and a typed array counts", () => {
    expect(
      judgeOnSample("a.js", "const deep = (n) => (n ? deep(n - 1) + 1 : 0); console.log(deep(1e6) && 10.4)")
        .verdict,
    ).toBe("AC");
    expect(judgeOnSample("a.js", "console.log(new Float64Array(5e7).fill(10.4)[7]); for (;;);").verdict).toBe(
      "MLE",
    );
  });
  testWith("javac")("in Java, deep recursion is accepted and a full heap is MLE", () => {
    const java = (body) =>
      `class A { static int f(int n) { return n == 0 ? 0 : f(n - 1) + 1; } public static void main(String[] a) { ${body} } }`;
    expect(judgeOnSample("a.java", java("f(1000000); System.out.println(10.4);")).verdict).toBe("AC");
    expect(judgeOnSample("a.java", java("System.out.println(new double[50000000][0]);")).verdict).toBe("MLE");
  });
});

describe("output", () => {
  withC.each([
    ["standard output", 'for (;;) puts("10.4 10.4 10.4 10.4");'],
    ["standard error", 'for (;;) fprintf(stderr, "%9999d", 1);'],
    ["output.txt", 'FILE *out = fopen("output.txt", "w"); for (;;) fputs("10.4 10.4 10.4 10.4", out);'],
  ])("endless %s is OLE", (_, body) => expect(judgeC(body).verdict).toBe("OLE"));

  test.each([
    ["1 MB on standard error", 'console.error("x".repeat(1e6)); console.log(10.4)', "AC"],
    ["CRLF and a byte-order mark", 'process.stdout.write("\\ufeff10.4\\r\\n")', "AC"],
    [
      "files, with other text on standard output",
      'fs.readFileSync("input.txt"); console.log("hi"); fs.writeFileSync("output.txt", "10.4")',
      "AC",
    ],
    ["165 digits", 'console.log("1".repeat(165))', "WA"],
    ["nothing", "", "PE"],
    ["the right answer and a failing exit", "console.log(10.4); process.exitCode = 3", "RE"],
  ])("%s", (_, body, verdict) => {
    expect(judgeOnSample("a.js", `const fs = require("fs"); ${body}`).verdict).toBe(verdict);
  });

  test.each([
    ["5,000 files", 'for (let n = 0; n < 5000; n++) fs.writeFileSync("f" + n, "")', "OLE"],
    [
      "140 MB in a folder",
      'fs.mkdirSync("d"); for (let n = 0; n < 20; n++) fs.writeFileSync("d/" + n, Buffer.alloc(7e6))',
      "OLE",
    ],
    ["a few scratch files", 'for (let n = 0; n < 5; n++) fs.writeFileSync("f" + n, Buffer.alloc(7e6))', "AC"],
  ])("%s", (_, body, verdict) => {
    expect(judgeOnSample("a.js", `const fs = require("fs"); ${body}; console.log(10.4)`).verdict).toBe(
      verdict,
    );
  });

  withC("deleted files that are still open count too", () => {
    const body =
      'static char block[7000000]; for (int n = 0; n < 20; n++) fwrite(block, 1, sizeof block, tmpfile2()); sleep(1); puts("10.4");';
    const unnamed = 'FILE *tmpfile2() { FILE *file = fopen("gone", "w"); unlink("gone"); return file; }';
    expect(judgeC(body, [], unnamed).message).toContain("64 MiB in all");
  });

  test("a submission may leave a large input unread", () => {
    const types = "0 0 1\n".repeat(100_000);
    const cwd = folderWith({ "a.js": "console.log(1)", "t/1.in": `1 100000 1 1\n1 0 0\n${types}` });
    expect(tote(["judge", "a.js", "--tests", "t"], { cwd }).status).toBe(0);
  });

  withC("a crash is named", () =>
    expect(judgeC("*(volatile int *)0 = 1;").message).toBe("killed by SIGSEGV"),
  );
});

function commandLineOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, "latin1");
  } catch {
    return "";
  }
}
const processesWith = (token) =>
  readdirSync("/proc").filter((pid) => /^\d+$/.test(pid) && commandLineOf(pid).includes(token));
/** Starts a daemon in a session of its own, whose parent has already gone. */
const withDaemon = (token, then) => `
    require("child_process").spawnSync("sh", ["-c", 'setsid sh -c "sleep 60; : ${token}" &'], { stdio: "ignore" });
    ${then}`;

describe.each([
  ["require", testWith("bubblewrap")],
  ["off", testWith("Linux")],
])("with --sandbox %s, no process is left", (mode, test) => {
  test.each([
    ["after a time-out", "for (;;);", "TLE"],
    ["after a normal end", "console.log(10.4)", "AC"],
  ])("%s", (_, then, verdict) => {
    const token = randomUUID();
    expect(
      judgeOnSample("a.js", withDaemon(token, then), ["--sandbox", mode, "--time-limit", "1"]).verdict,
    ).toBe(verdict);
    expect(processesWith(token)).toEqual([]);
  });

  test("after Ctrl-C, which also leaves no file", async () => {
    const token = randomUUID();
    const cwd = folderWith({ "a.js": withDaemon(token, "for (;;);"), "t/1.in": SAMPLE });
    const temporary = folderWith();
    const args = [CLI, "judge", "a.js", "--tests", "t", "--sandbox", mode, "--time-limit", "60"];
    const judge = spawn(process.execPath, args, {
      cwd,
      env: { ...process.env, TMPDIR: temporary },
      stdio: "ignore",
    });
    await vi.waitUntil(() => processesWith(token).length > 0, { timeout: 30_000 });
    judge.kill("SIGINT");
    expect(await once(judge, "exit")).toEqual([130, null]);
    expect(processesWith(token)).toEqual([]);
    expect(readdirSync(temporary)).toEqual([]);
  });

  test("after a hundred are started", () => {
    const token = randomUUID();
    const source = `require("child_process").spawnSync("sh", ["-c", 'for n in $(seq 100); do sh -c "sleep 60; : ${token}" & done; wait'])`;
    expect(judgeOnSample("a.js", source, ["--sandbox", mode]).message).toContain("processes");
    expect(processesWith(token)).toEqual([]);
  });
});

testWith("Linux")(
  "an interrupted judge prints the verdicts that it has, and replaces no report",
  async () => {
    const token = randomUUID();
    const cwd = folderWith({
      "a.js": "console.log(10.4)",
      "b.js": withDaemon(token, "for (;;);"),
      "t/1.in": SAMPLE,
      "old.csv": "kept",
    });
    const args = [CLI, "judge", "a.js", "b.js", "--tests", "t", "--time-limit", "60", "--csv", "old.csv"];
    const judge = spawn(process.execPath, args, { cwd });
    await vi.waitUntil(() => processesWith(token).length > 0, { timeout: 30_000 });
    judge.kill("SIGINT");
    const [stdout, stderr] = await Promise.all([text(judge.stdout), text(judge.stderr)]);
    expect(stdout).toContain("a.js: AC, 1 of 1 test passed");
    expect(stderr).toContain("interrupted after 1 of 2 submissions");
    expect(readFileSync(join(cwd, "old.csv"), "utf8")).toBe("kept");
  },
);

testWith("bubblewrap")("a daemon from one test is gone before the next", () => {
  const token = randomUUID();
  const source = `const fs = require("fs");
    const pids = fs.readdirSync("/proc").filter((name) => /^\\d+$/.test(name));
    const isLeft = pids.some((pid) => fs.readFileSync("/proc/" + pid + "/cmdline", "utf8").includes("${token}"));
    ${withDaemon(token, "console.log(isLeft ? 0 : 10.4)")}`;
  const cwd = folderWith({ "a.js": source, "t/1.in": SAMPLE, "t/2.in": SAMPLE });
  const { stdout } = tote(["judge", "a.js", "--tests", "t", "--no-findings", "--sandbox", "require"], {
    cwd,
  });
  expect(stdout).toContain("2 of 2 tests passed");
});
