import { type Cover, orderBy, rank, type Width } from "../../marking/ranking.ts";
import { SplitTable } from "../../marking/split-table.ts";
import { type Match, OUTCOMES, type Outcome } from "../../problem/model.ts";
import { type Bug, chanceOf } from "./simulate.ts";

/**
 * A greedy rule's score for a match. The matches with the highest scores get the doubles or triples. A
 * `Cover` has the chance that a single is right on the match, and that a double is right.
 */
type Priority = (cover: Cover<number>) => number;

const weakSingle: Priority = ({ single }) => -single;
const weakDouble: Priority = ({ double }) => -double;
const strongDouble: Priority = ({ double }) => double;
const gainByRatio: Priority = ({ single, double }) => double / single;
const gainByDifference: Priority = ({ single, double }) => double - single;
const inputOrder: Priority = () => 0;

/** Among the matches with `from` outcomes marked, gives `to` outcomes to those with the highest priority. */
type Step = { priority: Priority; from: Width; to: Width; count: "doubles" | "triples" | "both" };

function greedyMarking(...steps: Step[]): Bug {
  return {
    mark(covers) {
      const orders = steps.map(({ priority }) =>
        orderBy(covers.length, (a, b) => priority(covers[b]!) - priority(covers[a]!)),
      );
      return ({ doubles, triples }) => {
        const counts = { doubles, triples, both: doubles + triples };
        const widths = covers.map((): Width => 1);
        steps.forEach(({ from, to, count }, index) => {
          const chosenMatches = orders[index]!.filter((match) => widths[match] === from).slice(
            0,
            counts[count],
          );
          for (const match of chosenMatches) widths[match] = to;
        });
        return widths;
      };
    },
  };
}

/** Returns the greedy rules that students try, with their steps in every order, the most common first. */
export function greedyMarkings(): Bug[] {
  const pairs = [weakSingle, weakDouble, gainByRatio].flatMap((forTriple) =>
    [gainByRatio, weakSingle, gainByDifference, strongDouble].map(
      (forDouble) => [forTriple, forDouble] as const,
    ),
  );
  return [...pairs, [inputOrder, inputOrder] as const].flatMap(([forTriple, forDouble]) => {
    const triples: Step = { priority: forTriple, from: 1, to: 3, count: "triples" };
    const doubles: Step = { priority: forDouble, from: 1, to: 2, count: "doubles" };
    return [
      greedyMarking(triples, doubles),
      greedyMarking(doubles, triples),
      greedyMarking({ ...doubles, count: "both" }, { ...triples, from: 2 }),
    ];
  });
}

/**
 * Simulates a program that leaves out the first match (`ignored` is 0) or the last (-1). A type with no
 * singles then has more doubles and triples than there are matches, so its table cell does not exist.
 * `missingCell` says what the program uses instead: 0, or the cell with one double or triple fewer.
 */
export function ignoringMatch(ignored: number, missingCell: "zero" | "one-mark-fewer"): Bug {
  const withoutIgnored = <T>(list: readonly T[]): T[] => list.toSpliced(ignored, 1);
  return {
    mark(covers) {
      const otherCovers = withoutIgnored(covers);
      const table = new SplitTable(otherCovers, rank(otherCovers));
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
          .toSpliced(ignored < 0 ? otherCovers.length : 0, 0, ignoredWidth);
      };
    },
    chance: (covers, widths) =>
      missingCell === "zero" && widths.at(ignored)! > 1
        ? 0
        : chanceOf(withoutIgnored(covers), withoutIgnored(widths)),
  };
}

/** Sorts the probabilities as strings, as JavaScript's `sort()` does by default. */
export function sortedAsText(match: Match, width: Width): Outcome[] {
  const byText = OUTCOMES.toSorted(
    (a, b) => Number(String(match[a]) < String(match[b])) - Number(String(match[a]) > String(match[b])),
  );
  return OUTCOMES.filter((outcome) => byText.indexOf(outcome) < width);
}
