/* Sentences that explain a program's assessment. The feedback page, Gradescope and the class reports share them. */

import type { GroupResult } from "../classes/assess.ts";
import type { StudentRow } from "../classes/grade-class.ts";
import type { Group } from "../classes/scheme.ts";
import { groupBy } from "../classes/students.ts";
import { MEMORY_UNCHECKED, NO_FINDINGS, VERDICT_NAMES } from "../grading/results.ts";

/** Shown to students, so that they can check their own mark. docs/grading.md has the same rules in full. */
export const MARKING_RULES: readonly string[] = [
  "Each group is earned whole, by passing its tests. Once a group is lost, some of its larger tests are not run.",
  "For precision, a test must be accepted. In the other groups a number is close enough if it is within 0.01% of the answer, or less than 1 away. It may be the first number that is printed, or one of the last three.",
  "If marking is lost, then buying is judged on your program's own chances. If buying is earned, so are precision and edge-cases.",
  "full-size needs marking and buying too. It is decided without the tests that hold an edge case, unless they pass a limit on time, memory or output.",
  "Only if full-size is earned, two more things count. A failed test with an edge case then loses edge-cases, and a test that is only close enough loses precision.",
];

/** Sentences about the checks that could not be made for these rows. */
export function caveatsOf(rows: readonly StudentRow[]): string[] {
  return [
    ...(rows.some(({ assessment }) => assessment?.memoryChecked === false) ? [MEMORY_UNCHECKED] : []),
    ...(rows.some(({ assessment }) => assessment?.hasOwnAnswers) ? [NO_FINDINGS] : []),
  ];
}

/** In the order in which they are listed. An "excused" test failed, but does not count against its group. */
const STATUSES = ["failed", "excused", "not run", "accepted"] as const;
type TestLine = { status: (typeof STATUSES)[number]; text: string };

/** A line for each test of a group, the failed tests first. */
export function testLines({ tests }: Group, { failed, excused = {}, notRun = [] }: GroupResult): TestLine[] {
  const lines = tests.map(({ name }): TestLine => {
    const failure = failed.find((test) => test.name === name);
    if (!failure) {
      const status = notRun.includes(name) ? "not run" : "accepted";
      return { status, text: `${name}: ${status}` };
    }
    const text = `${name}: ${VERDICT_NAMES[failure.verdict]}${failure.message ? `; ${failure.message}` : ""}`;
    return Object.hasOwn(excused, name)
      ? { status: "excused", text: `${text}. But ${excused[name]}.` }
      : { status: "failed", text };
  });
  return STATUSES.flatMap((status) => lines.filter((line) => line.status === status));
}

/** Such as "2 failed, 5 accepted". `lines` come from `testLines`. */
export function countByStatus(lines: readonly TestLine[]): string {
  return groupBy(lines, ({ status }) => status)
    .map((group) => `${group.length} ${group[0]!.status}`)
    .join(", ");
}
