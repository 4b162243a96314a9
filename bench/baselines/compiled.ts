import { join } from "node:path";
import { formatProblem, type Problem } from "@tote-solver/core";
import { checkClose } from "../inputs.ts";
import { run } from "../measure.ts";

/** Builds a C++ baseline as well as a contestant could, and returns the program's path. */
export function compile(name: "textbook" | "step-off", scratch: string): string {
  const program = join(scratch, name);
  run(["g++", "-O3", "-march=native", "-o", program, join(import.meta.dirname, `${name}.cpp`)]);
  return program;
}

/** The textbook's time by its own clock, in ms, once its answer has been checked. */
export function timeTextbook(program: string, name: string, problem: Problem, expectedPrize: number): number {
  const { stdout, stderr } = run([program], formatProblem(problem));
  checkClose(`C++ on ${name}`, Number(stdout), expectedPrize, 1e-9, 1e-9);
  return Number(stderr);
}

/** The target for the first `solve` in a process, on any contest input. */
export function allowedSolveMs(textbookMs: number): number {
  return 3 * textbookMs + 20;
}

/** The target for a whole `tote solve --exact` process, on any contest input. */
export function allowedExactMs(textbookMs: number): number {
  return 15 * textbookMs + 200;
}
