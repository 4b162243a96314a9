import type { Problem } from "../../problem/model.ts";
import { problemOf, repeat } from "../generators/parts.ts";
import { evidence, type Lab, located, type Seen, shows } from "./lab.ts";
import type { Finding } from "./model.ts";
import { type Rows, rewritten, withEightPlaces } from "./rows.ts";
import { figure } from "./wording.ts";

/** Tiny, with no two numbers in a row alike, and right for most bugs in marking and buying. */
export function firstProblems(): Problem[] {
  return [
    problemOf(7, 100, "0.7 0.2 0.1", "0 0 9; 1 0 7"),
    problemOf(5, 1000, "0.6 0.3 0.1; 0.5 0.4 0.1; 0.8 0.1 0.1", "2 1 5"),
    problemOf(4, 30, "0.5 0.3 0.2; 0.9 0.1 0", "0 0 4"),
  ];
}

const AS_PERCENTAGES = "the probabilities were percentages";

const inOrder = (row: string[], ...places: number[]): string[] => places.map((place) => row[place]!);
const withHeader =
  (...places: number[]) =>
  ({ header, matches, types }: Rows): string[][] => [inOrder(header, ...places), ...matches, ...types];
const withTypes =
  (...places: number[]) =>
  ({ header, matches, types }: Rows): string[][] => [
    header,
    ...matches,
    ...types.map((row) => inOrder(row, ...places)),
  ];

/** What a program may take the format to be, and the input in that format. */
function misreadings(): [string, (rows: Rows) => string[][]][] {
  return [
    ["the first line were k n S P", withHeader(1, 0, 2, 3)],
    ["the first line were n k P S", withHeader(0, 1, 3, 2)],
    ["the first line were n S k P", withHeader(0, 2, 1, 3)],
    ["a ticket type began with its cost", withTypes(2, 0, 1)],
    ["a ticket type had its cost in the middle", withTypes(0, 2, 1)],
    [
      "the ticket types came before the matches",
      ({ header, matches, types }) => [header, ...types, ...matches],
    ],
    [
      "a number of test cases came first",
      ({ header, matches, types }) => [["1"], header, ...matches, ...types],
    ],
    [
      "the prize came last",
      ({ header, matches, types }) => [header.slice(0, 3), ...matches, ...types, header.slice(3)],
    ],
    [
      "every number had a line of its own",
      ({ header, matches, types }) => [header, ...matches, ...types].flat().map((word) => [word]),
    ],
    [
      "the first line's numbers each had a line",
      ({ header, matches, types }) => [...header.map((word) => [word]), ...matches, ...types],
    ],
    [
      AS_PERCENTAGES,
      ({ header, matches, types }) => [
        header,
        ...matches.map((row) => row.map((word) => String(Math.round(100 * Number(word))))),
        ...types,
      ],
    ],
    [
      "the probabilities had decimal commas",
      ({ header, matches, types }) => [
        header,
        ...matches.map((row) => row.map((word) => word.replace(".", ","))),
        ...types,
      ],
    ],
    ["every probability had exactly eight decimals", withEightPlaces],
    [
      "more lines followed the last ticket type",
      ({ header, matches, types }) => [
        header,
        ...matches,
        ...types,
        ...repeat(8, () => ["0", "0", "1000001"]),
      ],
    ],
    [
      "all wins came first, then all ties, then all losses",
      ({ header, matches, types }) => [
        header,
        ...[0, 1, 2].map((column) => matches.map((row) => row[column]!)),
        ...types,
      ],
    ],
  ];
}

export interface Misreading {
  finding: Finding;
  /** Puts any problem in the format that the program expects, if that can hold it. */
  translate?(problem: Problem): string;
}

/** Gives the program its input in other formats. If one turns wrong answers into right ones, it expects that one. */
export async function findMisreading(lab: Lab, firstRuns: readonly Seen[]): Promise<Misreading | undefined> {
  const wrong = firstRuns.filter((seen) => !shows(seen, seen.right));
  if (wrong.length < 2) return undefined;
  for (const [belief, rearrange] of misreadings()) {
    const translate = (problem: Problem): string => rewritten(problem, rearrange);
    let isMended = true;
    for (const { problem, right } of [...wrong, ...firstRuns.filter((seen) => !wrong.includes(seen))]) {
      const seen = await lab.glance(problem, translate(problem));
      if (seen.trial.ending === "time" && wrong[0]!.trial.ending === "time") return undefined;
      isMended = shows(seen, right);
      if (!isMended) break;
    }
    if (!isMended) continue;
    const summary =
      `Your program reads the input as if ${belief}: written that way, this input gets the right answer. The format is ` +
      '"n k S P", then n lines of three probabilities such as 0.25, then k lines of "doubles triples cost".';
    return {
      finding: { stage: "reading", summary, ...evidence(wrong[0]!), ...located(wrong[0]!.trial.crash) },
      translate: belief === AS_PERCENTAGES ? undefined : translate,
    };
  }
  return undefined;
}

/** A number that never changes says nothing about either table, so no other experiment is made on it. */
export async function findConstant(
  lab: Lab,
  firstRuns: readonly Seen[],
  failed: readonly Seen[],
): Promise<Finding | undefined> {
  const first = firstRuns[0]!;
  const isSame = ({ trial, value }: Seen): boolean => trial.ending === "finished" && value === first.value;
  if (![...firstRuns, ...failed].every(isSame)) return undefined;
  // Few faults spoil tickets that always win, with coins to spare.
  if (!isSame(await lab.see(problemOf(10, 1000, "0.7 0.2 0.1", "0 1 3; 0 1 3; 0 1 3")))) return undefined;
  const shown = firstRuns.find(({ passes }) => !passes)!;
  const summary = `Your program gives ${figure(first.value, 12)} on every input that was tried, whatever the answer is.`;
  return { stage: "unknown", summary, ...evidence(shown) };
}
