import { marksOf, type Width } from "../../marking/ranking.ts";
import { solve } from "../../solve.ts";
import { rightChance, type Ticket } from "../generators/one-ticket.ts";
import { repeat } from "../generators/parts.ts";
import { simulate } from "../mistakes/simulate.ts";
import { type ChanceReader, type ChanceRun, ticketOf } from "./chance-reader.ts";
import { findKnownMistake, withKnownMistake } from "./known-mistakes.ts";
import type { Finding } from "./model.ts";
import { evidence, givesNumber, hasFinished, hasTimedOut, isMiscalculated } from "./run.ts";
import { countWithNoun, digitsToCompare, formatRounded, joinWithAnd } from "./wording.ts";

/** This many wrong chances are enough to identify which known mistake a program has. */
const ENOUGH_WRONG_CHANCES = 8;
const MAX_MATCHES_TO_EXPLAIN = 6;
const MARK_NAMES = ["single", "double", "triple"];

const SIX_MATCHES =
  "0.45 0.42 0.13; 0.5 0.3 0.2; 0.53 0.25 0.22; 0.88 0.08 0.04; 0.66 0.26 0.08; 0.64 0.36 0";
/** On these matches, different wrong ways to place doubles and triples rarely give the same chance. */
const EIGHT_MATCHES =
  "0.79 0.11 0.1; 0.14 0.85 0.01; 0.02 0.29 0.69; 0.63 0.06 0.31; 0.07 0.84 0.09; 0.38 0.21 0.41; 0.52 0.45 0.03; 0.24 0.2 0.56";

function allTicketsOn(matches: string): Ticket[] {
  return repeat(matches.split(";").length + 1, (doublesAndTriples) =>
    repeat(doublesAndTriples + 1, (triples) => ticketOf(matches, doublesAndTriples - triples, triples)),
  ).flat();
}

/** Returns the tickets on which the program's chance is measured, the simplest first. */
function probeTickets(): Ticket[] {
  const reorderedMatches = ["0.1 0.2 0.7", "0.2 0.7 0.1", "0.7 0.1 0.2"];
  const edgeCases = ["0.4 0.4 0.2", "1 0 0", "0.00000001 0.6 0.39999999"];
  return [
    ...allTicketsOn("0.7 0.2 0.1"),
    ...[...reorderedMatches, ...edgeCases].flatMap((match) => [ticketOf(match, 0, 0), ticketOf(match, 1, 0)]),
    ...allTicketsOn("0.5 0.3 0.2; 0.8 0.1 0.1"),
    ticketOf("0.8 0.1 0.1; 0.5 0.3 0.2", 1, 0),
    ticketOf("0.8 0.1 0.1; 0.5 0.3 0.2", 0, 1),
    ticketOf("0.4 0.3 0.3; 0.5 0.5 0", 1, 0),
    ticketOf("0.4 0.3 0.3; 0.5 0.5 0", 1, 1),
    ticketOf("0.5 0.5 0; 0.6 0.2 0.2", 1, 1),
    ...allTicketsOn("0.6 0.3 0.1; 0.4 0.3 0.3; 0.5 0.4 0.1").slice(1),
    ticketOf(SIX_MATCHES, 2, 1),
    ...[2, 3, 4].map((doubles) => ticketOf(EIGHT_MATCHES, doubles, 6 - doubles)),
  ];
}

/** Looks for the simplest ticket whose chance the program gets wrong. */
export async function findMarkingFault(reader: ChanceReader): Promise<Finding | undefined> {
  const runs: ChanceRun[] = [];
  const wrongRuns: ChanceRun[] = [];
  for (const ticket of probeTickets()) {
    const run = await reader.read(ticket);
    if (hasFinished(run)) runs.push(run);
    if (isMiscalculated(run)) wrongRuns.push(run);
    if (hasTimedOut(run) || wrongRuns.length >= ENOUGH_WRONG_CHANCES) break;
  }
  if (!wrongRuns[0]) return undefined;
  if (runs.every((run) => run.chance === 0 || (run.isAccepted && rightChance(run.ticket) > 0.999))) {
    const summary = runs.some(({ isAccepted }) => isAccepted)
      ? "Your program is right for a ticket that always wins, and counts every chance below 1 as 0. A whole-number variable, table or division does that to a probability."
      : "Your program gives 0 for every single ticket that was tried.";
    return { stage: "unknown", summary, ...evidence(wrongRuns[0]) };
  }
  const mistake = findKnownMistake("marking", (bug) =>
    runs.every((run) => givesNumber(run, simulate(bug, run.problem).expectedPrize)),
  );
  for (const { ticket } of wrongRuns.slice(0, 3)) {
    const finding = await markingFinding(reader, ticket, mistake);
    if (finding && !mistake) finding.summary += describeRightTickets(runs, ticket);
    if (finding) return finding;
  }
  return undefined;
}

