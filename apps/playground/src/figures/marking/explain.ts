import type { MarkingCell } from "@tote-solver/core/tables";
import { counted, digitsToSeparate, formatNumber } from "../../words/numbers.ts";
import { outcomesText } from "../../words/signs.ts";
import type { Explanation } from "../step-panel.tsx";

const PSEUDOCODE = [
  "best[0][0][0] = 1",
  "for each match m, doubles d, triples t:",
  "  best[m][d][t] = max(",
  "    best[m-1][d][t]   × top one,",
  "    best[m-1][d-1][t] × top two,",
  "    best[m-1][d][t-1] × 1)",
];
const FACTOR_NAMES = ["top one", "top two", "1"];
const FIRST_OPTION_LINE = 3;

export function markingCellName(matches: number, doubles: number, triples: number): string {
  return `best[${matches}][${doubles}][${triples}]`;
}

export function layerName(matches: number): string {
  return matches === 0 ? "Before any match" : `After match ${matches}`;
}

export function describeMarkCounts(doubles: number, triples: number): string {
  return `${counted(doubles, "double")} and ${counted(triples, "triple")}`;
}

export function explainMarkingCell({
  matches,
  doubles,
  triples,
  value,
  options,
  winner,
}: MarkingCell): Explanation {
  const digits = digitsToSeparate(options.map((option) => option.value));
  const format = (number: number): string => formatNumber(number, digits);
  const sharedFields = {
    name: markingCellName(matches, doubles, triples),
    value: format(value),
    code: PSEUDOCODE,
  };
  if (!winner) {
    return {
      ...sharedFields,
      options: [],
      activeLine: 0,
      sentence: "With no match marked yet, nothing can go wrong, so the chance is 1.",
    };
  }
  const possibleOptions = options.filter(({ source }) => source);
  const isTie = possibleOptions.filter((option) => format(option.value) === format(value)).length > 1;
  const choice =
    winner.mark === "triple" ? "a triple" : `a ${winner.mark} (${outcomesText(winner.outcomes)})`;
  const conclusion =
    possibleOptions.length === 1
      ? `can only get ${choice}`
      : `${isTie ? "does as well as any with" : "is best given"} ${choice}`;
  return {
    ...sharedFields,
    options: options.map(({ mark, outcomes, source, factor, value }) => ({
      label: mark,
      formula: source
        ? `${markingCellName(matches - 1, source.doubles, source.triples)} × ${FACTOR_NAMES[outcomes.length - 1]}`
        : "not possible",
      numbers: source
        ? `${format(source.value)} × ${format(factor)} = ${format(value)}`
        : whyImpossible(mark),
      isWinner: mark === winner.mark,
    })),
    sentence: `With ${describeMarkCounts(doubles, triples)} on ${counted(matches, "match", "matches")}, match ${matches} ${conclusion}, which covers ${format(100 * winner.factor)}% of its results.`,
    activeLine: FIRST_OPTION_LINE + options.findIndex(({ mark }) => mark === winner.mark),
  };
}

function whyImpossible(mark: string): string {
  return mark === "single" ? "every match needs a wider mark" : `no ${mark} to use`;
}
