import { upTo } from "../../../words/numbers.ts";

export const MOST_MATCHES = 100;
export const CALLS_A_SECOND = 1e9;

const FACTORIALS = [1];
for (let count = 1; count <= MOST_MATCHES; count++) FACTORIALS.push(count * FACTORIALS[count - 1]!);

/** The lesson grows a ticket with a third doubles and a third triples. */
export function marksFor(matches: number): [singles: number, doubles: number, triples: number] {
  const third = Math.floor(matches / 3);
  return [matches - 2 * third, third, third];
}

/** How many calls trying everything makes, and how many different states they are in. */
export function treeSize(matches: number): { calls: number; states: number } {
  const [singles, doubles, triples] = marksFor(matches).map(upTo) as [number[], number[], number[]];
  let calls = 0;
  // A call for each order in which some of the marks can have been placed.
  for (const s of singles)
    for (const d of doubles)
      for (const t of triples)
        calls += FACTORIALS[s + d + t]! / (FACTORIALS[s]! * FACTORIALS[d]! * FACTORIALS[t]!);
  return { calls: Math.round(calls), states: singles.length * doubles.length * triples.length };
}
