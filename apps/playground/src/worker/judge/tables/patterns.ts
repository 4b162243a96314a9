/* Finds patterns in the learner's answers that hold for all cells of all the small inputs. */
import type { Answer } from "../../../sandbox/protocol.ts";
import { type Cell, formatValue, isClose, isFailure, type Table, type TableExercise } from "./exercise.ts";
import type { Attempt } from "./mistakes.ts";

/** The learner's answer and the correct value for one cell of one small input. */
interface CellResult {
  table: Table;
  inputIndex: number;
  cell: Cell;
  actual: Answer;
  expected: number;
}

/** Fewer wrong cells than this are not enough to show a pattern. */
const MIN_WRONG_CELLS = 3;

export function patternsIn(exercise: TableExercise, attempts: readonly Attempt[]): string[] {
  const results = attempts.flatMap(({ table, answers }, inputIndex) =>
    table.cells.map(
      (cell, index): CellResult => ({
        table,
        inputIndex,
        cell,
        actual: answers[index]!,
        expected: table.valueAt(cell)!,
      }),
    ),
  );
  const wrongResults = results.filter(({ actual, expected }) => !isClose(actual, expected));
  if (wrongResults.length < MIN_WRONG_CELLS || results.every(({ actual }) => isFailure(actual))) return [];
  if (results.every(({ actual }) => Object.is(actual, results[0]!.actual)))
    return [`Your function gives ${formatValue(results[0]!.actual)} for every cell of every input.`];
  const areAllIntegers = (side: "actual" | "expected"): boolean =>
    results.every((result) => Number.isInteger(result[side]));
  if (areAllIntegers("actual") && !areAllIntegers("expected"))
    return ["Every answer of yours is a whole number."];
  const parameterFacts = exercise.parameters.flatMap(
    (name, position) =>
      ignoredParameterFact(name, position, results) ?? offByOneFact(name, position, results) ?? [],
  );
  return parameterFacts.length > 0 ? parameterFacts : commonTraitsOf(exercise, wrongResults, results);
}

/**
 * Returns a sentence for the learner if their answers do not depend on this parameter. It checks all cells
 * first, and then only the cells where the parameter is above 0, because base cases are often right when the
 * rest is wrong.
 */
function ignoredParameterFact(
  name: string,
  position: number,
  results: readonly CellResult[],
): string | undefined {
  for (const minIndex of [0, 1]) {
    const selectedResults = results.filter(({ cell }) => cell[position]! >= minIndex);
    const keyOf = ({ inputIndex, cell }: CellResult): string => String([inputIndex, cell.with(position, 0)]);
    const resultsAtLargestIndex = new Map(selectedResults.map((result) => [keyOf(result), result]));
    const matchesLargest = (result: CellResult, side: "actual" | "expected"): boolean =>
      isClose(result.actual, Number(resultsAtLargestIndex.get(keyOf(result))![side]));
    if (!selectedResults.every((result) => matchesLargest(result, "actual"))) continue;
    const detail = selectedResults.every((result) => matchesLargest(result, "expected"))
      ? ` It always acts as if ${name} had its largest value.`
      : "";
    return `${minIndex ? `Apart from ${name} = 0, your` : "Your"} answer stays the same when ${name} changes.${detail}`;
  }
  return undefined;
}

/** Describes answers that are all correct for this parameter − 1, or all correct for this parameter + 1. */
function offByOneFact(name: string, position: number, results: readonly CellResult[]): string | undefined {
  const matchingOffset = [-1, 1].find((offset) =>
    results.every(({ table, cell, actual }) => {
      const neighbourValue = table.valueAt(cell.with(position, cell[position]! + offset));
      return neighbourValue === undefined || isClose(actual, neighbourValue);
    }),
  );
  if (matchingOffset === undefined) return undefined;
  return `Your answers are the right ones for ${name} ${matchingOffset < 0 ? "−" : "+"} 1, wherever that cell exists.`;
}

/** Says what all the wrong cells have in common: they are all too low, all too high, or all in one region. */
function commonTraitsOf(
  { regions }: TableExercise,
  wrongResults: readonly CellResult[],
  results: readonly CellResult[],
): string[] {
  const countInRegion = (selectedResults: readonly CellResult[], { has }: (typeof regions)[number]): number =>
    selectedResults.filter(({ cell, table }) => has(cell, table)).length;
  const [region] = regions
    // Keeps a region if it contains all the wrong cells, and more than half of its cells are wrong.
    .filter(
      (other) =>
        countInRegion(wrongResults, other) === wrongResults.length &&
        2 * wrongResults.length > countInRegion(results, other),
    )
    .sort((a, b) => countInRegion(results, a) - countInRegion(results, b));
  const signs = wrongResults.map(({ actual, expected }) =>
    typeof actual === "number" ? Math.sign(actual - expected) : 0,
  );
  const traits = [
    signs.every((sign) => sign < 0) && " Each of these answers is too low.",
    signs.every((sign) => sign > 0) && " Each of these answers is too high.",
    region && ` Each of these cells has ${region.text}.`,
  ]
    .filter(Boolean)
    .join("");
  return traits
    ? [`Over all the small inputs, ${wrongResults.length} of ${results.length} cells are wrong.${traits}`]
    : [];
}
