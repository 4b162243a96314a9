import type { Outcome } from "@tote-solver/core";

export const OUTCOMES: readonly Outcome[] = ["win", "tie", "loss"];
export const SIGNS: Record<Outcome, string> = { win: "1", tie: "X", loss: "2" };

/** In the order of a match's cover. */
export const MARKS = ["single", "double", "triple"] as const;

/** By the number of outcomes marked. These are also the class names that carry the three colours. */
export const MARK_NAMES = ["blank", ...MARKS] as const;

export function signsOf(outcomes: readonly Outcome[]): string {
  return outcomes.length === 3 ? "any" : outcomes.map((outcome) => SIGNS[outcome]).join(" or ");
}

export function typeName(ticketType: number): string {
  return `T${ticketType + 1}`;
}
