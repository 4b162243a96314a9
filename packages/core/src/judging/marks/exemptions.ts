import type { Problem } from "../../problem/model.ts";
import { LARGEST_INT32 } from "../contest.ts";
import type { Trial } from "../findings/model.ts";
import { hasHitLimit, printedCloseAnswer } from "../trial-output.ts";
import type { GroupName } from "./groups.ts";

/** A reason to count a failed test against another test group, because the fault is in that group's skill. */
export interface Exemption {
  countsAgainst: GroupName;
  reason: string;
}

/** Decides whether a program's result on a test counts against a group other than the test's own `group`. */
export function exemptionFor(
  group: GroupName,
  problem: Problem,
  trial: Trial,
  answer: number,
): Exemption | undefined {
  if (group !== "precision" && printedCloseAnswer(trial, answer))
    return { countsAgainst: "precision", reason: "its number is close enough" };
  const edgeCase = edgeCaseIn(problem);
  if (group !== "full-size" || hasHitLimit(trial) || !edgeCase) return undefined;
  return { countsAgainst: "edge-cases", reason: `it has ${edgeCase}, so this group is decided without it` };
}

export function edgeCaseIn({ matches, ticketTypes, budget, prize }: Problem): string | undefined {
  if (prize > LARGEST_INT32) return "a prize of 2^31 or more";
  if (matches.some(({ win, tie, loss }) => Math.min(win, tie, loss) === 0)) return "a chance of 0";
  return ticketTypes.some(({ cost }) => cost > budget) ? "a type that costs more than the budget" : undefined;
}
