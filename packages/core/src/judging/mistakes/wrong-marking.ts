import { type Cover, rankingOf, sortedIndices, type Width } from "../../marking/ranking.ts";
import { SplitTable } from "../../marking/split-table.ts";
import { type Match, OUTCOMES, type Outcome } from "../../problem/model.ts";
import { type Bug, ticketChance } from "./simulate.ts";

/** A greedy rule's score for a match. The matches with the highest scores get the doubles or triples. */
type Priority = (cover: Cover<number>) => number;

const weakSingleFirst: Priority = ({ single }) => -single;
const weakDoubleFirst: Priority = ({ double }) => -double;
const strongDoubleFirst: Priority = ({ double }) => double;
const gainByRatio: Priority = ({ single, double }) => double / single;
const gainByDifference: Priority = ({ single, double }) => double - single;
const inputOrder: Priority = () => 0;

/** Of the matches with `oldWidth` marks, the `count` with the highest priority get `newWidth` marks. */
type GreedyStep = {
  priority: Priority;
  oldWidth: Width;
  newWidth: Width;
  count: "doubles" | "triples" | "both";
};

function greedyMarking(...steps: GreedyStep[]): Bug {
  return {
    chooseWidths(covers) {
      const orders = steps.map(({ priority }) =>
        sortedIndices(covers.length, (a, b) => priority(covers[b]!) - priority(covers[a]!)),
      );
      return ({ doubles, triples }) => {
        const counts = { doubles, triples, both: doubles + triples };
        const widths = covers.map((): Width => 1);
        steps.forEach(({ oldWidth, newWidth, count }, index) => {
          const chosenMatches = orders[index]!.filter((match) => widths[match] === oldWidth).slice(
            0,
            counts[count],
          );
          for (const match of chosenMatches) widths[match] = newWidth;
        });
        return widths;
      };
    },
  };
}

/** Returns the greedy rules that students try, with their steps in every order, the most common first. */
export function greedyMarkings(): Bug[] {
  const priorityPairs = [weakSingleFirst, weakDoubleFirst, gainByRatio].flatMap((forTriple) =>
    [gainByRatio, weakSingleFirst, gainByDifference, strongDoubleFirst].map(
      (forDouble) => [forTriple, forDouble] as const,
    ),
  );
  return [...priorityPairs, [inputOrder, inputOrder] as const].flatMap(([forTriple, forDouble]) => {
    const tripleStep: GreedyStep = { priority: forTriple, oldWidth: 1, newWidth: 3, count: "triples" };
    const doubleStep: GreedyStep = { priority: forDouble, oldWidth: 1, newWidth: 2, count: "doubles" };
    return [
      greedyMarking(tripleStep, doubleStep),
      greedyMarking(doubleStep, tripleStep),
      greedyMarking({ ...doubleStep, count: "both" }, { ...tripleStep, oldWidth: 2 }),
    ];
  });
}

/**
 * Simulates a program that leaves out the first match (`ignoredIndex` is 0) or the last (-1). A type with no
 * singles then has more doubles and triples than there are matches, so its table cell does not exist.
 * `missingCell` says what the program uses instead: 0, or the cell with one double or triple fewer.
 */
export function ignoringMatch(ignoredIndex: number, missingCell: "zero" | "one-mark-fewer"): Bug {
  const withoutIgnored = <T>(list: readonly T[]): T[] => list.toSpliced(ignoredIndex, 1);
  return {
    chooseWidths(covers) {
      const otherCovers = withoutIgnored(covers);
      const table = new SplitTable(otherCovers, rankingOf(otherCovers));
      return (type) => {
        const hasNoSingle = type.doubles + type.triples > otherCovers.length;
        const ignoredWidth: Width = hasNoSingle ? (type.doubles > 0 ? 2 : 3) : 1;
        const reducedType = {
          ...type,
          doubles: type.doubles - Number(ignoredWidth === 2),
          triples: type.triples - Number(ignoredWidth === 3),
        };
        return table
          .widths(reducedType, table.bestSplit(reducedType))
          .toSpliced(ignoredIndex < 0 ? otherCovers.length : 0, 0, ignoredWidth);
      };
    },
    chance: (covers, widths) =>
      missingCell === "zero" && widths.at(ignoredIndex)! > 1
        ? 0
        : ticketChance(withoutIgnored(covers), withoutIgnored(widths)),
  };
}

/** Sorts the probabilities as strings, as JavaScript's `sort()` does by default. */
export function sortedAsText(match: Match, width: Width): Outcome[] {
  const outcomesByText = OUTCOMES.toSorted(
    (a, b) => Number(String(match[a]) < String(match[b])) - Number(String(match[a]) > String(match[b])),
  );
  return OUTCOMES.filter((outcome) => outcomesByText.indexOf(outcome) < width);
}
