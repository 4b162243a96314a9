import { describe, expect, test } from "vitest";
import { formatAnswer, InputError, parseProblem, solve } from "../src/index.ts";
import { forAll, hardProblems, problems } from "./support/arbitraries.js";
import { cases, SAMPLE, thrownBy } from "./support/fixtures.js";
import { bruteForce, expectClose, revalue, textbook } from "./support/oracles.js";

function expectOptimal(problem, answer) {
  const solution = solve(problem);
  revalue(problem, solution);
  expectClose(solution.expectedPrize, answer);
}

test("the first sample's plan is the expected one", () => {
  expect(solve(SAMPLE)).toEqual({
    expectedPrize: 10.4,
    spent: 10,
    purchases: [
      { ticketType: 0, count: 1, winProbability: 0.4, marks: [["win"], ["win"]] },
      { ticketType: 1, count: 1, winProbability: 0.64, marks: [["win", "tie"], ["win"]] },
    ],
  });
});

test.each(cases)("$name", ({ bytes, answer }) => {
  const problem = parseProblem(bytes);
  expectOptimal(problem, answer);
  expect(solve(structuredClone(problem))).toEqual(solve(problem));
});

test("agrees with brute force over all markings and purchases", async () => {
  await forAll(problems({ matches: 4, types: 4, cost: 12, budget: 30 }), 150, (problem) =>
    expectOptimal(problem, bruteForce(problem)),
  );
});

test.each([problems, hardProblems])("agrees with the textbook DP on medium sizes (%#)", async (family) => {
  await forAll(family({ matches: 16, types: 14, cost: 300, budget: 3000 }), 150, (problem) =>
    expectOptimal(problem, textbook(problem)),
  );
});

test("a triple counts as 1 and a double as at most 1 when the sum is a little off", () => {
  const chance = (match, doubles, triples) =>
    solve({ matches: [match], ticketTypes: [{ doubles, triples, cost: 1 }], budget: 1, prize: 1 })
      .expectedPrize;
  expect(chance({ win: 0.333333, tie: 0.333333, loss: 0.333333 }, 0, 1)).toBe(1);
  expect(chance({ win: 0.333333, tie: 0.333333, loss: 0.333333 }, 1, 0)).toBe(0.666666);
  expect(chance({ win: 0.5, tie: 0.5000009, loss: 0 }, 1, 0)).toBe(1);
});

test("500 even matches do not underflow", () => {
  const matches = new Array(500).fill({ win: 1 / 3, tie: 1 / 3, loss: 1 / 3 });
  const ticketTypes = [
    { doubles: 0, triples: 0, cost: 2 },
    { doubles: 1, triples: 0, cost: 3 },
  ];
  expectClose(solve({ matches, ticketTypes, budget: 5, prize: 1 }).expectedPrize, 3 ** -499);
});

describe("a problem that is built in code is checked", () => {
  const withMatch = (match) => ({ ...SAMPLE, matches: [SAMPLE.matches[0], match] });
  const withType = (change) => ({ ...SAMPLE, ticketTypes: [{ doubles: 0, triples: 0, cost: 1, ...change }] });
  test.each([
    [null, "problem: expected an object, found null"],
    [{ ...SAMPLE, matches: "ab" }, 'matches: expected an array, found "ab"'],
    [{ ...SAMPLE, matches: [] }, "matches.length: expected a whole number from 1 to 500, found 0"],
    [{ ...SAMPLE, matches: new Array(501) }, "from 1 to 500, found 501"],
    [{ ...SAMPLE, matches: new Array(2) }, "matches[0]: expected an object, found undefined"],
    [{ ...SAMPLE, ticketTypes: new Array(100_001) }, "from 0 to 100000, found 100001"],
    [
      { ...SAMPLE, budget: 1e9 + 1 },
      "budget: expected a whole number from 0 to 1000000000, found 1000000001",
    ],
    [{ ...SAMPLE, budget: "10" }, 'found "10"'],
    [{ ...SAMPLE, budget: 10n }, "found the bigint 10"],
    [{ ...SAMPLE, prize: 10n ** 18n + 1n }, "prize:"],
    [{ ...SAMPLE, prize: Number.NaN }, "prize:"],
    [{ ...SAMPLE, prize: 0.5 }, "prize:"],
    [{ ...SAMPLE, prize: -1n }, "prize:"],
    [
      withMatch({ win: Number.NaN, tie: 0, loss: 1 }),
      "matches[1].win: expected a number from 0 to 1, found NaN",
    ],
    [withMatch({ win: 0.5, tie: "0.5", loss: 0 }), "matches[1].tie"],
    [withMatch({ win: 0.5, tie: 0.5 }), "matches[1].loss"],
    [withMatch({ win: 0.5, tie: 0.5, loss: 0.000002 }), "found a sum of 1.000002"],
    [withType({ cost: 0 }), "ticketTypes[0].cost"],
    [withType({ cost: 1e7 + 1 }), "ticketTypes[0].cost"],
    [withType({ doubles: 0.5 }), "ticketTypes[0].doubles"],
    [withType({ triples: -1 }), "ticketTypes[0].triples"],
    [withType({ doubles: 2, triples: 1 }), "found 2 + 1 = 3"],
  ])("%#: $1", (problem, message) => {
    const error = thrownBy(() => solve(problem));
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
    expect(error.line).toBeUndefined();
  });
});

test.each([
  [0, "0"],
  [32000, "32000"],
  [0.1 + 0.2, "0.3"],
  [1e24, `1${"0".repeat(24)}`],
  [1.5e-48, `0.${"0".repeat(47)}15`],
  [2 / 3, "0.666666666666667"],
  [0.9999999999999999, "1"],
])("formatAnswer writes %d as %s", (expectedPrize, text) => {
  expect(formatAnswer({ expectedPrize, spent: 0, purchases: [] })).toBe(text);
});

test("formatAnswer refuses what is not an answer", () => {
  expect(() => formatAnswer({ expectedPrize: Number.NaN })).toThrow(InputError);
});
