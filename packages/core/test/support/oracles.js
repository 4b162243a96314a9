// Slow, plain solvers in exact integers. They share no code with src/.
import { expect } from "vitest";

const OUTCOMES = ["win", "tie", "loss"];
const SUBSETS = [1, 2, 3, 4, 5, 6, 7].map((bits) => OUTCOMES.filter((_, index) => bits & (1 << index)));
const larger = (a, b) => (a > b ? a : b);

/** Probabilities are counted in units of 10^-PLACES. */
const PLACES = 20;
const ONE = 10n ** BigInt(PLACES);

function units(probability) {
  const [mantissa, power] = probability.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return BigInt(digits) * 10n ** BigInt(PLACES + Number(power) - digits.length + 1);
}

function cover(match, marked) {
  const sum = marked.reduce((total, outcome) => total + units(match[outcome]), 0n);
  return marked.length === 3 || sum > ONE ? ONE : sum;
}

function asDecimal(problem, wins) {
  const places = PLACES * problem.matches.length;
  const text = String(wins * BigInt(problem.prize)).padStart(places + 1, "0");
  const fraction = [...text.slice(-places)];
  while (fraction.at(-1) === "0") fraction.pop();
  return text.slice(0, -places) + (fraction.length > 0 ? `.${fraction.join("")}` : "");
}

/** Tries every marking of every ticket and every combination of tickets. */
export function bruteForce(problem) {
  const bestChance = (index, doubles, triples) => {
    if (index === problem.matches.length) return doubles === 0 && triples === 0 ? 1n : 0n;
    return SUBSETS.map((marked) => {
      const rest = bestChance(index + 1, doubles - (marked.length === 2), triples - (marked.length === 3));
      return cover(problem.matches[index], marked) * rest;
    }).reduce(larger);
  };
  const items = problem.ticketTypes.map(({ doubles, triples, cost }) => ({
    cost,
    value: bestChance(0, doubles, triples),
  }));
  const bestBundle = (index, left) => {
    if (index === items.length) return 0n;
    const { cost, value } = items[index];
    return larger(bestBundle(index + 1, left), cost <= left ? value + bestBundle(index, left - cost) : 0n);
  };
  return asDecimal(problem, bestBundle(0, problem.budget));
}

/** Works on doubles or on bigints. */
export function textbookKnapsack(items, capacity, zero = 0) {
  const best = new Array(capacity + 1).fill(zero);
  for (const { cost, value } of items) {
    for (let coins = cost; coins <= capacity; coins++)
      best[coins] = larger(best[coins], best[coins - cost] + value);
  }
  return best[capacity];
}

/** best[doubles][triples] after the last match, from the O(n^3) table. */
function textbookChances(matches) {
  let best = [[1n]];
  matches.forEach((match, index) => {
    const [single, double, triple] = [1, 2, 3].map((size) =>
      SUBSETS.filter((marked) => marked.length === size)
        .map((marked) => cover(match, marked))
        .reduce(larger),
    );
    const at = (i, j) => best[i]?.[j] ?? 0n;
    best = Array.from({ length: index + 2 }, (_, i) =>
      Array.from({ length: index + 2 - i }, (_, j) =>
        [at(i, j) * single, at(i - 1, j) * double, at(i, j - 1) * triple].reduce(larger),
      ),
    );
  });
  return best;
}

export function textbookChance(matches) {
  const best = textbookChances(matches);
  return (doubles, triples) => Number(asDecimal({ matches, prize: 1 }, best[doubles][triples]));
}

export function textbookItems({ matches, ticketTypes }) {
  const best = textbookChances(matches);
  return ticketTypes.map(({ doubles, triples, cost }) => ({ cost, value: best[doubles][triples] }));
}

export function textbook(problem) {
  return asDecimal(problem, textbookKnapsack(textbookItems(problem), problem.budget, 0n));
}

/** Checks that a plan is allowed and reported correctly, and returns what its marks earn. */
export function revalue(problem, solution) {
  let wins = 0n;
  let spent = 0;
  for (const { ticketType, count, marks, winProbability } of solution.purchases) {
    const { doubles, triples, cost } = problem.ticketTypes[ticketType];
    const withSize = (size) => marks.filter((marked) => new Set(marked).size === size).length;
    expect([1, 2, 3].map(withSize)).toEqual([problem.matches.length - doubles - triples, doubles, triples]);
    expect(Number.isInteger(count) && count > 0).toBe(true);
    const chance = problem.matches.reduce(
      (product, match, index) => product * cover(match, marks[index]),
      1n,
    );
    expect(winProbability).toBe(Number(asDecimal({ ...problem, prize: 1 }, chance)));
    wins += chance * BigInt(count);
    spent += cost * count;
  }
  expect(solution.spent).toBe(spent);
  expect(spent).toBeLessThanOrEqual(problem.budget);
  const earned = asDecimal(problem, wins);
  expect(solution.expectedPrize).toBe(Number(earned));
  return earned;
}

export function expectClose(actual, expected, tolerance = 1e-12) {
  expect(Math.abs(actual - Number(expected))).toBeLessThanOrEqual(tolerance * Number(expected));
}
