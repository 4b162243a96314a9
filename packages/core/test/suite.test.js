import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { formatAnswer, formatProblem, solveExact } from "../src/index.ts";
import { checkAnswer, diagnose, generateTests, MISTAKES, validateInput } from "../src/judging/index.ts";
import { runSolution, WRONG_SOLUTIONS } from "./support/wrong-solutions.js";

const suite = generateTests();
const isWrong =
  (changes) =>
  ({ input, answer }) =>
    checkAnswer(runSolution(changes, input), answer).verdict !== "AC";
const cells = ({ problem }) => problem.ticketTypes.length * problem.budget;

describe("the suite", () => {
  test("is pinned, so that stored verdicts stay comparable", () => {
    const digestOf = (tests) =>
      createHash("sha256")
        .update(tests.map(({ name, input, answer }) => name + input + answer).join())
        .digest("hex")
        .slice(0, 16);
    expect(digestOf(suite.slice(0, 41))).toBe("bb1c50f82a6324a7");
    expect(digestOf(suite.slice(41))).toBe("1bed84d9b576d21f");
  });

  test.each([0, 2, 2 ** 53 - 1])("is valid with seed %d, under the same names", (seed) => {
    const other = generateTests(seed);
    for (const { input } of [...suite, ...other]) validateInput(input);
    expect(other.map(({ name }) => name)).toEqual(suite.map(({ name }) => name));
    expect(other.at(-1).input).not.toBe(suite.at(-1).input);
  });

  test("reaches both ends of every limit", () => {
    const range = (pick) => {
      const values = suite.flatMap(({ problem }) => pick(problem)).map(Number);
      return [Math.min(...values), Math.max(...values)];
    };
    expect(range(({ matches }) => matches.length)).toEqual([1, 100]);
    expect(range(({ ticketTypes }) => ticketTypes.length)).toEqual([1, 100]);
    expect(range(({ budget }) => budget)).toEqual([1, 1e6]);
    expect(range(({ prize }) => prize)).toEqual([1, 1e18]);
    expect(range(({ matches }) => matches.flatMap(Object.values))).toEqual([0, 1]);
    expect(range(({ ticketTypes }) => ticketTypes.map(({ cost }) => cost))).toEqual([1, 1e6]);
    expect(range(({ ticketTypes }) => ticketTypes.map(({ doubles }) => doubles))).toEqual([0, 100]);
    expect(range(({ ticketTypes }) => ticketTypes.map(({ triples }) => triples))).toEqual([0, 100]);
  });

  test("accepts the textbook solution", () => {
    expect(suite.filter(isWrong({})).map(({ name }) => name)).toEqual([]);
  });

  test("accepts nine decimals, which are enough", () => {
    const print = (answer) => (answer < 1e21 ? answer.toFixed(9) : String(answer));
    expect(suite.filter((test) => cells(test) < 1e7).some(isWrong({ print }))).toBe(false);
  });

  describe.each([Number(process.env.FUZZ ?? 1)])("with seed %d fails", (seed) => {
    const cheapFirst = generateTests(seed).sort((a, b) => cells(a) - cells(b));
    test.each(Object.entries(WRONG_SOLUTIONS))("%s", (_, [changes]) => {
      expect(cheapFirst.some(isWrong(changes))).toBe(true);
    });
  });
});

describe("diagnosis", () => {
  // The largest tests are left to the CLI's tests, which compile real programs.
  const quick = suite.filter((test) => cells(test) <= 3e6);
  const diagnosisOf = (changes, tests = quick) =>
    diagnose(tests.map((test) => ({ ...test, output: runSolution(changes, test.input) })))?.id;

  test.each(Object.entries(WRONG_SOLUTIONS))("%s", (_, [changes, id]) => {
    // An epsilon may be diagnosed as tiny chances lost, or not at all, but never as another mistake.
    expect(id === "?" ? ["tiny-chances-lost", undefined] : [id]).toContain(diagnosisOf(changes));
  });

  test("a right solution gets no diagnosis", () => expect(diagnosisOf({})).toBeUndefined());

  test("one wrong output with few digits is not enough evidence", () => {
    expect(diagnosisOf(WRONG_SOLUTIONS["one type"][0], suite.slice(0, 1))).toBeUndefined();
  });

  test("crashes are blamed on the prize only if they happen exactly when it is large", () => {
    const crashing = (crashes) =>
      diagnose(
        suite.map(({ problem, answer }) => ({
          problem,
          answer,
          output: crashes(problem) ? undefined : answer,
        })),
      );
    expect(crashing(({ prize }) => prize >= 2n ** 31n).id).toBe("prize-32-bit");
    expect(crashing(({ matches }) => matches.length === 100)).toBeUndefined();
    expect(crashing(() => true)).toBeUndefined();
  });
});

test.each(MISTAKES)("$id has two sentences, and fails its own counterexample", (mistake) => {
  const { counterexample, explanation } = mistake;
  validateInput(formatProblem(counterexample));
  const output = formatAnswer(mistake.solve(counterexample));
  expect(checkAnswer(output, solveExact(counterexample).exactPrize).verdict).toBe("WA");
  expect(explanation.split(/\.(?: |$)/)).toHaveLength(3);
});
