import { greedyCounts } from "../../knapsack/greedy.ts";
import { type Match, OUTCOMES, type Problem, type Solution } from "../../problem/model.ts";
import { checkProblem } from "../../problem/rules.ts";
import type { Stage } from "../findings/model.ts";
import { problemOf, repeat } from "../generators/parts.ts";
import { attempt, buyBest, chanceOf, type Slip } from "./attempt.ts";
import { buyEachOnce, buyExactly, buyOneOfEachKind, buyOneType } from "./wrong-buying.ts";
import { greedyMarkings, ignoringMatch, sortedAsText } from "./wrong-marking.ts";

/** A mistake that students are known to make. */
export interface Mistake {
  /** Stable, such as `"greedy-by-ratio"`. */
  id: string;
  /** A few words for a heading. */
  title: string;
  /** Two sentences for a student: what goes wrong, and what to do instead. */
  explanation: string;
  /** A small valid contest problem on which the mistake gives a wrong answer. */
  counterexample: Problem;
  /**
   * Solves a problem with this mistake in its commonest form. The figures are what such a program believes.
   *
   * @throws {InputError} if the problem breaks a rule, or is too large to imitate.
   */
  solve(problem: Problem): Solution;
}

export interface Entry {
  mistake: Mistake;
  /** Where its slips are tried as the name for a finding; "unknown" for one that can be in either table. */
  stage: Stage;
  /** The forms that the mistake takes, commonest first. */
  slips: Slip[];
}

export const LARGEST_INT32 = 2n ** 31n - 1n;

function entry(stage: Stage, facts: Omit<Mistake, "solve">, slips: Slip[]): Entry {
  const solve = (problem: Problem): Solution => {
    checkProblem(problem);
    return attempt(slips[0]!, problem);
  };
  return { mistake: { ...facts, solve }, stage, slips };
}

const withPrize = (convert: (prize: bigint) => bigint): Slip => ({
  report: (wins, _spent, { prize }) => wins * Number(convert(BigInt(prize))),
});

const withMatches = (convert: (match: Match) => Match): Slip => ({
  read: (problem) => ({ ...problem, matches: problem.matches.map(convert) }),
});

const inFloats = withMatches(({ win, tie, loss }) => ({
  win: Math.fround(win),
  tie: Math.fround(tie),
  loss: Math.fround(loss),
}));

