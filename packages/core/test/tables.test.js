import { expect, test } from "vitest";
import { InputError, parseProblem, solve } from "../src/index.ts";
import { appraise, BudgetTable, MarkingTable, playSeason } from "../src/tables/index.ts";
import { forAll, hardProblems, problems } from "./support/arbitraries.js";
import { cases, SAMPLE } from "./support/fixtures.js";
import { expectClose, textbookChance, textbookKnapsack } from "./support/oracles.js";

function finish(sweep) {
  for (let step = sweep.next(); ; step = sweep.next()) if (step.done) return step.value;
}

/** The plan that a learner reads from the two tables. */
function planFromTables(problem) {
  const marking = new MarkingTable(problem);
  return finish(new BudgetTable(problem).trace(problem.ticketTypes.length, problem.budget)).map(
    ({ ticketType, count }) => {
      const { doubles, triples } = problem.ticketTypes[ticketType];
      return {
        ticketType,
        count,
        marks: marking.trace(problem.matches.length, doubles, triples).map(({ winner }) => winner.outcomes),
      };
    },
  );
}

function expectAgreement(problem) {
  const { expectedPrize } = solve(problem);
  const { values } = finish(new BudgetTable(problem).columns([problem.budget]));
  expectClose(values.at(-1)[0] * Number(problem.prize), expectedPrize, 1e-10);
  const appraisal = appraise(problem, planFromTables(problem));
  expect(appraisal.isAffordable).toBe(true);
  expectClose(appraisal.expectedPrize, expectedPrize, 1e-10);
}

test("the first sample's cells have the expected values", () => {
  const cell = new MarkingTable(SAMPLE).cell(2, 1, 0);
  expect(cell.options.map(({ source }) => source?.value)).toEqual([0.8, 0.5, undefined]);
  expect(cell.winner).toMatchObject({ mark: "single", outcomes: ["win"], factor: 0.8 });
  expect(cell.value).toBeCloseTo(0.64, 15);

  const table = new BudgetTable(SAMPLE);
  const { values, sources, buys } = finish(table.columns([3, 8, 10]));
  expect(values.map((row) => [...row].map((value) => +value.toFixed(9)))).toEqual([
    [0, 0, 0],
    [0, 0.8, 0.8],
    [0, 0.8, 1.04],
  ]);
  expect([...sources[2]]).toEqual([Number.NaN, 0, 0.4]);
  expect([...buys[2]]).toEqual([0, 0, 1]);
  expect(finish(table.trace(2, 10))).toEqual([
    { ticketType: 1, count: 1, coins: 10 },
    { ticketType: 0, count: 1, coins: 4 },
  ]);
  expect(table.bounds(8).greedy).toBeCloseTo(0.64, 15);
  expect(table.bounds(9).fractional).toBeCloseTo(0.96, 15);
});

test.each([problems, hardProblems])(
  "the tables and their tracebacks agree with solve (%#)",
  async (family) => {
    await forAll(family({ matches: 10, types: 8, cost: 40, budget: 300 }), 150, expectAgreement);
  },
);

test.each(cases.filter(({ name }) => /^(ties|one-coin|surcharge-wide-70000|smallest)/.test(name)))(
  "and at full size: $name",
  ({ bytes }) => {
    expectAgreement(parseProblem(bytes));
  },
);

test("inner cells agree with exact arithmetic", async () => {
  await forAll(problems({ matches: 7, types: 5, cost: 12, budget: 40 }), 60, (problem) => {
    const half = Math.ceil(problem.matches.length / 2);
    const chanceOf = textbookChance(problem.matches.slice(0, half));
    const layer = new MarkingTable(problem).layer(half);
    for (let i = 0; i <= half; i++)
      for (let j = 0; i + j <= half; j++) expectClose(layer[i * (half + 1) + j], chanceOf(i, j));

    const table = new BudgetTable(problem);
    const coins = problem.budget >> 1;
    for (const [types, row] of finish(table.columns([coins])).values.entries()) {
      expectClose(row[0], textbookKnapsack(table.items.slice(0, types), coins));
    }
  });
});

test("appraise reports marks that do not fit, and overspending", () => {
  const tickets = [
    { ticketType: 1, count: 1, marks: [["win"], ["win", "tie"]] },
    { ticketType: 0, count: 2, marks: [["win", "tie"], []] },
  ];
  expect(appraise(SAMPLE, tickets)).toMatchObject({
    expectedPrize: 5,
    spent: 14,
    isAffordable: false,
    tickets: [{ fitsType: true }, { fitsType: false, blanks: 1, doubles: 1 }],
  });
});

test("a season is seeded, and its average approaches the expected prize", () => {
  const play = (seed) => playSeason(SAMPLE, solve(SAMPLE).purchases, seed).drop(39_999).next().value;
  expect(play(1)).toEqual(play(1));
  expect(play(1).averagePayout).not.toBe(play(2).averagePayout);
  // One round has a standard deviation of 8.7, so this allows about four standard deviations of the average.
  expect(Math.abs(play(1).averagePayout - 10.4)).toBeLessThan(0.18);
});

test.each([
  () => new MarkingTable(SAMPLE).cell(2, 2, 1),
  () => new MarkingTable(SAMPLE).layer(3),
  () => new BudgetTable({ ...SAMPLE, budget: 1e9 }),
  () => finish(new BudgetTable(SAMPLE).columns([11])),
  () => appraise(SAMPLE, [{ ticketType: 0, count: 1, marks: [["win", "win"], ["win"]] }]),
])("what is outside a table is refused (%#)", (action) => expect(action).toThrow(InputError));
