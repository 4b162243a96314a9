import { describe, expect, test } from "vitest";
import { EDIT_FACTS, EDIT_RECURSION } from "../../src/edit-distance/lesson-data.ts";
import { basketFacts, buyingRecursion } from "../../src/screens/lesson/models/basket-calls.ts";
import { offersOf } from "../../src/screens/lesson/models/baskets.ts";
import { runRecursion } from "../../src/screens/lesson/models/choices.ts";
import { findMissedMerge, mergeCalls } from "../../src/screens/lesson/models/labels.ts";
import { markCountsFor, treeSize } from "../../src/screens/lesson/models/sizes.ts";
import { markingCalls, TICKET_FACTS } from "../../src/screens/lesson/models/ticket-calls.ts";
import { everySubset, longer, pool } from "./support.js";

const firstCalls = (recursion) => runRecursion(recursion, recursion.inputs[0]);
const ticketCalls = markingCalls(pool.covers);
const basketCalls = firstCalls(buyingRecursion(pool));
const apartCalls = markingCalls(
  longer.covers,
  { doubles: 0, triples: 2 },
  (mark, { marks }) => mark !== 2 || marks[0] !== 2,
);
const { blank, last, triples, marks } = TICKET_FACTS;

test("every call's answer is its cell of core's tables", () => {
  for (const { state, answer } of ticketCalls)
    expect(answer).toBeCloseTo(pool.marking[state.blankCount][state.doubles][state.triples].value, 12);
  for (const { state, answer } of basketCalls)
    expect(answer).toBeCloseTo(pool.values[state.typeCount][state.coins], 12);
});

test("two triples that may not be neighbours have 10 places among 6 matches", () => {
  expect(apartCalls.filter(({ state }) => state.blankCount === 0)).toHaveLength(10);
});

test("the formula for a tree's size agrees with building the tree", () => {
  for (const matches of [3, 4, 5, 6]) {
    const [, doubles, triples] = markCountsFor(matches);
    const calls = markingCalls(longer.covers.slice(0, matches), { doubles, triples });
    const { labelCount } = mergeCalls(calls, TICKET_FACTS, ["blank", "doubles", "triples"]);
    expect(treeSize(matches)).toEqual({ callCount: calls.length, stateCount: labelCount });
  }
});

describe.each([
  ["marking", ticketCalls, TICKET_FACTS, ["blank", "doubles", "triples"]],
  ["buying", basketCalls, basketFacts(offersOf(pool)), ["coins", "types"]],
  ["marking with triples apart", apartCalls, { blank, last, triples, marks }, ["blank", "last", "triples"]],
  ["edit distance", firstCalls(EDIT_RECURSION), EDIT_FACTS, ["a", "b"]],
])("labels for %s", (_, calls, facts, state) => {
  test("only the correct label passes, and for any other there are two calls that show why it fails", () => {
    const best = mergeCalls(calls, facts, state);
    for (const label of everySubset(Object.keys(facts))) {
      const tried = mergeCalls(calls, facts, label);
      const pair = tried.conflict ?? findMissedMerge(calls, tried, best);
      expect(pair === undefined, String(label)).toBe(String(label) === String(state));
      if (!pair) continue;
      const [a, b] = pair.map((call) => ({
        answer: calls[call].answer.toPrecision(3),
        label: label.map((fact) => facts[fact].valueFor(calls[call])),
      }));
      expect(a.answer === b.answer).toBe(!tried.conflict);
      expect(JSON.stringify(a.label) === JSON.stringify(b.label)).toBe(Boolean(tried.conflict));
    }
  });
});
