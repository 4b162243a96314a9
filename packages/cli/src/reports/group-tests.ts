import type { GroupResult } from "../classes/assess.ts";
import { VERDICT_NAMES } from "../grading/results.ts";

/** Why a group's marks differ from what its own tests suggest, if they do. */
export function remarkOn(group: GroupResult, all: readonly GroupResult[]): string | undefined {
  if (group.isEarned) {
    return group.failed.length === 0
      ? undefined
      : `Some of its tests fail, but only through a fault in ${group.chargedTo.join(" and ")}, so the marks are kept.`;
  }
  const others = all.filter(({ chargedTo }) => chargedTo.includes(group.name)).map(({ name }) => name);
  return group.failed.length === 0 || group.chargedTo.length > 0
    ? `A fault of this kind shows in the tests for ${others.join(" and ")}.`
    : undefined;
}

export function describeFailure({ name, verdict, message }: GroupResult["failed"][number]): string {
  return `${name}: ${VERDICT_NAMES[verdict]}${message ? `; ${message}` : ""}`;
}
