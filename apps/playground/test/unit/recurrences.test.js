import { expect, test } from "vitest";
import { offersOf, worthsOf } from "../../src/screens/lesson/models/baskets.ts";
import * as buying from "../../src/screens/lesson/models/own-buying.ts";
import * as marking from "../../src/screens/lesson/models/own-marking.ts";
import { bestTicket, pathFrom } from "../../src/screens/lesson/models/tickets.ts";
import { bestByBruteForce, chanceOf, everyChoice, pool } from "./support.js";

const COMBINE = ["sum", "largest", "smallest"];
const MARKS = ["single", "double", "triple"];

test("of all marking recurrences that the pieces make, only the right one passes, in any order of its lines", () => {
  const slots = MARKS.flatMap((mark) => [
    [`${mark} source`, Object.keys(marking.SOURCES)],
    [`${mark} factor`, Object.keys(marking.FACTORS)],
  ]);
  const terms = (pieces) =>
    `${pieces.combine} ${MARKS.map((mark) => pieces[`${mark} source`] + pieces[`${mark} factor`]).sort()}`;
  const passing = everyChoice({ combine: COMBINE, ...Object.fromEntries(slots) }).filter(
    (pieces) => !marking.firstWrong(pool, pieces),
  );
  expect(passing.map(terms)).toEqual(Array(6).fill(terms(marking.RIGHT_PIECES)));
});

test("the ticket held against a wrong cell is the best there is", () => {
  for (const [m, d, t] of marking.cellsOf(pool)) {
    const matches = pool.problem.matches.slice(0, m);
    expect(chanceOf(matches, bestTicket(pool, m, d, t))).toBeCloseTo(bestByBruteForce(matches, d, t), 12);
  }
});

test("the base must be 1, and an impossible cell anything that loses", () => {
  const passing = everyChoice({ base: [0, 1], impossible: [1, 0, -1, -Infinity] }).filter(
    (edges) => !marking.firstWrong(pool, marking.RIGHT_PIECES, edges),
  );
  expect(passing).toEqual([0, -1, -Infinity].map((impossible) => ({ base: 1, impossible })));
});

test("loops work if m rises, and the marks too where they are the outer loop", () => {
  for (const order of everyChoice(marking.ORDERS)) {
    const works = order.m === "low to high" && (order.outer === "m" || order.marks === "low to high");
    expect(marking.visitsOf(pool, order).every(({ missing }) => !missing)).toBe(works);
  }
});

test("of all budget recurrences that the pieces make, only the right one passes", () => {
  const sources = Object.keys(buying.SOURCES);
  const passing = everyChoice({
    base: ["0", "1"],
    combine: COMBINE,
    "skip source": sources,
    "buy source": sources,
    "buy gain": Object.keys(buying.GAINS),
  }).filter((pieces) => !buying.firstWrong(buying.ownTable(offersOf(pool), 10, pieces), worthsOf(pool)));
  expect(passing).toEqual([buying.RIGHT_PIECES]);
});

test("one row gives the last row upwards, and each type at most once downwards", () => {
  const lastRow = (isUpwards) => buying.oneRowMoments(offersOf(pool), 10, isUpwards).at(-1).row;
  expect(lastRow(true)).toEqual(worthsOf(pool).at(-1));
  expect(lastRow(false)).toEqual([0, 0, 8, 8, 20, 20, 28, 36, 36, 44, 44]);
});

test("no traceback that the lesson asks for has two right answers", () => {
  const isClear = (options) =>
    options.filter(({ value }) => value > Math.max(...options.map((option) => option.value)) - 1e-9).length <=
    1;
  expect(pathFrom(pool, 4, 1, 1).every(({ options }) => isClear(options))).toBe(true);
  expect(
    buying
      .ownTable(offersOf(pool), 10, buying.RIGHT_PIECES)
      .flat()
      .every(({ options }) => isClear(options)),
  ).toBe(true);
});
