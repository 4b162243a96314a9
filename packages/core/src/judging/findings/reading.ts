/* The first experiments: whether the program reads the input in the right format, and whether it uses it at all. */
import type { Problem } from "../../problem/model.ts";
import { problemOf } from "../generators/parts.ts";
import { AS_PERCENTAGES, formatWith, wrongLayouts } from "./layouts.ts";
import type { Finding } from "./model.ts";
import { evidence, hasFinished, hasTimedOut, isRight, type Run } from "./run.ts";
import type { Runner } from "./runner.ts";
import { rounded } from "./wording.ts";

interface Misreading {
  finding: Finding;
  /** Writes a problem in the format that the program expects. Absent if that format cannot hold every problem. */
  format?(problem: Problem): string;
}

/** Tiny problems on which swapped numbers change the answer, but most bugs in marking and buying do not. */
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

/** Gives the program its input in other layouts. If one makes all its answers right, the program expects that one. */
export async function findMisreading(runner: Runner, firstRuns: Run[]): Promise<Misreading | undefined> {
  const wrong = firstRuns.filter((run) => !isRight(run));
  if (wrong.length < 2) return undefined;
  const shown = wrong[0]!;
  for (const [description, layout] of Object.entries(wrongLayouts())) {
    const format = (problem: Problem): string => formatWith(layout, problem);
    let isFixed = true;
    for (const { problem } of [...wrong, ...firstRuns.filter((run) => isRight(run))]) {
      const run = await runner.runUnrecorded(problem, format(problem));
      if (hasTimedOut(run) && hasTimedOut(shown)) return undefined;
      isFixed = isRight(run);
      if (!isFixed) break;
    }
    if (!isFixed) continue;
    const summary =
      `Your program reads the input as if ${description}: written that way, this input gets the right answer. The format is ` +
      '"n k S P", then n lines of three probabilities such as 0.25, then k lines of "doubles triples cost".';
    return {
      finding: { stage: "reading", summary, ...evidence(shown, shown.crash) },
      format: description === AS_PERCENTAGES ? undefined : format,
    };
  }
  return undefined;
}

/** A finding if the program prints the same number for every input. */
export async function findConstant(
  runner: Runner,
  firstRuns: Run[],
  failed: Run[],
): Promise<Finding | undefined> {
  const { value } = firstRuns[0]!;
  const isSame = (run: Run): boolean => hasFinished(run) && run.value === value;
  if (![...firstRuns, ...failed].every(isSame)) return undefined;
  // Here every ticket wins and a coin is left over, so most faulty programs give a different number.
  if (!isSame(await runner.run(problemOf(10, 1000, "0.7 0.2 0.1", "0 1 3; 0 1 3; 0 1 3")))) return undefined;
  const summary = `Your program gives ${rounded(value, 12)} on every input that was tried, whatever the answer is.`;
  return { stage: "unknown", summary, ...evidence(firstRuns.find(({ isAccepted }) => !isAccepted)!) };
}
