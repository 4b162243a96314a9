import type { Problem } from "../../problem/model.ts";
import type { Trial } from "../findings/model.ts";
import { isCloseEnough } from "../generous-reading.ts";
import { LARGEST_INT32 } from "../mistakes/catalogue.ts";
import type { GroupName } from "./groups.ts";

/** Why a test that was not accepted does not count against its own group. */
export interface Excuse {
  /** The group whose skill the program lacks. */
  group: GroupName;
  reason: string;
}

export function excuseFor(
  { group, problem, failure }: { group: GroupName; problem: Problem; failure: Trial },
  answer: number,
): Excuse | undefined {
  if (group !== "precision" && isCloseEnough(failure, answer))
    return { group: "precision", reason: "its number is close enough" };
  const edgeCase = group === "full-size" && !hasMetLimit(failure) && edgeCaseIn(problem);
  if (!edgeCase) return undefined;
  return { group: "edge-cases", reason: `it has ${edgeCase}, so this group is decided without it` };
}

export function hasMetLimit({ ending }: Trial): boolean {
  return ending !== "finished" && ending !== "crashed";
}

export function edgeCaseIn({ matches, ticketTypes, budget, prize }: Problem): string | undefined {
  if (prize > LARGEST_INT32) return "a prize of 2^31 or more";
  if (matches.some(({ win, tie, loss }) => Math.min(win, tie, loss) === 0)) return "a chance of 0";
  return ticketTypes.some(({ cost }) => cost > budget) ? "a type that costs more than the budget" : undefined;
}
