import { examples } from "../../src/worker/lesson-calls.ts";

export const { pool, longer } = examples({});

/** Every way of filling the slots. */
export function everyChoice(slots) {
  return Object.entries(slots).reduce(
    (choices, [slot, pieces]) =>
      choices.flatMap((choice) => pieces.map((piece) => ({ ...choice, [slot]: piece }))),
    [{}],
  );
}

/** From the probabilities alone: a mark covers the likeliest one, two or three outcomes. */
export function chanceOf(matches, marks) {
  const covered = (match, mark) =>
    Object.values(match)
      .sort((a, b) => b - a)
      .slice(0, mark + 1)
      .reduce((a, b) => a + b);
  return marks.reduce((chance, mark, index) => chance * covered(matches[index], mark), 1);
}

export function bestByBruteForce(matches, doubles, triples) {
  const count = (marks, mark) => marks.filter((other) => other === mark).length;
  const tickets = everyChoice(matches.map(() => [0, 1, 2])).map(Object.values);
  return Math.max(
    ...tickets
      .filter((marks) => count(marks, 1) === doubles && count(marks, 2) === triples)
      .map((marks) => chanceOf(matches, marks)),
  );
}

/** A seeded source of whole numbers below a bound. */
export function randomFrom(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

export function everySubset(names) {
  return everyChoice(names.map(() => [false, true])).map((ticks) => names.filter((_, index) => ticks[index]));
}
