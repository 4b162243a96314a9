import { expect, test } from "vitest";
import { markByRule, ruleCounterexample } from "../../src/worker/rule-calls.ts";
import { bestByBruteForce, chanceOf, everyChoice, pool } from "./support.js";

const SCORINGS = ["favourite", "second", "third", "gain"];

test.each(everyChoice({ first: ["doubles", "triples"], doubles: SCORINGS, triples: SCORINGS }))(
  "%j fails on some input",
  (rule) => {
    const { tables, marks } = ruleCounterexample({ rule });
    const { matches } = tables.problem;
    expect(markByRule({ input: tables.input, ticketType: 0, rule }).map(({ length }) => length - 1)).toEqual(
      marks,
    );
    expect(bestByBruteForce(matches, 1, 1) - chanceOf(matches, marks)).toBeGreaterThan(0.001);
  },
);

test("a rule places the marks in the order that it describes", () => {
  const sizes = (rule) => markByRule({ input: pool.input, ticketType: 2, rule }).map(({ length }) => length);
  expect(sizes({ first: "triples", triples: "favourite", doubles: "second" })).toEqual([1, 3, 1, 2]);
  expect(sizes({ first: "doubles", triples: "third", doubles: "gain" })).toEqual([3, 2, 1, 1]);
});
