import type { Outcome } from "@tote-solver/core";

export const OUTCOMES: readonly Outcome[] = ["win", "tie", "loss"];
/** One-letter names of the outcomes, for boxes that are too small for a word. */
export const INITIALS: Record<Outcome, string> = { win: "W", tie: "T", loss: "L" };

export const MARKS = ["single", "double", "triple"] as const;

/** MARK_NAMES[n] names a match with n marked outcomes. Each name is also a CSS class that sets a colour. */
export const MARK_NAMES = ["blank", ...MARKS] as const;

export function outcomesText(outcomes: readonly Outcome[]): string {
  return outcomes.length === 3 ? "any" : outcomes.join(" or ");
}

export function typeName(ticketType: number): string {
  return `T${ticketType + 1}`;
}
