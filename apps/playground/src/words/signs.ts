import type { Outcome } from "@tote-solver/core";

export const OUTCOMES: readonly Outcome[] = ["win", "tie", "loss"];
/** For a box with room for one letter. */
export const INITIALS: Record<Outcome, string> = { win: "W", tie: "T", loss: "L" };

/** The kinds of mark. They cover 1, 2 and 3 outcomes of a match. */
export const MARKS = ["single", "double", "triple"] as const;

/** Indexed by the number of marked outcomes. These are also the CSS classes that give the marks their colours. */
export const MARK_NAMES = ["blank", ...MARKS] as const;

export function outcomesText(outcomes: readonly Outcome[]): string {
  return outcomes.length === 3 ? "any" : outcomes.join(" or ");
}

export function typeName(ticketType: number): string {
  return `T${ticketType + 1}`;
}
