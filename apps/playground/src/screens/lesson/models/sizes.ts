import { upTo } from "../../../words/numbers.ts";

export const MAX_MATCHES = 100;
export const CALLS_PER_SECOND = 1e9;

const FACTORIALS = [1];
for (let count = 1; count <= MAX_MATCHES; count++) FACTORIALS.push(count * FACTORIALS[count - 1]!);

/** In the lesson's large examples, a third of the matches get a double and a third get a triple. */
export function markCountsFor(matchCount: number): [singles: number, doubles: number, triples: number] {
  const third = Math.floor(matchCount / 3);
  return [matchCount - 2 * third, third, third];
}

/** How many calls the brute-force recursion makes, and how many different states those calls have. */
export function treeSize(matchCount: number): { callCount: number; stateCount: number } {
  const [singles, doubles, triples] = markCountsFor(matchCount);
  let callCount = 0;
  // Each call has placed some sequence of marks. Count the sequences of s singles, d doubles and t triples.
  for (const s of upTo(singles))
    for (const d of upTo(doubles))
      for (const t of upTo(triples))
        callCount += FACTORIALS[s + d + t]! / (FACTORIALS[s]! * FACTORIALS[d]! * FACTORIALS[t]!);
  return { callCount: Math.round(callCount), stateCount: (singles + 1) * (doubles + 1) * (triples + 1) };
}
