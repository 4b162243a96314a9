/* Greedy rules that sort the matches to place the doubles and triples. No rule is always optimal. */
import { formatProblem, type Match, type Outcome, type Problem } from "@tote-solver/core";
import { MarkingTable } from "@tote-solver/core/tables";
import { upTo } from "../words/numbers.ts";
import { type Cover, coversOf } from "./covers.ts";
import { tablesFor } from "./table-cache.ts";
import { type WholeTables, wholeTables } from "./whole-tables.ts";

/**
 * Ways to score how much a match needs a double or a triple. The matches with the highest scores get them.
 * The arguments are the probabilities that the match's best single and best double are right.
 */
const SCORINGS = {
  favourite: (single: number) => -single,
  second: (single: number, double: number) => double - single,
  third: (_: number, double: number) => -double,
  gain: (single: number, double: number) => double / single,
};

export type Scoring = keyof typeof SCORINGS;

export interface Rule {
  /** The kind of mark that is placed first. */
  first: "doubles" | "triples";
  doubles: Scoring;
  triples: Scoring;
}

/**
 * Marks a ticket by the rule. For each match, `marks` has 0 (single), 1 (double) or 2 (triple). `hasTie` is
 * true if the rule had to choose between equal scores.
 */
function applyRule(
  rule: Rule,
  covers: Cover[],
  markCounts: Record<Rule["first"], number>,
): { marks: number[]; hasTie: boolean } {
  const marks = covers.map(() => 0);
  let hasTie = false;
  for (const kind of [rule.first, rule.first === "doubles" ? "triples" : "doubles"] as const) {
    const scores = covers.map(([single, double]) =>
      Number(SCORINGS[rule[kind]](single!.factor, double!.factor).toFixed(12)),
    );
    const unassignedMatches = [...marks.keys()]
      .filter((match) => marks[match] === 0)
      .sort((a, b) => scores[b]! - scores[a]!);
    const count = markCounts[kind];
    hasTie ||= count > 0 && scores[unassignedMatches[count - 1]!] === scores[unassignedMatches[count]!];
    for (const match of unassignedMatches.slice(0, count)) marks[match] = kind === "doubles" ? 1 : 2;
  }
  return { marks, hasTie };
}

export function markByRule({
  input,
  ticketType,
  rule,
}: {
  input: string;
  ticketType: number;
  rule: Rule;
}): Outcome[][] {
  const { problem, marking } = tablesFor(input);
  const covers = coversOf(problem, marking);
  return applyRule(rule, covers, problem.ticketTypes[ticketType]!).marks.map(
    (mark, match) => covers[match]![mark]!.outcomes,
  );
}

/** An input on which a rule does not find the best ticket. */
export interface RuleCounterexample {
  rule: Rule;
  tables: WholeTables;
  /** The marks that the rule chooses for the input's only ticket type. */
  marks: number[];
}

/** Lists every match with win ≥ tie ≥ loss > 0, where each is a multiple of 1 / `denominator`. */
function roundNumberMatches(denominator: number): Match[] {
  return upTo(denominator).flatMap((win) =>
    upTo(win).flatMap((tie) => {
      const loss = denominator - win - tie;
      return loss > 0 && loss <= tie
        ? { win: win / denominator, tie: tie / denominator, loss: loss / denominator }
        : [];
    }),
  );
}

/** Every way to choose `matchCount` of the matches, with repetition and ignoring order. */
function combinationsOf(matches: readonly Match[], matchCount: number): Match[][] {
  if (matchCount === 0) return [[]];
  return matches.flatMap((match, index) =>
    combinationsOf(matches.slice(index), matchCount - 1).map((rest) => [match, ...rest]),
  );
}

/** The easiest inputs to calculate by hand come first. Probabilities are multiples of 1 / `denominator`. */
const SEARCH_SPACES = [
  { denominator: 10, matchCount: 2 },
  { denominator: 10, matchCount: 3 },
  { denominator: 20, matchCount: 2 },
  { denominator: 20, matchCount: 3 },
];
const ONE_DOUBLE_ONE_TRIPLE = { doubles: 1, triples: 1, cost: 1 };

/**
 * Finds an input on which the rule misses the best ticket, and has no tie between scores. From the first set
 * in SEARCH_SPACES that has such inputs, it returns the one where the rule is furthest from the best chance.
 */
export function ruleCounterexample({ rule }: { rule: Rule }): RuleCounterexample {
  for (const { denominator, matchCount } of SEARCH_SPACES) {
    let worst: { shortfall: number; problem: Problem; marks: number[] } | undefined;
    for (const matches of combinationsOf(roundNumberMatches(denominator), matchCount)) {
      const problem = { matches, ticketTypes: [ONE_DOUBLE_ONE_TRIPLE], budget: 1, prize: 100 };
      const table = new MarkingTable(problem);
      const covers = coversOf(problem, table);
      const { marks, hasTie } = applyRule(rule, covers, ONE_DOUBLE_ONE_TRIPLE);
      const chance = marks.reduce((product, mark, match) => product * covers[match]![mark]!.factor, 1);
      const shortfall = Number((table.cell(matches.length, 1, 1).value - chance).toFixed(12));
      if (!hasTie && shortfall > (worst?.shortfall ?? 0)) worst = { shortfall, problem, marks };
    }
    if (worst)
      return { rule, tables: wholeTables({ input: formatProblem(worst.problem) }), marks: worst.marks };
  }
  throw new Error("no small input defeats this rule");
}
