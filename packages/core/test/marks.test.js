import { expect, test } from "vitest";
import { checkAnswer, generateTests, markGroups, testGroups } from "../src/judging/index.ts";
import { runSolution, WRONG_SOLUTIONS } from "./support/wrong-solutions.js";

// The largest tests are left to the CLI's tests, which compile real programs.
const suite = generateTests().filter(({ problem }) => problem.ticketTypes.length * problem.budget <= 3e6);
const finished = (output) => ({ ending: "finished", output });
const solving =
  (...names) =>
  (input) =>
    finished(runSolution(Object.assign({}, ...names.map((name) => WRONG_SOLUTIONS[name][0])), input));
const right = solving();
const sizesOf = (input) => input.split("\n")[0].split(" ").map(Number);

async function lostBy(program) {
  const tests = suite.map((test) => {
    const trial = program(test.input);
    const passes = trial.ending === "finished" && checkAnswer(trial.output, test.answer).verdict === "AC";
    return { ...test, failure: passes ? undefined : trial };
  });
  const marks = await markGroups(async (input) => program(input), tests);
  return marks.flatMap(({ name, isEarned }) => (isEarned ? [] : name)).join(" ");
}

test("each test is in one group, and the weights make 100", () => {
  const groups = testGroups();
  expect(groups.flatMap(({ tests }) => tests).sort()).toEqual(generateTests(7).map(({ name }) => name));
  expect(groups.map(({ tests }) => tests.length)).toEqual([4, 5, 2, 4, 26]);
  expect(groups.reduce((sum, { weight }) => sum + weight, 0)).toBe(100);
});

test.each([
  [[], ""],
  [["8 decimals printed"], "precision"],
  [["0 decimals printed"], "precision"],
  [["prize wraps at 32 bits"], "edge-cases"],
  [["prize wraps at 32 bits", "8 decimals printed"], "precision edge-cases"],
  [["no room for 100 triples"], "full-size"],
  [["budget table one short of 10^6"], "full-size"],
  [["outcomes not sorted"], "marking full-size"],
  [["both by weak favourite"], "marking full-size"],
  [["doubles and triples swapped"], "marking full-size"],
  [["each type once"], "buying full-size"],
  [["budget off by one, down"], "buying full-size"],
  [["outcomes not sorted", "greedy by rate"], "marking buying edge-cases full-size"],
  [["each type once", "prize wraps at 32 bits"], "buying edge-cases full-size"],
  [["always 0"], "marking buying precision edge-cases full-size"],
])("%j loses: %s", async (names, lost) => expect(await lostBy(solving(...names))).toBe(lost));

test("a label or a crash at the very end costs only precision, and a time-out at full size only that", async () => {
  expect(await lostBy((input) => finished(`Answer: ${right(input).output}`))).toBe("precision");
  expect(await lostBy((input) => ({ ...right(input), ending: "crashed" }))).toBe("precision");
  const slow = (input) => (sizesOf(input)[0] > 12 ? { ending: "time", output: "" } : right(input));
  expect(await lostBy(slow)).toBe("full-size");
});

test("chances that make buying trivial earn nothing for it", async () => {
  const certain = (input) => finished(runSolution({ mark: () => () => 1 }, input));
  expect(await lostBy(certain)).toMatch(/marking buying .*edge-cases full-size/);
});

test("a program that fails any one test loses some group", async () => {
  for (const { input: failing } of suite.slice(0, 20)) {
    const program = (input) => (input === failing ? finished("-7") : right(input));
    const tests = suite.map((test) => ({
      ...test,
      failure: test.input === failing ? finished("-7") : undefined,
    }));
    const marks = await markGroups(async (input) => program(input), tests);
    expect(marks.some(({ isEarned }) => !isEarned)).toBe(true);
  }
});
