import { greedyCounts } from "../../knapsack/greedy.ts";
import { OUTCOMES, type Problem, type Solution } from "../../problem/model.ts";
import { checkProblem } from "../../problem/rules.ts";
import { LARGEST_INT32 } from "../contest.ts";
import type { Stage } from "../findings/model.ts";
import { problemOf, repeat } from "../generators/parts.ts";
import { type Bug, simulate, ticketChance } from "./simulate.ts";
import { buyByValue, buyEachOnce, buyExactly, buyIgnoringRepeats, buyOneType } from "./wrong-buying.ts";
import { greedyMarkings, ignoringMatch, sortedAsText } from "./wrong-marking.ts";

/** A mistake that students are known to make. */
export interface Mistake {
  /** An id that never changes, such as `"greedy-by-ratio"`. */
  id: string;
  /** A few words for a heading. */
  title: string;
  /** Two sentences for a student: what goes wrong, and what to do instead. */
  explanation: string;
  /** A small valid contest problem on which the mistake gives a wrong answer. */
  counterexample: Problem;
  /**
   * Solves a problem as a program with this mistake would, so the result has that program's wrong numbers. It
   * uses the mistake's most common form.
   *
   * @throws {InputError} if the problem breaks a rule, or is too large to simulate.
   */
  solve(problem: Problem): Solution;
}

interface KnownMistake extends Omit<Mistake, "solve"> {
  /** The part of a program that has this mistake. "unknown" means that it can be in marking or in buying. */
  stage: Stage;
  /** The forms that the mistake takes, the most common first. */
  bugs: Bug[];
}

const prizeBug = (convert: (prize: bigint) => bigint): Bug => ({
  printedAnswer: (wins, _spent, { prize }) => wins * Number(convert(BigInt(prize))),
});

const float32InputBug: Bug = {
  misread: (problem) => ({
    ...problem,
    matches: problem.matches.map(({ win, tie, loss }) => ({
      win: Math.fround(win),
      tie: Math.fround(tie),
      loss: Math.fround(loss),
    })),
  }),
};

const swapDoublesAndTriples = (problem: Problem): Problem => ({
  ...problem,
  ticketTypes: problem.ticketTypes.map((type) => ({ ...type, doubles: type.triples, triples: type.doubles })),
});

const profitAsAnswer: Bug["printedAnswer"] = (wins, spent, { prize }) => wins * Number(prize) - spent;

