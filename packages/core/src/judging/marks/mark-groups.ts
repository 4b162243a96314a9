/* A group is earned by passing its tests, as a subtask is in a contest. docs/grading.md states the rules. */
import type { Problem } from "../../problem/model.ts";
import { solve } from "../../solve.ts";
import { checkAnswer } from "../check.ts";
import type { RunProgram, Trial } from "../findings/model.ts";
import { listed } from "../findings/wording.ts";
import { missingTests } from "../generators/suite.ts";
import { runSuite } from "../run-suite.ts";
import { type Excuse, edgeCaseIn, excuseFor, hasMetLimit } from "./excuses.ts";
import { type GroupName, groupOf, testGroups } from "./groups.ts";
import { type FollowThrough, OwnChances } from "./own-chances.ts";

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
  excuse?: Excuse;
}

const OWN_CHANCES: Excuse = { group: "marking", reason: "it passes on your program's own chances" };

const FOLLOW_THROUGH_NOTES: Record<FollowThrough, string> = {
  passes:
    "Your chances are wrong, so these tests were set again on your program's own chances. It passed them.",
  fails: "These tests were also set again on your program's own chances, and it failed there too.",
  "cannot-tell":
    "On your program's own chances these tests cannot tell a right way of buying from a wrong one, so they earn nothing.",
};

/**
 * Which groups a program has earned. A group is earned whole, by passing its tests. Outside `precision` a number
 * within 0.01% passes. A program that fails any test loses some group. `run` is used only for a program that has lost
 * `marking`, which is judged on its own chances in about 100 tiny runs, and for the tests that an earlier suite lacks.
 *
 * @param tests The built-in tests of any seed, each with the program's trial if it failed. A test that
 * `runSuite` left out counts as passed, since its group is lost anyway. With no `answer`, the optimum is the answer.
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
    const edge = misses.find(({ excuse }) => excuse?.group === "edge-cases");
    if (edge && !lost.has("edge-cases"))
      lost.set(
        "edge-cases",
        `Its own tests pass, but ${edge.name} fails. That test has ${edgeCaseIn(edge.problem)}, so it counts here, whatever the cause.`,
      );
    const close = misses.find(({ problem }) => !lost.has("edge-cases") || !edgeCaseIn(problem));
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
      chargedTo: [...new Set(excused.map(({ excuse }) => excuse.group))].filter(
        (other) => !lost.has(name) && lost.has(other),
      ),
      excused: Object.fromEntries(excused.map(({ test, excuse }) => [test, excuse.reason])),
      note: isFollowed ? FOLLOW_THROUGH_NOTES.passes : lost.get(name),
      isUndecided: name === "buying" && followed === "cannot-tell",
    };
  });
}

/**
 * Excuses the misses that are right for the program's own chances, and says how buying fared if it needed that. Any
 * constant is right for its own chances on one ticket, so nothing is excused unless buying is earned.
 */
async function followThrough(
  own: OwnChances,
  misses: readonly Miss[],
  tests: readonly { name: string; problem: Problem }[],
): Promise<FollowThrough | undefined> {
  const failedIn = (group: GroupName): Miss[] =>
    misses.filter((miss) => miss.group === group && !miss.excuse);
  const buying = failedIn("buying");
  if (buying.length > 0) {
    if (buying.some(({ failure }) => hasMetLimit(failure))) return undefined;
    const result = await own.judgeBuying(tests.filter(({ name }) => groupOf(name) === "buying"));
    if (result !== "passes") return result;
    for (const miss of buying) miss.excuse = OWN_CHANCES;
  }
  for (const miss of [...failedIn("precision"), ...failedIn("edge-cases")]) {
    if (!hasMetLimit(miss.failure) && (await own.passes(miss.problem, miss.group === "precision")))
      miss.excuse = OWN_CHANCES;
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
