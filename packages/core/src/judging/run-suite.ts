import type { Problem } from "../problem/model.ts";
import type { Trial } from "./findings/model.ts";
import type { TestCase } from "./generators/suite.ts";
import { exemptionFor } from "./marks/exemptions.ts";

/** A test with at least this many `textbookCells` is large. Only the group `full-size` has large tests. */
const LARGE_TEST_CELLS = 100_000;
const LARGE_TEST_INTERVAL = 4;

/** How many cells the textbook solution fills in its two tables. */
export function textbookCells({ matches, ticketTypes, budget }: Problem): number {
  const n = matches.length;
  const budgetTableCells = ticketTypes.reduce((sum, { cost }) => sum + Math.max(0, budget + 1 - cost), 0);
  return ((n + 1) * (n + 2) * (n + 3)) / 6 + budgetTableCells;
}

/**
 * Runs a program on groups of tests, and returns the result of each test that was run. A group's tests run
 * one at a time, from the smallest to the largest. After a test reaches the limit on time or output, the rest
 * of its group is skipped. After any other failure that counts against the group, only one in four of its
 * large tests is run, to find faults that need a large input. To run every test, put each in its own group.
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
    const sortedTests = tests.toSorted((a, b) => textbookCells(a.problem) - textbookCells(b.problem));
    let hasGroupFailed = false;
    for (const [index, test] of sortedTests.entries()) {
      const isAlwaysRun = (sortedTests.length - 1 - index) % LARGE_TEST_INTERVAL === 0;
      if (hasGroupFailed && !isAlwaysRun && textbookCells(test.problem) >= LARGE_TEST_CELLS) continue;
      const result = await run(test);
      results.set(test, result);
      if (result.trial.ending === "time" || result.trial.ending === "output") return;
      // Only `full-size` has tests that can be skipped, so its exemptions apply. A right answer counts as
      // "close enough", which is an exemption, so a passed test never sets this flag.
      hasGroupFailed ||= !exemptionFor("full-size", test.problem, result.trial, Number(test.answer));
    }
  };
  if (options.isParallel) {
    const groupPromises = groups.map(runGroup);
    await Promise.allSettled(groupPromises);
    await Promise.all(groupPromises);
  } else for (const tests of groups) await runGroup(tests);
  return results;
}
