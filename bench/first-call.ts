import { formatProblem, type Problem } from "@tote-solver/core";
import { run } from "./measure.ts";

const SCRIPT = `
  import { readFileSync } from "node:fs";
  import { parseProblem, solve } from ${JSON.stringify(import.meta.resolve("@tote-solver/core"))};
  const problem = parseProblem(readFileSync(0));
  const start = performance.now();
  const { expectedPrize } = solve(problem);
  console.log(JSON.stringify({ ms: performance.now() - start, expectedPrize }));`;

/** Times `solve` in a new process, where the engine has not compiled it yet. Most callers solve only once. */
export function timeFirstSolve(problem: Problem): { ms: number; expectedPrize: number } {
  const { stdout } = run([process.execPath, "--input-type=module", "-e", SCRIPT], formatProblem(problem));
  return JSON.parse(stdout);
}
