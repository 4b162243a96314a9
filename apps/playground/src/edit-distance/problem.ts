/*
 * Edit distance is the smallest number of edits that turn word a into word b. edits[i][j] is the edit distance
 * between the first i letters of a and the first j letters of b.
 */

export type Words = readonly [a: string, b: string];

export const PROBLEM_STATEMENT =
  "An edit deletes one letter, inserts one letter, or replaces one letter by another. Find the fewest edits that turn the word a into the word b.";

export interface Edit {
  name: "delete" | "insert" | "pair";
  source: [i: number, j: number];
  /** The number of edits: 0 or 1. */
  amount: number;
  action: string;
}

/**
 * Lists the options for cell [i][j]. The option "pair" keeps or replaces the last letter. If i or j is 0,
 * some options have a source cell with an index of -1, which is outside the table.
 */
export function editOptionsAt([a, b]: Words, i: number, j: number): Edit[] {
  const [oldLetter, newLetter] = [a[i - 1], b[j - 1]];
  return [
    { name: "delete", source: [i - 1, j], amount: 1, action: `delete ${oldLetter}` },
    { name: "insert", source: [i, j - 1], amount: 1, action: `insert ${newLetter}` },
    {
      name: "pair",
      source: [i - 1, j - 1],
      amount: Number(oldLetter !== newLetter),
      action: oldLetter === newLetter ? `keep ${oldLetter}` : `replace ${oldLetter} by ${newLetter}`,
    },
  ];
}

export function editTable(words: Words): number[][] {
  const table: number[][] = [];
  for (let i = 0; i <= words[0].length; i++) {
    table.push([]);
    for (let j = 0; j <= words[1].length; j++) {
      const values = editOptionsAt(words, i, j).map(
        ({ source: [row, column], amount }) => (table[row]?.[column] ?? Infinity) + amount,
      );
      table[i]!.push(i + j === 0 ? 0 : Math.min(...values));
    }
  }
  return table;
}

export function bestEdits(words: Words, i: number, j: number, table = editTable(words)): string[] {
  const bestEdit = editOptionsAt(words, i, j).findLast(
    ({ source: [row, column], amount }) => table[row]?.[column] === table[i]![j]! - amount,
  );
  return bestEdit ? [...bestEdits(words, ...bestEdit.source, table), bestEdit.action] : [];
}
