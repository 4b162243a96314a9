import { posix } from "node:path";
import { type TestCase, testGroups } from "@tote-solver/core/judging";
import { numberOption } from "../command.ts";
import { UsageError } from "../failure.ts";

/** A grading scheme: the groups of tests and their marks. A program earns all of a group's marks or none. */
export interface Scheme {
  /**
   * True for the built-in tests, where `markGroups` in the core package decides which groups earn their
   * marks. With other tests, a group earns its marks only if all its tests pass.
   */
  isBuiltIn: boolean;
  groups: Group[];
}

export interface Group {
  name: string;
  /** What the group tests, in words for the student. */
  skill?: string;
  /** The marks of all the groups add up to 100. */
  marks: number;
  tests: TestCase[];
}

export const WEIGHTS_OPTION = { weights: { type: "string", multiple: true } } as const;

/**
 * Sorts the tests into groups, and divides 100 marks between the groups. Each item of `weights` is a list
 * such as "precision=30,full-size=20". A group that is not listed keeps its default weight.
 */
export function schemeFor(tests: readonly TestCase[], weights: readonly string[] = []): Scheme {
  const builtInGroups = testGroups();
  const builtInNames = builtInGroups.flatMap((group) => group.tests);
  // Compare the names, because a folder that `tote gen` wrote also counts as the built-in tests.
  const isBuiltIn =
    tests.length === builtInNames.length && tests.every(({ name }) => builtInNames.includes(name));
  const groups = isBuiltIn
    ? builtInGroups.map((group) => ({
        ...group,
        tests: tests.filter(({ name }) => group.tests.includes(name)),
      }))
    : groupsByFolder(tests);
  // Split at spaces as well as commas, because PowerShell turns the commas of an unquoted list into spaces.
  for (const text of weights.flatMap((list) => list.split(/,|(?<==[\d.]+) +(?=\S)/))) {
    const [, name, amount = ""] = /^\s*(.*)=(.*)$/s.exec(text) ?? [];
    const group = groups.find((each) => each.name === name);
    const names = groups.slice(0, 12).map((each) => each.name);
    if (!group)
      throw new UsageError(`--weights: expected GROUP=N for one of ${names.join(", ")}, found "${text}"`);
    group.weight = numberOption("weights", amount, 0, 1e6, "a number");
  }
  const totalWeight = groups.reduce((sum, { weight }) => sum + weight, 0);
  if (totalWeight === 0) throw new UsageError("--weights: they cannot all be 0");
  return {
    isBuiltIn,
    groups: groups.map(({ weight, ...group }) => ({ ...group, marks: (100 * weight) / totalWeight })),
  };
}

/** Each subfolder is a group. A test that is in no subfolder is a group by itself. */
function groupsByFolder(tests: readonly TestCase[]): { name: string; weight: number; tests: TestCase[] }[] {
  const groupOf = ({ name }: TestCase): string => (name.includes("/") ? posix.dirname(name) : name);
  return [...new Set(tests.map(groupOf))].map((name) => ({
    name,
    weight: 1,
    tests: tests.filter((test) => groupOf(test) === name),
  }));
}

export function roundMark(marks: number): number {
  return Math.round(100 * marks) / 100;
}

/** Returns one student's score for each group, scaled so that all the groups together are worth `points`. */
export function groupScores<Result extends { isEarned: boolean }>(
  { groups }: Scheme,
  results: readonly Result[],
  points = 100,
): { group: Group; result: Result; score: number; outOf: number }[] {
  return groups.map((group, index) => {
    const result = results[index]!;
    const outOf = roundMark(points === 100 ? group.marks : (group.marks * points) / 100);
    return { group, result, score: result.isEarned ? outOf : 0, outOf };
  });
}

export function scoreOf({ groups }: Scheme, groupResults: readonly { isEarned: boolean }[]): number {
  return roundMark(
    groups.reduce((sum, { marks }, index) => sum + (groupResults[index]!.isEarned ? marks : 0), 0),
  );
}
