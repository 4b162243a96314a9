import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, tote } from "./support/cli.js";
import { testWith } from "./support/tools.js";

const TEXTBOOK = readFileSync(join(import.meta.dirname, "../assets/package/textbook.cpp"), "utf8");

testWith("g++")("no failure is found in a right solution", () => {
  const cwd = folderWith({ "a.cpp": TEXTBOOK });
  expect(tote(["stress", "a.cpp", "--runs", "50"], { cwd })).toMatchObject({
    status: 0,
    stdout: "No failure found in 129 inputs.\n",
  });
});

testWith("g++")("a wrong one gets a tiny valid input, both answers, the plan and the mistake", () => {
  const cwd = folderWith({ "a.cpp": TEXTBOOK.replace("* prize", "* int(prize)"), "mine.in": "my work" });
  const { status, stdout } = tote(["stress", "a.cpp", "--save", "small.in"], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /Right answer: 10000000000\n +Your output: +1410065408[\s\S]*Buy 1 ticket[\s\S]*\(prize-32-bit\)/,
  );
  expect(readFileSync(join(cwd, "small.in"), "utf8")).toMatch(/^1 1 1 10000000000\n[01 ]{5}\n0 0 1\n$/);

  const again = tote(["stress", "a.cpp", "--save", "mine.in", "--no-findings"], { cwd });
  expect(again).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("1 1 1 10000000000"),
    stderr: expect.stringContaining("--force"),
  });
  expect(readFileSync(join(cwd, "mine.in"), "utf8")).toBe("my work");
});

testWith("g++")("a fault that needs a large input is found, and gets no false diagnosis", () => {
  const cwd = folderWith({
    "a.cpp": TEXTBOOK.replace("chance[0][0] = 1;", "chance[0][0] = budget < 400000 ? 1 : 2;"),
  });
  const { stdout } = tote(["stress", "a.cpp", "--runs", "5", "--no-findings"], { cwd });
  expect(stdout).toMatch(/^ {2}1 1 400000 1$/m);
  expect(stdout).toContain("No known mistake");
});

test("a compile error is reported as such", () => {
  const cwd = folderWith({ "a.js": "(" });
  expect(tote(["stress", "a.js"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/does not compile[\s\S]*SyntaxError/),
  });
});
