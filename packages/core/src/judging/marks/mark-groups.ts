/* A group is earned by passing its tests, as a subtask is in a contest. docs/grading.md states the rules. */
import type { Problem } from "../../problem/model.ts";
import { solve } from "../../solve.ts";
import { checkAnswer } from "../check.ts";
import type { RunProgram, Trial } from "../findings/model.ts";
import { listed } from "../findings/wording.ts";
import { BUYING_LABELS } from "../generators/buying-tests.ts";
import { labelOf, missingTests } from "../generators/suite.ts";
import { isCloseEnough } from "../generous-reading.ts";
import { LARGEST_INT32 } from "../mistakes/catalogue.ts";
import { runSuite } from "../run-suite.ts";
import { type GroupName, groupOf, testGroups } from "./groups.ts";
import { OwnChances } from "./own-chances.ts";

/** Whether a program has earned one of the `testGroups`. */
export interface GroupMark {
  name: string;
  isEarned: boolean;
  /** The groups whose faults alone made this one's tests fail. They are lost in its place. */
  chargedTo: string[];
  /** By name, each of its tests that was not accepted and still does not count against it, with the reason. */
  excused?: Record<string, string>;
  /** What decided the mark, where its own tests do not show that. */
  note?: string;
  /** It is lost because the program's other faults hide this skill, so a person may judge otherwise. */
  isUndecided?: boolean;
}

/** A test that was not accepted. */
interface Miss {
  name: string;
  problem: Problem;
  failure: Trial;
  group: GroupName;
  /** The group whose skill it lacks, if that is not its own. */
  excuse?: keyof typeof EXCUSES;
}

const EXCUSES = {
  precision: "its number is close enough",
  marking: "it is right for your program's own chances",
  "edge-cases": "it holds an edge case, so it does not count here",
};

const FOLLOW_THROUGH_NOTES = {
  passes:
    "Your chances are wrong, so these tests were set again on your program's own chances. It passed them.",
  fails: "These tests were also set again on your program's own chances, and it failed there too.",
  "cannot-tell":
    "Your program's own chances are missing or too much alike, so no test can tell whether it buys in the best way.",
};

/**
 * Which groups a program has earned. A group is earned whole, by passing its tests. Outside `precision` a number
 * within 0.01% passes. A program that fails any test loses some group. `run` is used only for a program that has lost
 * `marking`, which is judged on its own chances in at most 80 tiny runs, and for the tests that an earlier suite lacks.
 *
 * @param tests The built-in tests of any seed, each with the program's trial if it failed. After a time-out, the
 * rest of that group need not have been run. With no `answer`, the optimum is the answer.
 */
export async function markGroups(
  run: RunProgram,
  tests: readonly { name: string; problem: Problem; failure?: Trial; answer?: string }[],
): Promise<GroupMark[]> {
  const all = [...tests, ...(await runMissing(run, tests))];
  const misses = all.flatMap(({ name, problem, failure, answer }): Miss[] => {
    if (!failure) return [];
    const miss = { name, problem, failure, group: groupOf(name) };
    return [{ ...miss, excuse: excuseFor(miss, Number(answer ?? solve(problem).expectedPrize)) }];
  });
  const passes = (group: GroupName): boolean => misses.every((miss) => miss.group !== group || miss.excuse);

  const followed = passes("marking") ? undefined : await followThrough(new OwnChances(run), misses, all);
  const lost = new Map<string, string | undefined>();
  for (const { name } of testGroups()) if (!passes(name as GroupName)) lost.set(name, undefined);
  if (followed && followed !== "passes") lost.set("buying", FOLLOW_THROUGH_NOTES[followed]);

  const tables = ["marking", "buying"].filter((name) => lost.has(name));
  if (tables.length > 0) lost.set("full-size", `It needs ${listed(tables)} too.`);
  // Both tables work at every size, so a test that was not accepted shows a fault in one of the other two skills.
  if (!lost.has("full-size")) {
    const edge = misses.find(({ excuse }) => excuse === "edge-cases");
    if (edge && !lost.has("edge-cases"))
      lost.set("edge-cases", `Its own tests pass, but ${edge.name} holds an edge case too, and fails.`);
    const close = misses.find(({ problem }) => !lost.has("edge-cases") || !holdsEdgeCase(problem));
    if (close && !lost.has("precision"))
      lost.set("precision", `Its own tests pass, but on ${close.name} the output is only close enough.`);
  }

  return testGroups().map(({ name }) => {
    const excused = misses.flatMap(({ group, excuse, name: test }) =>
      group === name && excuse ? { test, excuse } : [],
    );
    const isFollowed = name === "buying" && followed === "passes";
    return {
      name,
      isEarned: !lost.has(name),
      chargedTo: [...new Set(excused.map(({ excuse }) => excuse))].filter(
        (other) => !lost.has(name) && lost.has(other),
      ),
      excused: Object.fromEntries(excused.map(({ test, excuse }) => [test, EXCUSES[excuse]])),
      note: isFollowed ? FOLLOW_THROUGH_NOTES.passes : lost.get(name),
      isUndecided: name === "buying" && followed === "cannot-tell",
    };
  });
}

