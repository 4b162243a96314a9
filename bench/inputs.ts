import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Problem, parseProblem } from "@tote-solver/core";
import {
  hardFamilies,
  hardProblem,
  type Size,
} from "../packages/core/src/judging/generators/hard-families.ts";
import { HOSTILE_RECIPES, hostileProblem } from "../packages/core/src/judging/generators/hostile-families.ts";
import { Random } from "../packages/core/src/numbers/random.ts";

export interface Input {
  name: string;
  problem: Problem;
  /** Every digit, if a file gives it. */
  answer?: string;
}

export function seededInputs(seed: string, size?: Size): Input[] {
  return hardFamilies().map((family) => {
    const name = `${family.pricing}-${family.spread}-${family.topCost}`;
    return { name, problem: hardProblem(new Random(`${seed} ${name}`), family, size) };
  });
}

export function hostileInputs(seed: string): Input[] {
  return Object.entries(HOSTILE_RECIPES).map(([name, recipe]) => ({
    name,
    problem: hostileProblem(new Random(`${seed} ${name}`), recipe),
  }));
}

/** The slowest inputs that searches have found so far. */
export function knownSlowInputs(): Input[] {
  return inputsIn(join(import.meta.dirname, "../packages/core/test/fixtures/slow"));
}

export function inputsIn(folder: string): Input[] {
  const files = readdirSync(folder).filter((file) => file.endsWith(".in"));
  if (files.length === 0) throw new Error(`${folder} holds no .in files`);
  return files.map((file) => {
    const name = file.slice(0, -".in".length);
    const answerFile = join(folder, `${name}.ans`);
    const answer = existsSync(answerFile) ? readFileSync(answerFile, "utf8").trim() : undefined;
    return { name, problem: parseProblem(readFileSync(join(folder, file))), answer };
  });
}

/** The inputs that the speed targets are about. */
export function isFullSize({ problem }: Input): boolean {
  return problem.ticketTypes.length >= 50 && problem.budget >= 900_000;
}

export function checkClose(
  what: string,
  actual: number,
  expected: number,
  relative: number,
  absolute = 0,
): void {
  if (!(Math.abs(actual - expected) <= Math.max(relative * expected, absolute))) {
    throw new Error(`wrong answer from ${what}: ${actual}, expected ${expected}`);
  }
}
