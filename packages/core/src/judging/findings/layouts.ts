/* Other ways to write a problem as text. A program that misreads the input may expect one of them. */
import { formatProblem } from "../../problem/format.ts";
import type { Problem } from "../../problem/model.ts";
import { repeat } from "../generators/parts.ts";

type Row = string[];
/** Rearranges the rows of the contest's format into the rows of another format. */
type Layout = (header: Row, matches: Row[], types: Row[]) => Row[];

/** The key of the one layout that rounds the probabilities, and so cannot represent every problem. */
export const PERCENTAGES_KEY = "the probabilities were percentages";

export function formatWith(layout: Layout, problem: Problem): string {
  const lines = formatProblem(problem).trimEnd().split("\n");
  const [header, ...rows] = lines.map((line) => line.split(" "));
  const matchCount = problem.matches.length;
  return layout(header!, rows.slice(0, matchCount), rows.slice(matchCount))
    .map((row) => `${row.join(" ")}\n`)
    .join("");
}

const reordered = (row: Row, order: number[]): Row => order.map((column) => row[column]!);
const onSeparateLines = (words: Row): Row[] => words.map((word) => [word]);

function withHeaderOrder(...order: number[]): Layout {
  return (header, matches, types) => [reordered(header, order), ...matches, ...types];
}

function withTypeColumnOrder(...order: number[]): Layout {
  return (header, matches, types) => [header, ...matches, ...types.map((row) => reordered(row, order))];
}

function probabilitiesAs(rewrite: (word: string) => string): Layout {
  return (header, matches, types) => [header, ...matches.map((row) => row.map(rewrite)), ...types];
}

export const PADDED_LAYOUT: Layout = /* @__PURE__ */ probabilitiesAs((word) => Number(word).toFixed(8));

/** Each key completes the sentence "Your program reads the input as if ...". */
export function wrongLayouts(): Record<string, Layout> {
  return {
    "the first line were k n S P": withHeaderOrder(1, 0, 2, 3),
    "the first line were n k P S": withHeaderOrder(0, 1, 3, 2),
    "the first line were n S k P": withHeaderOrder(0, 2, 1, 3),
    "a ticket type began with its cost": withTypeColumnOrder(2, 0, 1),
    "a ticket type had its cost in the middle": withTypeColumnOrder(0, 2, 1),
    "the ticket types came before the matches": (header, matches, types) => [header, ...types, ...matches],
    "a number of test cases came first": (header, matches, types) => [["1"], header, ...matches, ...types],
    "the prize came last": (header, ...rest) => [header.slice(0, 3), ...rest.flat(), header.slice(3)],
    "every number had a line of its own": (...parts) => onSeparateLines(parts.flat(2)),
    "the first line's numbers each had a line": (header, ...rest) => [
      ...onSeparateLines(header),
      ...rest.flat(),
    ],
    [PERCENTAGES_KEY]: probabilitiesAs((word) => String(Math.round(100 * Number(word)))),
    "the probabilities had decimal commas": probabilitiesAs((word) => word.replace(".", ",")),
    "every probability had exactly eight decimals": PADDED_LAYOUT,
    "more lines followed the last ticket type": (header, matches, types) => {
      const unaffordableTypes = repeat(8, () => ["0", "0", "1000001"]);
      return [header, ...matches, ...types, ...unaffordableTypes];
    },
    "all wins came first, then all ties, then all losses": (header, matches, types) => {
      const columns = repeat(3, (column) => matches.map((row) => row[column]!));
      return [header, ...columns, ...types];
    },
  };
}
