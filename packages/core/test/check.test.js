import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatProblem, InputError } from "../src/index.ts";
import { checkAnswer, shrinkProblem, stressProblem, validateInput } from "../src/judging/index.ts";
import { forAll } from "./support/arbitraries.js";
import { cases, filesIn, SAMPLE_TEXT, thrownBy } from "./support/fixtures.js";
import { runSolution, WRONG_SOLUTIONS } from "./support/wrong-solutions.js";

const BIG = `1${"0".repeat(24)}`;

describe("checkAnswer", () => {
  test.each([
    ...[
      "10.4",
      "10.4\r\n",
      " \t10.4 \n\n",
      "+10.4",
      "010.4",
      "1.04E+01",
      "104e-1",
      `10.4${"0".repeat(1000)}`,
    ].map((text) => [text]),
    ["10.40000001"],
    ["10.4000000104"],
    ["10.3999999896"],
    ["\ufeff10.4"],
    [Buffer.from("\ufeff10.4")],
    [Buffer.from("\ufeff10.4\r\n", "utf16le")],
    ["1.0e+24", BIG],
    ["1e+024", BIG],
    [".5", "0.5"],
    ["5.", "5"],
    ["-0", "0"],
    ["1e-999", "0"],
    ["1e-99999999999999999999", "0"],
    ["0e99999999999999999999", "0"],
    ["-1e-9", "0"],
    ["1.000000001", "1"],
    ["0.500000001", "0.5"],
    ["0", "1e-999999999"],
  ])("accepts %#", (output, answer = "10.4") => expect(checkAnswer(output, answer).verdict).toBe("AC"));

  test.each([
    ["10.400000011"],
    ["-10.4"],
    ["1e999"],
    ["1e99999999999999999999"],
    ["7".repeat(165)],
    ["7".repeat(1e7)],
    [`10.4000000104${"0".repeat(1e6)}1`],
    [`10.3999999895${"9".repeat(1e6)}`],
    ["0.5000000010000000000000001", "0.5"],
  ])("rejects %#, with a short message", (output, answer = "10.4") => {
    const { verdict, message } = checkAnswer(output, answer);
    expect(verdict).toBe("WA");
    expect(message.length).toBeLessThan(130);
  });

  test.each([
    ["nan", "NaN"],
    ["-nan(ind)", "NaN"],
    ["inf", "infinite"],
    ["Infinity", "infinite"],
    ["10,4", "comma"],
    ["10.4f", "characters after"],
    ["10.4 10.4", "second token"],
    ["Answer: 10.4", "not a number"],
    [".", "not a number"],
    [" \n", "no output"],
    ["0x1.4cccccccccccdp+3", "hexadecimal"],
    [Buffer.from("10.4\0junk"), "NUL"],
    [Buffer.from("1\0"), "NUL"],
  ])("%j is a presentation error", (output, cause) => {
    expect(checkAnswer(output, "10.4")).toEqual({ verdict: "PE", message: expect.stringContaining(cause) });
  });

  test.each(["inf", "nan", "", "1 2", "1e999"])(
    "a jury's answer of %j gives FAIL, even if the output is the same",
    (answer) => {
      expect(checkAnswer(answer, answer).verdict).toBe("FAIL");
    },
  );

  test("reports the error", () => {
    expect(checkAnswer("10.5", "10.4").message).toBe("expected 10.4, found 10.5, relative error 9.62e-3");
    expect(checkAnswer("0.25", "0.5").message).toBe("expected 0.5, found 0.25, absolute error 2.50e-1");
  });

  test.each([
    ["10.4", "found 10.4, relative error 0"],
    [`10.4${"0".repeat(40)}1`, `found 10.4${"0".repeat(26)}..., relative error below 1e-20`],
    [`-${"12345".repeat(8)}`, "found -1.2345123451234512...e39,"],
    [`0.${"0".repeat(40)}25`, "found 2.5e-41,"],
    [`1.5${"0".repeat(40)}e3`, "found 1.5e3,"],
    [`7${"0".repeat(40)}.0`, "found 7.0e40,"],
    ["0".repeat(40), "found 0,"],
    ["1e400", "error above 1e+299"],
    [Buffer.alloc(17 * 2 ** 20, "1"), "more than 16 MiB"],
  ])("describes output %#", (output, words) => {
    expect(checkAnswer(output, "10.4").message).toContain(words);
  });

  test("the boundary is exact at every size", async () => {
    const boundary = fc.tuple(fc.bigInt(0n, 10n ** 40n), fc.nat(60), fc.constantFrom(-1n, 1n), fc.nat(80));
    await forAll(boundary, 500, ([digits, places, side, depth]) => {
      const one = 10n ** BigInt(places);
      const edge = (digits * 10n ** 9n + side * (digits > one ? digits : one)) * 10n ** BigInt(depth);
      const verdictOf = (value) =>
        checkAnswer(`${value}e-${places + 9 + depth}`, `${digits}e-${places}`).verdict;
      expect([edge - side, edge, edge + side].map(verdictOf)).toEqual(["AC", "AC", "WA"]);
    });
  });
});

