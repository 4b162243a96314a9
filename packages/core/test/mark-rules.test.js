// Each rule of docs/grading.md at its limits. marks.test.js grades whole programs.
import { describe, expect, test } from "vitest";
import { parseProblem } from "../src/index.ts";
import { explainMark, generateTests, markGroups, runSuite } from "../src/judging/index.ts";
import { OwnChances } from "../src/judging/marks/own-chances.ts";
import { textbookCells } from "../src/judging/run-suite.ts";
import { numbersIn } from "../src/judging/trial-output.ts";
import { bugNamed, finished, gradeOf, lostIn, quickTests, solving } from "./support/programs.js";

const right = solving({});
const suite = quickTests(1).filter(({ problem }) => problem.budget < 1e4);

/** One ticket with a chance of 0.5, so the answer is half of the prize. */
function oneTicket({ prize = 200_000, match = "0.5 0.3 0.2", secondCost = 5 } = {}) {
  return parseProblem(`1 2 5 ${prize}\n${match}\n0 0 5\n0 0 ${secondCost}\n`);
}

const marksAfter = (name, failure, problem = oneTicket()) =>
  markGroups(async (input) => right(input), [{ name, problem, failure }]);
const lostAfter = async (...args) => lostIn(await marksAfter(...args));

describe("an answer of 100000", () => {
  const filler = "x".repeat(200_000);
  const elsewhere = { place: "standard error", text: "100000" };

  test.each([
    finished("100010"),
    finished("99990"),
    finished("100000 1 2 3"),
    finished("1 100000 2 3"),
    finished("100,000"),
    finished("100000,25"),
    finished("100000,250"),
    finished("0.5 then 1,2 and 100,000"),
    finished(`100000 ${filler} 1 2 3`),
    finished(`1 ${filler} 100000`),
    { ...finished(" \n"), elsewhere },
    { ending: "crashed", output: "100000" },
  ])("is close enough in output %#", async (trial) => {
    expect(await lostAfter("01-buying-a", trial)).toBe("precision");
  });

  test.each([
    finished("100010.001"),
    finished("-100000"),
    finished("1 100000 2 3 4"),
    finished("100000 nan"),
    finished("100,000 and 1,5"),
    finished(`1 ${"x".repeat(2000)} 100000 ${filler}`),
    finished(`1 ${filler} 100000 ${"x".repeat(2000)}`),
    { ...finished("7"), elsewhere },
    { ending: "crashed", output: "", elsewhere },
    ...["time", "memory", "output"].map((ending) => ({ ending, output: "100000" })),
  ])("is not close enough in output %#", async (trial) => {
    expect(await lostAfter("01-buying-a", trial)).toBe("buying full-size");
  });
});

test("a small answer is close enough if it is less than 1 away", async () => {
  const problem = oneTicket({ prize: 10 });
  expect(await lostAfter("01-buying-a", finished("5.99"), problem)).toBe("precision");
  expect(await lostAfter("01-buying-a", finished("6"), problem)).toBe("buying full-size");
});

test.each([
  ["1230000", 10_000],
  ["1200000", 1],
  ["1230", 10],
  ["1.230", 0.001],
])("the last digit of %s is worth %d", (output, unit) => {
  expect(numbersIn(finished(output))[0].unit).toBeCloseTo(unit, 9);
});

test.each([
  [{}, "full-size"],
  [{ prize: 2 ** 31 - 1 }, "full-size"],
  [{ prize: 2 ** 31 }, "edge-cases"],
  [{ match: "0.5 0.5 0" }, "edge-cases"],
  [{ secondCost: 6 }, "edge-cases"],
])("a wrong answer to a full-size test with %j loses %s", async (changes, lost) => {
  const problem = oneTicket(changes);
  expect(await lostAfter("01-sample", finished("-7"), problem)).toBe(lost);
  expect(await lostAfter("01-sample", { ending: "time", output: "" }, problem)).toBe("full-size");
});

test("a close answer to a precision test loses precision, even if full-size is lost too", async () => {
  const problem = oneTicket();
  const marks = await markGroups(right, [
    { name: "01-precision-a", problem, failure: finished("100001") },
    { name: "02-sample", problem, failure: finished("-7") },
  ]);
  expect(lostIn(marks)).toBe("precision full-size");
});

test("the given answer is used in place of the optimum", async () => {
  const judged = { name: "01-buying-a", problem: oneTicket(), answer: "500", failure: finished("500.01") };
  expect(lostIn(await markGroups(right, [judged]))).toBe("precision");
});

