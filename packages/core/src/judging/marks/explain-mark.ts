import type { Finding } from "../findings/model.ts";
import { CLOSE_ENOUGH, numbersIn } from "../generous-reading.ts";
import type { GroupMark } from "./mark-groups.ts";

/**
 * What to say beside a group's mark, if its tests do not explain it. That includes why it is earned, when one of the
 * findings has the same name.
 */
export function explainMark(mark: GroupMark, findings: readonly Finding[]): string | undefined {
  const { name, isEarned, chargedTo, note } = mark;
  const sentences = note ? [note] : [];
  if (isEarned && chargedTo.length > 0 && !note)
    sentences.push(`The tests here that were not accepted count against ${chargedTo.join(" and ")} instead.`);
  const alike = isEarned ? findings.filter(({ stage }) => stage === name) : [];
  if (alike.length > 0) {
    sentences.push(
      alike.every(isSlight)
        ? `The ${name} finding is an error of less than 0.01%, which this group allows.`
        : `The ${name} finding is about other inputs than this group's tests, so these marks are kept.`,
    );
  }
  return sentences.join(" ") || undefined;
}

function isSlight({ expected, found = "" }: Finding): boolean {
  const numbers = numbersIn({ ending: "finished", output: found });
  return numbers.some(({ value }) => Math.abs(value / Number(expected) - 1) <= CLOSE_ENOUGH);
}
