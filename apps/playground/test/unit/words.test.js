import { expect, test } from "vitest";
import { duration, formatLargeCount, readNumber } from "../../src/words/numbers.ts";

test.each([
  ["0.4", 0.4],
  [" ,4 ", 0.4],
  ["0,400", 0.4],
  ["40 %", 0.4],
  ["2/5", 0.4],
  ["4e-1", 0.4],
  ["12.", 12],
  ["116,756", 116756],
  ["116 756", 116756],
  ["", Number.NaN],
  ["many", Number.NaN],
  ["1.2.3", Number.NaN],
])("%j is read as %d", (text, value) => expect(readNumber(text)).toBe(value));

test("large counts and times are put in words", () => {
  expect([formatLargeCount(1234567), formatLargeCount(1.44e46)]).toEqual([
    "1,234,567",
    "1.4\u00a0×\u00a010⁴⁶",
  ]);
  expect([1e-5, 1, 90, 7200, 3.2e9].map(duration)).toEqual([
    "under a millisecond",
    "1 second",
    "1.5 minutes",
    "2 hours",
    "100 years",
  ]);
});
