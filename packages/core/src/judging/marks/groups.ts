import { labelOf, testNames } from "../generators/suite.ts";

/** The built-in tests that check one skill. */
export interface TestGroup {
  /** A name that never changes, such as `"full-size"`. */
  name: string;
  /** What a program must do to earn the group's points, written for the program's author. */
  skill: string;
  /** The group's default share of the grade, out of 100. */
  weight: number;
  /** The names of its tests, which are the same for every seed. */
  tests: readonly string[];
}

export const GROUP_NAMES = ["marking", "buying", "precision", "edge-cases", "full-size"] as const;
export type GroupName = (typeof GROUP_NAMES)[number];

/** A test is in the first group whose `prefix` fits: "42-marking-singles" has the prefix "marking-". */
const GROUPS: Record<GroupName, { prefix: string; weight: number; skill: string }> = {
  marking: { prefix: "marking-", weight: 25, skill: "Find one ticket's best chance, with up to 40 matches" },
  buying: {
    prefix: "buying-",
    weight: 25,
    skill: "Spend up to 240 coins in the best way, also when the same marks are sold at two prices",
  },
  precision: {
    prefix: "precision-",
    weight: 10,
    skill: "Print one number and nothing else, right to within 1e-9",
  },
  "edge-cases": {
    prefix: "edge-",
    weight: 15,
    skill:
      "Cope with chances that are 0 or equal, types that cost more than the budget, and a prize of 2^31 or more",
  },
  "full-size": {
    prefix: "",
    weight: 25,
    skill:
      "Solve whole problems within the limits, from the samples up to 100 matches, 100 types and a million coins",
  },
};

export function groupOf(testName: string): GroupName {
  return GROUP_NAMES.find((name) => labelOf(testName).startsWith(GROUPS[name].prefix))!;
}

/** The built-in tests, grouped by the skill that they check. Each test is in one group. */
export function testGroups(): TestGroup[] {
  return GROUP_NAMES.map((name) => ({
    name,
    skill: GROUPS[name].skill,
    weight: GROUPS[name].weight,
    tests: testNames().filter((test) => groupOf(test) === name),
  }));
}
