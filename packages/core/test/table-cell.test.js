import { expect, test } from "vitest";
import { tableCellOf } from "../src/judging/index.ts";

const inputWith = (budget) => `2 2 ${budget} 10\n0.5 0.3 0.2\n0.8 0.2 0\n0 1 9\n1 0 6\n`;

test.each([
  ["marking", 7, { table: "marking", cell: [2, 1, 0] }],
  ["marking", 5, { table: "marking", cell: [2, 0, 1] }],
  ["buying", 7, { table: "budget", cell: [2, 7] }],
  ["printing", 7, { table: "budget", cell: [2, 7] }],
])("a fault in %s with a budget of %i has the cell %j", (stage, budget, expected) => {
  expect(tableCellOf({ stage, summary: "", input: inputWith(budget) })).toEqual(expected);
});

test("a finding with no input has no cell", () => {
  expect(tableCellOf({ stage: "build", summary: "" })).toBeUndefined();
});
