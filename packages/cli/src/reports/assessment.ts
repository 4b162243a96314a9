/* Sentences that explain a program's test results. Several reports of `tote grade` share them. */

import type { GroupResult } from "../classes/assess.ts";
import type { StudentRow } from "../classes/grade-class.ts";
import type { Group } from "../classes/scheme.ts";
import { groupBy } from "../classes/students.ts";
import { MEMORY_UNCHECKED_NOTE, NON_OPTIMAL_ANSWERS_NOTE, VERDICT_NAMES } from "../grading/results.ts";

/** The grading rules, shown so that students can check their score. docs/grading.md has the details. */
export const GRADING_RULES: readonly string[] = [
  "You earn all the marks of a group by passing its tests, or else none of them. After a group is lost, some of its larger tests are not run.",
  "In the precision group, a test must be accepted. In the other groups, your number only has to be close enough: within 0.01% of the answer, or less than 1 away from it. It may be the first number that you print, or one of the last three.",
  "If you lose the marking group, buying is judged with the chances that your program calculates. If you then earn buying, precision and edge-cases are judged with those chances too.",
  "To earn full-size, you must also earn marking and buying. A test with an edge case does not count against full-size, unless your program exceeds the limit on time, memory or output.",
  "If you earn full-size, two more rules apply. You lose edge-cases if you fail a test with an edge case. You lose precision if a number is close enough, but not accepted.",
];

/** Returns a sentence for each check that could not be made on these students' programs. */
export function caveatsOf(rows: readonly StudentRow[]): string[] {
  return [
    ...(rows.some(({ assessment }) => assessment?.memoryChecked === false) ? [MEMORY_UNCHECKED_NOTE] : []),
    ...(rows.some(({ assessment }) => assessment?.hasNonOptimalAnswers) ? [NON_OPTIMAL_ANSWERS_NOTE] : []),
  ];
}

/** Reports list tests in this order. An "excused" test failed, but its group loses no marks for it. */
const STATUSES = ["failed", "excused", "not run", "accepted"] as const;
type TestLine = { status: (typeof STATUSES)[number]; text: string };

/** Returns a line of text for each test in a group, with the failed tests first. */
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

/** Summarises the result of `testLines`, such as "2 failed, 5 accepted". */
export function countByStatus(lines: readonly TestLine[]): string {
  return groupBy(lines, ({ status }) => status)
    .map((group) => `${group.length} ${group[0]!.status}`)
    .join(", ");
}
