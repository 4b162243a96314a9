import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  formatProblem,
  InputError,
  problemFromJson,
  problemToJson,
  solve,
  solveExact,
} from "../src/index.ts";
import { forAll, problems } from "./support/arbitraries.js";
import { SAMPLE, thrownBy } from "./support/fixtures.js";

const stored = JSON.parse(readFileSync(new URL("fixtures/problem-v1.json", import.meta.url), "utf8"));
const problem = { ...SAMPLE, prize: 999_999_999_999_999_999n };

test("a stored problem of version 1 is read without loss, and is written the same way", () => {
  expect(problemFromJson(stored)).toStrictEqual(problem);
  expect(problemToJson(problem)).toStrictEqual(stored);
});

test("any problem comes back from JSON text unchanged", async () => {
  await forAll(problems({ matches: 6, types: 6, cost: 1e7, budget: 1e9 }), 200, (original) =>
    expect(problemFromJson(JSON.parse(JSON.stringify(problemToJson(original))))).toStrictEqual(original),
  );
});

test("the solvers accept a prize as a string, and keep every digit", () => {
  expect(solveExact(stored).exactPrize).toBe("1039999999999999998.96");
  expect(solve(stored)).toEqual(solve(problem));
  expect(formatProblem(stored)).toBe(formatProblem(problem));
});

test("JSON written by hand needs no version, and its other fields are dropped", () => {
  expect(problemFromJson({ ...SAMPLE, prize: 10, note: "week 1" })).toStrictEqual(SAMPLE);
});

test.each([
  [null, "problem: expected an object, found null"],
  ["{}", 'problem: expected an object, found "{}"'],
  [{ ...stored, version: 2 }, "version: expected 1, found 2"],
  ...["", " 10", "1e3", "0x10", "-1", "10.5", "10n", "1000000000000000001"].map((prize) => [
    { ...stored, prize },
    `prize: expected a whole number from 0 to 1000000000000000000, found "${prize}"`,
  ]),
])("refuses %#: $1", (value, message) => {
  const error = thrownBy(() => problemFromJson(value));
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toBe(message);
});
