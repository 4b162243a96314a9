import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatProblem, type Problem, solve } from "@tote-solver/core";
import { validateInput } from "@tote-solver/core/judging";
import { HOSTILE_RECIPES } from "../packages/core/src/judging/generators/hostile-families.ts";
import { Random } from "../packages/core/src/numbers/random.ts";
import { allowedExactMs, allowedSolveMs, compile, timeTextbook } from "./baselines/compiled.ts";
import { timeFirstSolve } from "./first-call.ts";
import { checkClose, hostileInputs, type Input, inputsIn, knownSlowInputs } from "./inputs.ts";
import { CLI, medianOf, milliseconds, run } from "./measure.ts";
import { type Candidate, mutate } from "./mutations.ts";
import { printRow } from "./report.ts";
import { benchSolver } from "./solver.ts";

/** A solver's time on a problem, divided by its target. Each call starts a new process. */
type Score = (problem: Problem) => number;

/**
 * Looks for the slowest input for each solver by hill climbing, and then measures what it found once more. It starts
 * from the inputs in `folder`, or else from the hostile families and the known slow inputs.
 * The mutations are seeded, but which of them are kept depends on the clock.
 */
export function benchAttack(
  seed: string,
  rounds: number,
  scratch: string,
  saveIn?: string,
  folder?: string,
): void {
  const textbook = compile("textbook", scratch);
  const scores: Record<string, Score> = {
    solve: (problem) => {
      const { ms, expectedPrize } = timeFirstSolve(problem);
      return ms / allowedSolveMs(timeTextbook(textbook, formatProblem(problem), problem, expectedPrize));
    },
    exact: (problem) => {
      const input = formatProblem(problem);
      let prize = 0;
      const ms = milliseconds(
        () => (prize = Number(run([process.execPath, CLI, "solve", "--exact"], input).stdout)),
      );
      checkClose(`solve on ${input}`, solve(problem).expectedPrize, prize, 1e-12);
      return ms / allowedExactMs(timeTextbook(textbook, input, problem, prize));
    },
  };
  const starts = folder ? inputsIn(folder) : [...hostileInputs(seed), ...knownSlowInputs()];
  console.log(`\nClimbing for ${rounds} rounds (time divided by the target)`);
  printRow("", ["start", "slowest"]);
  const slowest = Object.entries(scores).flatMap(([solver, score]) =>
    starts.map((start): Input => {
      const name = `${solver}-${start.name}`;
      const candidate = { recipe: HOSTILE_RECIPES[start.name], problem: start.problem };
      const { problem } = climb(new Random(`${seed} ${name}`), candidate, score, rounds);
      printRow(name, [medianScore(score, start.problem), medianScore(score, problem)]);
      return { name, problem };
    }),
  );
  if (saveIn) save(slowest, saveIn);
  benchSolver(slowest, scratch, "slowest");
}

function climb(random: Random, start: Candidate, score: Score, rounds: number): Candidate {
  let best = start;
  let bestScore = medianScore(score, start.problem);
  for (let round = 1; round <= rounds; round++) {
    const next = mutate(random, best);
    validateInput(formatProblem(next.problem));
    // Timings are noisy, so the best input is measured again now and then, and a new best is confirmed first.
    if (round % 20 === 0) bestScore = medianScore(score, best.problem);
    if (score(next.problem) < bestScore) continue;
    const nextScore = medianScore(score, next.problem);
    if (nextScore > bestScore) [best, bestScore] = [next, nextScore];
  }
  return best;
}

function medianScore(score: Score, problem: Problem): number {
  return medianOf(3, () => score(problem));
}

function save(inputs: readonly Input[], parent: string): void {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "slowest-"));
  for (const { name, problem } of inputs) writeFileSync(join(folder, `${name}.in`), formatProblem(problem));
  console.log(`The slowest inputs are in ${folder}`);
}