/** Reports a ticket whose chance was wrong, but only if a second input gives the same wrong chance. */
export async function markingFinding(
  reader: ChanceReader,
  ticket: Ticket,
  mistake?: string,
): Promise<Finding | undefined> {
  const chance = await reader.confirmedChance(ticket);
  const run = await reader.read(ticket);
  if (Number.isNaN(chance) || run.isAccepted) return undefined;
  const shownRun = await reader.runner.rerunWithPrize100(
    run,
    (prize100Run) => isMiscalculated(prize100Run) && givesNumber(prize100Run, 100 * chance),
  );
  const bestChance = rightChance(ticket);
  const digits = digitsToCompare(chance, bestChance);
  const steps = ticket.matches.length > MAX_MATCHES_TO_EXPLAIN ? "" : `: ${explainBestChance(ticket)}`;
  const summary =
    `With ${describeTicket(ticket)} your program finds a chance of ${formatRounded(chance, digits)}. ` +
    `The best is ${formatRounded(bestChance, digits)}${steps}.`;
  return withKnownMistake({ stage: "marking", summary, ...evidence(shownRun) }, mistake);
}

function describeTicket({ matches, doubles, triples }: Ticket): string {
  const parts = [countWithNoun(matches.length, "match", "matches")];
  if (doubles > 0) parts.push(countWithNoun(doubles, "double"));
  if (triples > 0) parts.push(countWithNoun(triples, "triple"));
  if (doubles + triples === 0) parts.push("only singles");
  return joinWithAnd(parts);
}

function explainBestChance({ matches, doubles, triples }: Ticket): string {
  const ticketTypes = [{ doubles, triples, cost: 1 }];
  const { marks } = solve({ matches, ticketTypes, budget: 1, prize: 1 }).purchases[0]!;
  const factors: number[] = [];
  const steps = matches.map((match, index) => {
    const width = marks[index]!.length as Width;
    const chances = marksOf(match, width)
      .map((outcome) => match[outcome])
      .sort((a, b) => b - a);
    factors.push(chances.reduce((sum, chance) => sum + chance));
    const sum = width === 2 ? `${chances.map((chance) => formatRounded(chance, 8)).join(" + ")} = ` : "";
    return `a ${MARK_NAMES[width - 1]} on match ${index + 1} covers ${sum}${formatRounded(factors[index]!, 8)}`;
  });
  const product = factors.reduce((all, factor) => all * factor);
  const total = `${factors.map((factor) => formatRounded(factor, 8)).join(" × ")} = ${formatRounded(product, 12)}`;
  return matches.length === 1 ? steps[0]! : `${joinWithAnd(steps)}, and ${total}`;
}

/** Names the kinds of ticket that the program always got right, to help its author locate the fault. */
function describeRightTickets(runs: readonly ChanceRun[], wrongTicket: Ticket): string {
  const kinds: [string, (ticket: Ticket) => boolean][] = [
    ["no doubles", ({ doubles }) => doubles === 0],
    ["no triples", ({ triples }) => triples === 0],
    [
      `fewer than ${wrongTicket.matches.length} matches`,
      ({ matches }) => matches.length < wrongTicket.matches.length,
    ],
  ];
  const rightKinds = kinds.flatMap(([name, isOfKind]) => {
    const runsOfKind = runs.filter(({ ticket }) => isOfKind(ticket));
    return runsOfKind.length >= 3 && !runsOfKind.some((run) => isMiscalculated(run))
      ? `all with ${name}`
      : [];
  });
  return rightKinds.length > 0
    ? ` Of the tickets that were tried, it was right on ${joinWithAnd(rightKinds)}.`
    : "";
}
