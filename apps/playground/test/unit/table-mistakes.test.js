import { describe, expect, test } from "vitest";
import { BUYING } from "../../src/worker/judge/tables/buying.ts";
import { MARKING } from "../../src/worker/judge/tables/marking.ts";
import { identifyMistake } from "../../src/worker/judge/tables/mistakes.ts";
import { patternsIn } from "../../src/worker/judge/tables/patterns.ts";
import { bestByBruteForce } from "./support.js";

describe.each([MARKING, BUYING])("$name", (exercise) => {
  const tables = exercise.small();
  const answering = (answer) =>
    tables.map((table) => ({ table, answers: table.cells.map((cell) => answer(table, cell)) }));
  const mistakes = tables[0].mistakes.map(({ text }, index) => ({
    text,
    attempts: answering((table, cell) => table.mistakes[index].valueAt(cell)),
  }));

  test("a mistake is never identified as a different one, and correct answers match no mistake", () => {
    const named = mistakes.map(({ attempts }) => identifyMistake(attempts));
    for (const [index, { text }] of mistakes.entries()) expect([text, undefined]).toContain(named[index]);
    expect(named.filter(Boolean).length).toBeGreaterThan(0.75 * mistakes.length);
    expect(identifyMistake(answering((table, cell) => table.valueAt(cell)))).toBeUndefined();
  });

  test("a mistake is not named if even one answer, in any input, differs from it", () => {
    for (const [turn, { attempts }] of mistakes.entries())
      for (const [input, { table, answers }] of attempts.entries()) {
        const changed = answers.with((7 * turn + 3) % answers.length, 0.123);
        expect(identifyMistake(attempts.with(input, { table, answers: changed }))).toBeUndefined();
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