describe("follow-through", () => {
  test("does not excuse wrong chances that the marking tests did not find", async () => {
    const hasZero = (input) =>
      parseProblem(input).matches.some(({ win, tie, loss }) => win * tie * loss === 0);
    const program = (input) => finished(String(Number(right(input).output) * (hasZero(input) ? 0.5 : 1)));
    const { lost, marks } = await gradeOf(program, suite);
    expect(lost).toBe("edge-cases");
    expect(Object.values(marks[3].excused).join()).not.toContain("own chances");
  });

  test("does not excuse a buying test that ran out of memory", async () => {
    const { input: hungry } = suite.findLast(({ name }) => name.includes("buying-"));
    const wrongMarking = solving(bugNamed("the last match is left out"));
    const program = (input) => (input === hungry ? { ending: "memory", output: "" } : wrongMarking(input));
    const { marks } = await gradeOf(program, suite);
    expect(marks[1]).toMatchObject({ name: "buying", isEarned: false, note: undefined });
  });

  test.each([
    ["the last match is left out", "It passed them"],
    ["both by weak favourite", undefined],
  ])("is mentioned only where it was used: %s", async (bug, words) => {
    const { marks } = await gradeOf(solving(bugNamed(bug)), suite);
    expect(marks.map(({ note }) => note?.match(/It passed them/)?.[0])).toEqual([
      undefined,
      words,
      undefined,
      undefined,
      undefined,
    ]);
    expect(marks.filter(({ isUndecided }) => isUndecided)).toEqual([]);
  });

  test("reads a chance from the last number printed, and never from a build with range checks", async () => {
    const program = solving({ ...bugNamed("the last match is left out"), print: (x) => `Case 1: ${x}` });
    const tests = generateTests(1).slice(0, 41);
    const marks = await markGroups(
      async (input, isChecked) => (isChecked ? finished("") : program(input)),
      tests,
    );
    expect(lostIn(marks)).toBe("marking precision full-size");
  });

  test("leaves out the types to which the program gives no chance", async () => {
    const program = solving({ types: (types) => types.filter(([, triples]) => triples < 2) });
    expect((await gradeOf(program, suite)).marks[1].isEarned).toBe(true);
    expect((await gradeOf(() => finished("0"), suite)).marks.map(({ isUndecided }) => isUndecided)).toEqual([
      false,
      true,
      false,
      false,
      false,
    ]);
  });

  test.each([
    [5, false],
    [6, true],
  ])("needs the chance of every affordable type: a cost of %d", async (cost, passes) => {
    const failsOnDoubleAlone = (input) => {
      const { ticketTypes } = parseProblem(input);
      if (ticketTypes.every(({ doubles }) => doubles > 0)) return { ending: "crashed", output: "" };
      return solving({ types: (types) => types.filter(([doubles]) => doubles === 0) })(input);
    };
    const problem = parseProblem(`1 2 5 200000\n0.5 0.3 0.2\n0 0 5\n1 0 ${cost}\n`);
    expect(await new OwnChances(failsOnDoubleAlone).passes(problem, "buying")).toBe(passes);
  });
});

describe("the explanation of a group", () => {
  test("names the group that its failed tests count against", async () => {
    const marks = await marksAfter("01-buying-a", finished("100001"));
    expect(marks.map(({ excused }) => Object.keys(excused))).toEqual([[], ["01-buying-a"], [], [], []]);
    expect(marks.map((mark) => explainMark(mark, []))).toEqual([
      undefined,
      "The tests here that were not accepted count against precision instead.",
      "Its own tests pass, but on 01-buying-a the output is only close enough.",
      undefined,
      undefined,
    ]);
  });

  test("does not name a group that was earned", async () => {
    const problem = oneTicket();
    const marks = await markGroups(right, [
      { name: "01-buying-a", problem, failure: finished("100001") },
      { name: "02-sample", problem, failure: finished("-7") },
    ]);
    expect([lostIn(marks), marks[1].chargedTo]).toEqual(["full-size", []]);
  });

  test.each([
    [["100005"], "less than 0.01%"],
    [["try 1 gives 99995"], "less than 0.01%"],
    [["100020"], "about other inputs"],
    [["100005", "5"], "about other inputs"],
  ])("describes findings with the outputs %j", (outputs, words) => {
    const findings = outputs.map((found) => ({ stage: "buying", expected: "100000", found }));
    const explain = (name) => explainMark({ name, isEarned: true, chargedTo: [] }, findings);
    expect([explain("buying"), explain("marking")]).toEqual([expect.stringContaining(words), undefined]);
  });
});

test("textbookCells counts the cells of both tables", () => {
  for (const { problem } of suite.slice(0, 20)) {
    let cells = 0;
    for (let m = 0; m <= problem.matches.length; m++)
      for (let d = 0; d <= m; d++) for (let t = 0; d + t <= m; t++) cells++;
    for (const { cost } of problem.ticketTypes) for (let c = cost; c <= problem.budget; c++) cells++;
    expect(textbookCells(problem)).toBe(cells);
  }
});

test.each([false, true])(
  "after a failure, every small test runs, and one in four large tests, ending with the largest (parallel: %s)",
  async (isParallel) => {
    const budgets = [10, 20, 30, 1e5, 2e5, 3e5, 4e5, 5e5, 6e5];
    const tests = budgets.map((budget) => ({ problem: { ...oneTicket(), budget }, answer: "1000" }));
    const results = await runSuite([tests], async () => ({ trial: finished("-7") }), { isParallel });
    expect([...results.keys()].map(({ problem }) => problem.budget)).toEqual([10, 20, 30, 2e5, 6e5]);
  },
);

test("a test that is added to the first 41 is failed by a crash, even after the right answer", async () => {
  const first = generateTests(1).slice(0, 41);
  const marks = await markGroups(async (input) => ({ ...right(input), ending: "crashed" }), first);
  expect(lostIn(marks)).toBe("precision");
});

test("a time-out on an added test skips no test of another group", async () => {
  const marks = await markGroups(async () => ({ ending: "time", output: "" }), generateTests(1).slice(0, 41));
  expect(lostIn(marks)).toBe("marking buying precision edge-cases full-size");
});
