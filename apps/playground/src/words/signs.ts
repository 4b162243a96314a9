import type { Outcome } from "@tote-solver/core";

export const OUTCOMES: readonly Outcome[] = ["win", "tie", "loss"];
/** For a box with room for one letter. */
export const INITIALS: Record<Outcome, string> = { win: "W", tie: "T", loss: "L" };

/** In the order of a match's cover. */
export const MARKS = ["single", "double", "triple"] as const;

/** By the number of outcomes marked. These are also the class names that carry the three colours. */
export const MARK_NAMES = ["blank", ...MARKS] as const;

export function outcomesText(outcomes: readonly Outcome[]): string {
  return outcomes.length === 3 ? "any" : outcomes.join(" or ");
}

export function typeName(ticketType: number): string {
  return `T${ticketType + 1}`;
}
