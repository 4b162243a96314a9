import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatProblem, type Problem, solve, solveExact } from "@tote-solver/core";
import { validateInput } from "@tote-solver/core/judging";
import { HOSTILE_RECIPES, hostileProblem } from "../packages/core/src/judging/generators/hostile-families.ts";
import { Random } from "../packages/core/src/numbers/random.ts";
import { allowedMs, compile, timeTextbook } from "./baselines/compiled.ts";
import { checkClose, type Input } from "./inputs.ts";
import { medianOf, milliseconds } from "./measure.ts";
import { type Candidate, mutate } from "./mutations.ts";
import { printRow } from "./report.ts";
import { benchSolver } from "./solver.ts";

/** How much of its target a solver uses on a problem, from one timing. */
type Score = (problem: Problem) => number;

/**
 * Climbs from each hostile family towards the input that is worst for each solver, and then measures the
 * summits afresh. The mutations are seeded; which of them are kept depends on the clock.
 */
export function benchAttack(seed: string, rounds: number, scratch: string, saveIn?: string): void {
  const textbook = compile("textbook", scratch);
  const scores: Record<string, Score> = {
    solve: (problem) => {
      let prize = 0;
      const ms = milliseconds(() => (prize = solve(problem).expectedPrize));
      return ms / allowedMs(timeTextbook(textbook, formatProblem(problem), problem, prize));
    },
    exact: (problem) => {
      let prize = 0;
      const ms = milliseconds(() => (prize = solveExact(problem).expectedPrize));
      checkClose(`solve on ${formatProblem(problem)}`, solve(problem).expectedPrize, prize, 1e-12);
      return ms / 1000;
    },
  };
  console.log(`\nClimbing for ${rounds} rounds (share of the target)`);
  printRow("", ["start", "summit"]);
  const summits = Object.entries(scores).flatMap(([solver, score]) =>
    Object.entries(HOSTILE_RECIPES).map(([family, recipe]): Input => {
      const name = `${solver}-${family}`;
      const random = new Random(`${seed} ${name}`);
      const start = { recipe, problem: hostileProblem(random, recipe) };
      const { problem } = climb(random, start, score, rounds);
      printRow(name, [steadily(score, start.problem), steadily(score, problem)]);
      return { name, problem };
    }),
  );
  if (saveIn) save(summits, saveIn);
  benchSolver(summits, scratch, "slowest");
}

function climb(random: Random, start: Candidate, score: Score, rounds: number): Candidate {
  let best = start;
  let bestScore = steadily(score, start.problem);
  for (let round = 1; round <= rounds; round++) {
    const next = mutate(random, best);
    validateInput(formatProblem(next.problem));
    // A noisy timing must neither crown a candidate nor keep it crowned.
    if (round % 20 === 0) bestScore = steadily(score, best.problem);
    if (score(next.problem) < bestScore) continue;
    const nextScore = steadily(score, next.problem);
    if (nextScore > bestScore) [best, bestScore] = [next, nextScore];
  }
  return best;
}

function steadily(score: Score, problem: Problem): number {
  return medianOf(3, () => score(problem));
}

function save(inputs: readonly Input[], parent: string): void {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "summits-"));
  for (const { name, problem } of inputs) writeFileSync(join(folder, `${name}.in`), formatProblem(problem));
  console.log(`The summits are in ${folder}`);
}
