import { marksOf } from "../../marking/ranking.ts";
import type { Problem, TicketType } from "../../problem/model.ts";
import { solve } from "../../solve.ts";
import type { Seen } from "./lab.ts";

const MARK_NAMES = ["single", "double", "triple"];
const MOST_MATCHES_WORKED = 6;

/** Up to `digits` significant digits, with none of a double's noise. */
export function figure(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-6 && Math.abs(rounded) >= 1e-8
    ? rounded.toFixed(8)
    : String(rounded);
}

/** Enough digits to tell two numbers apart. */
export function digitsBetween(a: number, b: number): number {
  return Math.abs(a - b) > 1e-4 * Math.abs(b) ? 6 : 12;
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

export function joinWithAnd(parts: readonly string[]): string {
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}

export function describeTicket(matchCount: number, { doubles, triples }: TicketType): string {
  const marks = [doubles > 0 && counted(doubles, "double"), triples > 0 && counted(triples, "triple")];
  const parts = marks.filter((part) => part !== false);
  return joinWithAnd([
    counted(matchCount, "match", "matches"),
    ...(parts.length > 0 ? parts : ["only singles"]),
  ]);
}

/** How the best chance of a ticket comes about, if that is short enough to follow. */
export function markingWorked({ matches }: Problem, type: TicketType): string | undefined {
  if (matches.length > MOST_MATCHES_WORKED) return undefined;
  const { marks } = solve({ matches, ticketTypes: [type], budget: type.cost, prize: 1 }).purchases[0]!;
  const factors: number[] = [];
  const steps = matches.map((match, index) => {
    const width = marks[index]!.length as 1 | 2 | 3;
    const chances = marksOf(match, width)
      .map((outcome) => match[outcome])
      .sort((a, b) => b - a);
    factors.push(chances.reduce((sum, chance) => sum + chance));
    const sum = width === 2 ? `${chances.map((chance) => figure(chance, 8)).join(" + ")} = ` : "";
    return `a ${MARK_NAMES[width - 1]} on match ${index + 1} covers ${sum}${figure(factors[index]!, 8)}`;
  });
  const product = factors.reduce((all, factor) => all * factor);
  const total = `${factors.map((factor) => figure(factor, 8)).join(" × ")} = ${figure(product, 12)}`;
  return matches.length === 1 ? steps[0] : `${joinWithAnd(steps)}, and ${total}`;
}

export function describePlan(counts: readonly number[]): string {
  const parts = counts.flatMap((count, index) => (count > 0 ? [`${count} of type ${index + 1}`] : []));
  return parts.length > 0 ? joinWithAnd(parts) : "nothing";
}

export function describeCrash({ cause, location }: { cause?: string; location?: string }): string {
  return `${location ? `, at ${location}` : ""}${cause ? `: ${cause.replace(/\.$/, "")}` : ""}`;
}

/** All that one failed run shows, to follow "your program". */
export function describeRun({ trial, value, right }: Seen): string {
  if (trial.ending === "crashed") return `crashes${describeCrash(trial.crash ?? {})}`;
  if (trial.ending === "output") return "writes far more than the one number that is asked for";
  if (trial.ending !== "finished") return `goes over the ${trial.ending} limit`;
  return `gives ${Number.isNaN(value) ? "no number" : figure(value, 12)} where the answer is ${figure(right, 12)}`;
}

export function describeSizes({ matches, ticketTypes, budget, prize }: Problem): string {
  return `n = ${matches.length}, k = ${ticketTypes.length}, S = ${budget} and P = ${prize}`;
}
