import { formatProblem, type Problem, solve } from "@tote-solver/core";
import { checkAnswer } from "@tote-solver/core/judging";
import { BudgetTable } from "@tote-solver/core/tables";
import type { CellValue, Outcome } from "../../sandbox/protocol.ts";
import { upTo } from "../../words/numbers.ts";
import { type WholeTables, wholeTables } from "../whole-tables.ts";
import type { Bench, Report, TableName, TableReport } from "./protocol.ts";

interface Exercise {
  name: string;
  /** Small enough to draw. Each catches something that those before it let through. */
  inputs: string[];
  givenFor(problem: Problem): Record<string, unknown>;
  /** Every cell with its value, in the order of filling. */
  cellsOf(tables: WholeTables): [cell: number[], value: number][];
  impossibleIn(problem: Problem): number[][];
  /** Has indices of two digits, which a careless label confuses. Only some of its cells are asked for. */
  medium: { problem: Problem; asks(cell: number[]): boolean };
  /** Hopeless without memory. `problem` has a prize of 1, so its answer is the cell's value. */
  large: { problem: Problem; cell: number[]; states: number };
}

/** Several times what any way of remembering needs on the large inputs. */
const MOST_CALLS = 150_000;

const matchAt = (index: number): Problem["matches"][number] => {
  const [win, tie] = [20 + ((index * 37) % 45), 10 + ((index * 11) % 23)];
  return { win: win / 100, tie: tie / 100, loss: (100 - win - tie) / 100 };
};

const typeAt = (index: number): Problem["ticketTypes"][number] => ({
  doubles: index % 3,
  triples: Math.floor(index / 3),
  cost: 3 + 2 * index,
});

const EXERCISES: Record<TableName, Exercise> = {
  marking: {
    name: "best",
    inputs: [
      "3 1 1 1\n0.5 0.3 0.2\n0.1 0.3 0.6\n0.3 0.4 0.3\n0 0 1",
      "3 1 1 1\n0.5 0.5 0\n0.2 0.6 0.2\n0.0000001 0.3 0.6999999\n0 0 1",
      "4 1 1 1\n0.45 0.1 0.45\n0.34 0.33 0.33\n0 0 1\n0.2 0.55 0.25\n0 0 1",
    ],
    givenFor: ({ matches }) => ({ matches: matches.map(({ win, tie, loss }) => [win, tie, loss]) }),
    cellsOf: ({ marking }) =>
      marking.flat(2).map(({ matches, doubles, triples, value }) => [[matches, doubles, triples], value]),
    impossibleIn: ({ matches }) =>
      upTo(matches.length).flatMap((m) =>
        upTo(m).flatMap((d) => upTo(m).flatMap((t) => (d + t > m ? [[m, d, t]] : []))),
      ),
    medium: {
      problem: { matches: upTo(11).map(matchAt), ticketTypes: [typeAt(0)], budget: 1, prize: 1 },
      asks: ([m]) => m === 12,
    },
    large: {
      problem: {
        matches: upTo(20).map(matchAt),
        ticketTypes: [{ doubles: 7, triples: 7, cost: 1 }],
        budget: 1,
        prize: 1,
      },
      cell: [21, 7, 7],
      states: 8 ** 3,
    },
  },
  buying: {
    name: "value",
    inputs: [
      "2 3 8 1\n0.5 0.3 0.2\n0.4 0.3 0.3\n0 0 2\n0 1 4\n1 1 7",
      "1 3 8 1\n0.5 0.3 0.2\n1 0 5\n0 0 9\n0 0 3",
      "1 3 7 1\n0.4 0.3 0.3\n0 1 4\n0 0 1\n1 0 1",
    ],
    givenFor(problem) {
      const { items } = new BudgetTable(problem);
      return {
        costs: items.map(({ cost }) => cost),
        chances: items.map(({ value }) => Number(value.toPrecision(14))),
        budget: problem.budget,
      };
    },
    cellsOf: ({ values }) =>
      values.flatMap((row, types) => row.map((value, coins): [number[], number] => [[types, coins], value])),
    impossibleIn: () => [],
    medium: {
      problem: { matches: upTo(5).map(matchAt), ticketTypes: upTo(11).map(typeAt), budget: 30, prize: 1 },
      asks: ([types]) => types! % 10 === 1,
    },
    large: {
      problem: {
        matches: upTo(5).map(matchAt),
        ticketTypes: upTo(9).map(typeAt),
        budget: 200,
        prize: 1,
      },
      cell: [10, 200],
      states: 11 * 201,
    },
  },
};

function isRight(own: CellValue | undefined, right: number): boolean {
  return typeof own === "number" && checkAnswer(String(own), String(right)).verdict === "AC";
}

/** Asks the learner's function for every cell of each small input, and then for some of larger ones. */
export async function compareTable(table: TableName, { run }: Bench): Promise<Report> {
  const { name, inputs, givenFor, cellsOf, impossibleIn, medium, large } = EXERCISES[table];
  const ask = (problem: Problem, cells: number[][]): Promise<Outcome> =>
    run({
      input: "",
      cells: { name, given: givenFor(problem), cells, impossible: [], mostCalls: MOST_CALLS, isQuiet: true },
    });
  const reports: TableReport[] = [];
  for (const input of inputs) {
    const tables = wholeTables({ input });
    const right = cellsOf(tables);
    const [cells, impossible, given] = [
      right.map(([cell]) => cell),
      impossibleIn(tables.problem),
      givenFor(tables.problem),
    ];
    const outcome = await run({
      input: "",
      cells: { name, given, cells, impossible, mostCalls: MOST_CALLS },
    });
    // Without a call of the function there is no table to draw.
    if (outcome.ending !== "finished" && outcome.values.length === 0 && !outcome.calls[name])
      return { kind: "once", outcome };
    const own = Object.fromEntries(
      outcome.values.map((value, index) => [[...cells, ...impossible][index], value]),
    );
    const wrong = right.find(([cell, value]) => !isRight(own[String(cell)], value))?.[0];
    const report: TableReport = {
      kind: "table",
      table,
      tables,
      given,
      own,
      outcome,
      cellCount: cells.length,
      wrong,
    };
    if (wrong && String(wrong) in own) {
      // Right when asked alone, it was spoiled by something that earlier calls left behind.
      const { values } = await ask(tables.problem, [wrong]);
      return { ...report, isRightAlone: isRight(values[0], right.find(([cell]) => cell === wrong)![1]) };
    }
    if (wrong) return report;
    reports.push(report);
  }
  const { problem, cell, states } = large;
  const outcome = await ask(problem, [cell]);
  const report = { ...reports[0]!, large: { cell, states, mostCalls: MOST_CALLS, outcome } };
  if (outcome.ending !== "finished") return report;

  // Code that starts afresh for each cell may not get through all of these, and is not blamed for that.
  const some = cellsOf(wholeTables({ input: formatProblem(medium.problem) })).filter(([other]) =>
    medium.asks(other),
  );
  const { values } = await ask(
    medium.problem,
    some.map(([other]) => other),
  );
  const answers = [
    ...values.map((own, index) => ({
      cell: some[index]![0],
      own,
      right: some[index]![1],
      given: givenFor(medium.problem),
    })),
    { cell, own: outcome.values[0] ?? null, right: solve(problem).expectedPrize, given: givenFor(problem) },
  ];
  return {
    ...report,
    large: { ...report.large, wrong: answers.find(({ own, right }) => !isRight(own, right)) },
  };
}
