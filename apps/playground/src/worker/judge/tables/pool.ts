/* What the two football exercises share. */
import type { Problem } from "@tote-solver/core";
import { MISTAKES } from "@tote-solver/core/judging";
import { upTo } from "../../../words/numbers.ts";
import type { Cell, Slip } from "./exercise.ts";

export function someMatches(count: number): Problem["matches"] {
  return upTo(count - 1).map((index) => {
    const [win, tie] = [20 + ((index * 37) % 45), 10 + ((index * 11) % 23)];
    return { win: win / 100, tie: tie / 100, loss: (100 - win - tie) / 100 };
  });
}

/** The mistakes that findings name, by id. `asProblem` gives a problem whose answer is the cell, or else a base case's value. */
export function knownMistakes(ids: readonly string[], asProblem: (cell: Cell) => Problem | number): Slip[] {
  return MISTAKES.filter(({ id }) => ids.includes(id)).map(({ explanation, solve }) => ({
    text: explanation,
    valueAt(cell) {
      const problem = asProblem(cell);
      return typeof problem === "number" ? problem : solve(problem).expectedPrize;
    },
  }));
}
