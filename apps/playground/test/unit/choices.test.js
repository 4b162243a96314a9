import { unboundedKnapsack } from "@tote-solver/core";
import { expect, test } from "vitest";
import { EDIT_DISTANCE } from "../../src/edit-distance/judging.ts";
import { EDIT_RECURSION } from "../../src/edit-distance/lesson-data.ts";
import { editTable } from "../../src/edit-distance/problem.ts";
import { buyingRecursion } from "../../src/screens/lesson/models/basket-calls.ts";
import { findFailingInput, runRecursion } from "../../src/screens/lesson/models/choices.ts";
import { everySubset, pool, randomFrom } from "./support.js";

/** Breadth-first search: applies every edit to every word found so far, until the second word appears. */
function editsBySearch([a, b]) {
  let words = new Set([a]);
  for (let count = 0; ; count++) {
    if (words.has(b)) return count;
    const spliced = (word, at, cut, put) => word.slice(0, at) + put + word.slice(at + cut);
    words = new Set(
      [...words].flatMap((word) =>
        [...`${word} `].flatMap((_, at) =>
          ["", ...new Set(b)].flatMap((put) => [0, 1].map((cut) => spliced(word, at, cut, put))),
        ),
      ),
    );
  }
}

const random = randomFrom(7);
const listOf = (count, make) => Array.from({ length: count }, make);
const buyingInputs = listOf(150, () => ({
  offers: listOf(3, () => ({ cost: 2 + random(5), chance: (1 + random(99)) / 100 })),
  budget: random(13),
}));
const wordPairs = listOf(150, () => listOf(2, () => listOf(random(4), () => "abc"[random(3)]).join("")));

test.each([
  [
    "buying",
    buyingRecursion(pool),
    buyingInputs,
    ({ offers, budget }) =>
      unboundedKnapsack(
        offers.map(({ cost, chance }) => ({ cost, value: chance })),
        budget,
      ).value,
  ],
  ["edit distance", EDIT_RECURSION, wordPairs, editsBySearch],
])("%s: a set of choices passes only if it is right on every input", (_, recursion, inputs, answerTo) => {
  const answers = inputs.map(answerTo);
  for (const chosen of everySubset(Object.keys(recursion.choices))) {
    const isRight = inputs.every(
      (input, index) => Math.abs(runRecursion(recursion, input, chosen)[0]?.answer - answers[index]) < 1e-9,
    );
    expect(findFailingInput(recursion, chosen) === undefined, String(chosen)).toBe(isRight);
  }
  expect(findFailingInput(recursion, recursion.solution)).toBeUndefined();
});

test("the table of edit distances agrees with a search", () => {
  for (const words of wordPairs) expect(editTable(words).at(-1).at(-1)).toBe(editsBySearch(words));
  for (const { table, cells } of EDIT_DISTANCE.large())
    expect(cells.map(table.valueAt)).not.toContain(undefined);
});
