import { budgetCellName, explainBudgetCell } from "../../../figures/budget/explain.ts";
import { describeMarkCounts, explainMarkingCell, markingCellName } from "../../../figures/marking/explain.ts";
import type { Explanation } from "../../../figures/step-panel.tsx";
import { counted, formatNumber } from "../../../words/numbers.ts";
import { typeName } from "../../../words/signs.ts";
import type { BudgetCell, BudgetCursor } from "../../../worker/budget-calls.ts";
import type { MarkingFrame } from "../../../worker/marking-calls.ts";
import { budgetMistakes, type CommonMistake, markingMistakes } from "./common-mistakes.ts";

/**
 * A cell near the hidden cell. The learner must decide whether it is a source, which means that the hidden
 * cell is computed from it.
 */
export interface Candidate {
  cursor: readonly number[];
  name: string;
  value: number;
  isSource: boolean;
  /** Why it is a source, or why it is not. */
  reason: string;
}

export interface Question {
  neededNumbersText: string;
  candidates: Candidate[];
  value: number;
  commonMistakes: CommonMistake[];
  explanation: Explanation;
}

export function markingQuestion({ cell, match, previousLayer }: MarkingFrame): Question | undefined {
  const { matches, doubles, triples, options } = cell;
  if (!match || !previousLayer) return undefined;
  const neighbours = [
    [-1, -1, "it lacks both a double and a triple, and one match adds only one mark"],
    [-1, 1, "it has used one triple too many already"],
    [0, 1, "it has used one triple too many already"],
    [1, -1, "it has used one double too many already"],
    [-1, 0, `a double on match ${matches} brings it up to the marks wanted`],
    [0, -1, `a triple on match ${matches} brings it up to the marks wanted`],
    [0, 0, `it has all the doubles and triples already, so match ${matches} gets a single`],
  ] as const;
  const candidates = neighbours.flatMap(([extraDoubles, extraTriples, reason]): Candidate[] => {
    const [d, t] = [doubles + extraDoubles, triples + extraTriples];
    if (d < 0 || t < 0 || d + t >= matches) return [];
    const isSource = options.some(({ source }) => source?.doubles === d && source.triples === t);
    return [
      {
        cursor: [matches - 1, d, t],
        name: markingCellName(matches - 1, d, t),
        value: previousLayer[d * matches + t]!,
        isSource,
        reason,
      },
    ];
  });
  // Sort them as in the table, so that their order does not reveal which are sources.
  candidates.sort((a, b) => a.cursor[1]! - b.cursor[1]! || a.cursor[2]! - b.cursor[2]!);
  return {
    neededNumbersText: `Match ${matches} ends in a win, a tie or a loss with ${match.win}, ${match.tie} and ${match.loss}. This cell uses ${describeMarkCounts(doubles, triples)}.`,
    candidates,
    value: cell.value,
    commonMistakes: markingMistakes(cell),
    explanation: explainMarkingCell(cell),
  };
}

export function budgetCandidates({
  types,
  coins,
  cost,
}: BudgetCell): (Omit<Candidate, "value"> & { cursor: BudgetCursor })[] {
  const type = typeName(types - 1);
  const neighbours: [BudgetCursor, boolean, string][] = [
    [[types - 1, coins - cost], false, `building on the row above would allow only one ${type}`],
    [[types - 1, coins], true, `it is the best without any ${type}`],
    [
      [types, coins - cost],
      true,
      `it is the best for the coins left after one ${type}, and may hold more of them`,
    ],
  ];
  if (cost > 1)
    neighbours.push([[types, coins - 1], false, `a ${type} costs ${counted(cost, "coin")}, not 1`]);
  return neighbours
    .filter(([[, c]]) => c >= 0)
    .map(([cursor, isSource, reason]) => ({ cursor, name: budgetCellName(...cursor), isSource, reason }));
}

/** `values[i]` is the table's value for `budgetCandidates(cell)[i]`. */
export function budgetQuestion(cell: BudgetCell, values: readonly number[]): Question {
  const { types, cost, chance } = cell;
  const candidates = budgetCandidates(cell).map((candidate, index) => ({
    ...candidate,
    value: values[index]!,
  }));
  return {
    neededNumbersText: `${typeName(types - 1)} costs ${counted(cost, "coin")} and wins with a chance of ${formatNumber(chance, 10)}. This cell has ${counted(cell.coins, "coin")} to spend.`,
    candidates,
    value: cell.value,
    commonMistakes: budgetMistakes(cell, candidates[0]!.value),
    explanation: explainBudgetCell(cell),
  };
}
