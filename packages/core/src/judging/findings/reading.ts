/* The first experiments. They check that the program reads its input, and in the right format. */
import type { Problem } from "../../problem/model.ts";
import { problemOf } from "../generators/parts.ts";
import { formatWith, PERCENTAGES_KEY, wrongLayouts } from "./layouts.ts";
import type { Finding } from "./model.ts";
import { evidence, hasFinished, hasTimedOut, isRight, type Run } from "./run.ts";
import type { Runner } from "./runner.ts";
import { formatRounded } from "./wording.ts";

interface Misreading {
  finding: Finding;
  /** Writes a problem in the format that the program expects. Absent if that format loses digits. */
  format?(problem: Problem): string;
}

/** Runs three tiny problems whose answers change if the numbers are misread, but not with most other bugs. */
export async function runFirstProblems(runner: Runner): Promise<Run[]> {
  const problems = [
    problemOf(7, 100, "0.7 0.2 0.1", "0 0 9; 1 0 7"),
    problemOf(5, 1000, "0.6 0.3 0.1; 0.5 0.4 0.1; 0.8 0.1 0.1", "2 1 5"),
    problemOf(4, 30, "0.5 0.3 0.2; 0.9 0.1 0", "0 0 4"),
  ];
  const runs: Run[] = [];
  for (const problem of problems)
    if (runs.filter(hasTimedOut).length < 2) runs.push(await runner.run(problem));
  return runs;
}

/** Tries other layouts of the input. If one makes all the answers right, the program expects that layout. */
export async function findMisreading(runner: Runner, firstRuns: Run[]): Promise<Misreading | undefined> {
  const wrongRuns = firstRuns.filter((run) => !isRight(run));
  if (wrongRuns.length < 2) return undefined;
  const shownRun = wrongRuns[0]!;
  for (const [description, layout] of Object.entries(wrongLayouts())) {
    const format = (problem: Problem): string => formatWith(layout, problem);
    let isFixed = true;
    for (const { problem } of [...wrongRuns, ...firstRuns.filter((run) => isRight(run))]) {
      const run = await runner.runUnrecorded(problem, format(problem));
      if (hasTimedOut(run) && hasTimedOut(shownRun)) return undefined;
      isFixed = isRight(run);
      if (!isFixed) break;
    }
    if (!isFixed) continue;
    const summary =
      `Your program reads the input as if ${description}: written that way, this input gets the right answer. The format is ` +
      '"n k S P", then n lines of three probabilities such as 0.25, then k lines of "doubles triples cost".';
    return {
      finding: { stage: "reading", summary, ...evidence(shownRun, shownRun.crash) },
      format: description === PERCENTAGES_KEY ? undefined : format,
    };
  }
  return undefined;
}

export async function findConstantOutput(
  runner: Runner,
  firstRuns: Run[],
  failedRuns: Run[],
): Promise<Finding | undefined> {
  const { value } = firstRuns[0]!;
  const hasSameValue = (run: Run): boolean => hasFinished(run) && run.value === value;
  if (![...firstRuns, ...failedRuns].every(hasSameValue)) return undefined;
  // Confirms this on a very easy input: every ticket wins, and a coin is left over. Most faulty programs
  // print a different number here.
  if (!hasSameValue(await runner.run(problemOf(10, 1000, "0.7 0.2 0.1", "0 1 3; 0 1 3; 0 1 3"))))
    return undefined;
  const summary = `Your program gives ${formatRounded(value, 12)} on every input that was tried, whatever the answer is.`;
  return { stage: "unknown", summary, ...evidence(firstRuns.find(({ isAccepted }) => !isAccepted)!) };
}
