import { testNames } from "../generators/suite.ts";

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

type Grouping = Omit<TestGroup, "tests"> & { name: GroupName; labels?: readonly string[] };

/** All but the last hold only tests that are small in n, k and S, so that a slow program can earn them. */
const GROUPINGS: readonly Grouping[] = [
  {
    name: "marking",
    skill: "Find each ticket type's best chance",
    weight: 25,
    labels: ["sample-2", "favourite-in-any-column", "marks-need-three-way-swap", "random-medium"],
  },
  {
    name: "buying",
    skill: "Spend the budget in the best way",
    weight: 25,
    labels: ["sample-1", "best-rate-misleads", "one-coin-short", "near-tie", "random-small"],
  },
  {
    name: "precision",
    skill: "Print one number and nothing else, right to within 1e-9",
    weight: 10,
    labels: ["ninth-decimal", "answer-below-one"],
  },
  {
    name: "edge-cases",
    skill: "Cope with zeros, repeated types, nothing to buy and a huge prize",
    weight: 15,
    labels: ["smallest-input", "nothing-affordable", "doubles-on-zeros", "repeated-types"],
  },
  {
    name: "full-size",
    skill: "Stay right, and within the limits, up to 100 matches, 100 types and a million coins",
    weight: 25,
  },
];

/** The built-in tests by the skill that they show. Each test is in one group. */
export function testGroups(): TestGroup[] {
  const groupOf = (test: string): Grouping | undefined =>
    GROUPINGS.find(({ labels }) => labels?.includes(test.slice("00-".length)) ?? true);
  return GROUPINGS.map((grouping) => {
    const { name, skill, weight } = grouping;
    return { name, skill, weight, tests: testNames().filter((test) => groupOf(test) === grouping) };
  });
}
