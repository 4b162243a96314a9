import { rightChance, type Ticket } from "../generators/one-ticket.ts";
import { simulate } from "../mistakes/simulate.ts";
import { type ChanceReader, type Reading, ticketOf } from "./chance-reader.ts";
import { evidence, isMiscalculated, type Lab, shows, withPlainPrize } from "./lab.ts";
import type { Finding } from "./model.ts";
import { advised, knownMistake } from "./naming.ts";
import { describeTicket, digitsBetween, figure, joinWithAnd, markingWorked } from "./wording.ts";

/** Enough wrong cells to tell the known mistakes apart. */
const ENOUGH_WRONG = 8;

const UNEVEN_MATCHES =
  "0.79 0.11 0.1; 0.14 0.85 0.01; 0.02 0.29 0.69; 0.63 0.06 0.31; 0.07 0.84 0.09; 0.38 0.21 0.41; 0.52 0.45 0.03; 0.24 0.2 0.56";

function everyCell(matches: string): Ticket[] {
  const count = matches.split(";").length;
  const cells: Ticket[] = [];
  for (let marks = 0; marks <= count; marks++) {
    for (let triples = 0; triples <= marks; triples++)
      cells.push(ticketOf(matches, marks - triples, triples));
  }
  return cells;
}

/** Cells of the marking table, from the simplest up. */
function ladder(): Ticket[] {
  const singleAndDouble = (match: string): Ticket[] => [ticketOf(match, 0, 0), ticketOf(match, 1, 0)];
  return [
    ...everyCell("0.7 0.2 0.1"),
    ...[
      "0.1 0.2 0.7",
      "0.2 0.7 0.1",
      "0.7 0.1 0.2",
      "0.4 0.4 0.2",
      "1 0 0",
      "0.00000001 0.6 0.39999999",
    ].flatMap(singleAndDouble),
    ...everyCell("0.5 0.3 0.2; 0.8 0.1 0.1"),
    ticketOf("0.8 0.1 0.1; 0.5 0.3 0.2", 1, 0),
    ticketOf("0.8 0.1 0.1; 0.5 0.3 0.2", 0, 1),
    ticketOf("0.4 0.3 0.3; 0.5 0.5 0", 1, 0),
    ticketOf("0.4 0.3 0.3; 0.5 0.5 0", 1, 1),
    ticketOf("0.5 0.5 0; 0.6 0.2 0.2", 1, 1),
    ...everyCell("0.6 0.3 0.1; 0.4 0.3 0.3; 0.5 0.4 0.1").slice(1),
    ticketOf(
      "0.45 0.42 0.13; 0.5 0.3 0.2; 0.53 0.25 0.22; 0.88 0.08 0.04; 0.66 0.26 0.08; 0.64 0.36 0",
      2,
      1,
    ),
    // On these, different wrong rules rarely agree by luck.
    ...[2, 3, 4].map((doubles) => ticketOf(UNEVEN_MATCHES, doubles, 6 - doubles)),
  ];
}

/** Walks up the marking table to the program's first wrong cell. */
export async function findMarkingFault(lab: Lab, reader: ChanceReader): Promise<Finding | undefined> {
  const readings: (Reading & { ticket: Ticket })[] = [];
  const wrong = (): typeof readings => readings.filter(({ seen }) => isMiscalculated(seen));
  for (const ticket of ladder()) {
    const reading = await reader.read(ticket);
    if (reading.seen.trial.ending === "time") break;
    if (reading.seen.trial.ending === "finished") readings.push({ ...reading, ticket });
    if (wrong().length >= ENOUGH_WRONG) break;
  }
  const losesEveryFraction = readings.every(({ ticket, seen, chance }) =>
    rightChance(ticket) > 0.999 ? seen.passes || chance === 0 : chance === 0,
  );
  for (const { ticket, seen } of wrong().slice(0, 3)) {
    if (losesEveryFraction) {
      const summary = readings.some(({ seen }) => seen.passes)
        ? "Your program is right for a ticket that always wins, and counts every chance below 1 as 0. A whole-number variable, table or division does that to a probability."
        : "Your program gives 0 for every single ticket that was tried.";
      return { stage: "unknown", summary, ...evidence(seen) };
    }
    const mistake = knownMistake("marking", (bug) =>
      readings.every((reading) => shows(reading.seen, simulate(bug, reading.seen.problem).expectedPrize)),
    );
    const finding = await markingFinding(lab, reader, ticket, mistake);
    if (finding && !mistake) finding.summary += rightSoFar(readings, ticket);
    if (finding) return finding;
  }
  return undefined;
}

/** A finding for a ticket whose chance was read as wrong, if a second way of asking agrees. */
export async function markingFinding(
  lab: Lab,
  reader: ChanceReader,
  ticket: Ticket,
  mistake?: string,
): Promise<Finding | undefined> {
  const chance = await reader.confirmed(ticket);
  const { seen } = await reader.read(ticket);
  if (Number.isNaN(chance) || seen.passes) return undefined;
  const shown = await withPlainPrize(
    lab,
    seen,
    (plain) => isMiscalculated(plain) && shows(plain, 100 * chance),
  );
  const type = seen.problem.ticketTypes[0]!;
  const right = rightChance(ticket);
  const digits = digitsBetween(chance, right);
  const worked = markingWorked(seen.problem, type);
  const summary =
    `With ${describeTicket(ticket.matches.length, type)} your program finds a chance of ${figure(chance, digits)}. ` +
    `The best is ${figure(right, digits)}${worked ? `: ${worked}` : ""}.`;
  return advised({ stage: "marking", summary, ...evidence(shown) }, mistake);
}

/** The kinds of ticket on which every reading was right, which tells the author where not to look. */
function rightSoFar(readings: readonly (Reading & { ticket: Ticket })[], wrong: Ticket): string {
  const kinds: [string, (ticket: Ticket) => boolean][] = [
    ["no doubles", ({ doubles }) => doubles === 0],
    ["no triples", ({ triples }) => triples === 0],
    [`fewer than ${wrong.matches.length} matches`, ({ matches }) => matches.length < wrong.matches.length],
  ];
  const right = kinds.flatMap(([name, isOfKind]) => {
    const some = readings.filter(({ ticket }) => isOfKind(ticket));
    return some.length >= 3 && !some.some(({ seen }) => isMiscalculated(seen)) ? `all with ${name}` : [];
  });
  return right.length > 0 ? ` Of the tickets that were tried, it was right on ${joinWithAnd(right)}.` : "";
}
