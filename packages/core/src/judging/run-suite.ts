import type { Problem } from "../problem/model.ts";
import type { Trial } from "./findings/model.ts";
import type { TestCase } from "./generators/suite.ts";

/** The cells that the two textbook tables fill. */
export function textbookSteps({ matches, ticketTypes, budget }: Problem): number {
  const n = matches.length;
  const buying = ticketTypes.reduce((sum, { cost }) => sum + Math.max(0, budget + 1 - cost), 0);
  return ((n + 1) * (n + 2) * (n + 3)) / 6 + buying;
}

/**
 * Runs a program on groups of tests, and gives the result of each test that was run. A group's tests run in turn,
 * from the least work to the most. Once one reaches the limit on time or output, the group is lost and the rest of it is
 * not run. To run every test, make each a group of its own.
 *
 * @param run Runs one test. It may add what it likes to the trial.
 * @param options With `isParallel`, the groups run at the same time. If `run` throws, the others end first.
 */
export async function runSuite<Result extends { trial: Trial }>(
  groups: readonly (readonly TestCase[])[],
  run: (test: TestCase) => Promise<Result>,
  options: { isParallel?: boolean } = {},
): Promise<Map<TestCase, Result>> {
  const results = new Map<TestCase, Result>();
  const runGroup = async (tests: readonly TestCase[]): Promise<void> => {
    for (const test of tests.toSorted((a, b) => textbookSteps(a.problem) - textbookSteps(b.problem))) {
      const result = await run(test);
      results.set(test, result);
      if (result.trial.ending === "time" || result.trial.ending === "output") return;
    }
  };
  if (options.isParallel) {
    const running = groups.map(runGroup);
    await Promise.allSettled(running);
    await Promise.all(running);
  } else for (const tests of groups) await runGroup(tests);
  return results;
}
