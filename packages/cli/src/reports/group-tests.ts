import type { GroupResult } from "../classes/assess.ts";
import type { Group } from "../classes/scheme.ts";
import { VERDICT_NAMES } from "../grading/results.ts";

/** So that a student can check their own mark. docs/grading.md has the same rules in full. */
export const MARKING_RULES: readonly string[] = [
  "Each group is earned whole, by passing its tests. Once a group is lost, some of its larger tests are not run.",
  "For precision, a test must be accepted. In the other groups a number is close enough if it is within 0.01% of the answer, or less than 1 away. It may be the first number that is printed, or one of the last three.",
  "If marking is lost, then buying is judged on your program's own chances. If buying is earned, so are precision and edge-cases.",
  "full-size needs marking and buying too. It is decided without the tests that hold an edge case, unless they pass a limit on time, memory or output.",
  "Only if full-size is earned, two more things count. A failed test with an edge case then loses edge-cases, and a test that is only close enough loses precision.",
];

const STANDINGS = ["failed", "excused", "not run", "accepted"] as const;
type Standing = (typeof STANDINGS)[number];

/** Each test of a group, those that cost the marks first. */
export function testLines(
  { tests }: Group,
  { failed, excused = {}, notRun = [] }: GroupResult,
): { standing: Standing; text: string }[] {
  const lines = tests.map(({ name }): { standing: Standing; text: string } => {
    const failure = failed.find((test) => test.name === name);
    if (!failure) {
      const standing = notRun.includes(name) ? "not run" : "accepted";
      return { standing, text: `${name}: ${standing}` };
    }
    const text = `${name}: ${VERDICT_NAMES[failure.verdict]}${failure.message ? `; ${failure.message}` : ""}`;
    return Object.hasOwn(excused, name)
      ? { standing: "excused", text: `${text}. But ${excused[name]}.` }
      : { standing: "failed", text };
  });
  return STANDINGS.flatMap((standing) => lines.filter((line) => line.standing === standing));
}

/** Such as "2 failed, 5 accepted". */
export function tally(lines: readonly { standing: Standing }[]): string {
  const counts = STANDINGS.map((standing) => [
    lines.filter((line) => line.standing === standing).length,
    standing,
  ]);
  return counts.flatMap(([count, standing]) => (count ? `${count} ${standing}` : [])).join(", ");
}
