import { expect, test } from "vitest";
import { EDIT_GRID } from "../../src/edit-distance/lesson-data.ts";
import { offersOf } from "../../src/screens/lesson/models/baskets.ts";
import * as buying from "../../src/screens/lesson/models/buying-recurrence.ts";
import { cellsOf, computeTable, wrongCells } from "../../src/screens/lesson/models/grid-recurrence.ts";
import * as marking from "../../src/screens/lesson/models/marking-recurrence.ts";
import { bestTicket, tracebackFrom } from "../../src/screens/lesson/models/tickets.ts";
import { hintForMistake } from "../../src/screens/lesson/parts/calculation.ts";
import { bestByBruteForce, chanceOf, everyChoice, pool } from "./support.js";

const COMBINE = ["sum", "largest", "smallest"];
const MARKS = ["single", "double", "triple"];

test("of all marking recurrences that the pieces make, only the right one passes, in any order of its options", () => {
  const slots = MARKS.flatMap((mark) => [
    [`${mark} source`, Object.keys(marking.SOURCE_OFFSETS)],
    [`${mark} factor`, Object.keys(marking.MARK_BY_FACTOR)],
  ]);
  const terms = (pieces) =>
    `${pieces.combine} ${MARKS.map((mark) => pieces[`${mark} source`] + pieces[`${mark} factor`]).sort()}`;
  const passing = everyChoice({ combine: COMBINE, ...Object.fromEntries(slots) }).filter(
    (pieces) => !marking.cellsOf(pool).some((cell) => marking.isCellWrong(pool, pieces, cell)),
  );
  expect(passing.map(terms)).toEqual(Array(6).fill(terms(marking.CORRECT_PIECES)));
});

test("the ticket that a wrong cell is compared with is the best one", () => {
  for (const [m, d, t] of marking.cellsOf(pool)) {
    const matches = pool.problem.matches.slice(0, m);
    expect(chanceOf(matches, bestTicket(pool, m, d, t))).toBeCloseTo(bestByBruteForce(matches, d, t), 12);
  }
});

test("the base case must be 1, and an impossible cell may be 0, -1 or -∞", () => {
  const passing = everyChoice({ base: [0, 1], impossible: [1, 0, -1, -Infinity] }).filter(
    (edges) => marking.wrongCells(pool, marking.CORRECT_PIECES, edges).length === 0,
  );
  expect(passing).toEqual([0, -1, -Infinity].map((impossible) => ({ base: 1, impossible })));
});

test("a loop order works if m increases, and d and t increase too when they are the outer loop", () => {
  for (const order of everyChoice(marking.LOOP_ORDER_CHOICES)) {
    const works = order.m === "low to high" && (order.outer === "m" || order.marks === "low to high");
    expect(marking.visitsOf(pool, order).every(({ missingSource }) => !missingSource)).toBe(works);
  }
});

test.each([buying.buyingRecurrence(pool), EDIT_GRID])(
  "of all $name recurrences that the pieces make, only the right one passes",
  (grid) => {
    const optionSlots = grid.options.flatMap(({ name, sources, operations }) => [
      [`${name} source`, Object.keys(sources)],
      ...(operations ? [[`${name} gain`, Object.keys(operations)]] : []),
    ]);
    const baseSlots = grid.baseCases.map(({ slot, values }) => [slot, Object.keys(values)]);
    const terms = (pieces) =>
      String([
        pieces.combine,
        baseSlots.map(([slot]) => pieces[slot]),
        grid.options.map(({ name }) => pieces[`${name} source`] + pieces[`${name} gain`]).sort(),
      ]);
    for (const slots of [
      { combine: COMBINE, ...Object.fromEntries(optionSlots) },
      Object.fromEntries(baseSlots),
    ]) {
      const passing = everyChoice(slots)
        .map((pieces) => ({ ...grid.solution, ...pieces }))
        .filter((pieces) => wrongCells(grid, pieces).length === 0);
      expect([...new Set(passing.map(terms))]).toEqual([terms(grid.solution)]);
    }
  },
);

test("the hint for a wrong source asks about an index that is wrong", () => {
  const questions = [0, 1, 2].map((index) => () => index);
  for (const mark of MARKS)
    for (const [source, steps] of Object.entries(marking.SOURCE_OFFSETS)) {
      const wanted = marking.CORRECT_PIECES[`${mark} source`];
      if (source === wanted) continue;
      const index = hintForMistake(
        { ...marking.CORRECT_PIECES, [`${mark} source`]: source },
        marking.CORRECT_PIECES,
        {},
        questions,
      );
      expect(steps[index]).not.toBe(marking.SOURCE_OFFSETS[wanted][index]);
    }
});

test("with one array, looping upwards gives the table's last row, and downwards buys each type at most once", () => {
  const lastRow = (isUpwards) => buying.oneRowSnapshots(offersOf(pool), 10, isUpwards).at(-1).row;
  expect(lastRow(true)).toEqual(pool.values.at(-1).map((value) => expect.closeTo(value, 12)));
  expect(lastRow(false)).toEqual([0, 0, 8, 8, 20, 20, 28, 36, 36, 44, 44].map((wins) => wins / 100));
});

test("no traceback that the lesson asks for has two right answers", () => {
  const hasOneBest = (options) =>
    options.filter(({ value }) => value > Math.max(...options.map((option) => option.value)) - 1e-9).length <=
    1;
  expect(tracebackFrom(pool, 4, 1, 1).every(({ options }) => hasOneBest(options))).toBe(true);
  const grid = buying.buyingRecurrence(pool);
  expect(
    cellsOf(grid)
      .map(computeTable(grid, grid.solution))
      .every(({ options }) => hasOneBest(options)),
  ).toBe(true);
});
