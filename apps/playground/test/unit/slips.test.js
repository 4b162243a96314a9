import { describe, expect, test } from "vitest";
import { BUYING } from "../../src/worker/judge/tables/buying.ts";
import { MARKING } from "../../src/worker/judge/tables/marking.ts";
import { patternsIn } from "../../src/worker/judge/tables/patterns.ts";
import { slipBehind } from "../../src/worker/judge/tables/slips.ts";
import { bestByBruteForce } from "./support.js";

describe.each([MARKING, BUYING])("$name", (exercise) => {
  const tables = exercise.small();
  const answering = (answer) =>
    tables.map((table) => ({ table, answers: table.cells.map((cell) => answer(table, cell)) }));
  const slips = tables[0].slips.map(({ text }, index) => ({
    text,
    attempts: answering((table, cell) => table.slips[index].valueAt(cell)),
  }));

  test("a table is given its own slip or none, and right answers are given none", () => {
    const named = slips.map(({ attempts }) => slipBehind(attempts));
    for (const [index, { text }] of slips.entries()) expect([text, undefined]).toContain(named[index]);
    expect(named.filter(Boolean).length).toBeGreaterThan(0.75 * slips.length);
    expect(slipBehind(answering((table, cell) => table.valueAt(cell)))).toBeUndefined();
  });

  test("one other answer, in any input, is enough to withdraw a slip", () => {
    for (const [turn, { attempts }] of slips.entries())
      for (const [input, { table, answers }] of attempts.entries()) {
        const changed = answers.with((7 * turn + 3) % answers.length, 0.123);
        expect(slipBehind(attempts.with(input, { table, answers: changed }))).toBeUndefined();
      }
  });

  test("an argument is said to make no difference only if it is ignored", () => {
    const ignoredIn = (attempts) =>
      patternsIn(exercise, attempts).flatMap((fact) => /stays the same when (\w+)/.exec(fact)?.[1] ?? []);
    for (const [place, name] of exercise.parameters.entries()) {
      const blind = answering((_, cell) =>
        cell.with(place, 0).reduce((sum, index) => 10 * sum + index, 0.12345),
      );
      expect(ignoredIn(blind)).toEqual([name]);
    }
    expect(ignoredIn(answering((table, cell) => table.valueAt(cell) / 2))).toEqual([]);
  });
});

test("the right marking tables agree with trying every ticket", () => {
  for (const { given, cells, valueAt } of MARKING.small())
    for (const [m, doubles, triples] of cells)
      expect(valueAt([m, doubles, triples])).toBeCloseTo(
        bestByBruteForce(given.matches.slice(0, m), doubles, triples),
        12,
      );
});
