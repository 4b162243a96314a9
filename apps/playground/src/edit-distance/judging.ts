/* Edit distance, as an exercise that the Code page's judge checks cell by cell. */
import { upTo } from "../words/numbers.ts";
import type { Table, TableExercise } from "../worker/judge/tables/exercise.ts";
import { editOptionsAt, editTable, type Words } from "./problem.ts";

const SMALL_INPUTS: Words[] = [
  ["tone", "notes"],
  ["banana", "nab"],
  ["aab", "abbab"],
];

function tableOf(words: Words): Table {
  const values = editTable(words);
  return {
    given: { a: words[0], b: words[1] },
    cells: upTo(words[0].length).flatMap((i) => upTo(words[1].length).map((j) => [i, j])),
    impossible: [],
    valueAt: ([i = 0, j = 0]) => values[i]?.[j],
    optionsOf: ([i = 0, j = 0]) => (i === 0 || j === 0 ? [] : editOptionsAt(words, i, j)),
    mistakes: [],
  };
}

export const EDIT_DISTANCE: TableExercise = {
  name: "edits",
  parameters: ["i", "j"],
  sign: "+",
  baseCase: "One word is empty, so each letter of the other needs one edit.",
  whyImpossible: (cell) => (cell.some((index) => index < 0) ? "which has fewer than no letters" : undefined),
  regions: [
    { text: "i = 0", has: ([i]) => i === 0 },
    { text: "j = 0", has: ([, j]) => j === 0 },
  ],
  small: () => SMALL_INPUTS.map(tableOf),
  tree: { input: 0, cell: [2, 3] },
  large() {
    const mediumTable = tableOf(["misunderstanding", "understatements"]);
    return [
      {
        table: tableOf(["thequickbrownfoxjumpsoverthem", "packmyboxwithfivedozenjugsnow"]),
        cells: [[29, 29]],
      },
      { table: mediumTable, cells: mediumTable.cells.filter(([i]) => i! % 10 === 1) },
    ];
  },
};
