/* Grades a program by groups of tests. A group earns all its points or none. See docs/grading.md. */
import type { Problem } from "../../problem/model.ts";
import { solve } from "../../solve.ts";
import type { RunProgram, Trial } from "../findings/model.ts";
import { joinWithAnd } from "../findings/wording.ts";
import { missingTests } from "../generators/suite.ts";
import { runSuite } from "../run-suite.ts";
import { hasHitLimit, isAccepted } from "../trial-output.ts";
import { type Exemption, edgeCaseIn, exemptionFor } from "./exemptions.ts";
import { GROUP_NAMES, type GroupName, groupOf } from "./groups.ts";
import { type BuyingRetest, OwnChances } from "./own-chances.ts";

/** Whether a program has earned one of the `testGroups`. */
export interface GroupMark {
  name: string;
  isEarned: boolean;
  /** If this group is earned although some of its tests failed: the lost groups that they count against. */
  chargedTo: string[];
  /** The tests of this group that failed but do not count against it. Maps each test's name to the reason. */
  excused?: Record<string, string>;
  /** Why the group is earned or lost, if the results of its own tests do not show that. */
  note?: string;
  /** True if the group is lost only because other faults prevent testing it. A person should check it. */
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
 * Decides which groups a program has earned. It earns a group by passing all of the group's tests. In every
 * group except `precision`, a number within 0.01% of the answer passes. A program that fails any test loses
 * at least one group.
 *
 * @param run Runs the program, which is needed in two cases. If it has lost `marking`, it is tested again
 * with the chances that it computes, in about 100 tiny runs. If `tests` come from an earlier version of Tote,
 * the `missingTests` are run.
 * @param tests The built-in tests of any seed. `failure` is the program's result, if it failed the test. A
 * test that `runSuite` skipped counts as passed, since its group is lost anyway. If `answer` is absent, the
 * problem is solved to find it.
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
  const isMarkingLost = failuresAgainst("marking", failures).length > 0;
  const retest = isMarkingLost ? await retestWithOwnChances(run, failures, allTests) : "not-run";
  const lostGroups = findLostGroups(failures);

  return GROUP_NAMES.map((name) => {
    const exemptFailures = failures.filter(({ group, exemption }) => group === name && exemption);
    const otherGroups = new Set(exemptFailures.map(({ exemption }) => exemption!.countsAgainst));
    return {
      name,
      isEarned: !lostGroups.has(name),
      chargedTo: lostGroups.has(name) ? [] : [...otherGroups].filter((other) => lostGroups.has(other)),
      excused: Object.fromEntries(exemptFailures.map((failure) => [failure.name, failure.exemption!.reason])),
      note: name === "buying" ? BUYING_NOTES[retest] : lostGroups.get(name)?.note,
      isUndecided: name === "buying" && retest === "undecided",
    };
  });
}

function failuresAgainst(group: GroupName, failures: readonly Failure[]): Failure[] {
  return failures.filter((failure) => failure.group === group && !failure.exemption);
}

function findLostGroups(failures: readonly Failure[]): Map<GroupName, { note?: string }> {
  const lostGroups = new Map<GroupName, { note?: string }>();
  for (const group of GROUP_NAMES) if (failuresAgainst(group, failures).length > 0) lostGroups.set(group, {});
  const lostTableGroups = (["marking", "buying"] as const).filter((group) => lostGroups.has(group));
  if (lostTableGroups.length > 0)
    lostGroups.set("full-size", { note: `It needs ${joinWithAnd(lostTableGroups)} too.` });
  if (lostGroups.has("full-size")) return lostGroups;

  // Marking and buying work at every size, so any other failure counts against `edge-cases` or `precision`.
  const edgeFailure = failures.find(({ exemption }) => exemption?.countsAgainst === "edge-cases");
  if (edgeFailure && !lostGroups.has("edge-cases")) {
    const note = `Its own tests pass, but ${edgeFailure.name} fails. That test has ${edgeCaseIn(edgeFailure.problem)}, so it counts here, whatever the cause.`;
    lostGroups.set("edge-cases", { note });
  }
  const impreciseFailure = failures.find(
    ({ problem }) => !(lostGroups.has("edge-cases") && edgeCaseIn(problem)),
  );
  if (impreciseFailure && !lostGroups.has("precision")) {
    const note = `Its own tests pass, but on ${impreciseFailure.name} the output is only close enough.`;
    lostGroups.set("precision", { note });
  }
  return lostGroups;
}

/**
 * Excuses each failure whose output is right for the chances that the program computes. This requires
 * `buying` to be earned. Otherwise a program that prints a constant would be excused on every test with one
 * ticket.
 */
async function retestWithOwnChances(
  run: RunProgram,
  failures: readonly Failure[],
  tests: JudgedTests,
): Promise<BuyingRetest> {
  const ownChances = new OwnChances(run);
  const buyingFailures = failuresAgainst("buying", failures);
  if (buyingFailures.some(({ trial }) => hasHitLimit(trial))) return "not-run";
  if (buyingFailures.length > 0) {
    const result = await ownChances.retestBuying(tests.filter(({ name }) => groupOf(name) === "buying"));
    if (result !== "passed") return result;
    for (const failure of buyingFailures) failure.exemption = PASSES_WITH_OWN_CHANCES;
  }
  for (const failure of [
    ...failuresAgainst("precision", failures),
    ...failuresAgainst("edge-cases", failures),
  ]) {
    if (!hasHitLimit(failure.trial) && (await ownChances.passes(failure.problem, failure.group)))
      failure.exemption = PASSES_WITH_OWN_CHANCES;
  }
  return buyingFailures.length > 0 ? "passed" : "not-run";
}

async function runMissingTests(run: RunProgram, tests: JudgedTests): Promise<JudgedTests> {
  const addedTests = missingTests(tests);
  const groups = GROUP_NAMES.map((group) => addedTests.filter(({ name }) => groupOf(name) === group));
  const results = await runSuite(groups, async ({ input }) => ({ trial: await run(input, false) }));
  return [...results].map(([test, { trial }]) =>
    isAccepted(trial, test.answer) ? test : { ...test, failure: trial },
  );
}
