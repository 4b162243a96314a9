import { type Cover, orderBy, rank, type Width } from "../../marking/ranking.ts";
import { SplitTable } from "../../marking/split-table.ts";
import { type Match, OUTCOMES, type Outcome } from "../../problem/model.ts";
import { chanceOf, type Slip } from "./attempt.ts";

/** How much a match seems to need more marks. */
type Need = (cover: Cover<number>) => number;

const weakSingle: Need = ({ single }) => -single;
const weakDouble: Need = ({ double }) => -double;
const strongDouble: Need = ({ double }) => double;
const gainByRatio: Need = ({ single, double }) => double / single;
const gainByDifference: Need = ({ single, double }) => double - single;
const inputOrder: Need = () => 0;

/** Gives a width to the neediest matches among those that now have `from`. */
type Step = { need: Need; from: Width; to: Width; count: "doubles" | "triples" | "both" };

function placing(...steps: Step[]): Slip {
  return {
    mark(covers) {
      const orders = steps.map(({ need }) =>
        orderBy(covers.length, (a, b) => need(covers[b]!) - need(covers[a]!)),
      );
      return ({ doubles, triples }) => {
        const counts = { doubles, triples, both: doubles + triples };
        const widths = covers.map((): Width => 1);
        steps.forEach(({ from, to, count }, index) => {
          const chosen = orders[index]!.filter((match) => widths[match] === from).slice(0, counts[count]);
          for (const match of chosen) widths[match] = to;
        });
        return widths;
      };
    },
  };
}

/** The greedy rules that students reach for, in every order. The commonest comes first. */
export function greedyMarkings(): Slip[] {
  const pairs = [weakSingle, weakDouble, gainByRatio].flatMap((forTriple) =>
    [gainByRatio, weakSingle, gainByDifference, strongDouble].map(
      (forDouble) => [forTriple, forDouble] as const,
    ),
  );
  return [...pairs, [inputOrder, inputOrder] as const].flatMap(([forTriple, forDouble]) => {
    const triples: Step = { need: forTriple, from: 1, to: 3, count: "triples" };
    const doubles: Step = { need: forDouble, from: 1, to: 2, count: "doubles" };
    return [
      placing(triples, doubles),
      placing(doubles, triples),
      placing({ ...doubles, count: "both" }, { ...triples, from: 2 }),
    ];
  });
}

/**
 * Marks all matches but one: the first (0) or the last (-1). A type with marks for every match then has no
 * cell, which counts as 0 or else as the cell with one mark fewer.
 */
export function ignoringMatch(place: number, noCellIsZero: boolean): Slip {
  const without = <T>(list: readonly T[]): T[] => list.toSpliced(place, 1);
  return {
    mark(covers) {
      const others = without(covers);
      const table = new SplitTable(others, rank(others));
      return (type) => {
        const isFull = type.doubles + type.triples > others.length;
        const spare: Width = isFull ? (type.doubles > 0 ? 2 : 3) : 1;
        const rest = {
          ...type,
          doubles: type.doubles - Number(spare === 2),
          triples: type.triples - Number(spare === 3),
        };
        return table.widths(rest, table.bestSplit(rest)).toSpliced(place < 0 ? others.length : 0, 0, spare);
      };
    },
    chance: (covers, widths) =>
      noCellIsZero && widths.at(place)! > 1 ? 0 : chanceOf(without(covers), without(widths)),
  };
}

/** JavaScript's own order for numbers in an array. */
export function sortedAsText(match: Match, width: Width): Outcome[] {
  const byText = OUTCOMES.toSorted(
    (a, b) => Number(String(match[a]) < String(match[b])) - Number(String(match[a]) > String(match[b])),
  );
  return OUTCOMES.filter((outcome) => byText.indexOf(outcome) < width);
}