describe("validateInput", () => {
  test("accepts every contest case", () => {
    for (const { bytes } of cases) expect(() => validateInput(bytes)).not.toThrow();
  });

  test.each([...filesIn("same-as-sample-1"), ...filesIn("refused")])("refuses $name", ({ bytes }) => {
    expect(() => validateInput(bytes)).toThrow(InputError);
  });

  test.each([
    ["2 2 10 10\n", "2 2 10 10\r\n", 1, 10, "carriage return"],
    ["2 2 10", "\ufeff2 2 10", 1, 1, "byte-order mark"],
    ["2 2 10", "2  2 10", 1, 3, "a space"],
    ["2 2 10", "02 2 10", 1, 1, '"02"'],
    ["2 2 10", "2 +2 10", 1, 3, '"+2"'],
    ["2 2 10", "101 2 10", 1, 1, "1 to 100"],
    ["2 2 10", "2 0 10", 1, 3, "1 to 100"],
    ["2 2 10", "2 2 1000001", 1, 5, "1 to 1000000"],
    ["10 10", "10 0", 1, 8, "prize"],
    ["10 10", "10 1000000000000000001", 1, 8, "prize"],
    ...[".5", "5e-1", "0.500000000", "00.5", "1.", "-0.0", "1.5"].map((text) => [
      "0.5",
      text,
      2,
      1,
      `"${text}"`,
    ]),
    ["0.5", "0.49999999", 2, 1, "a sum of 0.99999999"],
    ["0 0 4", "0 0 1000001", 4, 5, "cost"],
    ["0 0 4", "1 2 4", 4, 1, "1 + 2 = 3"],
    ["6\n", "6", 5, 6, "the end of the input"],
    ["6\n", "6 \n", 5, 6, "a space"],
    ["6\n", "6\n\n", 6, 1, "after the last ticket type"],
  ])("%j as %j", (from, to, line, column, words) => {
    const error = thrownBy(() => validateInput(SAMPLE_TEXT.replace(from, to)));
    expect(error).toMatchObject({ line, column, message: expect.stringContaining(words) });
  });
});

describe("stress problems and shrinking", () => {
  test("every round is a valid input, and the first ones are tiny", () => {
    for (let round = 0; round < 200; round++) validateInput(formatProblem(stressProblem(5, round)));
    expect(stressProblem(5, 0).matches.length).toBeLessThanOrEqual(2);
    expect(stressProblem(5, 170)).toEqual(stressProblem(5, 170));
  });

  test.each([
    "greedy by rate",
    "each type once",
    "both by weak favourite",
    "prize wraps at 32 bits",
    "6 decimals printed",
  ])("a large failure of %s shrinks to a tiny one", async (name) => {
    const fails = (problem) => {
      const input = formatProblem(problem);
      validateInput(input);
      return (
        checkAnswer(runSolution(WRONG_SOLUTIONS[name][0], input), runSolution({}, input)).verdict === "WA"
      );
    };
    const large = Array.from({ length: 40 }, (_, round) => stressProblem(1, 160 + round)).find(fails);
    const small = await shrinkProblem(large, fails);
    expect(fails(small)).toBe(true);
    expect(small.matches.length).toBeLessThanOrEqual(5);
    expect(small.ticketTypes.length).toBeLessThanOrEqual(2);
    expect(small.budget).toBeLessThanOrEqual(30);
  });
});
