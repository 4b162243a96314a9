import { labelOf, testNames } from "../generators/suite.ts";

/** Some of the built-in tests, which show one skill. */
export interface TestGroup {
  /** Stable, such as `"full-size"`. */
  name: string;
  /** What a program must do to earn it, for its author. */
  skill: string;
  /** Its default share of 100 marks. */
  weight: number;
  /** The names of its tests, which are the same for every seed. */
  tests: readonly string[];
}

export type GroupName = "marking" | "buying" | "precision" | "edge-cases" | "full-size";

/** A test is in the first group whose `prefix` starts its label. */
const GROUPS: readonly (Omit<TestGroup, "tests"> & { name: GroupName; prefix: string })[] = [
  {
    name: "marking",
    skill: "Find one ticket's best chance, with up to 40 matches",
    weight: 25,
    prefix: "marking-",
  },
  {
    name: "buying",
    skill: "Spend up to 240 coins in the best way, also when the same marks are sold at two prices",
    weight: 25,
    prefix: "buying-",
  },
  {
    name: "precision",
    skill: "Print one number and nothing else, right to within 1e-9",
    weight: 10,
    prefix: "precision-",
  },
  {
    name: "edge-cases",
    skill:
      "Cope with chances that are 0 or equal, types that cost more than the budget, and a prize of 2^31 or more",
    weight: 15,
    prefix: "edge-",
  },
  {
    name: "full-size",
    skill:
      "Solve whole problems within the limits, from the samples up to 100 matches, 100 types and a million coins",
    weight: 25,
    prefix: "",
  },
];

export function groupOf(test: string): GroupName {
  return GROUPS.find(({ prefix }) => labelOf(test).startsWith(prefix))!.name;
}

/** The built-in tests by the skill that they show. Each test is in one group. */
export function testGroups(): TestGroup[] {
  return GROUPS.map(({ name, skill, weight }) => ({
    name,
    skill,
    weight,
    tests: testNames().filter((test) => groupOf(test) === name),
  }));
}
