import type { Finding } from "../findings/model.ts";
import { CLOSE_TOLERANCE, numbersIn } from "../trial-output.ts";
import type { GroupMark } from "./mark-groups.ts";

/**
 * Returns a note to show beside a test group's mark, if the results of its tests do not explain that mark.
 * For example, it says why the group `buying` is earned although there is a finding about buying.
 */
export function explainMark(mark: GroupMark, findings: readonly Finding[]): string | undefined {
  const { name, isEarned, chargedTo, note } = mark;
  const sentences = note ? [note] : [];
  if (isEarned && chargedTo.length > 0 && !note)
    sentences.push(`The tests here that were not accepted count against ${chargedTo.join(" and ")} instead.`);
  const relatedFindings = isEarned ? findings.filter(({ stage }) => stage === name) : [];
  if (relatedFindings.length > 0) {
    sentences.push(
      relatedFindings.every(isSmallError)
        ? `The ${name} finding is an error of less than 0.01%, which this group allows.`
        : `The ${name} finding is about other inputs than this group's tests, so these marks are kept.`,
    );
  }
  return sentences.join(" ") || undefined;
}

function isSmallError({ expected, found = "" }: Finding): boolean {
  const numbers = numbersIn({ ending: "finished", output: found });
  return numbers.some(({ value }) => Math.abs(value / Number(expected) - 1) <= CLOSE_TOLERANCE);
}
