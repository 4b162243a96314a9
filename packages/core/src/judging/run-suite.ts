import type { Problem } from "../problem/model.ts";
import type { Trial } from "./findings/model.ts";
import type { TestCase } from "./generators/suite.ts";
import { excuseFor } from "./marks/excuses.ts";

/** Only `full-size` has tests of so many steps. */
const LARGE = 100_000;
const SAMPLE_EVERY = 4;

/** The cells that the two textbook tables fill. */
export function textbookSteps({ matches, ticketTypes, budget }: Problem): number {
  const n = matches.length;
  const buying = ticketTypes.reduce((sum, { cost }) => sum + Math.max(0, budget + 1 - cost), 0);
  return ((n + 1) * (n + 2) * (n + 3)) / 6 + buying;
}

/**
 * Runs a program on groups of tests, and gives the result of each test that was run. A group's tests run in turn,
 * from the least work to the most. Once one reaches the limit on time or output, the rest of the group is not run. Once
 * the group is lost in another way, only one in four of its large tests is run, to show faults that need a large input.
 * To run every test, make each a group of its own.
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
    const inOrder = tests.toSorted((a, b) => textbookSteps(a.problem) - textbookSteps(b.problem));
    let isLost = false;
    for (const [index, test] of inOrder.entries()) {
      const isInSample = (inOrder.length - 1 - index) % SAMPLE_EVERY === 0;
      if (isLost && !isInSample && textbookSteps(test.problem) >= LARGE) continue;
      const result = await run(test);
      results.set(test, result);
      if (result.trial.ending === "time" || result.trial.ending === "output") return;
      isLost ||= !excuseFor(
        { group: "full-size", problem: test.problem, failure: result.trial },
        Number(test.answer),
      );
    }
  };
  if (options.isParallel) {
    const running = groups.map(runGroup);
    await Promise.allSettled(running);
    await Promise.all(running);
  } else for (const tests of groups) await runGroup(tests);
  return results;
}