function excuseFor({ group, problem, failure }: Miss, answer: number): Miss["excuse"] {
  if (group !== "precision" && isCloseEnough(failure, answer)) return "precision";
  return group === "full-size" && !hasMetLimit(failure) && holdsEdgeCase(problem) ? "edge-cases" : undefined;
}

function hasMetLimit({ ending }: Trial): boolean {
  return ending !== "finished" && ending !== "crashed";
}

function holdsEdgeCase({ matches, ticketTypes, budget, prize }: Problem): boolean {
  return (
    prize > LARGEST_INT32 ||
    matches.some(({ win, tie, loss }) => Math.min(win, tie, loss) === 0) ||
    ticketTypes.some(({ cost }) => cost > budget)
  );
}

/**
 * Excuses the misses that are right for the program's own chances, and says how buying fared if it needed that. Any
 * constant is right for its own chances on one ticket, so nothing is excused unless buying is earned.
 */
async function followThrough(
  own: OwnChances,
  misses: readonly Miss[],
  tests: readonly { name: string; problem: Problem }[],
): Promise<keyof typeof FOLLOW_THROUGH_NOTES | undefined> {
  const failedIn = (group: GroupName): Miss[] =>
    misses.filter((miss) => miss.group === group && !miss.excuse);
  const isPriced = ({ name }: { name: string }): boolean => BUYING_LABELS.includes(labelOf(name));
  const buying = failedIn("buying");
  const priced = tests.find(isPriced);
  if (buying.length > 0) {
    if (!priced || buying.some(({ failure }) => hasMetLimit(failure))) return undefined;
    const result = await own.judgeBuying(priced.problem.matches);
    if (result !== "passes") return result;
    for (const miss of buying)
      if (!isPriced(miss) && !(await own.passes(miss.problem, false))) return "fails";
    for (const miss of buying) miss.excuse = "marking";
  }
  for (const miss of [...failedIn("precision"), ...failedIn("edge-cases")]) {
    if (!hasMetLimit(miss.failure) && (await own.passes(miss.problem, miss.group === "precision")))
      miss.excuse = "marking";
  }
  return buying.length > 0 ? "passes" : undefined;
}

async function runMissing(run: RunProgram, tests: Parameters<typeof markGroups>[1]): Promise<typeof tests> {
  const missing = missingTests(tests);
  const groups = testGroups().map(({ name }) => missing.filter((test) => groupOf(test.name) === name));
  const results = await runSuite(groups, async ({ input }) => ({ trial: await run(input, false) }));
  return [...results].map(([test, { trial }]) => {
    const isAccepted = trial.ending === "finished" && checkAnswer(trial.output, test.answer).verdict === "AC";
    return isAccepted ? test : { ...test, failure: trial };
  });
}
