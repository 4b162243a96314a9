/*
 * The marking exercise. best(m, d, t) is the highest chance that a ticket with d doubles and t triples is
 * right about the first m matches.
 */
import { type Problem, parseProblem } from "@tote-solver/core";
import { MarkingTable } from "@tote-solver/core/tables";
import { upTo } from "../../../words/numbers.ts";
import { MARKS } from "../../../words/signs.ts";
import { coversOf } from "../../covers.ts";
import type { Cell, Option, Table, TableExercise } from "./exercise.ts";
import { mistakesFromCore, sampleMatches } from "./football.ts";
import { choiceMistakes, imitateRecurrence } from "./mistakes.ts";

const SMALL_INPUTS = [
  "3 1 1 1\n0.5 0.3 0.2\n0.1 0.3 0.6\n0.3 0.4 0.3\n0 0 1",
  "3 1 1 1\n0.5 0.5 0\n0.2 0.6 0.2\n0.0000001 0.3 0.6999999\n0 0 1",
  "4 1 1 1\n0.45 0.1 0.45\n0.34 0.33 0.33\n0 0 1\n0.2 0.55 0.25\n0 0 1",
];

const MISTAKE_IDS = ["outcomes-not-sorted", "sorted-as-text", "greedy-marking"];

/**
 * Each key explains a mistake. Its function returns the chances that the mistake gives to a single, a double
 * and a triple. a, b and c are the probabilities of the match's outcomes, largest first.
 */
const WRONG_MARK_CHANCES: Record<string, (a: number, b: number, c: number) => number[]> = {
  "It marks the least likely outcomes, and not the likeliest.": (_, b, c) => [c, c + b, 1],
  "A double counts only the second likeliest outcome. It covers the first too.": (a, b) => [a, b, 1],
  "A double multiplies the chances of its two outcomes. Either one wins, so they add.": (a, b) => [
    a,
    a * b,
    1,
  ],
  "A double takes the two least likely outcomes, and not the two likeliest.": (a, b, c) => [a, b + c, 1],
};

function optionsWith(factorsFor: (m: number) => number[]): Table["optionsOf"] {
  return ([m = 0, d = 0, t = 0]) =>
    (m === 0 ? [] : factorsFor(m)).map(
      (amount, mark): Option => ({
        name: MARKS[mark]!,
        source: [m - 1, d - Number(mark === 1), t - Number(mark === 2)],
        amount,
        action: `a ${MARKS[mark]} on match ${m}`,
      }),
    );
}

function tableOf(matches: Problem["matches"]): Table {
  const problemOf = ([m, doubles = 0, triples = 0]: Cell): Problem => ({
    matches: matches.slice(0, m),
    ticketTypes: [{ doubles, triples, cost: 1 }],
    budget: 1,
    prize: 1,
  });
  const problem = problemOf([matches.length]);
  const markingTable = new MarkingTable(problem);
  const factors = coversOf(problem, markingTable).map((cover) => cover.map(({ factor }) => factor));
  const allCells = upTo(matches.length).flatMap((m) => upTo(m).flatMap((d) => upTo(m).map((t) => [m, d, t])));
  const cells = allCells.filter((cell) => !MARKING.whyImpossible(cell));
  const values = new Map(
    cells.map((cell) => [String(cell), markingTable.cell(cell[0]!, cell[1]!, cell[2]!).value]),
  );
  const table = {
    valueAt: (cell: Cell) => values.get(String(cell)),
    optionsOf: optionsWith((m) => factors[m - 1]!),
  };
  const imitateWithFactors = (factorsFor: (m: number) => number[]): ((cell: Cell) => number) =>
    imitateRecurrence({ ...table, optionsOf: optionsWith(factorsFor) }, "×");
  const sortedProbabilities = (m: number): [number, number, number] =>
    Object.values(matches[m - 1]!).sort((a, b) => b - a) as [number, number, number];
  return {
    ...table,
    given: { matches: matches.map(({ win, tie, loss }) => [win, tie, loss]) },
    cells,
    impossible: allCells.filter(MARKING.whyImpossible),
    mistakes: [
      ...mistakesFromCore(MISTAKE_IDS, (cell) => (cell[0] === 0 ? 1 : problemOf(cell))),
      ...choiceMistakes(table, "×"),
      ...Object.entries(WRONG_MARK_CHANCES).map(([text, wrongChances]) => ({
        text,
        valueAt: imitateWithFactors((m) => wrongChances(...sortedProbabilities(m))),
      })),
      {
        text: "It uses the next match's chances. Match m is matches[m - 1].",
        valueAt: imitateWithFactors((m) => factors[m] ?? MARKS.map(() => Number.NaN)),
      },
      {
        text: "It uses the last m matches of the list, and not the first m.",
        valueAt: imitateWithFactors((m) => factors.at(-m)!),
      },
      {
        text: "It swaps the number of doubles and the number of triples.",
        valueAt: ([m = 0, d = 0, t = 0]) => table.valueAt([m, t, d])!,
      },
    ],
  };
}

export const MARKING: TableExercise = {
  name: "best",
  parameters: ["m", "d", "t"],
  sign: "×",
  baseCase: "With 0 matches, nothing can be wrong, so the chance is 1.",
  whyImpossible([m = 0, doubles = 0, triples = 0]) {
    if (m < 0) return "which has a negative number of matches";
    if (doubles < 0) return "which uses a double that it does not have";
    if (triples < 0) return "which uses a triple that it does not have";
    return doubles + triples > m ? "which has more doubles and triples than matches" : undefined;
  },
  regions: [
    { text: "the largest m", has: ([m], { cells }) => m === cells.at(-1)![0] },
    { text: "at least one double", has: ([, doubles]) => doubles! > 0 },
    { text: "at least one triple", has: ([, , triples]) => triples! > 0 },
    { text: "both a double and a triple", has: ([, doubles, triples]) => doubles! * triples! > 0 },
    { text: "no doubles or no triples", has: ([, doubles, triples]) => doubles! * triples! === 0 },
    { text: "d + t = m", has: ([m, doubles, triples]) => doubles! + triples! === m },
    { text: "d = m or t = m", has: ([m, doubles, triples]) => doubles === m || triples === m },
  ],
  small: () => SMALL_INPUTS.map((input) => tableOf(parseProblem(input).matches)),
  tree: { input: 2, cell: [4, 1, 1] },
  large() {
    const mediumTable = tableOf(sampleMatches(12));
    return [
      { table: tableOf(sampleMatches(21)), cells: [[21, 7, 7]] },
      { table: mediumTable, cells: mediumTable.cells.filter(([m]) => m === 12) },
    ];
  },
};
