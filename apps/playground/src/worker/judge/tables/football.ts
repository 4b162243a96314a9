/* Helpers for the two football exercises, marking and buying. */
import type { Problem } from "@tote-solver/core";
import { MISTAKES } from "@tote-solver/core/judging";
import { upTo } from "../../../words/numbers.ts";
import type { Cell, Mistake } from "./exercise.ts";

/** Returns `count` matches with varied probabilities. The result is not random. */
export function sampleMatches(count: number): Problem["matches"] {
  return upTo(count - 1).map((index) => {
    const [win, tie] = [20 + ((index * 37) % 45), 10 + ((index * 11) % 23)];
    return { win: win / 100, tie: tie / 100, loss: (100 - win - tie) / 100 };
  });
}

/**
 * Turns core's mistaken solvers with these ids into functions of one cell. `asProblem` must return a problem
 * whose answer is the cell's value. For a base case, it returns the value itself.
 */
export function mistakesFromCore(
  ids: readonly string[],
  asProblem: (cell: Cell) => Problem | number,
): Mistake[] {
  return MISTAKES.filter(({ id }) => ids.includes(id)).map(({ explanation, solve }) => ({
    text: explanation,
    valueAt(cell) {
      const problem = asProblem(cell);
      return typeof problem === "number" ? problem : solve(problem).expectedPrize;
    },
  }));
}
