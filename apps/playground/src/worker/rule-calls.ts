/* Rules of thumb that place doubles and triples by sorting the matches. None of them is always right. */
import { formatProblem, type Match, type Outcome, type Problem } from "@tote-solver/core";
import { MarkingTable } from "@tote-solver/core/tables";
import { upTo } from "../words/numbers.ts";
import { type Cover, coversOf } from "./covers.ts";
import { type WholeTables, wholeTables } from "./whole-tables.ts";
import { workbenchFor } from "./workbench.ts";

/** How much a match seems to need a wide mark, from the chances that a single and a double cover. */
const NEEDS = {
  favourite: (single: number) => -single,
  second: (single: number, double: number) => double - single,
  third: (_: number, double: number) => -double,
  gain: (single: number, double: number) => double / single,
};

export type Need = keyof typeof NEEDS;

export interface Rule {
  first: "doubles" | "triples";
  doubles: Need;
  triples: Need;
}

/** For each match 0, 1 or 2: an index into its cover. `hasTie` if the rule had to choose between equals. */
function follow(
  rule: Rule,
  covers: Cover[],
  counts: Record<Rule["first"], number>,
): { marks: number[]; hasTie: boolean } {
  const marks = covers.map(() => 0);
  let hasTie = false;
  for (const kind of [rule.first, rule.first === "doubles" ? "triples" : "doubles"] as const) {
    const needs = covers.map(([single, double]) =>
      Number(NEEDS[rule[kind]](single!.factor, double!.factor).toFixed(12)),
    );
    const free = [...marks.keys()]
      .filter((match) => marks[match] === 0)
      .sort((a, b) => needs[b]! - needs[a]!);
    const count = counts[kind];
    hasTie ||= count > 0 && needs[free[count - 1]!] === needs[free[count]!];
    for (const match of free.slice(0, count)) marks[match] = kind === "doubles" ? 1 : 2;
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
  const { problem, marking } = workbenchFor(input);
  const covers = coversOf(problem, marking);
  return follow(rule, covers, problem.ticketTypes[ticketType]!).marks.map(
    (mark, match) => covers[match]![mark]!.outcomes,
  );
}

export interface RuleDefeat {
  rule: Rule;
  tables: WholeTables;
  /** What the rule makes of its one ticket type. */
  marks: number[];
}

/** Every match whose chances are whole numbers of so many parts, above 0 and likeliest first. */
function tidyMatches(parts: number): Match[] {
  return upTo(parts).flatMap((win) =>
    upTo(win).flatMap((tie) => {
      const loss = parts - win - tie;
      return loss > 0 && loss <= tie ? { win: win / parts, tie: tie / parts, loss: loss / parts } : [];
    }),
  );
}

function poolsOf(matches: readonly Match[], size: number): Match[][] {
  if (size === 0) return [[]];
  return matches.flatMap((match, index) =>
    poolsOf(matches.slice(index), size - 1).map((rest) => [match, ...rest]),
  );
}

/** From the easiest to work by hand. */
const SEARCHES = [
  { parts: 10, size: 2 },
  { parts: 10, size: 3 },
  { parts: 20, size: 2 },
  { parts: 20, size: 3 },
];
const ONE_OF_EACH = { doubles: 1, triples: 1, cost: 1 };

/** Among the simplest inputs that will do, the one on which this rule loses most, with no tie to excuse it. */
export function defeatRule({ rule }: { rule: Rule }): RuleDefeat {
  for (const { parts, size } of SEARCHES) {
    let worst: { loss: number; problem: Problem; marks: number[] } | undefined;
    for (const matches of poolsOf(tidyMatches(parts), size)) {
      const problem = { matches, ticketTypes: [ONE_OF_EACH], budget: 1, prize: 100 };
      const table = new MarkingTable(problem);
      const covers = coversOf(problem, table);
      const { marks, hasTie } = follow(rule, covers, ONE_OF_EACH);
      const chance = marks.reduce((product, mark, match) => product * covers[match]![mark]!.factor, 1);
      const loss = Number((table.cell(matches.length, 1, 1).value - chance).toFixed(12));
      if (!hasTie && loss > (worst?.loss ?? 0)) worst = { loss, problem, marks };
    }
    if (worst)
      return { rule, tables: wholeTables({ input: formatProblem(worst.problem) }), marks: worst.marks };
  }
  throw new Error("no small input defeats this rule");
}
