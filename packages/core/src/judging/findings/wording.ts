import type { Problem } from "../../problem/model.ts";
import type { Trial } from "./model.ts";
import type { Run } from "./run.ts";

/** Formats a number with at most `digits` significant digits, but from 1e-8 to 1e-6 with 8 decimals. */
export function formatRounded(value: number, digits = 6): string {
  const result = Number(value.toPrecision(digits));
  return Math.abs(result) < 1e-6 && Math.abs(result) >= 1e-8 ? result.toFixed(8) : String(result);
}

/** Returns how many significant digits are needed to show that two numbers differ. */
export function digitsToCompare(a: number, b: number): number {
  return Math.abs(a - b) > 1e-4 * Math.abs(b) ? 6 : 12;
}

export function countWithNoun(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

export function joinWithAnd(parts: readonly string[]): string {
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}

export function joinSentences(...sentences: (string | false | undefined)[]): string {
  return sentences.filter(Boolean).join(" ");
}

/** Returns text such as ", at main.py:3: KeyError", or "" if no details are known. */
export function describeCrash({ cause, location }: Trial["crash"] = {}): string {
  return `${location ? `, at ${location}` : ""}${cause ? `: ${cause.replace(/\.$/, "")}` : ""}`;
}

/** Completes the sentence "Your program ..." for a failed run. */
export function describeRun({ ending, crash, value, answer }: Run): string {
  if (ending === "crashed") return `crashes${describeCrash(crash)}`;
  if (ending === "output") return "writes far more than the one number that is asked for";
  if (ending !== "finished") return `goes over the ${ending} limit`;
  return `gives ${Number.isNaN(value) ? "no number" : formatRounded(value, 12)} where the answer is ${formatRounded(answer, 12)}`;
}

export function describeSizes({ matches, ticketTypes, budget, prize }: Problem): string {
  return `n = ${matches.length}, k = ${ticketTypes.length}, S = ${budget} and P = ${prize}`;
}