function buildCatalogue(): Entry[] {
  return [
    entry(
      "buying",
      {
        id: "greedy-by-ratio",
        title: "Greedy by value per coin",
        explanation:
          "The program buys the ticket with the best chance per coin first, which can leave coins that buy nothing useful. Instead, find the best value for every number of coins, up to the budget.",
        counterexample: problemOf(10, 100, "0.7 0.2 0.1", "0 0 5; 1 0 6"),
      },
      [{ buy: (items, { budget }) => greedyCounts(items, budget) }],
    ),
    entry(
      "buying",
      {
        id: "each-type-once",
        title: "Each type bought at most once",
        explanation:
          "The program buys each ticket type at most once, but any number of identical tickets is allowed. After buying one, it must be able to buy the same type again.",
        counterexample: problemOf(6, 100, "0.5 0.3 0.2", "0 0 2; 1 0 4"),
      },
      [{ buy: buyEachOnce }],
    ),
    entry(
      "buying",
      {
        id: "one-type-only",
        title: "Only one type bought",
        explanation:
          "The program spends the whole budget on a single ticket type, but a mix can use the coins left over. Treat the types as the items of an unbounded knapsack.",
        counterexample: problemOf(10, 10, "0.5 0.3 0.2; 0.8 0.2 0", "0 0 4; 1 0 6"),
      },
      [
        { buy: buyOneType(({ value }, count) => value * count) },
        { buy: buyOneType(({ value, cost }) => value / cost) },
        { buy: buyOneType(({ value }) => value) },
      ],
    ),
    entry(
      "marking",
      {
        id: "greedy-marking",
        title: "Greedy doubles and triples",
        explanation:
          "The program places the doubles and triples by a sorting rule, but the match that most wants a triple may be the one where a double does nearly as well. Try all three marks for each match, in a table over doubles and triples used.",
        counterexample: problemOf(1, 100, "0.5 0.5 0; 0.6 0.2 0.2", "1 1 1"),
      },
      greedyMarkings(),
    ),
    entry(
      "marking",
      {
        id: "doubles-triples-swapped",
        title: "Doubles and triples swapped",
        explanation:
          "The program uses a type's number of doubles as its number of triples, and the other way round. Each row gives doubles first, so check the reading and the order of the table's indices.",
        counterexample: problemOf(1, 100, "0.5 0.3 0.2", "1 0 1"),
      },
      [
        {
          read: (problem) => ({
            ...problem,
            ticketTypes: problem.ticketTypes.map(({ doubles, triples, cost }) => ({
              doubles: triples,
              triples: doubles,
              cost,
            })),
          }),
        },
      ],
    ),
    entry(
      "buying",
      {
        id: "cost-subtracted",
        title: "The cost subtracted",
        explanation:
          "The program subtracts what the tickets cost from the prize. The problem asks for the expected payout, not the profit, so cost only limits what can be bought.",
        counterexample: problemOf(3, 10, "0.5 0.3 0.2", "0 0 3"),
      },
      [
        {
          buy: (items, problem) =>
            buyBest(
              items.map(({ cost, value }) => ({ cost, value: value * Number(problem.prize) - cost })),
              problem,
            ),
          report: (wins, spent, { prize }) => wins * Number(prize) - spent,
        },
        { report: (wins, spent, { prize }) => wins * Number(prize) - spent },
        { report: (wins, _spent, { prize, budget }) => wins * Number(prize) - budget },
      ],
    ),
    entry(
      "unknown",
      {
        id: "single-precision",
        title: "Single-precision floats",
        explanation:
          "The program holds some number in a 32-bit float, which keeps about 7 digits where the answer needs 9. Use double precision for the probabilities, both tables and the result.",
        counterexample: problemOf(1, 100, "0.7 0.2 0.1", "0 0 1"),
      },
      [
        inFloats,
        { ...inFloats, chance: (covers, widths) => chanceOf(covers, widths, Math.fround) },
        { chance: (covers, widths) => Math.fround(chanceOf(covers, widths)) },
      ],
    ),
    entry(
      "size",
      {
        id: "prize-32-bit",
        title: "The prize held in 32 bits",
        explanation:
          "Only 32 bits of the prize reach the answer. The prize goes up to 10^18, so it needs a 64-bit integer or a double, both where it is read and where it is kept.",
        counterexample: problemOf(1, 5_000_000_000n, "0.5 0.3 0.2", "0 0 1"),
      },
      [
        withPrize((prize) => BigInt.asIntN(32, prize)),
        withPrize((prize) => BigInt.asUintN(32, prize)),
        withPrize((prize) => (prize > LARGEST_INT32 ? LARGEST_INT32 : prize)),
        // A C++ stream that overflows reads nothing more.
        withPrize((prize) => (prize > LARGEST_INT32 ? 0n : prize)),
      ],
    ),
    entry(
      "printing",
      {
        id: "too-few-digits",
        title: "Too few digits printed",
        explanation:
          "The program finds the right number but rounds it too much when printing. Print at least 10 digits after the decimal point, for example with %.10f.",
        counterexample: problemOf(1, 1, "0.1234567 0.1 0.7765433", "0 0 1"),
      },
      [{ report: (wins, _spent, { prize }) => Number((wins * Number(prize)).toPrecision(6)) }],
    ),
    entry(
      "marking",
      {
        id: "outcomes-not-sorted",
        title: "Outcomes taken in input order",
        explanation:
          "The program marks a win for a single, and a win and a tie for a double, whatever their chances. Sort each match's probabilities first, and mark the likeliest outcomes.",
        counterexample: problemOf(1, 100, "0.2 0.3 0.5", "0 0 1"),
      },
      [{ choose: (_match, width) => OUTCOMES.slice(0, width) }],
    ),
    entry(
      "buying",
      {
        id: "budget-off-by-one",
        title: "The last coin never spent",
        explanation:
          "The program never spends the whole budget, as if it had one coin fewer. A plan may cost exactly the budget, and a ticket may take all the coins that are left.",
        counterexample: problemOf(4, 100, "0.5 0.3 0.2", "0 0 2"),
      },
      [{ read: (problem) => ({ ...problem, budget: Math.max(0, problem.budget - 1) }) }],
    ),
    entry(
      "unknown",
      {
        id: "tiny-chances-lost",
        title: "Tiny chances treated as zero",
        explanation:
          "The program treats a very small chance as zero, but a large prize makes such a chance count. Chances go down to 1e-48, so they must not be rounded, or compared with an epsilon.",
        counterexample: problemOf(1, 10_000_000_000n, repeat(23, () => "0.4 0.3 0.3").join(";"), "0 0 1"),
      },
      [1e-9, 1e-12, 1e-15, 1e-18].map((epsilon) => ({
        buy: (items, problem) =>
          buyBest(
            items.map(({ cost, value }) => ({ cost, value: value > epsilon ? value : 0 })),
            problem,
          ),
      })),
    ),
    entry(
      "buying",
      {
        id: "exact-spend",
        title: "Every coin must be spent",
        explanation:
          "The program counts only plans that spend every coin, but coins may be left over. Take the best of all plans that fit in the budget.",
        counterexample: problemOf(4, 100, "0.5 0.3 0.2", "0 0 3"),
      },
      [{ buy: buyExactly }],
    ),
    entry(
      "buying",
      {
        id: "wins-capped",
        title: "At most one prize won",
        explanation:
          "The program never expects more than one prize, as if it wanted the chance that some ticket wins. Every winning ticket is paid in full, so the tickets' chances simply add, even past 1.",
        counterexample: problemOf(3, 100, "0.5 0.3 0.2", "0 0 1"),
      },
      [{ report: (wins, _spent, { prize }) => Math.min(1, wins) * Number(prize) }],
    ),
    entry(
      "buying",
      {
        id: "repeated-type-overwritten",
        title: "A repeated type overwritten",
        explanation:
          "The program keeps one cost for each pair of doubles and triples, but the same pair may be on sale twice. Keep every type, or the cheapest of each pair.",
        counterexample: problemOf(6, 100, "0.5 0.3 0.2", "0 0 2; 0 0 5"),
      },
      [{ buy: buyOneOfEachKind("last") }, { buy: buyOneOfEachKind("first") }],
    ),
    entry(
      "marking",
      {
        id: "match-left-out",
        title: "A match left out",
        explanation:
          "The program leaves the first or the last match out of a ticket's chance. All n matches count, so a marking table needs the layers 0 to n, and the chance is in layer n.",
        counterexample: problemOf(1, 100, "0.5 0.3 0.2; 0.8 0.2 0", "0 0 1"),
      },
      [-1, 0].flatMap((place) => [ignoringMatch(place, true), ignoringMatch(place, false)]),
    ),
    entry(
      "marking",
      {
        id: "sorted-as-text",
        title: "Probabilities sorted as text",
        explanation:
          "The program sorts the probabilities as text, which puts a tiny one such as 1e-8 after 0.5. Compare them as numbers, in JavaScript with sort((a, b) => a - b).",
        counterexample: problemOf(1, 100, "0.00000001 0.6 0.39999999", "0 0 1"),
      },
      [{ choose: sortedAsText }],
    ),
    entry(
      "buying",
      {
        id: "type-left-out",
        title: "A ticket type left out",
        explanation:
          "The program never buys the last ticket type, or never the first. All k types must be read, kept and tried.",
        counterexample: problemOf(4, 100, "0.5 0.3 0.2", "0 0 3; 1 0 4"),
      },
      [{ sees: (index, count) => index < count - 1 }, { sees: (index) => index > 0 }],
    ),
  ];
}

export const CATALOGUE: readonly Entry[] = /* @__PURE__ */ buildCatalogue();

/** The known mistakes, which `diagnose` chooses from. */
export const MISTAKES: readonly Mistake[] = /* @__PURE__ */ CATALOGUE.map(({ mistake }) => mistake);
