import { formatProblem, type Problem, solveExact } from "@tote-solver/core";
import {
  diagnose,
  generateTests,
  type Mistake,
  runSuite,
  shrinkProblem,
  stressProblem,
  type TestCase,
  type Trial,
} from "@tote-solver/core/judging";
import type { Limits } from "../sandbox/measurement.ts";
import type { Program, Run } from "../sandbox/program.ts";
import type { TestResult } from "./results.ts";
import { type JudgedRun, judgeRun } from "./verdict.ts";

export interface Counterexample {
  /** The first input that failed. */
  originalTest: TestCase;
  /** The smallest input found that fails with the same verdict. */
  shrunkTest: TestCase;
  result: TestResult;
  output?: string;
  mistake?: Mistake;
  /** The failed runs: first the run on `shrunkTest`, then the runs on the built-in tests. */
  failures: { test: TestCase; run: Run; trial: Trial }[];
}

export interface StressOptions {
  program: Program;
  limits: Limits;
  seed: number;
  randomInputCount: number;
  trialOf(run: Run): Trial;
  onProgress(activity: string): void;
}

/** Limits the search for a smaller failing input, in which each try can take a whole time limit. */
const MAX_SHRINK_MS = 60_000;

/**
 * Searches for an input that the program fails. It tries random inputs first, and then the built-in tests,
 * which have special cases that random inputs rarely contain.
 */
export async function findFailure(options: StressOptions): Promise<Counterexample | { inputsTried: number }> {
  const { program, limits, seed, randomInputCount, trialOf, onProgress } = options;
  const judge = async (test: TestCase): Promise<JudgedRun & Counterexample["failures"][number]> => {
    const run = await program.run(test.input);
    return { ...judgeRun(run, test, limits), test, run, trial: trialOf(run) };
  };
  const suite = generateTests(seed);
  for (let round = 0; round < randomInputCount + suite.length; round++) {
    const originalTest =
      round < randomInputCount
        ? testOf(`random input ${round + 1}`, stressProblem(seed, round))
        : suite[round - randomInputCount]!;
    onProgress(`trying input ${round + 1} of ${randomInputCount + suite.length}`);
    let failure = await judge(originalTest);
    const { verdict } = failure.result;
    if (verdict === "AC") continue;

    const stillFails = async (candidate: Problem): Promise<boolean> => {
      onProgress(
        `shrinking: ${candidate.matches.length} matches, ${candidate.ticketTypes.length} types, budget ${candidate.budget}`,
      );
      const judged = await judge(testOf("shrunk", candidate));
      if (judged.result.verdict === verdict) failure = judged;
      return judged.result.verdict === verdict;
    };
    const shrunkTest = testOf(
      "shrunk",
      await shrinkProblem(originalTest.problem, stillFails, AbortSignal.timeout(MAX_SHRINK_MS)),
    );
    onProgress("looking for a known mistake");
    const { observation, result } = failure;
    const suiteResults = [...(await runSuite([suite], judge)).values()];
    const mistake =
      observation && diagnose([observation, ...suiteResults.flatMap((other) => other.observation ?? [])]);
    const failures = [failure, ...suiteResults.filter((other) => other.result.verdict !== "AC")];
    return { originalTest, shrunkTest, result, output: observation?.output, mistake, failures };
  }
  return { inputsTried: randomInputCount + suite.length };
}

function testOf(name: string, problem: Problem): TestCase {
  return { name, problem, input: formatProblem(problem), answer: solveExact(problem).exactPrize };
}