function buildCatalogue(): KnownMistake[] {
  return [
    {
      id: "greedy-by-ratio",
      stage: "buying",
      title: "Greedy by value per coin",
      explanation:
        "The program buys the ticket with the best chance per coin first, which can leave coins that buy nothing useful. Instead, find the best value for every number of coins, up to the budget.",
      counterexample: problemOf(10, 100, "0.7 0.2 0.1", "0 0 5; 1 0 6"),
      bugs: [{ buy: (items, { budget }) => greedyCounts(items, budget) }],
    },
    {
      id: "each-type-once",
      stage: "buying",
      title: "Each type bought at most once",
      explanation:
        "The program buys each ticket type at most once, but any number of identical tickets is allowed. After buying one, it must be able to buy the same type again.",
      counterexample: problemOf(6, 100, "0.5 0.3 0.2", "0 0 2; 1 0 4"),
      bugs: [{ buy: buyEachOnce }],
    },
    {
      id: "one-type-only",
      stage: "buying",
      title: "Only one type bought",
      explanation:
        "The program spends the whole budget on a single ticket type, but a mix can use the coins left over. Treat the types as the items of an unbounded knapsack.",
      counterexample: problemOf(10, 10, "0.5 0.3 0.2; 0.8 0.2 0", "0 0 4; 1 0 6"),
      bugs: [
        { buy: buyOneType(({ value }, count) => value * count) },
        { buy: buyOneType(({ value, cost }) => value / cost) },
        { buy: buyOneType(({ value }) => value) },
      ],
    },
    {
      id: "greedy-marking",
      stage: "marking",
      title: "Greedy doubles and triples",
      explanation:
        "The program places the doubles and triples by a sorting rule, but the match that most wants a triple may be the one where a double does nearly as well. Try all three marks for each match, in a table over doubles and triples used.",
      counterexample: problemOf(1, 100, "0.5 0.5 0; 0.6 0.2 0.2", "1 1 1"),
      bugs: greedyMarkings(),
    },
    {
      id: "doubles-triples-swapped",
      stage: "marking",
      title: "Doubles and triples swapped",
      explanation:
        "The program uses a type's number of doubles as its number of triples, and the other way round. Each row gives doubles first, so check the reading and the order of the table's indices.",
      counterexample: problemOf(1, 100, "0.5 0.3 0.2", "1 0 1"),
      bugs: [{ misread: swapDoublesAndTriples }],
    },
    {
      id: "cost-subtracted",
      stage: "buying",
      title: "The cost subtracted",
      explanation:
        "The program subtracts what the tickets cost from the prize. The problem asks for the expected payout, not the profit, so cost only limits what can be bought.",
      counterexample: problemOf(3, 10, "0.5 0.3 0.2", "0 0 3"),
      bugs: [
        {
          buy: buyByValue(({ cost, value }, _index, { prize }) => value * Number(prize) - cost),
          printedAnswer: profitAsAnswer,
        },
        { printedAnswer: profitAsAnswer },
        { printedAnswer: (wins, _spent, { prize, budget }) => wins * Number(prize) - budget },
      ],
    },
    {
      id: "single-precision",
      stage: "unknown",
      title: "Single-precision floats",
      explanation:
        "The program holds some number in a 32-bit float, which keeps about 7 digits where the answer needs 9. Use double precision for the probabilities, both tables and the result.",
      counterexample: problemOf(1, 100, "0.7 0.2 0.1", "0 0 1"),
      bugs: [
        float32InputBug,
        { ...float32InputBug, chance: (covers, widths) => ticketChance(covers, widths, Math.fround) },
        { chance: (covers, widths) => Math.fround(ticketChance(covers, widths)) },
      ],
    },
    {
      id: "prize-32-bit",
      stage: "size",
      title: "The prize held in 32 bits",
      explanation:
        "Only 32 bits of the prize reach the answer. The prize goes up to 10^18, so it needs a 64-bit integer or a double, both where it is read and where it is kept.",
      counterexample: problemOf(1, 5_000_000_000n, "0.5 0.3 0.2", "0 0 1"),
      bugs: [
        prizeBug((prize) => BigInt.asIntN(32, prize)),
        prizeBug((prize) => BigInt.asUintN(32, prize)),
        prizeBug((prize) => (prize > LARGEST_INT32 ? LARGEST_INT32 : prize)),
        // After an overflow, a C++ stream reads nothing more, so the answer is 0.
        prizeBug((prize) => (prize > LARGEST_INT32 ? 0n : prize)),
      ],
    },
    {
      id: "too-few-digits",
      stage: "printing",
      title: "Too few digits printed",
      explanation:
        "The program finds the right number but rounds it too much when printing. Print at least 10 digits after the decimal point, for example with %.10f.",
      counterexample: problemOf(1, 1, "0.1234567 0.1 0.7765433", "0 0 1"),
      bugs: [{ printedAnswer: (wins, _spent, { prize }) => Number((wins * Number(prize)).toPrecision(6)) }],
    },
    {
      id: "outcomes-not-sorted",
      stage: "marking",
      title: "Outcomes taken in input order",
      explanation:
        "The program marks a win for a single, and a win and a tie for a double, whatever their chances. Sort each match's probabilities first, and mark the likeliest outcomes.",
      counterexample: problemOf(1, 100, "0.2 0.3 0.5", "0 0 1"),
      bugs: [{ chooseOutcomes: (_match, width) => OUTCOMES.slice(0, width) }],
    },
    {
      id: "budget-off-by-one",
      stage: "buying",
      title: "The last coin never spent",
      explanation:
        "The program never spends the whole budget, as if it had one coin fewer. A plan may cost exactly the budget, and a ticket may take all the coins that are left.",
      counterexample: problemOf(4, 100, "0.5 0.3 0.2", "0 0 2"),
      bugs: [{ misread: (problem) => ({ ...problem, budget: Math.max(0, problem.budget - 1) }) }],
    },
    {
      id: "tiny-chances-lost",
      stage: "unknown",
      title: "Tiny chances treated as zero",
      explanation:
        "The program treats a very small chance as zero, but a large prize makes such a chance count. Chances go down to 1e-48, so they must not be rounded, or compared with an epsilon.",
      counterexample: problemOf(1, 10_000_000_000n, repeat(23, () => "0.4 0.3 0.3").join(";"), "0 0 1"),
      bugs: [1e-9, 1e-12, 1e-15, 1e-18].map((epsilon) => ({
        buy: buyByValue(({ value }) => (value > epsilon ? value : 0)),
      })),
    },
    {
      id: "exact-spend",
      stage: "buying",
      title: "Every coin must be spent",
      explanation:
        "The program counts only plans that spend every coin, but coins may be left over. Take the best of all plans that fit in the budget.",
      counterexample: problemOf(4, 100, "0.5 0.3 0.2", "0 0 3"),
      bugs: [{ buy: buyExactly }],
    },
    {
      id: "wins-capped",
      stage: "buying",
      title: "At most one prize won",
      explanation:
        "The program never expects more than one prize, as if it wanted the chance that some ticket wins. Every winning ticket is paid in full, so the tickets' chances simply add, even past 1.",
      counterexample: problemOf(3, 100, "0.5 0.3 0.2", "0 0 1"),
      bugs: [{ printedAnswer: (wins, _spent, { prize }) => Math.min(1, wins) * Number(prize) }],
    },
    {
      id: "repeated-type-overwritten",
      stage: "buying",
      title: "A repeated type overwritten",
      explanation:
        "The program keeps one cost for each pair of doubles and triples, but the same pair may be on sale twice. Keep every type, or the cheapest of each pair.",
      counterexample: problemOf(6, 100, "0.5 0.3 0.2", "0 0 2; 0 0 5"),
      bugs: [{ buy: buyIgnoringRepeats("last") }, { buy: buyIgnoringRepeats("first") }],
    },
    {
      id: "match-left-out",
      stage: "marking",
      title: "A match left out",
      explanation:
        "The program leaves the first or the last match out of a ticket's chance. All n matches count, so a marking table needs the layers 0 to n, and the chance is in layer n.",
      counterexample: problemOf(1, 100, "0.5 0.3 0.2; 0.8 0.2 0", "0 0 1"),
      bugs: [-1, 0].flatMap((index) => [
        ignoringMatch(index, "zero"),
        ignoringMatch(index, "one-mark-fewer"),
      ]),
    },
    {
      id: "sorted-as-text",
      stage: "marking",
      title: "Probabilities sorted as text",
      explanation:
        "The program sorts the probabilities as text, which puts a tiny one such as 1e-8 after 0.5. Compare them as numbers, in JavaScript with sort((a, b) => a - b).",
      counterexample: problemOf(1, 100, "0.00000001 0.6 0.39999999", "0 0 1"),
      bugs: [{ chooseOutcomes: sortedAsText }],
    },
    {
      id: "type-left-out",
      stage: "buying",
      title: "A ticket type left out",
      explanation:
        "The program never buys the last ticket type, or never the first. All k types must be read, kept and tried.",
      counterexample: problemOf(4, 100, "0.5 0.3 0.2", "0 0 3; 1 0 4"),
      bugs: [{ skipsType: (index, count) => index === count - 1 }, { skipsType: (index) => index === 0 }],
    },
  ];
}

export const KNOWN_MISTAKES: readonly KnownMistake[] = /* @__PURE__ */ buildCatalogue();

/** The known mistakes, which `diagnose` chooses from. */
export const MISTAKES: readonly Mistake[] = /* @__PURE__ */ KNOWN_MISTAKES.map(
  ({ stage: _, bugs, ...fields }) => ({
    ...fields,
    solve(problem) {
      checkProblem(problem);
      return simulate(bugs[0]!, problem);
    },
  }),
);
