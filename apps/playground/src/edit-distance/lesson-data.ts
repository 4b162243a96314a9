/*
 * The data for the lesson's chapter on edit distance: the choices that a recursive call can make, the facts
 * that the learner can put in a memo key, and the menu entries from which the learner builds the recurrence.
 */
import type { Move } from "../screens/lesson/models/calls.ts";
import type { Recursion } from "../screens/lesson/models/choices.ts";
import type { BaseCase, GridRecurrence, RecurrenceOption } from "../screens/lesson/models/grid-recurrence.ts";
import type { Facts } from "../screens/lesson/models/labels.ts";
import { counted, formatList } from "../words/numbers.ts";
import { bestEdits, editTable, type Words } from "./problem.ts";

export interface PartialEdit {
  /** The prefix of each word that has not been processed yet. */
  prefixes: Words;
  /** The steps taken so far, starting from the ends of the words, such as "delete n" or "keep o". */
  steps: readonly string[];
}

/**
 * Creates a choice that removes letters from the ends of words a and b. `describeEdit` receives the removed
 * letters, and returns undefined if the edit is not possible for them.
 */
function createEditMoves(
  name: string,
  [removedFromA, removedFromB]: [number, number],
  describeEdit: (oldLetters: string, newLetters: string) => string | undefined,
): (state: PartialEdit) => Move<PartialEdit>[] {
  return ({ prefixes: [a, b], steps }) => {
    const [i, j] = [a.length - removedFromA, b.length - removedFromB];
    const edit = i < 0 || j < 0 ? undefined : describeEdit(a.slice(i), b.slice(j));
    if (edit === undefined) return [];
    const nextState: PartialEdit = { prefixes: [a.slice(0, i), b.slice(0, j)], steps: [...steps, edit] };
    return [{ name, nextState, operation: { sign: "+", amount: Number(name !== "keep") } }];
  };
}

export const EDIT_RECURSION: Recursion<Words, PartialEdit> = {
  goal: "smallest",
  choices: {
    delete: {
      name: "delete the last letter of a",
      movesFrom: createEditMoves("delete", [1, 0], (oldLetters) => `delete ${oldLetters}`),
    },
    swap: {
      name: "swap the last two letters of a, if that fits b",
      movesFrom: createEditMoves("swap", [2, 2], (oldLetters, newLetters) =>
        oldLetters === newLetters[1]! + newLetters[0]! ? `swap ${oldLetters} to ${newLetters}` : undefined,
      ),
    },
    replace: {
      name: "replace the last letter of a by that of b, if they differ",
      movesFrom: createEditMoves("replace", [1, 1], (oldLetters, newLetters) =>
        oldLetters === newLetters ? undefined : `replace ${oldLetters} by ${newLetters}`,
      ),
    },
    insert: {
      name: "insert the last letter of b",
      movesFrom: createEditMoves("insert", [0, 1], (_, newLetters) => `insert ${newLetters}`),
    },
    keep: {
      name: "keep the last letter, if both words end in it",
      movesFrom: createEditMoves("keep", [1, 1], (oldLetters, newLetters) =>
        oldLetters === newLetters ? `keep ${oldLetters}` : undefined,
      ),
    },
  },
  solution: ["delete", "replace", "insert", "keep"],
  inputs: [
    ["on", "no"],
    ["go", "to"],
    ["pot", "opt"],
    ["on", "son"],
    ["son", "on"],
  ],
  firstState: (words) => ({ prefixes: words, steps: [] }),
  isBaseCase: ({ prefixes }) => prefixes.join("") === "",
};

export function describeWords([a, b]: Words): string {
  return `a = “${a}” and b = “${b}”`;
}

export function describeEditState({ prefixes, steps }: PartialEdit): string {
  return `${describeWords(prefixes)} are left; done so far: ${steps.join(", ") || "nothing"}`;
}

export const EDIT_FACTS: Facts<PartialEdit> = {
  count: {
    name: "how many edits have been made",
    valueFor: ({ state }) => state.steps.filter((step) => !step.startsWith("keep")).length,
  },
  a: { name: "how many letters of a are left", valueFor: ({ state }) => state.prefixes[0].length },
  last: { name: "the choice just made", valueFor: ({ move }) => move },
  edits: { name: "which edits have been made", valueFor: ({ state }) => state.steps },
  b: { name: "how many letters of b are left", valueFor: ({ state }) => state.prefixes[1].length },
};

/** With these words, every wrong recurrence gives a wrong table. Most other words would hide some mistake. */
const WORDS: Words = ["tree", "reset"];

const SOURCES: RecurrenceOption["sources"] = {
  "edits[i][j-1]": ([i, j]) => [i, j - 1],
  "edits[i-1][j-1]": ([i, j]) => [i - 1, j - 1],
  "edits[i-1][j]": ([i, j]) => [i - 1, j],
};
const OPERATIONS: RecurrenceOption["operations"] = {
  "+ 0": { forCell: () => ({ sign: "+", amount: 0 }) },
  "+ 1": { forCell: () => ({ sign: "+", amount: 1 }) },
  "+ differ": {
    forCell: ([i, j]) => ({ sign: "+", amount: Number(WORDS[0][i - 1] !== WORDS[1][j - 1]) }),
  },
};
const BASE_VALUES: BaseCase["values"] = {
  0: () => 0,
  1: () => 1,
  i: ([i]) => i,
  j: ([, j]) => j,
};

const headersOf = (word: string): string[] =>
  ["", ...word].map((letter, index) => `${index} ${letter}`.trim());

export const EDIT_GRID: GridRecurrence = {
  name: "edits",
  indices: ["i", "j"],
  headers: {
    rows: headersOf(WORDS[0]),
    columns: headersOf(WORDS[1]),
    across: `j, the letters of “${WORDS[1]}”`,
  },
  correctValues: editTable(WORDS),
  baseCases: [
    {
      slot: "row",
      label: "The first row",
      text: "edits[0][j]",
      contains: ([i]) => i === 0,
      values: BASE_VALUES,
    },
    {
      slot: "column",
      label: "The first column",
      text: "edits[i][0]",
      contains: ([, j]) => j === 0,
      values: BASE_VALUES,
    },
  ],
  options: ["delete", "insert", "pair"].map((name) => ({ name, sources: SOURCES, operations: OPERATIONS })),
  solution: {
    row: "j",
    column: "i",
    combine: "smallest",
    "delete source": "edits[i-1][j]",
    "delete gain": "+ 1",
    "insert source": "edits[i][j-1]",
    "insert gain": "+ 1",
    "pair source": "edits[i-1][j-1]",
    "pair gain": "+ differ",
  },
  describeState: ([i, j]) => describeWords([WORDS[0].slice(0, i), WORDS[1].slice(0, j)]),
  describeBestPlan(cell) {
    const edits = bestEdits(WORDS, ...cell);
    return `the fewest is ${counted(editTable(WORDS)[cell[0]]![cell[1]]!, "edit")}${edits.length > 0 ? `: ${formatList(edits)}` : ""}`;
  },
  slotHints: {
    row: "How many edits turn an empty word into “res”?",
    column: "How many edits turn “tre” into an empty word?",
    combine: "You make one list of edits, and may choose which.",
    "delete gain": "What does one deletion cost?",
    "insert gain": "What does one insertion cost?",
    "pair gain": "When do the two last letters need an edit?",
  },
  indexQuestions: [
    (optionName) => `After “${optionName}”, how many letters of a are left?`,
    (optionName) => `After “${optionName}”, how many letters of b are left?`,
  ],
};
