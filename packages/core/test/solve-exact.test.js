import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseProblem, solve, solveExact } from "../src/index.ts";
import { forAll, hardProblems, problems } from "./support/arbitraries.js";
import { cases } from "./support/fixtures.js";
import { bruteForce, revalue, textbook } from "./support/oracles.js";

function expectExact(problem, answer) {
  const solution = solveExact(problem);
  expect(solution.exactPrize).toBe(answer);
  expect(revalue(problem, solution)).toBe(answer);
}

/** Checks the exact plan, and says whether the floating-point one is worse. */
function needsExactArithmetic(problem) {
  const answer = textbook(problem);
  expectExact(problem, answer);
  return revalue(problem, solve(problem)) !== answer;
}

test.each(cases)("$name, to the last digit", ({ bytes, answer }) => expectExact(parseProblem(bytes), answer));

test("agrees with brute force", async () => {
  await forAll(problems({ matches: 4, types: 4, cost: 12, budget: 30 }), 100, (problem) =>
    expectExact(problem, bruteForce(problem)),
  );
});

test.each([problems, hardProblems])("agrees with the textbook DP in big integers (%#)", async (family) => {
  await forAll(family({ matches: 16, types: 14, cost: 300, budget: 3000 }), 150, (problem) =>
    expectExact(problem, textbook(problem)),
  );
});

test("a near-tie in the marking table, within the contest's 8 decimals", () => {
  // A double gains 1 + 49999998/49999999 on the first match and 1 + 49999999/50000000 on the second.
  const fooled = Array.from({ length: 20 }, (_, step) => {
    const top = 49_999_999 - step;
    const matches = [top, top + 1].map((win) => ({
      win: win / 1e8,
      tie: (win - 1) / 1e8,
      loss: (1e8 + 1 - 2 * win) / 1e8,
    }));
    return [matches, matches.toReversed()].map((matches) =>
      needsExactArithmetic({
        matches,
        ticketTypes: [{ doubles: 1, triples: 0, cost: 1 }],
        budget: 1,
        prize: 1,
      }),
    );
  });
  expect(fooled.flat()).toContain(true);
});

test("a near-tie in the knapsack, within the contest's 8 decimals", () => {
  // Three doubles win with 0.9801; one triple with 0.99000001 × 0.98999999, which is 1e-16 less.
  const matches = [
    { win: 0.99000001, tie: 0.00999999, loss: 0 },
    { win: 0.98999999, tie: 0.01000001, loss: 0 },
    { win: 0.9, tie: 0.0801, loss: 0.0199 },
  ];
  const ticketTypes = [
    { doubles: 0, triples: 1, cost: 2 },
    { doubles: 3, triples: 0, cost: 3 },
  ];
  expectExact({ matches, ticketTypes, budget: 3, prize: 1 }, "0.9801");
  for (const budget of [3, 5, 999])
    expect(needsExactArithmetic({ matches, ticketTypes, budget, prize: 1 })).toBe(true);
});

test("near-ties in both tables, from probabilities a few ulps apart", async () => {
  const nudged = fc
    .tuple(fc.constantFrom([0.5, 0.25, 0.25], [0.5, 0.5, 0], [0.6, 0.3, 0.1]), fc.nat(3), fc.nat(3))
    .map(([[win, tie, loss], a, b]) => ({ win: win + a * 2 ** -53, tie: tie - b * 2 ** -54, loss }));
  const inProportion = problems({ matches: 6, types: 6, cost: 1, budget: 400 }, nudged).map((problem) => ({
    ...problem,
    ticketTypes: problem.ticketTypes.map((type) => ({ ...type, cost: 2 ** (type.doubles + type.triples) })),
  }));
  let fooled = 0;
  await forAll(inProportion, 400, (problem) => {
    if (needsExactArithmetic(problem)) fooled++;
  });
  expect(fooled).toBeGreaterThan(0);
});

test("the least probability that a double holds keeps its digits", () => {
  const matches = [{ win: 0.9999995, tie: 5e-324, loss: 0 }];
  const { exactPrize } = solveExact({
    matches,
    ticketTypes: [{ doubles: 1, triples: 0, cost: 1 }],
    budget: 1,
    prize: 1,
  });
  expect(exactPrize).toBe(`${"0.9999995".padEnd(325, "0")}5`);
});
