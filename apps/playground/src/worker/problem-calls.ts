import {
  formatAnswer,
  formatProblem,
  InputError,
  type Problem,
  type Solution,
  solve,
} from "@tote-solver/core";
import { checkAnswer, MISTAKES } from "@tote-solver/core/judging";
import {
  type Appraisal,
  appraise,
  playSeason,
  type Round,
  type Sweep,
  type Tickets,
} from "@tote-solver/core/tables";
import { readProblem } from "./read-problem.ts";
import { tablesFor } from "./table-cache.ts";

/**
 * A problem with its best plan. `input` is the problem as text in the standard format. The worker's other
 * calls take this text as an argument.
 */
export interface Solved {
  input: string;
  problem: Problem;
  solution: Solution;
  answer: string;
}

export interface InvalidInput {
  message: string;
  line?: number;
  lineText?: string;
}

function solved(problem: Problem, solution = solve(problem)): Solved {
  return { input: formatProblem(problem), problem, solution, answer: formatAnswer(solution) };
}

export function load({ source }: { source: string | Uint8Array }): {
  solved?: Solved;
  inputError?: InvalidInput;
} {
  try {
    return { solved: solved(readProblem(source)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      inputError: { message: error.message, line: error.line, lineText: error.lineText?.slice(0, 200) },
    };
  }
}

export function appraisal({ input, tickets }: { input: string; tickets: Tickets[] }): Appraisal {
  return appraise(tablesFor(input).problem, tickets);
}

/** A known mistake, with an input on which it gives a wrong plan. */
export interface MistakeCase {
  id: string;
  title: string;
  explanation: string;
  wrong: Solved;
  best: Solved;
  /** The table in which the counterexample goes wrong. */
  view: "marking" | "budget";
}

export function mistakes(_: Record<never, never>): MistakeCase[] {
  return MISTAKES.map(({ id, title, explanation, counterexample, solve: solveWrongly }) => {
    const wrong = solved(counterexample, solveWrongly(counterexample));
    const view = hasWrongChance(wrong) ? "marking" : "budget";
    return { id, title, explanation, wrong, best: solved(counterexample), view };
  });
}

function hasWrongChance({ problem, solution }: Solved): boolean {
  return solution.purchases.some(({ ticketType, winProbability }) => {
    const type = problem.ticketTypes[ticketType]!;
    const bestChance = solve({ ...problem, ticketTypes: [type], budget: type.cost, prize: 1 }).expectedPrize;
    return checkAnswer(String(winProbability), String(bestChance)).verdict !== "AC";
  });
}

/** The result of simulating many rounds with the same tickets. */
export interface Season {
  rounds: number;
  last: Round;
  roundsWon: number;
  /** The average payout so far, sampled at rounds that are evenly spaced on a log scale. */
  averages: [round: number, average: number][];
}

const ROUNDS_BETWEEN_YIELDS = 2000;

export function* season({
  input,
  seed,
  rounds,
  tickets,
}: {
  input: string;
  seed: number;
  rounds: number;
  /** Defaults to the tickets of the best plan. */
  tickets?: Tickets[];
}): Sweep<Season> {
  const { problem } = tablesFor(input);
  const roundGenerator = playSeason(problem, tickets ?? solve(problem).purchases, seed);
  const averages: Season["averages"] = [];
  for (let round = 1, nextSampledRound = 1, roundsWon = 0; ; round++) {
    const lastRound = roundGenerator.next().value;
    roundsWon += Number(lastRound.won.includes(true));
    if (round >= nextSampledRound || round >= rounds) {
      averages.push([round, lastRound.averagePayout]);
      nextSampledRound = round * 1.02;
    }
    if (round >= rounds) return { rounds, last: lastRound, roundsWon, averages };
    if (round % ROUNDS_BETWEEN_YIELDS === 0) yield round / rounds;
  }
}
