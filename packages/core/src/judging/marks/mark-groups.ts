/* As with a subtask in a contest, a program earns all marks of a group or none. docs/grading.md states the rules. */
import type { Problem } from "../../problem/model.ts";
import { solve } from "../../solve.ts";
import type { RunProgram, Trial } from "../findings/model.ts";
import { joinWithAnd } from "../findings/wording.ts";
import { missingTests } from "../generators/suite.ts";
import { runSuite } from "../run-suite.ts";
import { hitLimit, isAccepted } from "../trial-output.ts";
import { type Exemption, edgeCaseIn, exemptionFor } from "./exemptions.ts";
import { GROUP_NAMES, type GroupName, groupOf } from "./groups.ts";
import { type BuyingRetest, OwnChances } from "./own-chances.ts";

/** Whether a program has earned one of the `testGroups`. */
export interface GroupMark {
  name: string;
  isEarned: boolean;
  /** If this group is earned although some of its tests failed: the lost groups that those tests count against. */
  chargedTo: string[];
  /** The tests of this group that failed but do not count against it: for each test's name, the reason. */
  excused?: Record<string, string>;
  /** What decided the mark, if the results of the group's own tests do not show that. */
  note?: string;
  /** The group is lost only because other faults make this skill impossible to test, so a person should check it. */
  isUndecided?: boolean;
}

type JudgedTests = Parameters<typeof markGroups>[1];

/** A test that was not accepted. */
interface Failure {
  name: string;
  group: GroupName;
  problem: Problem;
  trial: Trial;
  exemption?: Exemption;
}

const PASSES_WITH_OWN_CHANCES: Exemption = {
  countsAgainst: "marking",
  reason: "it passes on your program's own chances",
};

const BUYING_NOTES: Record<BuyingRetest, string | undefined> = {
  "not-run": undefined,
  passed:
    "Your chances are wrong, so these tests were repeated with your program's own chances. It passed them.",
  failed: "These tests were also repeated with your program's own chances, and it failed there too.",
  undecided:
    "On your program's own chances these tests cannot tell a right way of buying from a wrong one, so they earn nothing.",
};

/**
 * Which groups a program has earned. It earns a group by passing all of the group's tests. Outside `precision`, a
 * number within 0.01% of the answer passes. A program that fails any test loses at least one group.
 *
 * @param run Used in two cases. A program that has lost `marking` is tested again with the chances that it computes,
 * in about 100 tiny runs. And if `tests` are the suite of an earlier version, the `missingTests` are run.
 * @param tests The built-in tests of any seed, each with the program's trial if it failed. A test that `runSuite`
 * skipped counts as passed, since its group is lost anyway. If `answer` is absent, the problem is solved to find it.
 */
export async function markGroups(
  run: RunProgram,
  tests: readonly { name: string; problem: Problem; failure?: Trial; answer?: string }[],
): Promise<GroupMark[]> {
  const allTests = [...tests, ...(await runMissingTests(run, tests))];
  const failures = allTests.flatMap(({ name, problem, failure: trial, answer }): Failure[] => {
    if (!trial) return [];
    const group = groupOf(name);
    const exemption = exemptionFor(group, problem, trial, Number(answer ?? solve(problem).expectedPrize));
    return [{ name, group, problem, trial, exemption }];
  });
  const isMarkingLost = countedIn("marking", failures).length > 0;
  const retest = isMarkingLost ? await retestWithOwnChances(run, failures, allTests) : "not-run";
  const lost = lostGroups(failures);

  return GROUP_NAMES.map((name) => {
    const exempt = failures.filter(({ group, exemption }) => group === name && exemption);
    const otherGroups = new Set(exempt.map(({ exemption }) => exemption!.countsAgainst));
    return {
      name,
      isEarned: !lost.has(name),
      chargedTo: lost.has(name) ? [] : [...otherGroups].filter((other) => lost.has(other)),
      excused: Object.fromEntries(exempt.map((failure) => [failure.name, failure.exemption!.reason])),
      note: name === "buying" ? BUYING_NOTES[retest] : lost.get(name)?.note,
      isUndecided: name === "buying" && retest === "undecided",
    };
  });
}

/** The failures that count against their own group. */
function countedIn(group: GroupName, failures: readonly Failure[]): Failure[] {
  return failures.filter((failure) => failure.group === group && !failure.exemption);
}

function lostGroups(failures: readonly Failure[]): Map<GroupName, { note?: string }> {
  const lost = new Map<GroupName, { note?: string }>();
  for (const group of GROUP_NAMES) if (countedIn(group, failures).length > 0) lost.set(group, {});
  const lostTables = (["marking", "buying"] as const).filter((group) => lost.has(group));
  if (lostTables.length > 0) lost.set("full-size", { note: `It needs ${joinWithAnd(lostTables)} too.` });
  if (lost.has("full-size")) return lost;

  // Marking and buying work at every size, so each remaining failure must cost `edge-cases` or `precision`.
  const edge = failures.find(({ exemption }) => exemption?.countsAgainst === "edge-cases");
  if (edge && !lost.has("edge-cases")) {
    const note = `Its own tests pass, but ${edge.name} fails. That test has ${edgeCaseIn(edge.problem)}, so it counts here, whatever the cause.`;
    lost.set("edge-cases", { note });
  }
  const imprecise = failures.find(({ problem }) => !(lost.has("edge-cases") && edgeCaseIn(problem)));
  if (imprecise && !lost.has("precision")) {
    const note = `Its own tests pass, but on ${imprecise.name} the output is only close enough.`;
    lost.set("precision", { note });
  }
  return lost;
}

/**
 * Exempts the failures whose answers are right for the chances that the program computes. It exempts none unless
 * `buying` is earned, because on a test with one ticket even a constant output agrees with its own "chance".
 */
async function retestWithOwnChances(
  run: RunProgram,
  failures: readonly Failure[],
  tests: JudgedTests,
): Promise<BuyingRetest> {
  const own = new OwnChances(run);
  const buying = countedIn("buying", failures);
  if (buying.some(({ trial }) => hitLimit(trial))) return "not-run";
  if (buying.length > 0) {
    const result = await own.retestBuying(tests.filter(({ name }) => groupOf(name) === "buying"));
    if (result !== "passed") return result;
    for (const failure of buying) failure.exemption = PASSES_WITH_OWN_CHANCES;
  }
  for (const failure of [...countedIn("precision", failures), ...countedIn("edge-cases", failures)]) {
    if (!hitLimit(failure.trial) && (await own.passes(failure.problem, failure.group)))
      failure.exemption = PASSES_WITH_OWN_CHANCES;
  }
  return buying.length > 0 ? "passed" : "not-run";
}

async function runMissingTests(run: RunProgram, tests: JudgedTests): Promise<JudgedTests> {
  const missing = missingTests(tests);
  const groups = GROUP_NAMES.map((group) => missing.filter(({ name }) => groupOf(name) === group));
  const results = await runSuite(groups, async ({ input }) => ({ trial: await run(input, false) }));
  return [...results].map(([test, { trial }]) =>
    isAccepted(trial, test.answer) ? test : { ...test, failure: trial },
  );
}
