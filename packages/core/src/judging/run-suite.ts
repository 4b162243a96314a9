import type { Problem } from "../problem/model.ts";
import type { Trial } from "./findings/model.ts";
import type { TestCase } from "./generators/suite.ts";
import { exemptionFor } from "./marks/exemptions.ts";

/** A test with at least this many `textbookCells` is large. Only `full-size` has large tests. */
const LARGE = 100_000;
const SAMPLE_EVERY = 4;

/** How many cells the textbook solution fills in its two tables. */
export function textbookCells({ matches, ticketTypes, budget }: Problem): number {
  const n = matches.length;
  const buying = ticketTypes.reduce((sum, { cost }) => sum + Math.max(0, budget + 1 - cost), 0);
  return ((n + 1) * (n + 2) * (n + 3)) / 6 + buying;
}

/**
 * Runs a program on groups of tests, and gives the result of each test that was run. A group's tests run one at a
 * time, from the least work to the most. After a test reaches the limit on time or output, the rest of its group is
 * skipped. If the group is lost in another way, one in four of its large tests still runs, to find faults that need a
 * large input. To run every test, make each a group of its own.
 *
 * @param run Runs one test. Its result may have other fields besides `trial`.
 * @param options With `isParallel`, the groups run at the same time. If `run` throws, the other groups
 * finish before the error is thrown.
 */
export async function runSuite<Result extends { trial: Trial }>(
  groups: readonly (readonly TestCase[])[],
  run: (test: TestCase) => Promise<Result>,
  options: { isParallel?: boolean } = {},
): Promise<Map<TestCase, Result>> {
  const results = new Map<TestCase, Result>();
  const runGroup = async (tests: readonly TestCase[]): Promise<void> => {
    const inOrder = tests.toSorted((a, b) => textbookCells(a.problem) - textbookCells(b.problem));
    let isLost = false;
    for (const [index, test] of inOrder.entries()) {
      const isInSample = (inOrder.length - 1 - index) % SAMPLE_EVERY === 0;
      if (isLost && !isInSample && textbookCells(test.problem) >= LARGE) continue;
      const result = await run(test);
      results.set(test, result);
      if (result.trial.ending === "time" || result.trial.ending === "output") return;
      // Only large tests are skipped, so the rules of `full-size` apply. A right answer is exempt as close enough.
      isLost ||= !exemptionFor("full-size", test.problem, result.trial, Number(test.answer));
    }
  };
  if (options.isParallel) {
    const running = groups.map(runGroup);
    await Promise.allSettled(running);
    await Promise.all(running);
  } else for (const tests of groups) await runGroup(tests);
  return results;
}
